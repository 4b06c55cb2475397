namespace Ssi.Surfaces;

/// <summary>
/// A side of a bounded patch that is one point p, where no tangent plane can show the patch to be one-to-one. With r the distance
/// from that side, S − p = r^k·D/W, and the direction D of the ray from p stays apart from zero where S − p does not.
/// </summary>
internal sealed class Pole
{
    private readonly Patch _patch;
    private readonly int _order;

    /// <summary>D and W, and their derivatives along each axis.</summary>
    private readonly Series[] _values;
    private readonly Series[][] _slopes;

    private Pole(Patch patch, Side side)
    {
        (_patch, Side) = (patch, side);
        BiPolynomial[] map = patch.Exact;
        Rational corner = side.IsHigh() ? 1 : -1;
        Rational[] p = [.. map[..3].Select(coordinate => coordinate.Evaluate(corner, corner) / map[3].Evaluate(corner, corner))];
        Point = new RationalVector(p[0], p[1], p[2]);
        var numerators = Integers.ClearDenominators(p, out var denominator);
        BiPolynomial[] rays = [.. Enumerable.Range(0, 3).Select(axis => map[axis] * denominator - map[3] * numerators[axis])];
        BiPolynomial distance = BiPolynomial.One - (side.FixedAxis() == 0 ? BiPolynomial.V : BiPolynomial.T) * corner.Numerator;
        for (; rays.Any(ray => !ray.IsZero) && rays.All(ray => ray.TryDivide(distance, out _)); _order++)
            rays = [.. rays.Select(ray => ray / distance)];
        int bits = rays.Max(ray => ray.CoefficientBits);
        _values = [.. rays.Select(ray => Series.Round(ray, bits)), patch.W];
        _slopes = [.. Enumerable.Range(0, 2).Select(axis =>
            _values.Select(s => new Series().SetDerivative(s, axis).MeasureBends()).ToArray())];
    }

    public Side Side { get; }

    public RationalVector Point { get; }

    /// <summary>The poles of a patch. Finding them counts against no call, since they are kept.</summary>
    public static Pole[] Of(Patch patch)
    {
        using Budget.Scope scope = new Budget().Activate();
        return !patch.IsBounded || !patch.Chart.IsExact ? []
            : [.. Sides.All.ToArray().Where(side => patch.Border(side).IsCollapsed).Select(side => new Pole(patch, side))];
    }

    /// <summary>True proves that two parameters of these boxes have one image only if they are equal or both on a pole.</summary>
    /// <param name="a">A patch.</param>
    /// <param name="boxA">A box in its square.</param>
    /// <param name="b">That patch or another.</param>
    /// <param name="boxB">A box in the square of that.</param>
    public static bool Separates(Patch a, in Box2 boxA, Patch b, in Box2 boxB)
    {
        foreach (Pole pole in a.Poles)
        {
            if (a == b && pole.IsInjectiveOn(boxA.Hull(boxB)))
                return true;
            foreach (Pole other in b.Poles)
            {
                if (pole.Point == other.Point && PointApart(Range(pole._values, boxA), Range(other._values, boxB)))
                    return true;
            }
        }

        return false;
    }

    private static bool PointApart(in Box3 a, in Box3 b) => a.Dot(b).IsNegative || a.Cross(b).LengthSquared.IsPositive;

    private static Box3 Range(Series[] vector, in Box2 box) =>
        new(vector[0].Range(box), vector[1].Range(box), vector[2].Range(box));

    /// <summary>
    /// For linear forms f and g, the bearing m = g(D)/f(D) and the height h = log f(S − p) are functions of the point in space.
    /// If m is monotone around the pole and h away from it, the argument of <see cref="Injectivity"/> applies to (m, h).
    /// </summary>
    private bool IsInjectiveOn(in Box2 box)
    {
        int away = Side.FixedAxis();
        double outward = Side.IsHigh() ? -1 : 1;
        Box3 ray = Range(_values, box), around = Range(_slopes[1 - away], box), along = outward * Range(_slopes[away], box);
        Box3 f = ray.Mid, g = ray.Mid.Cross(around.Mid).Cross(ray.Mid);
        Interval height = f.Dot(ray), bearing = g.Dot(ray) / height, w = _patch.W.Range(box), r = 1 + outward * box[away];

        // The derivatives of m, times f(D). That of h away from the pole is multiplied by r, and so stays finite.
        Interval bearingAround = g.Dot(around) - bearing * f.Dot(around), bearingAlong = g.Dot(along) - bearing * f.Dot(along);
        Interval heightAround = f.Dot(around) / height - _slopes[1 - away][3].Range(box) / w;
        Interval heightAlong = _order + r * (f.Dot(along) / height - outward * _slopes[away][3].Range(box) / w);
        return height.IsPositive && w.IsPositive && bearingAround.IsPositive && heightAlong.IsPositive
            && (heightAround * height / bearingAround * (r * bearingAlong / height / heightAlong)).Magnitude < 1;
    }
}
