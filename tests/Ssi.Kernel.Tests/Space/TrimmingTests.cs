using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>
/// The real zeros of an equation can exceed its surface. In each test the first surface is the one to implicitize.
/// </summary>
public class TrimmingTests
{
    [Fact]
    public void The_handle_of_the_umbrella_is_no_part_of_it()
    {
        AssertMeet("c1 y2 [4]", Formulas("u*v", "u", "v^2", (-2, 2), (-2, 2)), Globe("1", (-1, 1)));
        AssertMeet("c2 y2 [0 4]", Surface.Implicit("x^2 = y^2*z"), Globe("1", (-1, 1)));
    }

    [Fact]
    public void A_line_along_the_handle_starts_at_the_pinch_point() => AssertMeet(
        "c1 y0 [1 1]", Formulas("u*v", "u", "v^2", (-2, 2), (-1, 1)), Formulas("4*u^9", "u^9", "v^5", (-1, 1), (-1, 2)));

    [Fact]
    public void The_half_of_a_plane_beyond_a_fold_is_cut_away() =>
        AssertMeet("c1 y0 [1 1]", Formulas("u^2", "v", "0", (-2, 2), (-2, 2)), Globe("1", (-1, 1)));

    [Fact]
    public void A_point_is_kept_where_the_curve_touches_the_domain_from_outside() =>
        AssertMeet("c1 y0 [0]", UnitSquare, Formulas($"2+{CosU}", $"1/2+{SinU}", "v", null, (-1, 1)));

    [Fact]
    public void A_corner_is_kept_where_the_curve_passes_through_it() =>
        AssertMeet("c1 y0 [0]", UnitSquare, Formulas($"4+5*{CosU}", $"5+5*{SinU}", "v", null, (-1, 1)));

    [Fact]
    public void A_curve_that_misses_the_domain_by_1e_minus_20_leaves_nothing() =>
        AssertMeet("c0 y0 []", UnitSquare, Formulas($"2+1e-20+{CosU}", $"1/2+{SinU}", "v", null, (-1, 1)));

    [Fact]
    public void An_arc_along_a_border_ends_at_its_corners()
    {
        Intersection result = AssertMeet("c1 y0 [1 1] tangential", UnitSquare, Formulas("u", "v", "v^2", (-1, 3), (-1, 1)));
        Assert.True(result.VertexAt(1, 0, 0).Kinds.HasFlag(VertexKinds.Boundary));
    }

    [Fact]
    public void An_arc_along_a_border_that_turns_back_ends_where_it_turns() =>
        AssertMeet("c1 y0 [1 1]", Formulas("u^2", "v", "0", (-1, 1), (0, 1)), Formulas("u", "v^3", "v", (-3, 3), (-1, 1)));

    [Fact]
    public void A_collapsed_line_of_parameters_can_be_an_isolated_point() => AssertMeet(
        "c3 y0 [0 1 1 1 1]",
        Formulas("u*(v^2*u+u+1)/2", "u*v", "u", (-4, 2), (-0.5, 0.5)),
        Formulas($"v*{CosU}", $"v*{SinU}", "v", null, (-4, 4)));

    [Fact]
    public void A_side_at_infinity_is_no_rim() =>
        AssertMeet("c1 y0 [1 1]", Formulas("1/u", "v", "0", (0, 1), (-1, 1)), Formulas("u", "v^3", "v", (0, 2), (-1, 1)));

    [Fact]
    public void A_regular_patch_is_tangent_along_the_double_curve_of_its_equation() => AssertMeet(
        "c1 y0 [1 1] tangential",
        Formulas("u^2-1", "u^3-u", "v", (0.5, 2), (0, 1)),
        Formulas("u", "u+u^5", "v", (-0.25, 0.5), (-1, 2)));

    [Fact]
    public void A_bicubic_patch_is_touched_by_a_parametric_cutter()
    {
        Surface bowl = Bezier(
            [(-3, -3, 6), (-3, -1, 2), (-3, 1, 2), (-3, 3, 6)], [(-1, -3, 2), (-1.5, -1, -2), (-1, 1, -2), (-1, 3, 2)],
            [(1, -3, 2), (1, -1, -2), (1.5, 1, -2), (1, 3, 2)], [(3, -3, 6), (3, -1, 2), (3, 1, 2), (3, 3, 6)]);
        AssertMeet("c1 y0 [0]", Globe("1/2", (-1, 0)).Transform(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0.5), bowl);
    }
}
