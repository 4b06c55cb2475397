namespace Ssi.Kernel.Tests.Subdivision;

/// <summary>Two bicubic surfaces, which have no equation within reach, so intervals alone must do.</summary>
[Trait("Width", "Every")]
public sealed class PairTests
{
    [Fact]
    public void A_curve_that_crosses_knot_lines_and_borders_of_both_surfaces_at_once_is_proved()
    {
        // Over one grid, the difference of two height fields is a third, and the curve is its level set.
        static double Upper(double x, double y) => 0.7 * Math.Sin(1.1 * x + 0.3) * Math.Cos(0.8 * y);
        static double Lower(double x, double y) => 0.2 * Math.Cos(x - 0.7 * y);
        Intersection pair = Intersection.Of(Terrain(6, Upper), Terrain(6, Lower), 1e-5);
        Intersection level = Intersection.Of(
            Terrain(6, (x, y) => Upper(x, y) - Lower(x, y)), Surface.Plane((0, 0, 0), (0, 0, 1)), 1e-5);
        Assert.Equal((IntersectionStatus.Certified, 0), (pair.Status, pair.ExactBoxCount));
        Assert.NotEmpty(pair.Degrees);
        Assert.True(pair.IsHomeomorphicTo(level));
        Assert.All(pair.Edges, edge => Assert.InRange(level.DistanceTo(edge.Polyline.Points[1] with { Z = 0 }), 0, 2e-5));
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-5)]
    [InlineData(1e-8)]
    public void A_small_loop_between_two_free_form_surfaces_is_found(double depth)
    {
        Intersection result = Intersection.Of(Bowl(0), Bowl(0).Transform(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, depth), 1e-6);
        Assert.Equal((IntersectionStatus.Certified, 1, 1), (result.Status, result.ComponentCount, result.CycleCount));
    }

    [Fact]
    public void A_touch_beyond_exact_reach_is_unresolved_there_alone_and_says_what_to_do()
    {
        Intersection result = Intersection.Of(Bowl(1), Bowl(1).Transform(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0), 1e-6);
        Assert.Equal(IntersectionStatus.Partial, result.Status);
        Assert.All(result.Unresolved, box => Assert.InRange(box.Min.DistanceTo(default) + box.Max.DistanceTo(default), 0, 1));
        Assert.Contains("snap", result.Unresolved[0].Reason, StringComparison.Ordinal);
    }

    /// <summary>A bowl with its lowest point at the origin. With a twist it has no equation of low degree.</summary>
    private static Surface Bowl(int twist) =>
        Formulas($"u + {twist}*u^3*v^2/9", $"v + {twist}*u^2*v^3/7", "u^2 + v^2 + u^3*v^3/5", (-1, 0.9), (-0.8, 1));
}
