using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Lifts a factorization modulo a prime to one modulo a power of it.</summary>
internal static class HenselLifting
{
    /// <summary>The monic factors of p modulo prime^exponent that reduce to the given coprime monic factors.</summary>
    public static List<UniPolynomial> Lift(UniPolynomial p, List<FieldPolynomial> factors, int exponent)
    {
        PrimeField field = factors[0].Field;
        BigInteger inverse = field.ToSigned(field.Inverse(field.From(p.LeadingCoefficient)));
        foreach (BigInteger modulus in Moduli(field.Prime, exponent))
            inverse = inverse * (2 - inverse * p.LeadingCoefficient) % modulus;
        return LiftMonic((p * inverse).Modulo(BigInteger.Pow(field.Prime, exponent)), factors, exponent);
    }

    /// <summary>The coefficients of least magnitude with the same residues.</summary>
    public static UniPolynomial Modulo(this UniPolynomial p, BigInteger modulus) =>
        new([.. p.Coefficients.Select(c => Modulo(c, modulus))]);

    public static BigInteger Modulo(BigInteger value, BigInteger modulus)
    {
        Budget.ChargeProducts(2, modulus.BitLength(), modulus.BitLength());
        BigInteger rest = value % modulus;
        return BigInteger.Abs(rest) << 1 > modulus ? rest - rest.Sign * modulus : rest;
    }

    /// <summary>Powers of the prime up to the given one, each dividing the square of the one before.</summary>
    private static List<BigInteger> Moduli(ulong prime, int exponent) =>
        exponent == 1 ? [] : [.. Moduli(prime, (exponent + 1) / 2), BigInteger.Pow(prime, exponent)];

    private static List<UniPolynomial> LiftMonic(UniPolynomial p, List<FieldPolynomial> factors, int exponent)
    {
        if (factors.Count == 1)
            return [p];
        List<FieldPolynomial> first = factors[..(factors.Count / 2)], second = factors[(factors.Count / 2)..];
        FieldPolynomial left = first.Aggregate((a, b) => a * b), right = second.Aggregate((a, b) => a * b);
        UniPolynomial factor = left.ToIntegers(), inverse = right.InverseMod(left).ToIntegers();
        List<BigInteger> moduli = Moduli(left.Field.Prime, exponent);
        // Newton's iteration, on the factor and on the inverse of its cofactor modulo the factor.
        foreach (BigInteger modulus in moduli)
        {
            (UniPolynomial cofactor, UniPolynomial error) = DivRem(p, factor, modulus);
            if (modulus != moduli[0])
                inverse = Reduced(inverse * (new UniPolynomial(2) - Reduced(inverse * cofactor)));
            factor = (factor + Reduced(inverse * error)).Modulo(modulus);

            UniPolynomial Reduced(UniPolynomial q) => DivRem(q, factor, modulus).Remainder;
        }
        UniPolynomial rest = DivRem(p, factor, BigInteger.Pow(left.Field.Prime, exponent)).Quotient;
        return [.. LiftMonic(factor, first, exponent), .. LiftMonic(rest, second, exponent)];
    }

    private static (UniPolynomial Quotient, UniPolynomial Remainder) DivRem(
        UniPolynomial p, UniPolynomial monic, BigInteger modulus)
    {
        BigInteger[] rest = [.. p.Coefficients], quotient = new BigInteger[Math.Max(p.Degree - monic.Degree + 1, 0)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            Budget.ChargeProducts(2L * monic.Degree, modulus.BitLength(), monic.CoefficientBits);
            (quotient[i], rest[i + monic.Degree]) = (Modulo(rest[i + monic.Degree], modulus), BigInteger.Zero);
            for (int k = 0; k < monic.Degree; k++)
                rest[i + k] -= quotient[i] * monic[k];
        }
        return (new(quotient), new UniPolynomial(rest).Modulo(modulus));
    }
}
