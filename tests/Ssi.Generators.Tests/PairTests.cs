using Ssi.Declared;
using Ssi.Numerics;
using Ssi.Surfaces;

namespace Ssi.Generators.Tests;

/// <summary>What the kernel takes from a declared pair, against what it computes from the same formulas at run time.</summary>
public sealed partial class PairTests
{
    private const string Height = "(u^2 - v^2)/2", RangeU = "u in [-1, 1.5]", RangeV = "v in [-1.1, 1]";

    private static readonly Surface Saddle =
        Surface.Parametric("u", "v", Height, Parameter.Range("u", -1, 1.5), Parameter.Range("v", -1.1m, 1));

    private readonly Intersector _intersector = new();

    [Fact]
    public void Two_parametric_surfaces_give_the_G_of_the_papers_third_example()
    {
        static double Paper(double v, double t) => t * (t * (v * v * v * v + 6 * v * v + 1) + 3 * v * v * v * v + 2 * v * v - 1);

        double factor = default(ParaboloidAndCone).Value(1, 1) / Paper(1, 1);
        Assert.Equal(1, Math.Abs(factor));
        Assert.All(
            [(2.0, 3.0), (-0.5, 0.25), (0, -7)],
            p => Assert.Equal(factor * Paper(p.Item1, p.Item2), default(ParaboloidAndCone).Value(p.Item1, p.Item2)));
    }

    [Fact]
    public void The_declared_G_has_the_sign_of_F_on_every_patch_and_its_evaluator_agrees()
    {
        AssertConsistent(default(ParaboloidAndCone));
        AssertConsistent(new BallOnSaddle(0.3, -0.2, 0.1, 0.7));
        AssertConsistent(new PlaneAndRing(0.4));
    }

    [SeededProperty(20)]
    public void A_moving_cutter_gets_the_graph_of_the_same_formulas_read_at_run_time(int seed)
    {
        var random = new Random(seed);
        double[] p = [random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() / 4, 0.5 + random.NextDouble()];
        string[] exact = [.. p.Select(value => $"({(Number)value})")];
        Surface ball = Surface.Implicit(
            $"(x - {exact[0]})^2 + (y - {exact[1]})^2 + (z - {exact[2]})^2 = {exact[3]}^2", $"z <= {exact[2]} + {exact[3]}/4");
        AssertSameCurve(Intersection.Of(ball, Saddle), _intersector.Intersect(new BallOnSaddle(p[0], p[1], p[2], p[3])));
    }

    [Fact]
    public void A_closed_parameter_is_followed_through_infinity()
    {
        Intersection rings = _intersector.Intersect(new PlaneAndRing(level: 0.7));
        Assert.Equal(
            (IntersectionStatus.Certified, 2, 2, 0), (rings.Status, rings.ComponentCount, rings.CycleCount, rings.ExactBoxCount));
    }

    [Fact]
    public void The_exact_stage_sees_the_parameters_of_each_call()
    {
        foreach (double cx in (double[])[0, 0.25, 0])
        {
            // The plane touches the saddle above (cx, 0), and cuts it in two lines that cross there.
            Intersection cross = _intersector.Intersect(new TangentPlane(cx));
            Assert.Equal(IntersectionStatus.Certified, cross.Status);
            Assert.True(cross.ExactBoxCount > 0);
            Assert.InRange(Assert.Single(cross.Vertices, vertex => vertex.Degree == 4).Point.X, cx - 1e-6, cx + 1e-6);
        }
    }

    [Fact]
    public void Two_parametric_surfaces_keep_their_order_and_both_domains() => AssertSameCurve(
        Intersection.Of(
            Saddle, Surface.Parametric("s", "t", "1/8 + s/9", Parameter.Range("s", 0, 1), Parameter.Range("t", -2, 2))),
        _intersector.Intersect(default(SaddleAndStrip)));

    [Fact]
    public void Changing_only_the_parameters_allocates_nothing()
    {
        Sweep();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int edges = Sweep();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.True(edges >= 20);

        int Sweep()
        {
            int count = 0;
            for (int step = 0; step < 20; step++)
                count += _intersector.Intersect(new BallOnSaddle(0.013 * step, -0.2, 0.1, 0.7)).Edges.Count;
            return count;
        }
    }

