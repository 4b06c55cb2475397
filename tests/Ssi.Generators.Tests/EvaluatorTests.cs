using System.Runtime.CompilerServices;
using Ssi.Algebra;

namespace Ssi.Generators.Tests;

/// <summary>Generated evaluators against the same formulas in exact arithmetic.</summary>
public sealed partial class EvaluatorTests
{
    private const string SparseText = "v^9*t^4/10 - v^4*t + (v - t)^3/3 - t^7 + 1";
    private const string MovingText = "(v - a)^2*(t + b/7)^3 - a*b*v + a^2";
    private const string LargeText = "(v/3 - t/4 + a/5 + 1/7)^9 + b*v*t";
    private const string TubeX = "(a + v)*(1 - t^2)/(1 + t^2)", TubeY = "2*t*(a + v)/(1 + t^2)", TubeZ = "v^2/(3 + b^2)";

    private static readonly string[] Names = ["v", "t", "a", "b"];

    private interface IJet
    {
        /// <summary>The value and the two derivatives.</summary>
        T[] At<T>(T v, T t, double a, double b) where T : unmanaged, IArithmetic<T>;
    }

    [SeededProperty(30)]
    public void A_sparse_polynomial_is_right_in_every_arithmetic(int seed) => AssertRight(SparseText, default(Sparse), seed);

    [SeededProperty(30)]
    public void Coefficients_follow_the_run_time_parameters(int seed) => AssertRight(MovingText, default(Moving), seed);

    [SeededProperty(10)]
    public void A_body_too_large_to_inline_is_right_at_each_width(int seed) => AssertRight(LargeText, default(Large), seed);

    [SeededProperty(10)]
    public void A_rational_surface_has_the_right_points_and_tangents(int seed)
    {
        foreach ((int axis, string text) in ((string[])[TubeX, TubeY, TubeZ]).Index())
            AssertRight(text, new TubeCoordinate(axis), seed);
    }

    [Fact]
    public void The_plain_overloads_take_doubles()
    {
        Assert.Equal(9, new Moving(3, 0).Value(0, 0));
        Assert.Equal((18, -6, 27), (new Moving(3, 0).ValueAndGradient(0, 1, out double dv, out double dt), dv, dt));
        Assert.Equal((0, 3, 1), new Tube(1, 1).PointAndTangents(2, 1, out var alongV, out var alongT));
        Assert.Equal(((0, 1, 1), (-3, 0, 0)), (alongV, alongT));
    }

    [Fact]
    public void A_tenth_is_enclosed_and_not_rounded() =>
        Assert.Equal(new Interval(Math.BitDecrement(0.1), 0.1), default(Tenth).Value<Interval>(5));

    [Fact]
    public void A_default_struct_with_parameters_refuses_to_evaluate() =>
        Assert.Throws<InvalidOperationException>(() => default(Moving).Value(0, 0));

    [Fact]
    public void The_structs_are_unmanaged() => Assert.False(RuntimeHelpers.IsReferenceOrContainsReferences<Moving>());

    private static void AssertRight(string text, IJet jet, int seed)
    {
        var random = new Random(seed);
        double[] point = [.. Names.Select(_ => 4 * random.NextDouble() - 2)];
        (double v, double t, double a, double b) = (point[0], point[1], point[2], point[3]);
        RationalFunction f = Formula.Parse(text, Names);
        Rational[] exact =
            [.. new[] { f, f.Derivative(0), f.Derivative(1) }.Select(g => g.Evaluate([.. point.Select(Rational.FromDouble)]))];

        AssertEncloses(jet.At<Interval>(v, t, a, b), maxWidth: 1e-9);
        AssertEncloses(jet.At<Interval>(new(v - 1e-6, v), new(t, t + 1e-6), a, b), maxWidth: 0.1);
        CheckLanes<Lanes512>();
        CheckLanes<Lanes256>();
        CheckLanes<Lanes128>();
        CheckLanes<Lanes1>();

        void CheckLanes<T>() where T : unmanaged, ILanes<T>
        {
            foreach ((Rational truth, T guess) in exact.Zip(jet.At(T.Broadcast(v), T.Broadcast(t), a, b)))
                Assert.Equal(truth.ToDouble(), T.MaxAcross(guess), 1e-9);
            IntervalLanes<T>[] boxes = jet.At(IntervalLanes<T>.Broadcast(v), IntervalLanes<T>.Broadcast(t), a, b);
            AssertEncloses([.. boxes.Select(box => new Interval(T.MaxAcross(box.Lo), T.MinAcross(box.Hi)))], maxWidth: 1e-9);
        }

        void AssertEncloses(Interval[] enclosures, double maxWidth)
        {
            foreach ((Rational truth, Interval enclosure) in exact.Zip(enclosures))
            {
                Assert.True(Rational.FromDouble(enclosure.Lo) <= truth && truth <= Rational.FromDouble(enclosure.Hi));
                Assert.InRange(enclosure.Width, 0, maxWidth);
            }
        }
    }

    [Polynomial("1/10", "v")]
    private readonly partial struct Tenth;

    [Polynomial(SparseText, "v", "t")]
    private readonly partial struct Sparse : IJet
    {
        T[] IJet.At<T>(T v, T t, double a, double b) => [ValueAndGradient(v, t, out T dv, out T dt), dv, dt];
    }

    [Polynomial(MovingText, "v", "t"), RuntimeParameters("a", "b")]
    private readonly partial struct Moving : IJet
    {
        T[] IJet.At<T>(T v, T t, double a, double b) => [new Moving(a, b).ValueAndGradient(v, t, out T dv, out T dt), dv, dt];
    }

    [Polynomial(LargeText, "v", "t"), RuntimeParameters("a", "b")]
    private readonly partial struct Large : IJet
    {
        T[] IJet.At<T>(T v, T t, double a, double b) => [new Large(a, b).ValueAndGradient(v, t, out T dv, out T dt), dv, dt];
    }

    [ParametricSurface(TubeX, TubeY, TubeZ, "v in [-2, 2]", "t closed"), RuntimeParameters("a", "b")]
    private readonly partial struct Tube;

    private sealed class TubeCoordinate(int axis) : IJet
    {
        T[] IJet.At<T>(T v, T t, double a, double b)
        {
            ITuple[] jet = [new Tube(a, b).PointAndTangents(v, t, out var alongV, out var alongT), alongV, alongT];
            return [.. jet.Select(vector => (T)vector[axis]!)];
        }
    }
}
