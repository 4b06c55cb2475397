using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Operations on lists of big integers.</summary>
internal static class Integers
{
    /// <summary>The non-negative greatest common divisor; 0 if all values are 0.</summary>
    public static BigInteger Gcd(IEnumerable<BigInteger> values)
    {
        BigInteger gcd = BigInteger.Zero;
        foreach (BigInteger value in values)
        {
            Budget.ChargeProducts(2, gcd.BitLength(), value.BitLength());
            gcd = BigInteger.GreatestCommonDivisor(gcd, value);
            if (gcd.IsOne)
                break;
        }
        return gcd;
    }

    public static BigInteger Lcm(BigInteger a, BigInteger b) => a / BigInteger.GreatestCommonDivisor(a, b) * b;

    /// <summary>The values times their least common denominator.</summary>
    public static BigInteger[] ClearDenominators(IReadOnlyList<Rational> values, out BigInteger denominator)
    {
        BigInteger common = denominator = values.Aggregate(BigInteger.One, (lcm, value) => Lcm(lcm, value.Denominator));
        return [.. values.Select(value => value.Numerator * (common / value.Denominator))];
    }

    /// <summary>1, x, x², … up to the given exponent.</summary>
    public static BigInteger[] Powers(BigInteger x, int highest)
    {
        var powers = new BigInteger[Math.Max(highest, 0) + 1];
        powers[0] = BigInteger.One;
        int bits = x.BitLength();
        for (int i = 1; i < powers.Length; i++)
        {
            Budget.ChargeProducts(1, (long)i * bits, bits);
            powers[i] = powers[i - 1] * x;
        }
        return powers;
    }

    /// <summary>The least n such that every |value| &lt; 2^n.</summary>
    public static int MaxBitLength(IEnumerable<BigInteger> values) => MaxBitLength(values.ToArray());

    public static int MaxBitLength(BigInteger[] values)
    {
        int bits = 0;
        foreach (BigInteger value in values)
            bits = Math.Max(bits, value.BitLength());
        return bits;
    }

    /// <summary>⌊n / d⌋ for d &gt; 0.</summary>
    public static BigInteger FloorDivide(BigInteger n, BigInteger d)
    {
        BigInteger quotient = BigInteger.DivRem(n, d, out BigInteger remainder);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>⌊√n⌋ for n ≥ 0.</summary>
    public static BigInteger Sqrt(BigInteger n)
    {
        if (n.IsZero)
            return n;
        // Newton's iteration from above decreases until it reaches the floor of the root.
        BigInteger root = BigInteger.One << (n.BitLength() + 1) / 2;
        for (BigInteger next = root + n / root >> 1; next < root; next = root + n / root >> 1)
            root = next;
        return root;
    }
}
