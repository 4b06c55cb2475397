namespace Ssi.Surfaces;

/// <summary>
/// The equation of a plane, sphere, cone or torus. It can be set anew without allocating. With q the offset from the origin
/// and h its height along the unit axis, the four are h, |q|² − r², |q|² − h² − (r + slope·h)², and
/// (|q|² + R² − r²)² − 4R²(|q|² − h²).
/// </summary>
internal sealed class PrimitiveFunction : SpaceFunction
{
    private PrimitiveKind _kind;
    private Coordinates _origin, _axis;
    private Number _radius, _secondRadius;
    private bool _axisIsPoint;
    private int _sign;
    private Polynomial? _exact;
    private Box3 _from, _unit;
    private Interval _first, _second; // The radius; and a cone's slope or a torus's minor radius.

    public override int Degree => _kind switch { PrimitiveKind.Plane => 1, PrimitiveKind.Torus => 4, _ => 2 };

    // A quadric loses only twice the digits of its ratio of sizes, and a torus four times, so a quadric counts as larger.
    public override double Size => _kind switch
    {
        PrimitiveKind.Plane => double.PositiveInfinity,
        PrimitiveKind.Torus => _radius.ToDouble() + _secondRadius.ToDouble(),
        _ => 8 * Math.Max(_radius.ToDouble(), _secondRadius.ToDouble()),
    };

    public override RationalVector Center => _origin.Exact;

    public override Polynomial Exact => _exact ??= SpaceFormula.Numerator(Formula()) * _sign;

    /// <param name="kind">Not a disc.</param>
    /// <param name="origin">The point of the plane, the centre, or where a cone has its first radius.</param>
    /// <param name="axis">The normal or the axis.</param>
    /// <param name="axisIsPoint">Whether the axis is given by its end instead. A cone has its second radius at that end.</param>
    /// <param name="radius">The radius, first radius or major radius.</param>
    /// <param name="secondRadius">The second radius or minor radius.</param>
    /// <param name="sign">1, or −1 for the negative of the function.</param>
    public void Set(
        PrimitiveKind kind, in Coordinates origin, in Coordinates axis, bool axisIsPoint, Number radius, Number secondRadius,
        int sign)
    {
        (_kind, _origin, _axis, _axisIsPoint) = (kind, origin, axis, axisIsPoint);
        (_radius, _secondRadius, _sign, _exact, _from) = (radius, secondRadius, sign, null, origin.Enclosure);
        Box3 direction = axisIsPoint ? axis.Enclosure - _from : axis.Enclosure;
        Interval inverseLength = 1 / Interval.Sqrt(direction.LengthSquared);
        (_unit, _first) = (inverseLength * direction, radius.Enclosure);
        _second = kind != PrimitiveKind.Cone ? secondRadius.Enclosure
            : radius == secondRadius ? 0
            : (secondRadius.Enclosure - _first) * inverseLength;
    }

    public override Interval SignOn(in Box3 box)
    {
        Box3 q = box - _from;
        Interval value = _kind switch
        {
            PrimitiveKind.Plane => _unit.Dot(q),
            PrimitiveKind.Sphere => q.LengthSquared - Interval.Square(_first),
            PrimitiveKind.Cone => _unit.Cross(q).LengthSquared - Interval.Square(_first + _second * _unit.Dot(q)),
            _ => TorusFactors(
                Interval.Sqrt(_unit.Cross(q).LengthSquared), Interval.Square(_unit.Dot(q)) - Interval.Square(_second)),
        };
        return _sign > 0 ? value : -value;
    }

    public override double Steepness(in Box3 box) => _kind switch
    {
        PrimitiveKind.Plane => 1,
        PrimitiveKind.Sphere => 2 * _first.Hi,
        PrimitiveKind.Cone => 2 * Math.Max(_first.Hi, _secondRadius.ToDouble()) * (1 + _second.Magnitude),
        _ => 8 * _first.Hi * _second.Hi * (_first.Hi + _second.Hi),
    };

