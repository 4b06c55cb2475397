using Ssi.Numerics;
using Ssi.Surfaces;
using Ssi.Declared;

namespace Ssi.Generators.Tests;

/// <summary>What the kernel takes from a declared pair, against what it computes from the same formulas at run time.</summary>
public sealed partial class PairTests
{
    [Fact]
    public void Two_parametric_surfaces_give_the_G_of_the_papers_third_example()
    {
        static double Paper(double v, double t) => t * (t * (v * v * v * v + 6 * v * v + 1) + 3 * v * v * v * v + 2 * v * v - 1);

        double factor = default(ParaboloidAndCone).Value(1, 1) / Paper(1, 1);
        Assert.Equal(1, Math.Abs(factor));
        Assert.All([(2.0, 3.0), (-0.5, 0.25), (0, -7)], p => Assert.Equal(factor * Paper(p.Item1, p.Item2), default(ParaboloidAndCone).Value(p.Item1, p.Item2)));
    }

    [Fact]
    public void The_declared_G_has_the_sign_of_F_on_every_patch_and_its_evaluator_agrees()
    {
        AssertConsistent(default(ParaboloidAndCone));
        AssertConsistent(new BallOnSaddle(0.3, -0.2, 0.1, 0.7));
        AssertConsistent(new PlaneAndRing(0.4));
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
    [ParametricSurface("u", "v", "(u^2 - v^2)/2", "u in [-1, 1.5]", "v in [-1.1, 1]")]
    [RuntimeParameters("cx", "cy", "cz", "r")]
    private readonly partial struct BallOnSaddle;

    // Its denominator is negative, and the plane cancels one factor of it.
    [ImplicitSurface("z = level")]
    [ParametricSurface(
        "(3 + s^2)*(1 - u^2)/((1 + s^2)*(1 + u^2)*(s - 5))", "(3 + s^2)*2*u/((1 + s^2)*(1 + u^2))", "2*s/(1 + s^2)",
        "u closed", "s in [-3, 3]")]
    [RuntimeParameters("level")]
    private readonly partial struct PlaneAndRing;
}
