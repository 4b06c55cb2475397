using System.Numerics;
using Ssi.Subdivision;

namespace Ssi.Surfaces;

/// <summary>A rational map of the square [-1, 1]² into space: one piece of a chart, with what is worth computing once.</summary>
internal sealed class Patch : RoundedMap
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
        : base(map, sheet.Chart.Perturbation)
    {
        (Sheet, Column, Row) = (sheet, column, row);
        _tangents = [.. Enumerable.Range(0, 6).Select(k => TangentNumerator(Map[k % 3], k / 3).MeasureBends())];
        Box = Bound(Box2.Square, PositivityDepth);
        (TangentsX, TangentsY) = (Tangents(0, Box2.Square), Tangents(1, Box2.Square));
    }

    public Sheet Sheet { get; }

    public Chart Chart => Sheet.Chart;

    public int Column { get; }

    public int Row { get; }

    /// <summary>Its index in its atlas.</summary>
    public int Index { get; set; }

    /// <summary>Holds the image. It is finite only where W is proved positive on the whole square.</summary>
    public Box3 Box { get; }

    public bool IsBounded => Box.IsFinite;

    /// <summary><see cref="Tangents"/> along the first parameter, on the whole square.</summary>
    public Box3 TangentsX { get; }

    public Box3 TangentsY { get; }

    /// <summary>
    /// X, Y, Z and W with no common integer factor and W(0, 0) ≥ 0. Only for a chart that <see cref="Chart.IsExact"/>.
    /// </summary>
    public BiPolynomial[] Exact => _exact ??= Reduce([.. Chart.Expand(Column, Row).Select(grid => new BiPolynomial(grid))]);

    public Pole[] Poles => field ??= Pole.Of(this);

    public Pole PoleOn(Side side) => Poles.First(pole => pole.Side == side);

    public ref Border Border(Side side) => ref _borders[(int)side];

    /// <summary>The parameters that users know, of a point of the square.</summary>
    public ParameterPoint ParametersAt(double x, double y) =>
        new(Chart.U.Pieces[Column].Map.At(x), Chart.V.Pieces[Row].Map.At(y));

    /// <summary>The part of a box that is in the square, in the coordinates of <see cref="Injectivity"/>.</summary>
    public Box2 OnSheet(in Box2 box)
    {
        return new Box2(Shifted(box.X, Column), Shifted(box.Y, Row));

        // It is cut after the shift, whose rounding would reach into a neighbour that may not exist.
        static Interval Shifted(Interval range, int index) =>
            Interval.Intersect(range + 2.0 * index, new Interval(2 * index - 1, 2 * index + 1));
    }

    /// <summary>Encloses the image of any box.</summary>
    public Box3 Enclose(in Box2 box) => IsBounded ? Quotient(box, W.Range(box)).Meet(Box) : Box;

    /// <summary>Encloses W²·∂S along an axis on a box: the directions of the tangents, if not their lengths.</summary>
    public Box3 Tangents(int axis, in Box2 box) =>
        new(_tangents[3 * axis].Range(box), _tangents[3 * axis + 1].Range(box), _tangents[3 * axis + 2].Range(box));

    /// <summary>One coordinate of W²·∂S along an axis.</summary>
    public Series Tangent(int axis, int coordinate) => _tangents[3 * axis + coordinate];

    private static BiPolynomial[] Reduce(BiPolynomial[] map)
    {
        BigInteger content = Integers.Gcd(map.Select(p => p.Content())) * (map[3][0, 0].Sign < 0 ? -1 : 1);
        return [.. map.Select(p => p / content)];
    }

    private Series TangentNumerator(Series coordinate, int axis)
    {
        Series derivative = new Series().SetDerivative(coordinate, axis);
        return IsPolynomial ? derivative // W is then exactly 1.
            : new Series().Clear(0, 0).Add(1, derivative, W).Add(-1, coordinate, new Series().SetDerivative(W, axis)).Settle();
    }

    private Box3 Quotient(in Box2 box, Interval w) =>
        Origin + 1 / w * new Box3(Map[0].Range(box), Map[1].Range(box), Map[2].Range(box));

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
    /// <summary>How many sides of patches lie on it.</summary>
    public int SideCount { get; init; } = Line.IsShared ? 2 : 1;

    /// <summary>What a point of the curve is for lying on this side.</summary>
    public VertexKinds Kinds => IsCollapsed ? VertexKinds.Irregular
        : !Line.IsShared ? VertexKinds.Boundary
        : IsSmooth ? VertexKinds.None
        : VertexKinds.Seam;
}
