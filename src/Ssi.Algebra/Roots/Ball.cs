using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// The closed interval (Mid ± Radius) / 2^Bits: fixed-point arithmetic of any precision that carries its own error bound.
/// A result has the greater precision of its operands, and contains the result for any numbers in them.
/// </summary>
internal readonly record struct Ball(BigInteger Mid, BigInteger Radius, int Bits)
{
    public Rational Lo => Rational.Dyadic(Mid - Radius, -Bits);

    public Rational Hi => Rational.Dyadic(Mid + Radius, -Bits);

    public Rational Center => Rational.Dyadic(Mid, -Bits);

    /// <summary>−1 or +1 if every number in the ball has that sign. Zero proves nothing.</summary>
    public int Sign => BigInteger.Abs(Mid) > Radius ? Mid.Sign : 0;

    /// <summary>The ball is at most 2^−Accuracy wide.</summary>
    public int Accuracy => Radius.IsZero ? int.MaxValue : Bits - Radius.BitLength() - 1;

    public static Ball Of(Rational value, int bits)
    {
        Budget.ChargeProducts(1, value.Numerator.BitLength() + bits, value.Denominator.BitLength());
        BigInteger mid = BigInteger.DivRem(value.Numerator << bits, value.Denominator, out BigInteger rest);
        return new(mid, rest.IsZero ? 0 : 1, bits);
    }

    /// <summary>A ball that contains the interval from lo to hi.</summary>
    public static Ball Of(Rational lo, Rational hi, int bits)
    {
        Ball low = Of(lo, bits), high = Of(hi, bits);
        BigInteger mid = low.Mid - low.Radius + high.Mid + high.Radius >> 1;
        return new(mid, high.Mid + high.Radius - mid, bits);
    }

    /// <summary>Contains this ball, with another number of bits after the point.</summary>
    public Ball WithBits(int bits) => bits == Bits ? this
        : bits > Bits ? new(Mid << bits - Bits, Radius << bits - Bits, bits)
        : new(Mid >> Bits - bits, (Radius >> Bits - bits) + 2, bits); // Each shift drops less than one unit.

    /// <summary>Contains the roots of the non-negative numbers in this ball, which has some.</summary>
    public Ball Sqrt()
    {
        Budget.ChargeProducts(40, Mid.BitLength() + Bits, Bits);
        BigInteger lo = Integers.Sqrt(BigInteger.Max(Mid - Radius, 0) << Bits), hi = Integers.Sqrt(Mid + Radius << Bits) + 1;
        return new(lo + hi >> 1, hi - (lo + hi >> 1), Bits);
    }

    public bool Overlaps(Ball other) => (this - other).Sign == 0;

    public double ToDouble() => Rational.Divide(Mid, BigInteger.One << Bits);

    /// <summary>Doubles that contain the ball.</summary>
    public (double Lo, double Hi) Enclose()
    {
        BigInteger unit = BigInteger.One << Bits;
        return (Rational.Enclose(Mid - Radius, unit).Lo, Rational.Enclose(Mid + Radius, unit).Hi);
    }

    public static implicit operator Ball(BigInteger value) => new(value, BigInteger.Zero, 0);

    public static Ball operator -(Ball a) => a with { Mid = -a.Mid };

    public static Ball operator +(Ball a, Ball b)
    {
        int bits = Math.Max(a.Bits, b.Bits);
        (a, b) = (a.WithBits(bits), b.WithBits(bits));
        return new(a.Mid + b.Mid, a.Radius + b.Radius, bits);
    }

    public static Ball operator -(Ball a, Ball b) => a + -b;

    public static Ball operator *(Ball a, Ball b)
    {
        Budget.ChargeProducts(3, a.Mid.BitLength(), b.Mid.BitLength() / 2);
        (int bits, int shift) = (Math.Max(a.Bits, b.Bits), Math.Min(a.Bits, b.Bits));

        // The radius needs few digits, so doubles spare its big products unless they overflow.
        (double spreadA, double spreadB) = ((double)a.Radius, (double)b.Radius);
        double spread = Math.Abs((double)a.Mid) * spreadB + (Math.Abs((double)b.Mid) + spreadB) * spreadA;
        BigInteger radius = double.IsFinite(spread) ? WordPolynomial.Above(spread, -shift)
            : (BigInteger.Abs(a.Mid) * b.Radius + (BigInteger.Abs(b.Mid) + b.Radius) * a.Radius >> shift) + 1;
        return new Ball(a.Mid * b.Mid >> shift, shift > 0 ? radius + 1 : radius, bits);
    }

    /// <summary>Division by a ball whose <see cref="Sign"/> is known.</summary>
    public static Ball operator /(Ball a, Ball b)
    {
        if (b.Sign == 0)
            throw new DivideByZeroException();
        Budget.ChargeProducts(6, a.Mid.BitLength() + b.Bits, b.Mid.BitLength());
        int bits = Math.Max(a.Bits, b.Bits), shift = bits + b.Bits - a.Bits;
        // |x/y − a/b| ≤ (|x − a| + |a/b| · |y − b|) / |y|, and each integer division drops less than one unit.
        BigInteger mid = (a.Mid << shift) / b.Mid;
        BigInteger radius = ((a.Radius << shift) + (BigInteger.Abs(mid) + 1) * b.Radius) / (BigInteger.Abs(b.Mid) - b.Radius);
        return new(mid, radius + 2, bits);
    }
}
