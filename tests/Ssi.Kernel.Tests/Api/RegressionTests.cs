namespace Ssi.Kernel.Tests.Api;

/// <summary>Faults of the interval path. Each test opens with its cause.</summary>
public sealed class RegressionTests
{
    // Corners were matched by one projection of their place, so a graze was merged into an end that had the same projection.
    [Fact]
    public void Corners_far_apart_are_not_one_point()
    {
        Surface flat = Surface.Parametric("0.6913*s", "-0.5377*t", "0", Parameter.Range("s", 0, 1), Parameter.Range("t", 0, 1));
        Surface wall = Surface.Parametric(
            "0.6913*u", "-0.5377*(3.002*u^3 - 2*u^2 - 0.002*u)", "h", Parameter.Range("u", -0.3m, 1.2m),
            Parameter.Range("h", -1, 1.1m));
        Intersection result = Intersection.Of(flat, wall, 1e-3);
        Assert.Equal(IntersectionStatus.Certified, result.Status);
        Assert.Equal([0, 1, 1], result.Degrees);
    }

    // When the budget ran out, the arcs found so far were returned without the check that the surface does not cross itself.
    [Fact]
    public void A_result_cut_short_does_not_run_through_a_hidden_crossing()
    {
        Surface wall = Surface.Parametric(
            "u^2 - 1", "u^3 - u", "h", Parameter.Range("u", -1.4, 2.5), Parameter.Range("h", -1, 1.1));
        Surface floor = Strip((-2, -20, 0), (-2, 21, 0), (2, -20, 0), (2, 21, 0), (50, -20, 0), (50, 21, 0));
        for (long steps = 1000; steps < 1_000_000; steps += steps / 5)
        {
            Intersection result = Intersection.Of(wall, floor, new IntersectionOptions { Tolerance = 1e-3, MaxSteps = steps });
            Assert.True(result.Degrees.Contains(4) || result.Unresolved.Any(box =>
                Math.Max(box.Min.X, box.Min.Y) <= 0 && Math.Min(box.Max.X, box.Max.Y) >= 0));
        }
    }

    // Polylines on different faces were never checked against each other, though these two make one contour.
    [Fact]
    public void A_thin_contour_over_two_faces_does_not_collapse_to_one_segment()
    {
        static Surface Face(string sign) =>
            Surface.Parametric("u", $"{sign}0.0003*(1 - u^2)", "h", Parameter.Range("u", -1, 1), Parameter.Range("h", 0, 1));
        Intersection result = Intersection.Of(Surface.Part(Face(""), Face("-")), Surface.Plane((0, 0, 0.5), (0, 0, 1)), 1e-3);
        Assert.Equal((IntersectionStatus.Certified, 1), (result.Status, result.CycleCount));
        Assert.Contains(result.Edges, edge => edge.Polyline.Points.Length > 2);
    }

    // Composing a condition with a patch was neither limited in degree nor charged to the budget.
    [Fact]
    public void A_condition_of_huge_degree_respects_the_budget()
    {
        Surface wild = Surface.Parametric(
            "u + u^20*v^20/9", "v + u^19*v^20/9", "u + v/3 + u^20*v^19/9", Parameter.Range("u", -1, 1),
            Parameter.Range("v", -1, 1));
        Surface disc = Surface.Implicit("z - 0.1", "x^60 + y^60 + z^60 <= 0.5");
        Assert.Equal(
            IntersectionStatus.Partial, Intersection.Of(wild, disc, new IntersectionOptions { MaxSteps = 10_000_000 }).Status);
    }

    // The tolerance was judged by the size of the whole surface, not of the part that the other one reaches.
    [Fact]
    public void A_small_curve_on_a_huge_surface_is_not_refused()
    {
        Intersection result = Intersection.Of(Surface.Cylinder((0, 0, -1e9), (0, 0, 1e9), 1), Surface.Sphere((0.3, 0, 0), 2),
            new IntersectionOptions { Curves = Curves.Splines });
        Assert.Equal((IntersectionStatus.Certified, 2), (result.Status, result.CycleCount));
    }

    // The slope of the map was bounded over the whole patch, so one that swings far out made every tube on it too wide.
    [Fact]
    public void A_patch_that_swings_far_out_is_traced_where_it_is_tame()
    {
        Surface wild = Surface.Parametric(
            "u + 3000*v^9", "v", "v + u/50 + 2000*v^10", Parameter.Range("u", -1, 1), Parameter.Range("v", -1, 1));
        Intersection result = new Intersector().Intersect(
            wild, Primitive.Disc((0, 0, 0), (0, 0, 1), 9), new IntersectionOptions { IntervalsOnly = true });
        Assert.Equal(IntersectionStatus.Certified, result.Status);
        Assert.NotEmpty(result.Edges);
    }
}
