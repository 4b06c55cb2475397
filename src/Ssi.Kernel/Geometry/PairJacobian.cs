namespace Ssi.Geometry;

/// <summary>
/// The partial derivatives of a patch on a box: each is a positive scale in <see cref="Scale"/> times a vector in its box.
/// </summary>
internal readonly record struct TangentBoxes(Box3 X, Box3 Y, Box3 Normal, Interval Scale)
{
    public static TangentBoxes Of(Patch patch, in Box2 box)
    {
        (Box3 x, Box3 y) = (patch.Tangents(0, box), patch.Tangents(1, box));
        Interval w = patch.IsPolynomial ? 1 : patch.W.Range(box);
        return w.IsPositive
            ? new(x, y, x.Cross(y), 1 / Interval.Square(w))
            : new(Box3.Entire, Box3.Entire, Box3.Entire, Interval.Entire);
    }
}

/// <summary>
/// Encloses the Jacobian of H = A(p) − B(q) on a box. It also holds the mean of the Jacobian along any segment in the box, so
/// H(r) − H(s) = J·(r − s) for some J in it.
/// </summary>
internal readonly ref struct PairJacobian(ref readonly TangentBoxes a, ref readonly TangentBoxes b)
{
    private readonly ref readonly TangentBoxes _a = ref a, _b = ref b;

    /// <summary>
    /// The signed minor without one column. The four, each over its column's scale, are a tangent of the curve. Where one is not
    /// zero, H is one-to-one for each fixed value of that axis.
    /// </summary>
    public Interval Minor(int axis) => axis switch
    {
        0 => _a.Y.Dot(_b.Normal),
        1 => -_a.X.Dot(_b.Normal),
        2 => -_b.Y.Dot(_a.Normal),
        _ => _b.X.Dot(_a.Normal),
    };

    /// <summary>The derivatives of the four parameters along a base whose minor is not zero.</summary>
    public Box4 Slopes(int axis)
    {
        Box4 slopes = default;
        Interval run = Minor(axis) / ScaleOf(axis);
        for (int k = 0; k < 4; k++)
            slopes[k] = k == axis ? 1 : Minor(k) / ScaleOf(k) / run;
        return slopes;
    }

    /// <summary>Encloses the d with J·d = r and d[axis] = 0, by Cramer's rule.</summary>
    public Box4 Solve(int axis, in Box3 r)
    {
        ref readonly TangentBoxes own = ref axis < 2 ? ref _a : ref _b, other = ref axis < 2 ? ref _b : ref _a;
        Box3 column = axis % 2 == 0 ? own.Y : own.X;
        Interval inverse = (axis < 2 ? 1 : -1) / column.Dot(other.Normal);
        int first = axis < 2 ? 2 : 0;
        Box4 d = default;
        d[axis ^ 1] = r.Dot(other.Normal) * inverse / own.Scale;
        d[first] = r.Dot(column.Cross(other.Y)) * inverse / other.Scale;
        d[first + 1] = r.Dot(other.X.Cross(column)) * inverse / other.Scale;
        return d;
    }

    private Interval ScaleOf(int axis) => axis < 2 ? _a.Scale : _b.Scale;
}