    [Fact]
    public void Parameters_that_give_no_surface_are_refused()
    {
        var notFinite = Assert.Throws<ArgumentException>(() => _intersector.Intersect(new BallOnSaddle(0, double.NaN, 0, 1)));
        Assert.Contains("'cy'", notFinite.Message);
        Assert.Throws<ArgumentException>(() => _intersector.Intersect(new ScaledPlane(scale: 0)));
        Assert.Throws<InvalidOperationException>(() => _intersector.Intersect(default(BallOnSaddle)));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(-1e200)]
    public void The_size_of_the_coefficients_does_not_matter(double scale) =>
        AssertSameCurve(Intersection.Of(Surface.Implicit("z = 1/4"), Saddle), _intersector.Intersect(new ScaledPlane(scale)));

    private static void AssertSameCurve(Intersection expected, Intersection actual)
    {
        Assert.Equal((IntersectionStatus.Certified, IntersectionStatus.Certified), (expected.Status, actual.Status));
        Assert.True(expected.IsHomeomorphicTo(actual));
        foreach (Polyline line in actual.Edges.Select(edge => edge.Polyline))
        {
            Assert.InRange(expected.DistanceTo(line.Points[line.Points.Length / 2]), 0, 2e-6);
            Assert.Equal(expected.Edges[0].Polyline.OnA.IsEmpty, line.OnA.IsEmpty);
        }
    }

    private static void AssertConsistent<TPair>(TPair pair) where TPair : unmanaged, ISurfacePair
    {
        var function = new PairFunction<TPair>(new double[TPair.Definition.Parameters.Length]);
        function.Load(pair);
        var random = new Random(1);
        foreach (Patch patch in TPair.Definition.Chart.Shapes[0].Atlas!.Patches)
        {
            Series declared = function.On(patch, new SeriesPool());
            Series substituted = new PolynomialFunction(function.Exact).On(patch, new SeriesPool());
            Assert.NotNull(declared.Shortcut);
            double[] x = Draw(), y = Draw(), value = Draw(), dx = Draw(), dy = Draw();
            declared.Guess(x, y, value, dx, dy);
            for (int k = 0; k < x.Length; k++)
            {
                (double Value, double Dx, double Dy) expected = declared.At(x[k], y[k]);
                Assert.Equal(Math.Sign(substituted.At(x[k], y[k]).Value), Math.Sign(expected.Value));
                Assert.Equal(expected.Value, value[k], 1e-12 * declared.Norm);
                Assert.Equal(expected.Dx, dx[k], 1e-9 * declared.Norm);
                Assert.Equal(expected.Dy, dy[k], 1e-9 * declared.Norm);
            }
        }

        double[] Draw() => [.. Enumerable.Range(0, 32).Select(_ => 2 * random.NextDouble() - 1)];
    }

    [ParametricSurface("(s^2 + u^2 + u)/2", "s", "u", "s in [-9, 9]", "u in [-5, 5]")]
    [ParametricSurface("t*(1 - v^2)/(1 + v^2)", "2*v*t/(1 + v^2)", "t", "v closed", "t in [-4, 4]")]
    private readonly partial struct ParaboloidAndCone;

    [ImplicitSurface("(x - cx)^2 + (y - cy)^2 + (z - cz)^2 = r^2", "z <= cz + r/4")]
    [ParametricSurface("u", "v", Height, RangeU, RangeV)]
    [RuntimeParameters("cx", "cy", "cz", "r")]
    private readonly partial struct BallOnSaddle;

    [ImplicitSurface("z = cx*x - cx^2/2"), ParametricSurface("u", "v", Height, RangeU, RangeV), RuntimeParameters("cx")]
    private readonly partial struct TangentPlane;

    [ImplicitSurface("scale*(4*z - 1)"), ParametricSurface("u", "v", Height, RangeU, RangeV), RuntimeParameters("scale")]
    private readonly partial struct ScaledPlane;

    [ParametricSurface("u", "v", Height, RangeU, RangeV), ParametricSurface("s", "t", "1/8 + s/9", "s in [0, 1]", "t in [-2, 2]")]
    private readonly partial struct SaddleAndStrip;

    // Its denominator is negative, and the plane cancels one factor of it.
    [ImplicitSurface("z = level")]
    [ParametricSurface(
        "(3 + s^2)*(1 - u^2)/((1 + s^2)*(1 + u^2)*(s - 5))", "(3 + s^2)*2*u/((1 + s^2)*(1 + u^2))", "2*s/(1 + s^2)",
        "u closed", "s in [-3, 3]")]
    [RuntimeParameters("level")]
    private readonly partial struct PlaneAndRing;
}
