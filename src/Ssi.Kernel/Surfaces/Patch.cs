using System.Numerics;
using Ssi.Subdivision;

namespace Ssi.Surfaces;

/// <summary>A rational map of the square [-1, 1]² into space: one piece of a chart, with what is worth computing once.</summary>
internal sealed class Patch
{
    private const int PositivityDepth = 14;

    private readonly Series[] _tangents;
    private PerSide<Border> _borders;
    private BiPolynomial[]? _exact;

    /// <param name="sheet">The grid that it belongs to.</param>
    /// <param name="column">Its place along the first parameter.</param>
    /// <param name="row">Its place along the second.</param>
    /// <param name="map">Its exact coefficients, from <see cref="Chart.Expand"/>.</param>
    public Patch(Sheet sheet, int column, int row, BigInteger[][,] map)
    {
        (Sheet, Column, Row) = (sheet, column, row);
        BigInteger center = map[3][0, 0], scale = map[3].Cast<BigInteger>().Max(BigInteger.Abs);
        scale = center.Sign < 0 ? -scale : scale;
        Origin = center.IsZero ? default
            : new Point3(Rational.Divide(map[0][0, 0], center), Rational.Divide(map[1][0, 0], center), Rational.Divide(map[2][0, 0], center));
        if (!double.IsFinite(Origin.Magnitude))
            Origin = default;
        W = Series.Round(map[3], scale);
        Map = [.. Enumerable.Range(0, 3).Select(axis => Local(map[axis], map[3], Origin[axis], scale).Widen(Chart.Perturbation * W.Norm))];
        MapMajorant = new Series().SetMajorant(Map[0]).Dominate(Map[1]).Dominate(Map[2]);
        WMajorant = new Series().SetMajorant(W);
        _tangents = [.. Enumerable.Range(0, 6).Select(k => TangentNumerator(Map[k % 3], k / 3))];
        Box = Bound(Box2.Square, PositivityDepth);
        (TangentsX, TangentsY) = (Tangents(0, Box2.Square), Tangents(1, Box2.Square));
    }

    public Sheet Sheet { get; }

    public Chart Chart => Sheet.Chart;

    public int Column { get; }

    public int Row { get; }

    /// <summary>Its index in its atlas.</summary>
    public int Index { get; set; }

    /// <summary>The surface is Origin + Map/W. A nearby origin keeps rounding errors to the scale of the patch.</summary>
    public Point3 Origin { get; }

    /// <summary>The numerators of x, y and z, from <see cref="Origin"/>.</summary>
    public Series[] Map { get; }

    public Series W { get; }

    /// <summary>A majorant of all three of <see cref="Map"/>.</summary>
    public Series MapMajorant { get; }

    public Series WMajorant { get; }

    public bool IsPolynomial => W.DegreeX == 0 && W.DegreeY == 0;

    /// <summary>Holds the image. It is finite only where W is proved positive on the whole square.</summary>
    public Box3 Box { get; }

    public bool IsBounded => Box.IsFinite;

    /// <summary><see cref="Tangents"/> along the first parameter, on the whole square.</summary>
    public Box3 TangentsX { get; }

    public Box3 TangentsY { get; }

    /// <summary>X, Y, Z and W with no common integer factor and W(0, 0) ≥ 0. Only for a chart that <see cref="Chart.IsExact"/>.</summary>
    public BiPolynomial[] Exact => _exact ??= Reduce([.. Chart.Expand(Column, Row).Select(grid => new BiPolynomial(grid))]);

    public ref Border Border(Side side) => ref _borders[(int)side];

    /// <summary>The parameters that users know, of a point of the square.</summary>
    public Parameters ParametersAt(double x, double y) => new(Chart.U.Pieces[Column].Map.At(x), Chart.V.Pieces[Row].Map.At(y));

