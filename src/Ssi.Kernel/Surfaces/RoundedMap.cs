using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>An enclosure, in doubles, of a rational map of the square [-1, 1]² into space.</summary>
internal class RoundedMap
{
    /// <param name="map">The exact coefficients of x^i·y^j in X, Y, Z and W, in four grids of one size.</param>
    /// <param name="perturbation">As <see cref="Chart.Perturbation"/>.</param>
    public RoundedMap(BigInteger[][,] map, double perturbation = 0)
    {
        BigInteger center = map[3][0, 0], scale = map[3].Cast<BigInteger>().Max(BigInteger.Abs) * (center.Sign < 0 ? -1 : 1);
        double[] middle = [.. map[..3].Select(coordinate => center.IsZero ? 0 : Rational.Divide(coordinate[0, 0], center))];
        Origin = middle.All(double.IsFinite) ? new Point3(middle[0], middle[1], middle[2]) : default;
        W = Series.Round(map[3], scale).MeasureBends();
        Map = [.. Enumerable.Range(0, 3).Select(axis =>
            Local(map[axis], map[3], Origin[axis], scale).Widen(perturbation * W.Norm).MeasureBends())];
        MapMajorant = new Series().SetMajorant(Map[0]).Dominate(Map[1]).Dominate(Map[2]).MeasureBends();
        WMajorant = new Series().SetMajorant(W);
    }

    /// <summary>An empty map, for a subclass to fill.</summary>
    protected RoundedMap() => (Map, W, MapMajorant, WMajorant) = ([new(), new(), new()], new(), new(), new());

    /// <summary>The surface is Origin + Map/W. A nearby origin keeps rounding errors to the scale of the patch.</summary>
    public Point3 Origin { get; protected set; }

    /// <summary>The numerators of x, y and z, from <see cref="Origin"/>.</summary>
    public Series[] Map { get; }

    public Series W { get; }

    /// <summary>A majorant of all three of <see cref="Map"/>.</summary>
    public Series MapMajorant { get; }

    public Series WMajorant { get; }

    public bool IsPolynomial => W.DegreeX == 0 && W.DegreeY == 0;

    /// <summary>The highest degree of X, Y, Z and W along an axis.</summary>
    public int Degree(int axis) => Math.Max(MapMajorant.Degree(axis), W.Degree(axis));

    /// <summary>A point and the two partial derivatives, in plain floating point.</summary>
    public (Point3 Point, Point3 Dx, Point3 Dy) At(double x, double y)
    {
        (Point3 local, Point3 dx, Point3 dy) = LocalAt(x, y);
        return (Origin + local, dx, dy);
    }

    /// <summary>The same, with the point as seen from <see cref="Origin"/>.</summary>
    public (Point3 Point, Point3 Dx, Point3 Dy) LocalAt(double x, double y)
    {
        var (a, b, c, w) = (Map[0].At(x, y), Map[1].At(x, y), Map[2].At(x, y), W.At(x, y));
        double inverse = 1 / w.Value;
        Point3 local = inverse * new Point3(a.Value, b.Value, c.Value);
        return (local, inverse * (new Point3(a.Dx, b.Dx, c.Dx) - w.Dx * local),
            inverse * (new Point3(a.Dy, b.Dy, c.Dy) - w.Dy * local));
    }

    /// <summary>Encloses the image of a small box.</summary>
    public Box3 Near(in Box2 box) => Origin + LocalNear(box);

    public Box3 LocalNear(in Box2 box) => 1 / W.Near(box) * new Box3(Map[0].Near(box), Map[1].Near(box), Map[2].Near(box));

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
}
