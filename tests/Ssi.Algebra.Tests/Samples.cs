using System.Numerics;

namespace Ssi.Algebra.Tests;

/// <summary>Random numbers and polynomials. They mix tiny, sparse and huge, since those take different paths.</summary>
internal sealed class Samples(int seed)
{
    private readonly Random _random = new(seed);

    public static Polynomial Parse(string text) => Formula.ParseEquation(text, ["x", "y", "z"]);

    public static UniPolynomial ParseUni(string text) => UniPolynomial.From(Parse(text));

    public int Next(int least, int most) => _random.Next(least, most + 1);

    public T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    public BigInteger Integer(int bits)
    {
        byte[] bytes = new byte[bits / 8 + 1];
        _random.NextBytes(bytes);
        return new BigInteger(bytes) >> 7 - bits % 8;
    }

    public Rational Fraction()
    {
        int bits = Pick(2, 4, 20, 90);
        return new(Integer(bits), Pick(BigInteger.One << Next(0, bits), BigInteger.Abs(Integer(bits)) + 1));
    }

    public Rational[] Point(int dimension) => [.. Enumerable.Range(0, dimension).Select(_ => Fraction())];

    /// <summary>Nonzero, with at most the given degree in each variable.</summary>
    public Polynomial Multi(int variables, int degree)
    {
        int bits = Pick(1, 3, 30, 130), terms = Next(1, 2 + 2 * variables * degree);
        Polynomial p = Polynomial.FromTerms(variables, Enumerable.Range(0, terms).Select(_ =>
            new Term(new Monomial([.. Enumerable.Range(0, variables).Select(_ => Next(0, degree))]), Integer(bits))));
        return p.IsZero ? p + 1 : p;
    }

    public UniPolynomial Uni(int degree) => UniPolynomial.From(Multi(1, degree));

    public BiPolynomial Bi(int degree) => BiPolynomial.From(Multi(2, degree));
}
