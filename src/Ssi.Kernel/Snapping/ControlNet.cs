using System.Runtime.Intrinsics;
using Ssi.Subdivision;

namespace Ssi.Snapping;

/// <summary>
/// The Bézier control points of a piece of a patch. Where all weights are positive their convex hull holds the piece, and it is
/// tight also at a pole and along a rim, which is where rounded input comes close.
/// </summary>
internal sealed class ControlNet
{
    private readonly Vector256<double>[] _net;
    private readonly Point3[] _points;
    private readonly int _rows, _columns;
    private readonly Point3 _offset;

    /// <summary>Bounds on the errors of X, Y, Z and W in each entry, and on what one rounding of an entry adds.</summary>
    private readonly Vector256<double> _error, _rounding;

    /// <summary>No coordinate of a true control point is farther than this from the computed one.</summary>
    private readonly double _slack;

    private ControlNet(Vector256<double>[] net, int rows, Point3 offset, Vector256<double> error, Vector256<double> rounding)
    {
        (_net, _rows, _columns, _offset, _error, _rounding) = (net, rows, net.Length / rows, offset, error, rounding);
        _points = new Point3[net.Length];
        double size = 0, leastW = double.PositiveInfinity;
        for (int k = 0; k < net.Length; k++)
        {
            Point3 local = new(net[k][0] / net[k][3], net[k][1] / net[k][3], net[k][2] / net[k][3]);
            (_points[k], size, leastW) = (offset + local, Math.Max(size, local.Magnitude), Math.Min(leastW, net[k][3]));
        }

        // The last term also covers the rounding of the offset, and of a dot product with a point.
        double inherited = Math.Max(error[0], Math.Max(error[1], error[2])) + size * error[3];
        _slack = leastW > 2 * error[3]
            ? Rounding.Up(2 * inherited / leastW + 16 * Rounding.Unit * (size + offset.Magnitude))
            : double.PositiveInfinity;
        AlongX = Corner(1, 0) - Corner(0, 0) + Corner(1, 1) - Corner(0, 1);
        AlongY = Corner(0, 1) - Corner(0, 0) + Corner(1, 1) - Corner(1, 0);
    }

    private Point3 AlongX { get; }

    private Point3 AlongY { get; }

    /// <summary>The net of a whole patch, as seen from an origin.</summary>
    public static ControlNet Of(Patch patch, Point3 origin)
    {
        Series[] map = [.. patch.Map, patch.W];
        (int rows, int columns) = (Math.Max(1, patch.Degree(0)) + 1, Math.Max(1, patch.Degree(1)) + 1);
        (double[] alongX, double[] alongY) =
            (BernsteinMatrices.Of(rows - 1).FromPowers.Left, BernsteinMatrices.Of(columns - 1).FromPowers.Left);
        Vector256<double>[] net =
            [.. Enumerable.Range(0, rows * columns).Select(k => Gather(series => Entry(series, k / columns, k % columns)))];

        // The matrices have entries of size at most 1, so the norm of a series bounds every sum, here and after halving.
        Vector256<double> rounding = Gather(series => 2 * Rounding.Unit * series.Norm);
        return new ControlNet(
            net, rows, patch.Origin - origin, Gather(series => series.Error) + (rows + columns + 4) * rounding, rounding);

        Vector256<double> Gather(Func<Series, double> of) => Vector256.Create(of(map[0]), of(map[1]), of(map[2]), of(map[3]));

        double Entry(Series series, int row, int column) =>
            Enumerable.Range(0, series.DegreeX + 1).Sum(i => alongX[row * rows + i] * InRow(series, i, column));

        double InRow(Series series, int i, int column) => Enumerable.Range(0, series.DegreeY + 1)
            .Sum(j => alongY[column * columns + j] * series.Coefficients[i * series.Stride + j]);
    }

    /// <summary>True proves that two pieces, seen from one origin, share no point: a plane parts their hulls.</summary>
    public static bool AreApart(ControlNet a, ControlNet b)
    {
        Point3 normalA = a.AlongX.Cross(a.AlongY), normalB = b.AlongX.Cross(b.AlongY);
        foreach (Point3 direction in (ReadOnlySpan<Point3>)[
            normalA, normalB, normalA.Cross(a.AlongX), normalA.Cross(a.AlongY), normalB.Cross(b.AlongX), normalB.Cross(b.AlongY)])
        {
            if (!a.Extent(direction).Overlaps(b.Extent(direction)))
                return true;
        }

        return false;
    }

    public Box3 Enclose() => new(Extent(new Point3(1, 0, 0)), Extent(new Point3(0, 1, 0)), Extent(new Point3(0, 0, 1)));

    /// <summary>About how much halving along an axis would thin the hull, for a patch of this size.</summary>
    public double Gain(int axis, double size)
    {
        (Point3 chord, Point3 other) = axis == 0 ? (AlongX, AlongY) : (AlongY, AlongX);
        Point3 normal = chord.Cross(other).Unit();
        (int step, int count, double bend) = axis == 0 ? (_columns, _rows, 0.0) : (1, _columns, 0.0);
        for (int k = 0; k < _points.Length; k++)
        {
            if (k / step % count + 2 < count)
                bend = double.MaxNumber(bend, Math.Abs(normal.Dot(_points[k] - 2 * _points[k + step] + _points[k + 2 * step])));
        }

        double twist = Math.Abs(normal.Dot(Corner(0, 0) - Corner(0, 1) - Corner(1, 0) + Corner(1, 1)));
        double share = chord.Length / (chord.Length + other.Length);
        return count * bend + double.MaxNumber(0, share * twist) + chord.Dot(chord) / (256 * size);
    }

    /// <summary>De Casteljau's algorithm: each level of means adds one rounding.</summary>
    public ControlNet Half(int axis, bool high)
    {
        Vector256<double>[] net = [.. _net];
        (int step, int count, int lines, int across) =
            axis == 0 ? (_columns, _rows, _columns, 1) : (1, _columns, _rows, _columns);
        for (int line = 0; line < lines; line++)
        {
            (int first, int toward) = high ? (line * across, step) : (line * across + (count - 1) * step, -step);
            for (int level = 1; level < count; level++)
            {
                for (int k = 0, at = first; k < count - level; k++, at += toward)
                    net[at] = 0.5 * (net[at] + net[at + toward]);
            }
        }

        return new ControlNet(net, _rows, _offset, _error + count * _rounding, _rounding);
    }

    private Point3 Corner(int row, int column) => _points[row * (_rows - 1) * _columns + column * (_columns - 1)];

    private Interval Extent(Point3 direction)
    {
        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (Point3 point in _points)
            (low, high) = (Math.Min(low, point.Dot(direction)), Math.Max(high, point.Dot(direction)));
        double slack = Rounding.Up(_slack * (Math.Abs(direction.X) + Math.Abs(direction.Y) + Math.Abs(direction.Z)));
        return double.IsFinite(low + high + slack) ? new Interval(low, high) + new Interval(-slack, slack) : Interval.Entire;
    }
}
