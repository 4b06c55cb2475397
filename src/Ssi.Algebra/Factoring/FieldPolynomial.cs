using System.Numerics;

namespace Ssi.Algebra;

/// <summary>An immutable polynomial modulo a prime.</summary>
internal sealed class FieldPolynomial
{
    private readonly ulong[] _coefficients;

    /// <param name="field">The arithmetic.</param>
    /// <param name="coefficients">Residues from the constant term up. The array is kept.</param>
    public FieldPolynomial(PrimeField field, params ulong[] coefficients)
    {
        Array.Resize(ref coefficients, FieldEuclid.TrueDegree(coefficients, coefficients.Length - 1) + 1);
        (Field, _coefficients) = (field, coefficients);
    }

    public PrimeField Field { get; }

    public int Degree => _coefficients.Length - 1;

    public static FieldPolynomial Of(PrimeField field, UniPolynomial p) => new(field, CoefficientArray.Of(p).Reduce(field));

    /// <summary>The monic gcd of two polynomials that are not both zero.</summary>
    public static FieldPolynomial Gcd(FieldPolynomial a, FieldPolynomial b) =>
        new FieldPolynomial(a.Field, FieldEuclid.Gcd(a.Field, [.. a._coefficients], [.. b._coefficients]).Coefficients).Monic();

    public UniPolynomial ToIntegers() => new(Array.ConvertAll(_coefficients, c => (BigInteger)Field.ToSigned(c)));

    public FieldPolynomial Monic() => this * new FieldPolynomial(Field, Field.Inverse(_coefficients[Degree]));

    public (FieldPolynomial Quotient, FieldPolynomial Remainder) DivRem(FieldPolynomial divisor)
    {
        int n = divisor.Degree;
        ulong[] rest = [.. _coefficients], quotient = new ulong[Math.Max(Degree - n + 1, 0)];
        ulong inverse = Field.Inverse(divisor._coefficients[n]);
        for (int i = Degree - n; i >= 0; i--)
        {
            quotient[i] = Field.Multiply(rest[i + n], inverse);
            FieldEuclid.SubtractMultiple(Field, rest, i, quotient[i], divisor._coefficients, n + 1);
        }
        return (new(Field, quotient), new(Field, rest));
    }

    public FieldPolynomial PowMod(ulong exponent, FieldPolynomial modulus)
    {
        if (exponent == 1)
            return this % modulus;
        FieldPolynomial half = PowMod(exponent / 2, modulus), square = half * half % modulus;
        return exponent % 2 == 0 ? square : square * this % modulus;
    }

    /// <summary>The inverse modulo a coprime polynomial.</summary>
    public FieldPolynomial InverseMod(FieldPolynomial modulus)
    {
        // Euclid's algorithm keeps remainder ≡ factor · this.
        (FieldPolynomial previous, FieldPolynomial remainder) = (modulus, this % modulus);
        (FieldPolynomial previousFactor, FieldPolynomial factor) = (new(Field), new(Field, Field.One));
        while (remainder.Degree > 0)
        {
            (FieldPolynomial quotient, FieldPolynomial next) = previous.DivRem(remainder);
            (previous, remainder, previousFactor, factor) = (remainder, next, factor, previousFactor - quotient * factor);
        }
        return factor / remainder;
    }

    /// <summary>
    /// The image under the linear map that takes x^k to <c>images[k]</c>, whose degrees are below their number.
    /// </summary>
    public FieldPolynomial Map(FieldPolynomial[] images)
    {
        var sum = new ulong[images.Length];
        for (int k = 0; k <= Degree; k++)
            FieldEuclid.SubtractMultiple(
                Field, sum, 0, Field.Negate(_coefficients[k]), images[k]._coefficients, images[k].Degree + 1);
        return new(Field, sum);
    }

    public static FieldPolynomial operator -(FieldPolynomial a, FieldPolynomial b)
    {
        var difference = new ulong[Math.Max(a.Degree, b.Degree) + 1];
        a._coefficients.CopyTo(difference, 0);
        FieldEuclid.SubtractMultiple(a.Field, difference, 0, a.Field.One, b._coefficients, b.Degree + 1);
        return new(a.Field, difference);
    }

    public static FieldPolynomial operator *(FieldPolynomial a, FieldPolynomial b)
    {
        var product = new ulong[Math.Max(a.Degree + b.Degree + 1, 0)];
        for (int i = 0; i <= b.Degree; i++)
        {
            if (b._coefficients[i] != 0)
                FieldEuclid.SubtractMultiple(
                    a.Field, product, i, a.Field.Negate(b._coefficients[i]), a._coefficients, a.Degree + 1);
        }
        return new(a.Field, product);
    }

    public static FieldPolynomial operator /(FieldPolynomial a, FieldPolynomial b) => a.DivRem(b).Quotient;

    public static FieldPolynomial operator %(FieldPolynomial a, FieldPolynomial b) => a.DivRem(b).Remainder;
}
