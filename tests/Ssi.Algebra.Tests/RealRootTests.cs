using System.Numerics;

namespace Ssi.Algebra.Tests;

public class RealRootTests
{
    [SeededProperty(200)]
    public void Isolation_finds_as_many_roots_as_Sturm_counts(int seed)
    {
        var samples = new Samples(seed);
        UniPolynomial p = (samples.Uni(8) * samples.Uni(5) * UniPolynomial.WithRoot(samples.Fraction())).SquareFreePart();
        RealAlgebraic[] roots = RealRoots.Isolate(p);
        Rational far = BigInteger.One << p.CoefficientBits + 1;
        Assert.Equal(Variations(p, -far) - Variations(p, far), roots.Length);
        Assert.All(roots.Zip(roots.Skip(1)), pair => Assert.True(pair.First.Hi <= pair.Second.Lo));
        foreach (RealAlgebraic root in roots)
        {
            (Rational lo, Rational hi) = root.Enclose(300);
            Assert.True(hi - lo <= Rational.Dyadic(1, -300));
            Assert.True(lo == hi ? p.SignAt(lo) == 0 : p.SignAt(lo) * p.SignAt(hi) < 0);
        }
    }

    [SeededProperty(200)]
    public void Planted_rational_roots_come_back_with_their_multiplicities(int seed)
    {
        var samples = new Samples(seed);
        Rational[] planted =
            [.. samples.Point(6).SelectMany(x => new[] { x, x + Rational.Dyadic(samples.Next(0, 1), -samples.Next(0, 200)) })];
        UniPolynomial p = planted.Aggregate(new UniPolynomial(1, 0, 3), (product, x) => product * UniPolynomial.WithRoot(x));
        (Rational lo, Rational hi) = (samples.Pick(planted), samples.Pick(planted.Max(), samples.Fraction(), 0));
        Assert.Equal(
            planted.Where(x => lo <= x && x <= hi).Order().GroupBy(x => x).Select(group => (true, group.Key, group.Count())),
            RealRoots.WithMultiplicities(p, lo, hi).Select(pair => (pair.Root.IsRational(out Rational x), x, pair.Multiplicity)));
    }

    [SeededProperty]
    public void A_root_of_two_polynomials_is_one_number(int seed)
    {
        var samples = new Samples(seed);
        UniPolynomial common = samples.Uni(5), other = samples.Uni(5);
        RealAlgebraic[] first = RealRoots.Isolate(common * other), second = RealRoots.Isolate(common * samples.Uni(4));
        foreach (RealAlgebraic root in RealRoots.Isolate(common))
        {
            RealAlgebraic twin = Assert.Single(first, x => x == root);
            Assert.Equal(twin.GetHashCode(), Assert.Single(second, x => x == twin).GetHashCode());
        }
        Assert.All(RealRoots.Isolate(common * other), x => Assert.Equal(0, x.Sign(common) * x.Sign(other)));
    }

    [SeededProperty]
    public void A_sign_is_exact_however_small_the_value(int seed)
    {
        var samples = new Samples(seed);
        UniPolynomial p = samples.Uni(7), multiple = p * samples.Uni(3) * (BigInteger.One << 300);
        Assert.All(RealRoots.Isolate(p),
            x => Assert.All([-1, 0, 1], sign => Assert.Equal(sign, x.Sign(multiple + new UniPolynomial(sign)))));
    }

    [SeededProperty]
    public void Between_separates_neighbours_and_doubles_enclose_them(int seed)
    {
        RealAlgebraic[] roots = RealRoots.Isolate(new Samples(seed).Uni(12));
        foreach ((RealAlgebraic a, RealAlgebraic b) in roots.Zip(roots.Skip(1)))
        {
            Rational between = RealAlgebraic.Between(a, b);
            (double lo, double hi) = a.Enclose();
            Assert.True(a < between && between < b);
            Assert.True(Rational.FromDouble(lo) <= a && a <= Rational.FromDouble(hi)
                && hi <= Math.BitIncrement(Math.BitIncrement(lo)));
        }
    }

    [Fact]
    public void Mignottes_close_roots_are_separated()
    {
        RealAlgebraic[] roots = RealRoots.Isolate(Samples.ParseUni("x^60 - 2(1000x - 1)^2"), 0, 1);
        Assert.Equal(2, roots.Length);
        Assert.True(roots[0] < Rational.Parse("0.001") && Rational.Parse("0.001") < roots[1]);
        Assert.True(roots[1].Enclose(400).Hi - roots[0].Enclose(400).Lo < Rational.Parse("1e-90"));
    }

    [Fact]
    public void Every_root_of_a_Chebyshev_polynomial_is_found()
    {
        (UniPolynomial previous, UniPolynomial p) = (UniPolynomial.One, UniPolynomial.X);
        while (p.Degree < 101)
            (previous, p) = (p, UniPolynomial.X * p * 2 - previous);
        Assert.Equal(
            Enumerable.Range(0, 101).Select(k => -Math.Cos((k + 0.5) * Math.PI / 101)),
            RealRoots.Isolate(p).Select(root => root.ToDouble()),
            (x, y) => Math.Abs(x - y) < 1e-15);
    }

    [Fact]
    public void The_minimal_polynomial_is_the_factor_that_holds_the_root()
    {
        RealAlgebraic[] roots = RealRoots.Isolate(Samples.ParseUni("(x^2 - 2)(x^3 - 5)(x^2 + 1)"));
        Assert.Equal(["x^2 - 2", "x^2 - 2", "x^3 - 5"], roots.Select(root => root.MinimalPolynomial().ToString()));
        Assert.All(roots, root => Assert.False(root.IsRational(out _)));
    }

    /// <summary>The changes of sign in Sturm's sequence at x.</summary>
    private static int Variations(UniPolynomial p, Rational x)
    {
        var signs = new List<int>();
        for (UniPolynomial next = p.Derivative(); !p.IsZero;
            (p, next) = (next, next.IsZero ? next : -p.PseudoRemainder(next).Primitive()))
            signs.Add(p.SignAt(x));
        signs.RemoveAll(sign => sign == 0);
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }
}
