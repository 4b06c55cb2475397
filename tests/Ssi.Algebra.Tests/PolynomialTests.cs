using System.Numerics;

namespace Ssi.Algebra.Tests;

public class PolynomialTests
{
    [SeededProperty]
    public void Evaluation_commutes_with_arithmetic_and_substitution(int seed)
    {
        var samples = new Samples(seed);
        (Polynomial a, Polynomial b) = (samples.Multi(3, 2), samples.Multi(3, 3));
        Rational[] at = samples.Point(3);
        Assert.Equal(a.Evaluate(at) * b.Evaluate(at) - a.Evaluate(at), (a * b - a).Evaluate(at));
        Assert.Equal(a.Evaluate(at[0], b.Evaluate(at), at[2]), a.Substitute(1, b).Evaluate(at));
        Assert.Equal(a.Evaluate(at[2], at[0], at[1]), a.Rename(3, 2, 0, 1).Evaluate(at));
        Assert.Equal(a.Evaluate(at).Sign, a.Restrict(1, at[1]).Evaluate(at[0], 0, at[2]).Sign);
        Assert.Equal(a.Derivative(1) * b + a * b.Derivative(1), (a * b).Derivative(1));

        Polynomial[] map = [samples.Multi(2, 1), samples.Multi(2, 2), samples.Multi(2, 1)];
        Polynomial weight = samples.Multi(2, 1).Pow(2) + 1;
        Rational w = weight.Evaluate(at);
        Assert.Equal(
            a.Evaluate([.. map.Select(p => p.Evaluate(at) / w)]) * w.Pow(a.TotalDegree),
            a.SubstituteHomogeneous(map, weight).Evaluate(at));
    }

    [SeededProperty]
    public void Division_undoes_multiplication_and_nothing_else(int seed)
    {
        var samples = new Samples(seed);
        (Polynomial a, Polynomial b) = (samples.Multi(3, 3), samples.Multi(3, 3));
        (BiPolynomial c, BiPolynomial d) = (samples.Bi(3), samples.Bi(3));
        Assert.Equal(a, a * b / b);
        Assert.Equal(c, c * d / d);
        Assert.True(b.IsConstant || !(a * b + 1).TryDivide(b, out _));
        Assert.True(d.IsConstant || !(c * d + BiPolynomial.One).TryDivide(d, out _));
    }

    [SeededProperty]
    public void Dense_polynomials_agree_with_sparse_ones(int seed)
    {
        var samples = new Samples(seed);
        (BiPolynomial a, BiPolynomial b) = (samples.Bi(3), samples.Bi(2));
        (Polynomial p, Polynomial q) = (a.ToPolynomial(), b.ToPolynomial());
        Rational[] at = samples.Point(2);
        Assert.Equal(p * q - p.Derivative(0) + q.Derivative(1), (a * b - a.DerivativeV() + b.DerivativeT()).ToPolynomial());
        Assert.Equal(q.Substitute(p, q), b.Compose(a, b).ToPolynomial());
        Assert.Equal(p.Evaluate(at), a.Evaluate(at[0], at[1]));
        Assert.Equal(p.Restrict(1, at[1]), a.AtT(at[1]).ToPolynomial());
        Assert.Equal(p.TotalDegree, a.TotalDegree);
    }

    [SeededProperty]
    public void Expansion_on_a_box_is_a_positive_multiple(int seed)
    {
        var samples = new Samples(seed);
        BiPolynomial p = samples.Bi(4);
        Rational[] box = samples.Point(4);
        BiPolynomial local = p.OnBox(box[0], box[1], box[2], box[3]);
        Assert.Equal(p.SignAt(box[0], box[3]), local.SignAt(-1, 1));
        Assert.Equal(p.Evaluate(box[0], box[3]) * local.Evaluate(1, -1), p.Evaluate(box[1], box[2]) * local.Evaluate(-1, 1));
    }

    [SeededProperty]
    public void A_pseudo_remainder_is_the_remainder_of_a_positive_multiple(int seed)
    {
        var samples = new Samples(seed);
        (UniPolynomial a, UniPolynomial b) = (samples.Uni(8), samples.Uni(4));
        UniPolynomial rest = a.PseudoRemainder(b);
        BigInteger scale = BigInteger.Pow(BigInteger.Abs(b.LeadingCoefficient), Math.Max(a.Degree - b.Degree + 1, 0));
        Assert.True(rest.Degree < b.Degree && (a * scale - rest).TryDivide(b, out _));
    }

