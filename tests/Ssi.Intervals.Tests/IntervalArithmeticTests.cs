using FsCheck.Xunit;

namespace Ssi.Intervals.Tests;

/// <summary>The suite that single intervals and every lane width pass. Operations have their IEEE 1788 names.</summary>
/// <param name="isDirected">The processor rounds outward, so each bound must be the best double.</param>
[Properties(Arbitrary = [typeof(AwkwardIntervals)])]
[Trait("Width", "Every")]
public abstract class IntervalArithmeticTests(bool isDirected)
{
    private const int Cases = 1000;

    [SeededProperty(Cases)]
    public void Sum_is_a_tight_enclosure(Interval a, Interval b) =>
        AssertTight(Apply("add", a, b), from x in Ends(a) from y in Ends(b) select x + y);

    [SeededProperty(Cases)]
    public void Difference_is_a_tight_enclosure(Interval a, Interval b) =>
        AssertTight(Apply("sub", a, b), from x in Ends(a) from y in Ends(b) select x - y);

    [SeededProperty(Cases)]
    public void Product_is_a_tight_enclosure(Interval a, Interval b) =>
        AssertTight(Apply("mul", a, b), from x in Ends(a) from y in Ends(b) select x * y);

    [SeededProperty(Cases)]
    public void Product_with_a_double_is_a_tight_enclosure(Interval a, Interval b) =>
        AssertTight(Apply("scale", a, b), from x in Ends(a) select x * Rational.FromDouble(b.Lo));

    [SeededProperty(Cases)]
    public void Quotient_is_a_tight_enclosure_or_the_whole_line(Interval a, Interval b)
    {
        if (b.Contains(0))
            Assert.Equal(Interval.Entire, Apply("div", a, b));
        else
            AssertTight(Apply("div", a, b), from x in Ends(a) from y in Ends(b) select x / y);
    }

    [SeededProperty(Cases)]
    public void Multiply_add_is_a_tight_enclosure(Interval a, Interval b, Interval c)
    {
        // Where the two steps are not fused, the product's error is relative to the product, which may also overflow.
        double product = isDirected ? 0 : a.Magnitude * b.Magnitude;
        var exact = from x in Ends(a) from y in Ends(b) from z in Ends(c) select x * y + z;
        AssertTight(Apply("fma", a, b, c), exact, roundings: isDirected ? 1 : 2, scale: product);
    }

    [SeededProperty(Cases)]
    public void Square_is_a_tight_enclosure_and_never_negative(Interval a)
    {
        AssertTight(Apply("sqr", a), Powers(a, 2));
        Assert.True(Apply("sqr", a).Lo >= 0);
    }

    [SeededProperty(Cases)]
    public void Power_is_a_tight_enclosure(Interval a, byte seed)
    {
        int n = seed % 8;
        AssertTight(Apply("pown", a, n), Powers(a, n), roundings: Math.Max(n - 1, 1));
    }

    [SeededProperty(Cases)]
    public void Square_root_is_a_tight_enclosure(Interval a)
    {
        Interval root = Apply("sqrt", a);
        if (a.IsNegative)
        {
            Assert.Equal(double.NaN, root.Hi);
            return;
        }
        Rational lo = Rational.FromDouble(Math.Max(a.Lo, 0)), hi = Rational.FromDouble(a.Hi);
        Assert.True(root.Lo >= 0 && Squared(root.Lo) <= lo && Squared(root.Hi) >= hi);
        int steps = isDirected ? 1 : 4;
        Assert.True(Squared(Step(root.Lo, steps)) > lo && (root.Hi == 0 || Squared(-Step(-root.Hi, steps)) < hi));

        static Rational Squared(double x) => Rational.FromDouble(x) * Rational.FromDouble(x);
        static double Step(double x, int steps) => steps == 0 ? x : Step(Math.BitIncrement(x), steps - 1);
    }