    /// <summary>A point and the two partial derivatives, in plain floating point.</summary>
    public (Point3 Point, Point3 Dx, Point3 Dy) At(double x, double y)
    {
        var (a, b, c, w) = (Map[0].At(x, y), Map[1].At(x, y), Map[2].At(x, y), W.At(x, y));
        double inverse = 1 / w.Value;
        Point3 local = inverse * new Point3(a.Value, b.Value, c.Value);
        return (Origin + local, inverse * (new Point3(a.Dx, b.Dx, c.Dx) - w.Dx * local), inverse * (new Point3(a.Dy, b.Dy, c.Dy) - w.Dy * local));
    }

    /// <summary>Encloses the image of a small box.</summary>
    public Box3 Near(in Box2 box) => Origin + 1 / W.Near(box) * new Box3(Map[0].Near(box), Map[1].Near(box), Map[2].Near(box));

    /// <summary>Encloses the image of any box.</summary>
    public Box3 Enclose(in Box2 box) => Quotient(box, W.Range(box)).Meet(Box);

    /// <summary>Encloses W²·∂S along an axis on a box: the directions of the tangents, if not their lengths.</summary>
    public Box3 Tangents(int axis, in Box2 box) =>
        new(_tangents[3 * axis].Range(box), _tangents[3 * axis + 1].Range(box), _tangents[3 * axis + 2].Range(box));

    private static BiPolynomial[] Reduce(BiPolynomial[] map)
    {
        BigInteger content = Integers.Gcd(map.Select(p => p.Content())) * (map[3][0, 0].Sign < 0 ? -1 : 1);
        return [.. map.Select(p => p / content)];
    }

    private static Series Local(BigInteger[,] coordinate, BigInteger[,] w, double origin, BigInteger scale)
    {
        Rational from = Rational.FromDouble(origin);
        var local = new BigInteger[w.GetLength(0), w.GetLength(1)];
        for (int i = 0; i < w.GetLength(0); i++)
        {
            for (int j = 0; j < w.GetLength(1); j++)
                local[i, j] = coordinate[i, j] * from.Denominator - from.Numerator * w[i, j];
        }

        return Series.Round(local, scale * from.Denominator);
    }

    private Series TangentNumerator(Series coordinate, int axis)
    {
        Series derivative = new Series().SetDerivative(coordinate, axis);
        return IsPolynomial ? derivative // W is then exactly 1.
            : new Series().Clear(0, 0).Add(1, derivative, W).Add(-1, coordinate, new Series().SetDerivative(W, axis)).Settle();
    }

    private Box3 Quotient(in Box2 box, Interval w) => Origin + 1 / w * new Box3(Map[0].Range(box), Map[1].Range(box), Map[2].Range(box));

    private Box3 Bound(in Box2 box, int depth)
    {
        Interval w = W.Range(box);
        if (w.IsPositive && (w.Hi < 1.5 * w.Lo || depth <= PositivityDepth - 6))
            return Quotient(box, w);
        if (depth == 0 || w.IsNegative)
            return Box3.Entire;
        int axis = depth % 2;
        Box3 low = Bound(box.With(axis, new Interval(box[axis].Lo, box[axis].Mid)), depth - 1);
        return low.IsFinite ? low.Hull(Bound(box.With(axis, new Interval(box[axis].Mid, box[axis].Hi)), depth - 1)) : Box3.Entire;
    }
}

/// <summary>What lies along a side of a patch.</summary>
/// <param name="Line">Shared with every side of the atlas that is the same curve, point for point.</param>
/// <param name="IsSmooth">Whether it is shared, and the tangents of the surface are known to be continuous across it.</param>
/// <param name="IsCollapsed">Whether the whole side is one point, as at a pole. It is then not shared.</param>
internal readonly record struct Border(Line Line, bool IsSmooth, bool IsCollapsed)
{
    /// <summary>What a point of the curve is for lying on this side.</summary>
    public VertexKinds Kinds => IsCollapsed ? VertexKinds.Irregular
        : !Line.IsShared ? VertexKinds.Boundary
        : IsSmooth ? VertexKinds.None
        : VertexKinds.Seam;
}
