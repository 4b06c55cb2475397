using Ssi.Algebra;

namespace Ssi.Kernel.Tests.Exact;

/// <summary>Plane curves through the whole kernel: intervals, exact boxes between them, and curves.</summary>
public class HandOverTests
{
    private static readonly Surface Square = Relief("0", 2);

    /// <summary>
    /// The oracle sweeps the whole square along the other axis, and so shares no box or resultant with the kernel.
    /// </summary>
    [SeededProperty(60)]
    public void Singular_and_nearly_singular_curves_keep_their_topology(int seed)
    {
        string formula = Draw(new Random(seed));
        BiPolynomial f = BiPolynomial.From(Formula.Parse(formula, ["x", "y"]).Numerator);
        PlaneGraph expected = new PlaneCurve(f.Transpose(), []).In(new RationalBox(-2, 2, -2, 2));
        Intersection found = Certified(formula, 1e-3);
        Assert.Equal(expected.Vertices.Select(vertex => vertex.Degree).Where(degree => degree != 2).Order(), found.Degrees);
        Assert.Equal(expected.Edges.Count - expected.Vertices.Count, found.Edges.Count - found.Vertices.Count);
    }

    /// <summary>The turn lies within the radius of the last tube before it, and the spline had no short span there.</summary>
    [Fact]
    public void A_spline_follows_a_smooth_turn_far_sharper_than_the_tolerance() =>
        Assert.Equal(2, Certified("(x^2+y^2-1)*((x-1)^2+(y+1)^2-3)-1e-19", 1e-6).Edges.Count);

    /// <summary>Their ends rounded to different doubles, too close for the segments there to be shown apart.</summary>
    [Fact]
    public void Lines_that_all_but_coincide_get_polylines_that_do_not_meet() =>
        Assert.Equal(7, Certified("(y-x+1)*(y-x+1+1e-18)*(y+1/3)", 1e-2).Edges.Count);

    /// <summary>The patch is a thousand million times larger than the loop, and its rounding as large as the tolerance.</summary>
    [Fact]
    public void A_tiny_loop_is_resolved_to_a_tolerance_near_the_rounding_of_its_patch()
    {
        Edge loop = Assert.Single(Certified("x^2+y^2-1e-18", 1e-12).Edges);
        Assert.All(loop.Polyline.Points.ToArray(), point => Assert.InRange(point.Length, 1e-9 - 1e-12, 1e-9 + 1e-12));
    }

    [Fact]
    public void A_loop_smaller_than_the_tolerance_stays_a_loop()
    {
        Edge loop = Assert.Single(Certified("(x^3-2)^2+(y-x/3)^2-1e-20", 1e-2).Edges);
        Assert.Equal(loop.From, loop.To);
        Assert.True(loop.Polyline.Points.Length > 3);
    }

    [Fact]
    public void A_curve_past_the_budget_is_partial()
    {
        Surface graph = Surface.Implicit("z = (x^7+3*x^2*y^5-y^6+x*y-1/3)^2-(y^5-x^4*y+x/7-1/5)^3");
        Intersection found = Intersection.Of(Square, graph, new IntersectionOptions { MaxSteps = 20_000_000 });
        Assert.Equal(IntersectionStatus.Partial, found.Status);
    }

    private static Intersection Certified(string formula, double tolerance)
    {
        Intersection found = Intersection.Of(Square, Surface.Implicit($"z = {formula}"), tolerance);
        Assert.Equal(IntersectionStatus.Certified, found.Status);
        return found;
    }

    private static string Draw(Random random)
    {
        string conic = Conic(), noise = $"({random.Next(2) * 2 - 1}e-{random.Next(3, 26)})";
        return random.Next(7) switch
        {
            0 => $"{Either()}^2-{Either()}^3",
            1 => $"{Either()}*{Either()}*{Either()}",
            2 => $"{conic}*({conic}+{Line()}^{random.Next(2, 5)})",
            3 => $"{Either()}^2+{Either()}^2+{noise}",
            4 => $"{Either()}*{Either()}+{noise}",
            5 => $"{conic}*({conic}+{noise})*{Line()}",
            _ => $"{Either()}^2-{Line()}^{random.Next(3, 8)}",
        };

        string Small() => $"({random.Next(-2, 3)})";
        string Either() => random.Next(2) == 0 ? Line() : Conic();
        string Line() => random.Next(2) == 0 ? $"(x+{Small()}*y+{Small()}/2)" : $"(y+{Small()}*x+{Small()}/3)";
        string Conic() => $"(x^2+{Small()}*x*y+{Small()}*y^2+{Small()}*y+{Small()})";
    }
}
