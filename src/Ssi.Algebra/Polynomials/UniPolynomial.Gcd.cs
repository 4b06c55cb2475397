using System.Numerics;

namespace Ssi.Algebra;

// Common and repeated factors.
internal sealed partial class UniPolynomial
{
    private const int EuclidDegree = 4;

    /// <summary>The <see cref="Normalized"/> greatest common divisor: 1 for polynomials that share only a number.</summary>
    public static UniPolynomial Gcd(UniPolynomial a, UniPolynomial b)
    {
        if (a.IsZero || b.IsZero || a.Equals(b))
            return (a.IsZero ? b : a).Normalized();
        if (a.IsConstant || b.IsConstant)
            return One;

        // Few steps of Euclid's algorithm cost less than setting up the modular one, and leave coefficients little room to grow.
        (a, b) = a.Degree >= b.Degree ? (a, b) : (b, a);
        if (a.Degree <= EuclidDegree)
            return Gcd(b, a.PseudoRemainder(b).Primitive());
        var lead = new UniPolynomial(Integers.Gcd([a.LeadingCoefficient, b.LeadingCoefficient]));
        return ModularGcd.Guesses(CoefficientArray.Of(a), CoefficientArray.Of(b), CoefficientArray.Of(lead))
            .Select(guess => new UniPolynomial(guess.Values).Normalized())
            .FirstOrDefault(gcd => b.TryDivide(gcd, out _) && a.TryDivide(gcd, out _)) ?? One;
    }

    /// <summary>Sylvester's determinant, which is 0 exactly if there is a common complex root.</summary>
    public static BigInteger Resultant(UniPolynomial a, UniPolynomial b) =>
        BiPolynomial.Resultant(BiPolynomial.InT(a), BiPolynomial.InT(b))[0];

    /// <summary>
    /// Normalized, square-free and coprime factors, by rising multiplicity. The product of their powers is this polynomial,
    /// <see cref="Normalized"/>. A constant has none.
    /// </summary>
    public IReadOnlyList<(UniPolynomial Factor, int Multiplicity)> SquareFree()
    {
        UniPolynomial p = Normalized();
        return SquareFreeFactors.Of(p, Gcd(p, p.Derivative()), Gcd, (a, b) => a / b, f => f.IsConstant);
    }

    /// <summary>The normalized polynomial with the same roots, all simple.</summary>
    public UniPolynomial SquareFreePart() => IsZero ? this : (this / Gcd(this, Derivative())).Normalized();
}
