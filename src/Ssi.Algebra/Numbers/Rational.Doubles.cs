using System.Numerics;

namespace Ssi.Algebra;

// Conversions between fractions and doubles.
internal readonly partial struct Rational
{
    private const int FractionBits = 52;
    private const int SubnormalExponent = -1074;
    private const long InfinityBits = 0x7FFL << FractionBits;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value) & long.MaxValue;
        if (bits >= InfinityBits)
            throw new ArgumentOutOfRangeException(nameof(value), "NaN and infinity are not rational numbers.");
        int binade = Math.Max((int)(bits >> FractionBits) - 1, 0);
        long mantissa = bits - ((long)binade << FractionBits);
        return Dyadic(value < 0 ? -mantissa : mantissa, binade + SubnormalExponent);
    }

    /// <summary>The double nearest to n / d, ties to even. The fraction need not be in lowest terms.</summary>
    public static double Divide(BigInteger n, BigInteger d)
    {
        // Short integers are exact as doubles, and the processor's division rounds in the same way.
        if (!n.IsZero && !d.IsZero && n.BitLength() <= FractionBits + 1 && d.BitLength() <= FractionBits + 1)
            return (double)(long)n / (long)d;
        long bits = Truncate(n, d, out int comparedToHalf, out _);
        bool up = comparedToHalf > 0 || (comparedToHalf == 0 && (bits & 1) == 1);
        return n.Sign * d.Sign * BitConverter.Int64BitsToDouble(up ? bits + 1 : bits);
    }

    /// <summary>The tightest doubles with Lo ≤ n / d ≤ Hi. The fraction need not be in lowest terms.</summary>
    public static (double Lo, double Hi) Enclose(BigInteger n, BigInteger d)
    {
        long bits = Truncate(n, d, out _, out bool exact);
        double inner = BitConverter.Int64BitsToDouble(bits), outer = BitConverter.Int64BitsToDouble(exact ? bits : bits + 1);
        return n.Sign * d.Sign < 0 ? (-outer, -inner) : (inner, outer);
    }

    public double ToDouble() => Divide(Numerator, Denominator);

    public (double Lo, double Hi) Enclose() => Enclose(Numerator, Denominator);

    /// <summary>
    /// The bits of the largest finite double that is at most |n / d|, and how the rest compares to half a unit in its last
    /// place. Adding 1 to the bits gives the next double, or infinity.
    /// </summary>
    private static long Truncate(BigInteger n, BigInteger d, out int comparedToHalf, out bool exact)
    {
        if (d.IsZero)
            throw new DivideByZeroException();
        (comparedToHalf, exact) = (-1, true);
        if (n.IsZero)
            return 0;
        (n, d) = (BigInteger.Abs(n), BigInteger.Abs(d));
        // In units of 2^(unit − 1) the quotient has 54 or 55 bits, or fewer if it is subnormal.
        int unit = Math.Max(n.BitLength() - d.BitLength() - FractionBits - 1, SubnormalExponent);
        long halves = (long)(unit <= 1 ? BigInteger.DivRem(n << 1 - unit, d, out BigInteger rest)
            : BigInteger.DivRem(n, d << unit - 1, out rest));
        bool sticky = !rest.IsZero;
        if (halves >> FractionBits + 2 != 0)
            (halves, unit, sticky) = (halves >> 1, unit + 1, sticky || (halves & 1) == 1);
        if (unit + FractionBits > 1023)
        {
            (comparedToHalf, exact) = (1, false);
            return InfinityBits - 1;
        }
        comparedToHalf = (halves & 1) == 0 ? -1 : sticky ? 1 : 0;
        exact = (halves & 1) == 0 && !sticky;
        return ((long)(unit - SubnormalExponent) << FractionBits) + (halves >> 1);
    }
}