    [SeededProperty]
    public void A_common_factor_multiplies_the_gcd(int seed)
    {
        var samples = new Samples(seed);
        int variables = samples.Next(1, 4), degree = 8 / variables / variables + 1;
        Polynomial a = samples.Multi(variables, degree), b = samples.Multi(variables, degree),
            common = samples.Multi(variables, degree);
        Polynomial gcd = Polynomial.Gcd(a * common, b * common);
        Assert.Equal((Polynomial.Gcd(a, b) * common).Normalized(), gcd);
        if (variables <= 2)
            Assert.Equal(
                gcd, BiPolynomial.Gcd(BiPolynomial.From(a * common), BiPolynomial.From(b * common)).ToPolynomial().Normalized());
        if (variables == 1)
            Assert.Equal(gcd, UniPolynomial.Gcd(UniPolynomial.From(a * common), UniPolynomial.From(b * common)).ToPolynomial());
    }

    [Fact]
    public void Unlucky_primes_do_not_mislead_the_gcd()
    {
        BigInteger unlucky = (BigInteger)PrimeField.At(0).Prime * PrimeField.At(1).Prime;
        UniPolynomial x = UniPolynomial.X, steep = new(1, unlucky);
        Assert.Equal(UniPolynomial.One, UniPolynomial.Gcd(x, new(unlucky, 1)));
        Assert.Equal(steep, UniPolynomial.Gcd(steep * x, steep * new UniPolynomial(1, 1)));
    }

    [SeededProperty(50)]
    public void Square_free_factors_multiply_back_and_are_coprime(int seed)
    {
        var samples = new Samples(seed);
        int variables = samples.Next(1, 3), degree = variables == 3 ? 1 : 2;
        Polynomial p = Enumerable.Range(0, 3).Select(_ => samples.Multi(variables, degree).Pow(samples.Next(1, 3)))
            .Aggregate((a, b) => a * b);
        IReadOnlyList<(Polynomial Factor, int Multiplicity)> factors = p.SquareFree();
        Polynomial one = Polynomial.Constant(variables, 1), distinct = factors.Aggregate(one, (product, f) => product * f.Factor);
        Assert.Equal(p.Normalized(), factors.Aggregate(one, (product, f) => product * f.Factor.Pow(f.Multiplicity)));
        Assert.Equal(distinct, distinct.SquareFreePart());
        Assert.Equal(distinct, p.SquareFreePart());
        if (variables <= 2)
            Assert.Equal(
                factors, BiPolynomial.From(p).SquareFree().Select(f => (f.Factor.ToPolynomial().Normalized(), f.Multiplicity)));
        if (variables == 1)
            Assert.Equal(factors, UniPolynomial.From(p).SquareFree().Select(f => (f.Factor.ToPolynomial(), f.Multiplicity)));
    }

    [SeededProperty(150)]
    public void Subresultants_are_the_minors_of_Sylvesters_matrix(int seed)
    {
        var samples = new Samples(seed);
        int variables = samples.Next(2, 3), degree = variables == 2 ? 4 : 2;
        Polynomial common = samples.Pick(samples.Multi(variables, 1), Polynomial.Constant(variables, 1));
        Polynomial a = samples.Multi(variables, degree) * common, b = samples.Multi(variables, degree) * common;
        Rational[] at = samples.Point(variables);
        Rational[] Row(Polynomial p) => [.. p.Coefficients(1).Select(c => c.Evaluate(at))];
        for (int k = 0; k <= Math.Min(a.Degree(1), b.Degree(1)) && k < Math.Max(a.Degree(1), b.Degree(1)); k++)
        {
            Polynomial s = Polynomial.Subresultant(a, b, 1, k);
            Assert.Equal(
                Enumerable.Range(0, k + 1).Select(j => Minor(Row(a), Row(b), k, j)),
                Enumerable.Range(0, k + 1).Select(Row(s).ElementAtOrDefault));
            if (variables > 2)
                continue;
            Assert.Equal(BiPolynomial.From(s), BiPolynomial.Subresultant(BiPolynomial.From(a), BiPolynomial.From(b), k));
            Assert.Equal(
                BiPolynomial.From(s)[k], BiPolynomial.PrincipalSubresultant(BiPolynomial.From(a), BiPolynomial.From(b), k));
        }
    }

