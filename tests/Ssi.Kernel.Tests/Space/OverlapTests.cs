using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>Surfaces on one carrier.</summary>
public class OverlapTests
{
    [Fact]
    public void Seams_and_poles_are_no_part_of_an_outline()
    {
        AssertMeet("c0 y0 [] overlaps 1", Surface.Sphere((0, 0, 0), 3), Globe("3", (-1, 1)));
        AssertMeet("c1 y1 [] overlaps 1", Globe("3", (0, 1)), Globe("3", (-1, 1)));
    }

    [Fact]
    public void A_sphere_that_is_covered_twice_is_one_region() =>
        AssertMeet("c0 y0 [] overlaps 1", Surface.Implicit("x^2+y^2+z^2 = 9"), Globe("3", null));

    [Fact]
    public void A_band_has_two_circles_as_its_outline() =>
        AssertMeet("c2 y2 [] overlaps 1", Surface.Cylinder((0, 0, -2), (0, 0, 2), 1), Surface.Cylinder((0, 0, 1), (0, 0, 5), 1));

    [Fact]
    public void Conditions_make_holes_and_separate_regions()
    {
        AssertMeet("c2 y2 [] overlaps 1", UnitSquare, Surface.Implicit("z", "(x-1/2)^2+(y-1/2)^2 >= 1/10"));
        AssertMeet("c2 y2 [] overlaps 2", UnitSquare, Surface.Implicit("z", "(x-1/2)^2 >= 1/50"));
        AssertMeet("c1 y2 [4] overlaps 2", UnitSquare, Surface.Implicit("z", "(x-1/2)*(y-1/3) >= 0"));
    }

    [Fact]
    public void A_condition_that_is_zero_only_at_a_point_changes_nothing_inside_a_region()
    {
        AssertMeet("c1 y1 [] overlaps 1", UnitSquare, Surface.Implicit("z", "(x^2-1/2)^2+(y-1/2)^2 >= 0"));
        AssertMeet("c1 y0 [0]", UnitSquare, Surface.Implicit("z", "(x^2-1/2)^2+(y-1/2)^2 <= 0"));
    }

    [Fact]
    public void Borders_that_only_touch_give_arcs_and_points()
    {
        AssertMeet("c1 y0 [1 1] tangential", UnitSquare, Formulas("u", "v", "0", (1, 2), (0.5, 3)));
        AssertMeet("c1 y0 [0]", UnitSquare, Formulas("u", "v", "0", (1, 2), (1, 2)));
        AssertMeet("c1 y0 [0]", UnitSquare, Formulas("u", "1+(u-1/2)^2+v", "0", (0, 1), (0, 1)));
        AssertMeet("c0 y0 []", UnitSquare, Formulas("u", "1+1e-12+(u-1/2)^2+v", "0", (0, 1), (0, 1)));
    }

    [Fact]
    public void Two_sheets_of_one_carrier_meet_along_its_double_curve()
    {
        Surface left = Formulas("u^2-1", "u^3-u", "v", (-2, -0.5), (0, 1));
        AssertMeet("c1 y0 [1 1]", left, Formulas("u^2-1", "u^3-u", "v", (0.5, 1.5), (0, 1)));
        AssertMeet("c1 y0 [0]", left, Formulas("u^2-1", "u^3-u", "v", (0.5, 2), (1, 2)));
    }

    [Fact]
    public void An_unbounded_region_needs_bounds() => Assert.All(
        [Formulas("u", "v", "0", null, null), Surface.Implicit("2*z"), Surface.Plane((1, 0, 0), (0, 0, 2))],
        plane => Assert.Throws<ArgumentException>(() => Intersection.Of(plane, Surface.Implicit("z"), 1e-4)));

    [Theory]
    [InlineData(0.5, "partial: the surface could not be shown not to meet itself on the curve")]
    [InlineData(-3, "c2 y1 [1 1] overlaps 1")]
    public void A_wall_that_pierces_its_own_shared_region_is_no_curve_of_its_own(double endX, string expected) => AssertMeet(
        expected,
        Strip((0, 0, 0), (0, 1, 0), (2, 0, 0), (2, 1, 0), (2, 0.25, 1), (2, 0.75, 1), (endX, 0.25, -1), (endX, 0.75, -1)),
        Surface.Implicit("z"));

    [Fact]
    public void A_flat_span_is_a_region_from_which_the_curve_runs_on()
    {
        Surface bent = Strip((0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0), (2, 0, -1), (2, 1, 1));
        AssertMeet("c1 y1 [1 3] overlaps 1", bent, Surface.Implicit("z"));
    }

    [Fact]
    public void A_planar_face_with_curved_borders_overlaps_its_plane() => AssertMeet(
        "c1 y1 [] overlaps 1",
        Bezier(
            [(0, 0, 0), (-0.5, 1, 0), (0.25, 2, 0), (0, 3, 0)], [(1, 0.25, 0), (1, 1, 0), (1, 2, 0), (1, 3.5, 0)],
            [(2, -0.5, 0), (2, 1, 0), (2, 2, 0), (2, 3, 0)], [(3, 0, 0), (3.5, 1, 0), (3, 2, 0), (3, 3, 0)]),
        Formulas("u", "v", "0", (1.5, 9), (-3, 2)));

    [Fact]
    public void A_region_that_is_folded_over_itself_is_not_certified_with_a_false_outline()
    {
        Surface sheet = Formulas("u^2", "v", "0", (-1, 2), (0, 1));
        Surface flatTorus = Formulas($"(2+{CosV})*{CosU}", $"(2+{CosV})*{SinU}", "0", null, null);
        Assert.All([sheet, flatTorus], folded =>
            Assert.Equal(IntersectionStatus.Partial, Intersection.Of(folded, Surface.Implicit("z"), 1e-4).Status));
    }

    [Fact]
    public void A_surface_that_covers_itself_takes_the_implicit_role_where_it_can() =>
        AssertMeet("c1 y1 [] overlaps 1", Globe("3", (0, 1)), Globe("3", null));
}