    [SeededProperty(200)]
    public void Zero_operands_give_exact_zeros(Interval a)
    {
        Interval[] zeros =
        [
            Apply("mul", a, 0), Apply("mul", 0, a), Apply("fma", a, 0, 0), Apply("add", 0, 0), Apply("sub", a.Lo, a.Lo),
            Apply("div", 0, 3), Apply("sqr", 0), Apply("sqrt", 0), Apply("pown", 0, 5),
        ];
        Assert.All(zeros, zero => Assert.Equal(0, zero.Magnitude));
    }

    [SeededProperty(200)]
    public void A_NaN_end_proves_no_more_than_an_infinite_one(Interval a, Interval b, bool atLo)
    {
        Interval unknown = atLo ? new(double.NaN, a.Hi) : new(a.Lo, double.NaN);
        double far = atLo ? double.MinValue : double.MaxValue;
        foreach (string operation in (string[])["add", "sub", "mul", "div", "fma"])
        {
            Assert.True(Apply(operation, unknown, b, b).Overlaps(Apply(operation, far, b.Lo, b.Hi)), operation);
            Assert.True(Apply(operation, b, unknown, b).Overlaps(Apply(operation, b.Hi, far, b.Lo)), operation);
        }
        Assert.True(Apply("sqr", unknown).Overlaps(Apply("sqr", far)));
        Assert.True(Apply("pown", unknown, 3).Overlaps(Apply("pown", far, 3)));
    }

    [SkippableFact]
    public void Results_contain_those_of_the_IEEE_1788_vectors()
    {
        List<Ieee1788Vector> vectors = [.. Ieee1788Vector.Read(TestData.Outside("outside/itf1788/libieeep1788_elem.itl"))];
        Assert.True(vectors.Count > 800, $"Only {vectors.Count} vectors were read.");
        foreach (Ieee1788Vector vector in vectors)
        {
            Interval result = Apply(vector.Operation, vector.A, vector.B, vector.C);
            Assert.True(result.Contains(vector.Result.Lo) && result.Contains(vector.Result.Hi), $"{vector.Line} gave {result}");
        }
    }

    protected abstract Interval Apply(string operation, Interval a, Interval b = default, Interval c = default);

    protected static T Common<T>(string operation, T a, T b, T c) where T : unmanaged, IArithmetic<T> => operation switch
    {
        "neg" => -a,
        "add" => a + b,
        "sub" => a - b,
        "mul" => a * b,
        "div" => a / b,
        "recip" => T.Broadcast(1) / a,
        "fma" => T.MultiplyAdd(a, b, c),
        "sqr" => T.Square(a),
        _ => throw new ArgumentException(operation),
    };

    private static Rational[] Ends(Interval a) => [Rational.FromDouble(a.Lo), Rational.FromDouble(a.Hi)];

    private static IEnumerable<Rational> Powers(Interval a, int n) =>
        from x in a.Contains(0) ? [.. Ends(a), 0] : Ends(a)
        select Enumerable.Repeat(x, n).Aggregate((Rational)1, (product, factor) => product * factor);

    /// <summary>The result holds every exact value, and reaches no further than its roundings explain.</summary>
    private void AssertTight(Interval result, IEnumerable<Rational> exact, int roundings = 1, double scale = 0)
    {
        Rational[] values = [.. exact];
        AssertUpperBound(result.Hi, values.Max());
        AssertUpperBound(-result.Lo, -values.Min());

        void AssertUpperBound(double bound, Rational truth)
        {
            Assert.True(bound == double.PositiveInfinity || Rational.FromDouble(bound) >= truth, $"{result} is too narrow.");
            double best = truth.Enclose().Hi;
            double slack = isDirected && roundings == 1
                ? 0
                : roundings * (Math.ScaleB(Math.Abs(best), -50) + Math.ScaleB(scale * 2, -51) + Math.ScaleB(1, -1021));
            Assert.True(bound <= best + slack, $"{result} is wider than {best:R} needs.");
        }
    }
}