    public override Series On(RoundedMap patch, SeriesPool pool)
    {
        Series w = patch.W, result = pool.Zero();
        if (_kind == PrimitiveKind.Plane)
            return Height(patch, pool, _sign * _unit);
        if (_kind == PrimitiveKind.Sphere)
        {
            for (int axis = 0; axis < 3; axis++)
                AddSquare(result, _sign, Offset(patch, axis, _from, pool));
            return result.Add(-_sign * Interval.Square(_first), w, w).Settle();
        }

        // The distance from the axis comes from a cross product: |q|² − h² would cancel along a long, thin shank.
        Series h = Height(patch, pool, _unit), across = _kind == PrimitiveKind.Cone ? result : pool.Zero();
        foreach (Box3 row in (ReadOnlySpan<Box3>)[new(0, -_unit.Z, _unit.Y), new(_unit.Z, 0, -_unit.X),
            new(-_unit.Y, _unit.X, 0)])
            AddSquare(across, _kind == PrimitiveKind.Cone ? _sign : 1, Height(patch, pool, row));
        if (_kind == PrimitiveKind.Cone)
            return AddSquare(result, -_sign, pool.Zero().Add(_first, w).Add(_second, h)).Settle();
        Series ww = pool.Zero().Add(1, w, w);
        Series inner = AddSquare(pool.Zero().Add(1, across.Settle()), 1, h).Add(
            Interval.Square(_first) - Interval.Square(_second), ww);
        return AddSquare(result, _sign, inner).Add(-4.0 * _sign * Interval.Square(_first), across, ww).Settle();

        static Series AddSquare(Series sum, double sign, Series term) => sum.Add(sign, term.Settle(), term);
    }

    /// <summary>The planes of the bounds are set anew for each call, and must not need their exact form.</summary>
    public override SpaceSeries Expand(Point3 center, double radius, SpaceSeries target)
    {
        if (_kind != PrimitiveKind.Plane)
            return base.Expand(center, radius, target);
        (Interval value, Box3 slopes) = (SignOn(center), _sign * radius * _unit);
        target.Clear(1, Rounding.Up(value.Radius + slopes.X.Radius + slopes.Y.Radius + slopes.Z.Radius));
        (target[0, 0, 0], target[1, 0, 0]) = (value.Mid, slopes.X.Mid);
        (target[0, 1, 0], target[0, 0, 1]) = (slopes.Y.Mid, slopes.Z.Mid);
        return target;
    }

    /// <summary>direction·q, times W.</summary>
    private Series Height(RoundedMap patch, SeriesPool pool, in Box3 direction) => pool.Zero()
        .Add(direction.X, patch.Map[0]).Add(direction.Y, patch.Map[1]).Add(direction.Z, patch.Map[2])
        .Add(direction.Dot((Box3)patch.Origin - _from), patch.W).Settle();

    /// <summary>The torus's quartic as the product of the equations of its two circles in a plane through the axis.</summary>
    private Interval TorusFactors(Interval across, Interval rest) =>
        (Interval.Square(across - _first) + rest) * (Interval.Square(across + _first) + rest);

    private RationalFunction Formula()
    {
        RationalVector origin = _origin.Exact, axis = _axisIsPoint ? _axis.Exact - origin : _axis.Exact;
        RationalFunction along = SpaceFormula.Height(origin, axis);
        if (_kind == PrimitiveKind.Plane)
            return along;
        (Rational r, Rational s, Rational inverse) = (_radius.Exact, _secondRadius.Exact, 1 / axis.Dot(axis));
        RationalFunction distance = SpaceFormula.DistanceSquared(origin);
        if (_kind == PrimitiveKind.Sphere)
            return distance - r * r;
        RationalFunction across = distance - inverse * along.Pow(2);
        return _kind == PrimitiveKind.Cone
            ? across - ((s - r) * inverse * along + r).Pow(2)
            : (distance + (r * r - s * s)).Pow(2) - 4 * r * r * across;
    }
}