    [SeededProperty]
    public void The_resultant_is_multiplicative(int seed)
    {
        var samples = new Samples(seed);
        (BiPolynomial a, BiPolynomial b, BiPolynomial c) = (samples.Bi(3), samples.Bi(3), samples.Bi(3));
        Assert.Equal(BiPolynomial.Resultant(a, c) * BiPolynomial.Resultant(b, c), BiPolynomial.Resultant(a * b, c));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(0, 0)]
    public void A_leading_coefficient_may_vanish_modulo_a_prime(int offsetA, int offsetB)
    {
        BigInteger prime = PrimeField.At(0).Prime;
        UniPolynomial a = new(1, 2, 3, prime + offsetA), b = new(5, -7, prime + offsetB);
        Assert.Equal(Minor([1, 2, 3, prime + offsetA], [5, -7, prime + offsetB], 0, 0), UniPolynomial.Resultant(a, b));
    }

    [SeededProperty(60)]
    public void Factoring_recovers_planted_irreducible_factors(int seed)
    {
        var samples = new Samples(seed);
        UniPolynomial[] planted = [.. Enumerable.Range(0, samples.Next(1, 4)).Select(_ => Eisenstein()).Distinct()];
        UniPolynomial product = planted.Aggregate(planted[0], (a, b) => a * b);
        Assert.Equal(planted.Select((p, i) => (p, i == 0 ? 2 : 1)).ToHashSet(), product.Factor().ToHashSet());

        // Irreducible by Eisenstein's criterion at 2.
        UniPolynomial Eisenstein()
        {
            UniPolynomial low = samples.Uni(6) * 4 + new UniPolynomial(2);
            return (low + UniPolynomial.X.Pow(low.Degree + 1) * (2 * samples.Integer(20) + 1)).Normalized();
        }
    }

    [Fact]
    public void A_polynomial_that_splits_modulo_every_prime_can_still_be_irreducible()
    {
        UniPolynomial swinnertonDyer = Samples.ParseUni("x^8 - 40x^6 + 352x^4 - 960x^2 + 576");
        Assert.Equal([(swinnertonDyer, 1)], swinnertonDyer.Factor());
        Assert.Equal([1, 1, 2, 2, 2, 4, 4, 8], Samples.ParseUni("x^24 - 1").Factor().Select(f => f.Factor.Degree).Order());
    }

    [SeededProperty(50)]
    public void Rational_functions_stay_in_lowest_terms(int seed)
    {
        var samples = new Samples(seed);
        RationalFunction a = new(samples.Multi(2, 2), samples.Multi(2, 2)), b = new(samples.Multi(2, 2), samples.Multi(2, 2));
        Assert.Equal(a, (a + b) * b / b - b);
        Polynomial[] common = RationalFunction.OverCommonDenominator(a, b);
        Assert.Equal(b, new RationalFunction(common[1], common[2]));
    }

    /// <summary>The coefficient of x^j in the k-th subresultant, by its definition and Gaussian elimination.</summary>
    private static Rational Minor(Rational[] a, Rational[] b, int k, int j)
    {
        int size = a.Length + b.Length - 2 - 2 * k;
        int[] powers = [.. Enumerable.Range(k + 1, size - 1).Reverse(), j];
        IEnumerable<Rational[]> Shifts(Rational[] p, int count) =>
            Enumerable.Range(0, count).Reverse()
                .Select(shift => powers.Select(power => p.ElementAtOrDefault(power - shift)).ToArray());
        List<Rational[]> rows = [.. Shifts(a, b.Length - 1 - k), .. Shifts(b, a.Length - 1 - k)];
        Rational determinant = 1;
        for (int column = 0; column < size; column++)
        {
            int index = rows.FindIndex(row => !row[column].IsZero);
            if (index < 0)
                return 0;
            Rational[] pivot = rows[index];
            rows.RemoveAt(index);
            determinant *= index % 2 == 0 ? pivot[column] : -pivot[column];
            rows = rows.ConvertAll(row => row.Select((x, i) => x - pivot[i] * row[column] / pivot[column]).ToArray());
        }
        return determinant;
    }
}
