using System.Numerics;
using Ssi.Exact;

namespace Ssi.Projection;

/// <summary>
/// An exact point in a <see cref="Frame"/>: above a plane point, at the height (N + side · √Δ) / D. Here N / D is a lift whose
/// denominator is not zero at the point, and Δ is positive there unless the side is 0.
/// </summary>
internal sealed class LiftedPoint(PlanePoint below, Lift lift, int side = 0, BiPolynomial? discriminant = null)
{
    /// <summary>
    /// Enclosures of this many bits decide nearly every sign that is not zero, and are finer than any tolerance.
    /// </summary>
    public const int FineBits = 96;

    private readonly BiPolynomial _discriminant = discriminant ?? BiPolynomial.Zero;
    private Ball[]? _fine;

    /// <summary>Whether its pair has no other common root in w there, and this one only once.</summary>
    public bool IsAlone { get; init; }

    /// <summary>An enclosure of <see cref="FineBits"/>.</summary>
    public Ball[] Fine => _fine ??= Enclose(FineBits);

    public static Box3 ToBox(Ball[] point) =>
        new(LocalFrame.Enclose(point[0]), LocalFrame.Enclose(point[1]), LocalFrame.Enclose(point[2]));

    /// <summary>False may also mean that it is one of two points above a rational one.</summary>
    public bool IsRational(out Rational v, out Rational t, out Rational w)
    {
        (t, w) = (0, 0);
        if (!below.V.IsRational(out v) || !below.T.IsRational(out t) || side != 0)
            return false;
        w = lift.Numerator.Evaluate(v, t) / lift.Denominator.Evaluate(v, t);
        return true;
    }

    /// <summary>Balls around v, t and w that are at most about 2^-bits wide.</summary>
    public Ball[] Enclose(int bits)
    {
        for (int precision = bits + 16; ; precision *= 2)
        {
            Ball numerator = Value(lift.Numerator), denominator = Value(lift.Denominator);
            if (side != 0)
                numerator += Value(_discriminant).Sqrt() * new BigInteger(side);
            if (denominator.Sign != 0 && numerator / denominator is var height && height.Accuracy >= bits)
                return [below.V.ToBall(precision), below.BallT(precision), height];

            Ball Value(BiPolynomial p) => below.Evaluate(p, precision).WithBits(precision);
        }
    }

    /// <summary>The exact sign of a polynomial in (v, t, w).</summary>
    public int Sign(Polynomial f)
    {
        if (EvidentSign(f) is var evident && (evident != 0 || f.IsZero))
            return evident;
        BiPolynomial[] layers = Lift.Layers(f);
        int scale = layers.Length % 2 == 0 ? below.Sign(lift.Denominator) : 1;
        return scale * (side == 0 ? below.Sign(lift.Pull(layers)) : SignWithRoot(layers));
    }

    /// <summary>Whether none of the polynomials is negative here.</summary>
    public bool Satisfies(IReadOnlyList<Polynomial> all) => all.All(f => EvidentSign(f) >= 0) && all.All(f => Sign(f) >= 0);

    /// <summary>Whether every one of the polynomials is zero here.</summary>
    public bool IsZeroOf(IReadOnlyList<Polynomial> all) => all.All(f => EvidentSign(f) == 0) && all.All(f => Sign(f) == 0);

    /// <summary>Whether another point above the same plane point is this one.</summary>
    public bool IsSame(LiftedPoint other)
    {
        Polynomial offset = lift.Equation();
        return other.Sign(offset) == side && (side == 0 || other.Sign(offset * offset - _discriminant.ToPolynomial(3)) == 0);
    }

    /// <summary>The sign of f where a quick enclosure shows it, otherwise 0.</summary>
    private int EvidentSign(Polynomial f) => f.Evaluate(Fine).Sign;

    /// <summary>Horner's rule gives D^degree · f as a + b · √Δ. Where the two signs differ, the squares decide.</summary>
    private int SignWithRoot(BiPolynomial[] layers)
    {
        BiPolynomial a = layers[^1], b = BiPolynomial.Zero, power = BiPolynomial.One;
        for (int k = layers.Length - 2; k >= 0; k--)
        {
            power *= lift.Denominator;
            (a, b) = (a * lift.Numerator + b * _discriminant * side + layers[k] * power, b * lift.Numerator + a * side);
        }
        int first = below.Sign(a), second = below.Sign(b);
        return first * second >= 0 ? Math.Sign(first + second) : first * below.Sign(a * a - b * b * _discriminant);
    }
}
