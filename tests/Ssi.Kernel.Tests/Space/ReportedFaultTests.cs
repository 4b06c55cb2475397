using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>Kinds of fault that users have reported of other kernels.</summary>
public class ReportedFaultTests
{
    private static readonly Surface Bar = Surface.Cylinder((-20, 0, 0), (20, 0, 0), 10);
    private static readonly Surface Ring = Surface.Torus((0, 0, 0), (0, 0, 1), 23, 10);

    [Fact]
    public void A_touching_point_at_an_apex_and_a_pole_is_not_lost_beside_a_curve()
    {
        Intersection result = AssertMeet("c2 y1 [0]", Surface.Cone((0, 0, 0), (0, 0, 10), 15, 0), Surface.Sphere((0, 0, 0), 10));
        Assert.True(result.VertexAt(0, 0, 10).Kinds.HasFlag(VertexKinds.Isolated));
    }

    [Fact]
    public void Coplanar_faces_are_an_overlap_and_not_an_empty_answer()
    {
        Intersection result = AssertMeet(
            "c1 y1 [] overlaps 1", Formulas("u", "v", "1", (0, 1), (0, 1)), Formulas("u", "v", "1", (0.5, 1.5), (0.5, 1.5)));
        Assert.Equal(result.Edges.Count, result.Overlaps[0].Outline.Count);
        Assert.All(new[] { (0.5, 0.5), (0.5, 1), (1, 0.5), (1, 1) }, corner => result.VertexAt(corner.Item1, corner.Item2, 1));
    }

    [Fact]
    public void Branches_are_not_dropped_where_holes_of_equal_diameter_cross() =>
        AssertMeet("c1 y3 [4 4]", Bar, Surface.Cylinder((0, -20, 0), (0, 20, 0), 10));

    [Fact]
    public void Loops_that_nearly_touch_are_not_joined() =>
        AssertMeet("c2 y2 []", Bar, Surface.Cylinder((0, -20, 0), (0, 20, 0), Number.Parse("10.0005")));

    [Fact]
    public void A_section_that_one_cubic_holds_keeps_its_inflection_at_a_coarse_tolerance()
    {
        Intersection result = AssertMeet(
            "c1 y0 [1 1]", Formulas("u", "v", "u^3/800+v/4", (-20, 20), (-20, 20)), Surface.Plane((0, 0, 0), (0, 0, 1)), 1e-2);
        Assert.All([-15.0, -5, 0, 8, 14], x => Assert.InRange(result.DistanceTo(new Point3(x, -x * x * x / 200, 0)), 0, 1e-2));
    }

    [Fact]
    public void A_line_of_contact_is_neither_lost_nor_doubled() => AssertMeet(
        "c1 y0 [1 1] tangential", Surface.Cylinder((0, 0, 0), (0, 0, 10), 3), Surface.Cylinder((5, 0, 0), (5, 0, 10), 2));

    [Fact]
    public void Marching_does_not_stop_at_the_tangent_points_of_a_hole_in_a_torus() =>
        AssertMeet("c1 y3 [4 4]", Ring, Surface.Cylinder((23, 0, -20), (23, 0, 20), 10));

    [Fact]
    public void Noise_in_the_last_digit_is_not_taken_for_a_tangency()
    {
        Number y = Number.Parse("-22.4499443206436");
        AssertMeet("c1 y1 []", Ring, Surface.Cylinder(new(-5, y, -20), new(-5, y, 20), 10));
    }

    [Fact]
    public void An_arc_along_a_border_is_kept_and_joined_to_the_arc_that_ends_on_it() =>
        AssertMeet("c1 y0 [1 1 1 3]", Formulas("u", "v", "u*v", (0, 2), (-1, 1)), Surface.Plane((0, 0, 0), (0, 0, 1)));

    [Fact]
    public void Rulings_meet_in_one_corner_at_an_apex()
    {
        Intersection result = AssertMeet(
            "c1 y0 [1 1]", Surface.Cone((0, 0, 0), (0, 0, 4), 3, 0), Surface.Plane((0, 0, 0), (0, 1, 0)));
        Assert.Equal(2, result.VertexAt(0, 0, 4).Degree);
    }

    [Fact]
    public void A_border_through_both_poles_does_not_cost_the_arc_between_them() =>
        AssertMeet("c1 y0 [1 1]", Surface.Sphere((10, 0, 5), 4), Formulas("10", "u", "v", (0, 10), (0, 10)));

    [Fact]
    public void A_loop_that_meets_no_border_is_found_and_closed() => AssertMeet(
        "c1 y1 []",
        Formulas("u", "v", "20+(u^2-v^2)/400", (-100, 100), (-100, 100)),
        Surface.Cylinder((30, 20, -50), (30, 20, 50), 6));

    [Fact]
    public void A_circle_that_lies_wholly_on_a_seam_is_found_once() => AssertMeet(
        "c2 y2 []",
        Formulas($"(5+2*{CosV})*{CosU}", $"(5+2*{CosV})*{SinU}", $"2*{SinV}", null, null),
        Surface.Plane((0, 0, 0), (0, 1, 0)));
}
