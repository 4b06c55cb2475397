using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>Parameters that differ in the plane and are one point in space.</summary>
public class IdentificationTests
{
    private static readonly Surface Umbrella = Formulas("u*v", "u", "v^2", (-2, 2), (-2, 2));

    [Fact]
    public void A_meridian_runs_through_both_poles() => AssertMeet("c1 y1 []", Globe("1", (-1, 1)), Surface.Implicit("y"));

    [Fact]
    public void A_sphere_that_is_covered_twice_gives_its_circle_once() =>
        AssertMeet("c1 y1 []", Globe("5", null), Surface.Implicit("x+2*y+2*z = 9"));

    [Fact]
    public void A_loop_that_goes_twice_around_its_image_is_one_circle() =>
        AssertMeet("c1 y1 []", Formulas("u^2-v^2", "2*u*v", "u^2+v^2", (-2, 2), (-2, 2)), Surface.Implicit("z = 1 + x/3"));

    [Fact]
    public void An_arc_ends_at_a_fold_where_its_two_covers_meet() =>
        AssertMeet("c1 y0 [1 1]", Formulas("u^2", "v", "0", (-1, 2), (-2, 2)), Surface.Sphere((0, 0, 0), 1.5));

    [Fact]
    public void A_fold_in_the_other_surface_is_no_tangency() =>
        AssertMeet("c1 y0 [1 1]", Formulas("u^2", "v", "0", (-1, 2), (-2, 2)), Surface.Implicit("x = z"));

    [Fact]
    public void A_double_line_appears_once_and_is_cut_where_either_cover_meets_another_arc()
    {
        Intersection result = AssertMeet("c1 y0 [1 1 1 1 4]", Umbrella, Surface.Implicit("x = y"));
        Assert.Equal(4, result.VertexAt(0, 0, 1).Degree);
    }

    [Fact]
    public void A_double_line_whose_covers_have_different_lengths_is_their_union() =>
        AssertMeet("c1 y0 [1 1 1 1 4]", Formulas("u*v", "u", "v^2", (-2, 2), (-3, 2)), Surface.Implicit("x = y"));

    [Fact]
    public void An_end_that_lies_on_another_sheet_makes_a_junction() =>
        AssertMeet("c1 y1 [1 3]", Formulas("u^2-1", "u^3-u", "v", (-1, 2), (-1, 1)), Surface.Implicit("z = x/8"));

    [Fact]
    public void A_point_where_one_sheet_touches_lies_on_the_arc_of_another() =>
        AssertMeet("c1 y0 [1 1]", Formulas("u^2-1", "u^3-u", "v", (-1, 2), (-1, 1)), Surface.Implicit("z = x/8", "x >= 0"));

    [Fact]
    public void Crossings_at_irrational_points_are_identified() => AssertMeet(
        "c1 y5 [4 4 4 4]", Formulas("u-u^3/3+u*v^2", "v-v^3/3+v*u^2", "u^2-v^2", (-3, 3), (-3, 3)), Surface.Sphere((0, 0, 0), 4));

    [Fact]
    public void Two_double_lines_cross_at_a_triple_point() => AssertMeet(
        "c1 y0 [1 1 1 1 4]",
        Formulas("u*v/(1+u^2+v^2)", "u/(1+u^2+v^2)", "v/(1+u^2+v^2)", (-2, 2), (-2, 2)),
        Surface.Implicit("x"));

    [Fact]
    public void A_cuspidal_edge_gives_the_curve_a_cusp()
    {
        Intersection result = AssertMeet(
            "c1 y0 [1 1]", Formulas("u+v", "u^2+2*u*v", "u^3+3*u^2*v", (-1, 1), (-3, 3)), Surface.Implicit("x"));
        Assert.True(result.VertexAt(0, 0, 0).Kinds.HasFlag(VertexKinds.Irregular | VertexKinds.Cusp));
    }

    [Fact]
    public void The_branches_through_a_base_point_keep_their_different_limits()
    {
        Intersection result = AssertMeet("c1 y1 []", Formulas("u/v", "u", "v", (-2, 2), (-2, 2)), Surface.Sphere((0, 0, 0), 1));
        Assert.True(result.VertexAt(-1, 0, 0).Kinds.HasFlag(VertexKinds.BasePoint));
        Assert.True(result.VertexAt(1, 0, 0).Kinds.HasFlag(VertexKinds.BasePoint));
    }

    [Fact]
    public void The_pole_of_a_stereographic_sphere_closes_the_circles_through_it() => AssertMeet(
        "c1 y1 []",
        Formulas("2*u/(1+u^2+v^2)", "2*v/(1+u^2+v^2)", "(u^2+v^2-1)/(1+u^2+v^2)", null, null),
        Surface.Implicit("x+y+z = 1"));

    [Fact]
    public void A_span_between_repeated_rows_is_only_the_border_of_its_neighbours()
    {
        Surface roof = Strip((-1, 0, -1), (-1, 1, -1), (0, 0, 0), (0, 1, 0), (0, 0, 0), (0, 1, 0), (1, 0, -1), (1, 1, -1));
        AssertMeet("c1 y0 [1 1]", roof, Surface.Implicit("z"));
        AssertMeet("c1 y0 [1 1]", roof, Surface.Implicit("3*y = 1"));
    }

    [Fact]
    public void A_curve_that_runs_off_to_infinity_needs_bounds()
    {
        (Surface hyperbolic, Surface floor) = (Formulas("1/u", "u", "v", (-1, 1), (-1, 1)), Surface.Implicit("z"));
        Assert.Contains("unbounded", Assert.Throws<ArgumentException>(() => Intersection.Of(hyperbolic, floor, 1e-4)).Message);
        var bounded = new IntersectionOptions { Tolerance = 1e-4, Bounds = ((-5, -5, -5), (5, 5, 5)) };
        Assert.Equal("c2 y0 [1 1 1 1]", Describe(Intersection.Of(hyperbolic, floor, bounded)));
    }
}
