using System.Numerics;

namespace Ssi.Algebra;

/// <summary>The only root of a <see cref="Fiber"/> in a cell.</summary>
/// <param name="fiber">The fiber.</param>
/// <param name="cell">The cell, which has no root at its ends.</param>
/// <param name="signBelow">The sign of the fiber's simple factor in the cell, below the root.</param>
internal sealed class FiberPoint(Fiber fiber, Ball cell, int signBelow) : PlanePoint(fiber.V)
{
    private readonly Ball _cell = cell;
    private Ball _enclosure = cell;
    private RealAlgebraic? _t;

    public override RealAlgebraic T => _t ??= Value(BiPolynomial.T, BiPolynomial.One);

    protected override (BiPolynomial Carrier, Rational Lo, Rational Hi) Isolation => (fiber.Polynomial, _cell.Lo, _cell.Hi);

    public override int Sign(BiPolynomial p)
    {
        if (p.DegreeT <= 0)
            return V.Sign(p[0]);
        for (int bits = FilterBits; ; bits *= 2)
        {
            int sign = Evaluate(p, bits).Sign;
            if (sign != 0 || (bits == FilterBits && fiber.IsRootOf(p, this)))
                return sign;
        }
    }

    public override int CompareT(Rational t)
    {
        if (t <= _cell.Lo || t >= _cell.Hi)
            return t <= _cell.Lo ? 1 : -1;
        return V.Sign(fiber.Polynomial.AtT(t)) == 0 ? 0 : CompareUnequal(t);
    }

    public override Ball BallT(int bits)
    {
        for (int guard = 64; _enclosure.Accuracy < bits;)
        {
            if (!TryNarrow(bits + guard))
                guard *= 2;
        }
        return _enclosure.WithBits(bits + 2);
    }

    private int CompareUnequal(Rational t)
    {
        for (int bits = 16; ; bits *= 2)
        {
            if ((BallT(bits) - Ball.Of(t, bits)).Sign is var sign and not 0)
                return sign;
        }
    }

    /// <summary>
    /// One step of interval Newton, or of bisection where that gains too little. False asks for more precision.
    /// </summary>
    private bool TryNarrow(int bits)
    {
        (BallPolynomial simple, BallPolynomial slope, _) = fiber.Simple(bits);
        Ball old = _enclosure.WithBits(Math.Max(bits, _enclosure.Bits)), center = old with { Radius = 0 };
        BigInteger lo = old.Mid - old.Radius, hi = old.Mid + old.Radius;
        Ball value = simple.Evaluate(center), slopes = slope.Evaluate(old);
        if (slopes.Sign != 0)
        {
            Ball newton = (center - value / slopes).WithBits(old.Bits);
            (lo, hi) = (BigInteger.Max(lo, newton.Mid - newton.Radius), BigInteger.Min(hi, newton.Mid + newton.Radius));
        }
        else if (value.Sign == 0)
        {
            // The center may be the root itself, which no precision would show.
            center = center with { Mid = center.Mid + old.Radius / 2 };
            value = simple.Evaluate(center);
        }
        if (value.Sign != 0)
            (lo, hi) = value.Sign == signBelow ? (BigInteger.Max(lo, center.Mid), hi) : (lo, BigInteger.Min(hi, center.Mid));

        // Rounding the middle must not let the enclosure grow out of the cell.
        _enclosure = (lo + hi).IsEven ? new Ball(lo + hi >> 1, hi - lo >> 1, old.Bits) : new Ball(lo + hi, hi - lo, old.Bits + 1);
        return 2 * (hi - lo) <= 3 * old.Radius + 4 && hi - lo < 2 * old.Radius;
    }
}
