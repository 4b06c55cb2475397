using System.Numerics;

namespace Ssi.Projection;

/// <summary>The height w = Numerator / Denominator above a point (v, t).</summary>
internal sealed record Lift(BiPolynomial Numerator, BiPolynomial Denominator)
{
    /// <summary>The coefficients of the powers of w.</summary>
    public static BiPolynomial[] Layers(Polynomial f) => [.. f.Coefficients(2).Select(layer => BiPolynomial.From(layer))];

    /// <summary>The mean of the roots of a polynomial in w.</summary>
    public static Lift MeanRoot(BiPolynomial[] layers) => new(-layers[^2], layers[^1] * (layers.Length - 1));

    /// <summary>The values of a polynomial in w and of its derivatives at this height, down to the one of degree 2.</summary>
    /// <remarks>They are all zero exactly where this is the only root of p, given that it is the mean of its roots.</remarks>
    public IEnumerable<BiPolynomial> Deviations(BiPolynomial[] layers)
    {
        for (; layers.Length > 2; layers = [.. layers.Skip(1).Select((layer, k) => layer * (k + 1))])
            yield return Pull(layers);
    }

    /// <summary>f(v, t, w) at this height, times the denominator to f's degree in w.</summary>
    public BiPolynomial Pull(BiPolynomial[] layers)
    {
        BiPolynomial sum = layers.LastOrDefault(BiPolynomial.Zero), power = BiPolynomial.One;
        for (int k = layers.Length - 2; k >= 0; k--)
            sum = sum * Numerator + layers[k] * (power *= Denominator);
        return sum;
    }

    /// <summary>Denominator · w − Numerator.</summary>
    public Polynomial Equation() => Denominator.ToPolynomial(3) * Polynomial.Variable(3, 2) - Numerator.ToPolynomial(3);

    /// <summary>The same function without a common factor.</summary>
    public Lift Reduced()
    {
        BiPolynomial common = BiPolynomial.Gcd(Numerator, Denominator);
        BigInteger content = Integers.Gcd([Denominator.Content(), Numerator.Content()]);
        return new(Numerator / content / common, Denominator / content / common);
    }
}
