namespace Ssi.Exact;

/// <summary>
/// Coordinates whose origin is at an exact point, or very near it. Offsets from there, and polynomials expanded there, keep their
/// relative accuracy in doubles however closely a branch approaches the point.
/// </summary>
internal sealed class LocalFrame
{
    private readonly Dictionary<BiPolynomial, LocalPolynomial> _curves = [];

    public LocalFrame(PlanePoint point, int bits)
    {
        Bits = bits;
        (V, T) = (Coordinate(point.V), point is LinePoint ? Coordinate(point.T) : point.BallT(bits).Center);
        Origin = new Box2(Enclose(V), Enclose(T));
        Point = Offset(point);

        Rational Coordinate(RealAlgebraic value) => value.IsKnownRational(out Rational exact) ? exact : value.ToBall(bits).Center;
    }

    /// <summary>The origin is within a few units of 2^-Bits of the point.</summary>
    public int Bits { get; }

    /// <summary>The first coordinate of the origin.</summary>
    public Rational V { get; }

    public Rational T { get; }

    /// <summary>Encloses the origin, in the coordinates of the patch.</summary>
    public Box2 Origin { get; }

    /// <summary>Encloses the point, in local coordinates.</summary>
    public Box2 Point { get; }

    /// <summary>Encloses a point in local coordinates.</summary>
    public Box2 Offset(PlanePoint point) =>
        new(Enclose(point.V.ToBall(Bits) - Ball.Of(V, Bits)), Enclose(point.BallT(Bits) - Ball.Of(T, Bits)));

    /// <summary>The point of a run at which one local coordinate has a value that the run passes.</summary>
    public PlanePoint On(MonotoneRun run, int axis, double value) =>
        axis == 0 ? run.AtV(V + Rational.FromDouble(value)) : run.AtT(T + Rational.FromDouble(value));

    /// <summary>A positive multiple of a polynomial, in local coordinates.</summary>
    public LocalPolynomial Expand(BiPolynomial curve)
    {
        if (!_curves.TryGetValue(curve, out LocalPolynomial? local))
            _curves.Add(curve, local = new LocalPolynomial(curve.AffineV(V, 1).AffineT(T, 1)));
        return local;
    }

    public static Interval Enclose(Rational value) => ToInterval(value.Enclose());

    public static Interval Enclose(Ball value) => ToInterval(value.Enclose());

    private static Interval ToInterval((double Lo, double Hi) bounds) => new(bounds.Lo, bounds.Hi);
}
