using System.Globalization;
using System.Numerics;

namespace Ssi.Algebra.Tests;

public class RationalTests
{
    [SeededProperty]
    public void Arithmetic_is_that_of_an_ordered_field(int seed)
    {
        var samples = new Samples(seed);
        (Rational a, Rational b, Rational c) = (samples.Fraction(), samples.Fraction(), samples.Fraction());
        Assert.Equal(a * c + b * c, (a + b) * c);
        Assert.Equal(a, c.IsZero ? a : a / c * c);
        Assert.Equal((a - b).Sign, a.CompareTo(b));
        Assert.True(a.Floor() <= a && a < a.Floor() + 1 && a.Ceiling() >= a && a > a.Ceiling() - 1);
        Assert.True((a * a).TrySqrt(out Rational root) && root == a.Abs());
        Assert.Equal(a.IsZero, (a * a * 2).TrySqrt(out _));
        Assert.Equal(a, Rational.Parse(a.ToString()));
    }

    [SeededProperty(500)]
    public void Rounding_agrees_with_the_runtime_and_enclosures_are_tight(int seed)
    {
        var samples = new Samples(seed);
        int exponent = samples.Pick(samples.Next(-30, 30), samples.Next(-350, -300), samples.Next(280, 310));
        string text = string.Create(CultureInfo.InvariantCulture, $"{samples.Integer(samples.Pick(5, 54, 70))}e{exponent}");
        Rational exact = Rational.Parse(text);
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), exact.ToDouble());
        (double lo, double hi) = exact.Enclose();
        Assert.True(double.IsNegativeInfinity(lo) || Rational.FromDouble(lo) <= exact);
        Assert.True(double.IsPositiveInfinity(hi) || Rational.FromDouble(hi) >= exact);
        Assert.True(hi <= Math.BitIncrement(lo));
    }

    [SeededProperty]
    public bool A_double_converts_exactly(double x) => !double.IsFinite(x) || Rational.FromDouble(x).Enclose() == (x, x);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 4)]
    public void Ties_round_to_even(int offset, int rounded) =>
        Assert.Equal((1L << 53) + rounded, (long)Rational.Divide((BigInteger.One << 53) + offset, 1));

    [SeededProperty]
    public void No_fraction_in_the_interval_is_simpler_than_the_simplest(int seed)
    {
        var samples = new Samples(seed);
        Rational lo = new(samples.Next(-999, 999), samples.Next(1, 999)), hi = lo + new Rational(samples.Next(0, 9), 999);
        Rational simplest = Rational.Simplest(lo, hi);
        Assert.True(lo <= simplest && simplest <= hi);
        Assert.All(Enumerable.Range(1, (int)simplest.Denominator - 1), d => Assert.True((lo * d).Ceiling() > hi * d));
    }

    [SeededProperty]
    public void Residues_give_back_integers_and_fractions(int seed)
    {
        var samples = new Samples(seed);
        (BigInteger integer, Rational fraction) = (samples.Integer(180), samples.Fraction());
        var sum = new ChineseRemainder(2);
        foreach (PrimeField field in Enumerable.Range(0, 3).Select(PrimeField.At))
            sum.Add(field, [field.From(integer),
                field.Multiply(field.From(fraction.Numerator), field.Inverse(field.From(fraction.Denominator)))]);
        Assert.Equal(integer, sum[0]);
        Assert.True(ChineseRemainder.TryReconstruct(sum[1], sum.Modulus, out Rational found));
        Assert.Equal(fraction, found);
    }

    [Fact]
    public void The_primes_are_the_largest_below_2_to_the_62() =>
        Assert.Equal([57UL, 87, 117, 143, 153], Enumerable.Range(0, 5).Select(i => (1UL << 62) - PrimeField.At(i).Prime));

    [SeededProperty(300)]
    public void Balls_contain_the_exact_result_at_their_corners(int seed)
    {
        var samples = new Samples(seed);
        Rational[] ends = [.. samples.Point(2).Order(), .. samples.Point(2).Order()];
        Ball a = Ball.Of(ends[0], ends[1], samples.Next(0, 80)),
            b = Ball.Of(ends[2], samples.Pick(ends[2], ends[3]), samples.Next(0, 80));
        Assert.True(a.Lo <= ends[0] && ends[1] <= a.Hi);
        (Rational x, Rational y) = (samples.Pick(a.Lo, a.Hi), samples.Pick(b.Lo, b.Hi));
        BiPolynomial p = samples.Bi(3);
        (Ball Ball, Rational Exact)[] results = [(a + b, x + y), (a - b, x - y), (a * b, x * y),
            b.Sign == 0 ? (a, x) : (a / b, x / y), (p.Evaluate(a, b), p.Evaluate(x, y))];
        Assert.All(results, result => Assert.True(result.Ball.Lo <= result.Exact && result.Exact <= result.Ball.Hi));
    }

    [SeededProperty(500)]
    public void A_polynomial_of_a_narrow_ball_holds_the_values_at_its_ends_and_little_more(int seed)
    {
        var samples = new Samples(seed);
        UniPolynomial p = samples.Uni(12) * (BigInteger.One << samples.Pick(0, 63, 1200)) + samples.Uni(3);
        int bits = samples.Pick(0, 1, 63, 64, 65, 200, 1100);
        var x = new Ball(samples.Integer(Math.Max(bits + samples.Pick(-9, 0, 2, 100), 1)), samples.Pick(0, 1, 1000), bits);
        Ball value = p.Evaluate(x), plain = p.Coefficients.Reverse().Aggregate(default(Ball), (sum, c) => sum * x + c);
        Assert.All([x.Lo, x.Hi], end => Assert.True(value.Lo <= p.Evaluate(end) && p.Evaluate(end) <= value.Hi));
        Assert.True(plain.Lo <= p.Evaluate(x.Hi) && p.Evaluate(x.Hi) <= plain.Hi);
        Assert.True(!x.Radius.IsZero || value.Radius <= 3);
    }

    [SeededProperty]
    public void The_root_of_a_ball_holds_the_exact_root(int seed)
    {
        var samples = new Samples(seed);
        Rational x = samples.Fraction().Abs();
        Ball root = Ball.Of(x * x, samples.Next(0, 200)).Sqrt();
        Assert.True(root.Lo <= x && x <= root.Hi);
    }

    [Fact]
    public void Balls_lose_few_bits()
    {
        Ball third = Ball.Of(new Rational(1, 3), 200);
        Assert.InRange((third * third / third + third).Accuracy, 190, 200);
    }
}
