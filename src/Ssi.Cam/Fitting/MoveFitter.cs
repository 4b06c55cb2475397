using System.Runtime.InteropServices;

namespace Ssi.Cam;

/// <summary>
/// Covers a contour greedily with the longest lines and arcs that <see cref="MoveDistance"/> accepts. It measures in units of
/// the last printed digit, so the numbers that it proves things about are whole, and exactly the printed ones.
/// </summary>
internal sealed class MoveFitter
{
    private const int MaxDecimals = 12;

    /// <summary>Whole numbers up to here, and their differences, survive the way to a double and back to text.</summary>
    private const double MaxCoordinate = 1e13;

    /// <summary>Rounding moves an end by up to 0.71 units; with this much room a short enough piece is always a line.</summary>
    private const double LeastAllowance = 1;

    /// <summary>Moves end where pieces do, so each cubic is halved this many times to give them a choice.</summary>
    private const int Halvings = 3;

    /// <summary>A controller may take a tiny arc for a full turn, and loses the radius of a flat one to rounding.</summary>
    private const double ShortestChord = 50, LargestRadiusPerChord = 200;

    private const double LargestRadiusMismatch = 2;

    /// <summary>In the model's own units. LinuxCNC refuses an arc under 0.00127 mm, however many decimals it has.</summary>
    private const double SmallestRadius = 0.002;

    /// <summary>The cosine of 2°. A sharper joint is a corner, which a move must not cut.</summary>
    private const double SmoothJoint = 0.9994;

    private readonly Contour _contour;
    private readonly double _scale, _allowance;
    private readonly Interval _spent;
    private readonly List<Move> _moves = [];
    private double _worst;

    public MoveFitter(Contour contour, double tolerance, int decimals)
    {
        if (decimals is < 0 or > MaxDecimals)
            throw new ArgumentException(Invariant($"The number of decimals must be from 0 to {MaxDecimals}."));
        (_contour, _scale) = (contour, Enumerable.Repeat(10.0, decimals).Aggregate(1.0, (a, b) => a * b));
        foreach (Point3 point in contour.Cubics)
        {
            if (Math.Max(Math.Abs(point.X), Math.Max(Math.Abs(point.Y), Math.Abs(point.Z))) * _scale > MaxCoordinate)
                throw new ArgumentException(Invariant($"With {decimals} decimals the coordinates have too many digits."));
        }

        // The true height may be a fraction that its double misses by half an ulp.
        double z = contour.Cubics[0].Z;
        Interval height = new Interval(Math.BitDecrement(z), Math.BitIncrement(z)) * _scale;
        _spent = (Interval)contour.ErrorBound * _scale + (height - Math.Round(z * _scale)).Magnitude;

        // The factor leaves room for the rounding of the final sum.
        _allowance = ((Interval)tolerance * _scale * (1 - 1e-9) - _spent).Lo;
        if (!(_allowance >= LeastAllowance && double.IsFinite(tolerance)))
        {
            throw new ArgumentException(
                Invariant($"A tolerance of {tolerance} leaves no room for the contour's error and {decimals} decimals."));
        }
    }

    public MovePath Fit()
    {
        ReadOnlySpan<Point3> cubics = _contour.Cubics;
        List<Enclosure> run = [Scaled(cubics[0])];
        Point3 start = Rounded(run[0].Mid);
        for (int i = 3; i < cubics.Length; i += 3)
        {
            Halve(run, [run[^1], Scaled(cubics[i - 2]), Scaled(cubics[i - 1]), Scaled(cubics[i])], Halvings);
            if (i + 1 == cubics.Length || IsCorner(cubics[i] - cubics[i - 1], cubics[i + 1] - cubics[i]))
            {
                Cover(CollectionsMarshal.AsSpan(run));
                run.RemoveRange(0, run.Count - 1);
            }
        }

        return new MovePath(Unscaled(start), _moves, ((_spent + _worst) / _scale).Hi);
    }

    private void Cover(ReadOnlySpan<Enclosure> run)
    {
        while (run.Length > 1)
        {
            (int pieces, Move move, double distance) = Longest(run, asArc: false);
            if (3 * pieces + 1 < run.Length && Longest(run, asArc: true) is var arc && arc.Pieces > pieces
                && IsSafe(Rounded(run[0].Mid), arc.Move))
            {
                (pieces, move, distance) = arc;
            }

            if (pieces == 0)
            {
                List<Enclosure> halves = [run[0]];
                Halve(halves, run[..4], 1);
                Cover(CollectionsMarshal.AsSpan(halves));
            }
            else if (move.To != Rounded(run[0].Mid))
            {
                _moves.Add(new Move(move.Kind, Unscaled(move.To), move.Kind == MoveKind.Line ? default : Unscaled(move.Center)));
            }

            _worst = Math.Max(_worst, distance);
            run = run[(3 * Math.Max(pieces, 1))..];
        }
    }

    /// <summary>Doubles the number of pieces until a move strays, then bisects.</summary>
    private (int Pieces, Move Move, double Distance) Longest(ReadOnlySpan<Enclosure> run, bool asArc)
    {
        (int Pieces, Move Move, double Distance) best = default;
        int total = run.Length / 3, passed = 0, failed = total + 1;
        while (failed - passed > 1)
        {
            int pieces = failed > total ? Math.Clamp(2 * passed, 1, total) : (passed + failed) / 2;
            ReadOnlySpan<Enclosure> part = run[..(3 * pieces + 1)];
            (Point3 from, Point3 to) = (Rounded(part[0].Mid), Rounded(part[^1].Mid));
            Move move = asArc ? ArcThrough(from, Halfway(part), to) : new Move(MoveKind.Line, to, default);
            double distance = move.Kind == MoveKind.Line
                ? MoveDistance.OfLine(part, from, to)
                : MoveDistance.OfArc(part, from, move);
            if (distance <= _allowance)
                (best, passed) = ((pieces, move, distance), pieces);
            else
                failed = pieces;
        }

        return best;
    }

    /// <summary>The arc through three points, with its centre rounded; the line where they are as good as collinear.</summary>
    private static Move ArcThrough(Point3 from, Point3 middle, Point3 to)
    {
        (Point3 a, Point3 b) = (middle - from, to - from);
        double cross = a.X * b.Y - a.Y * b.X, aa = a.X * a.X + a.Y * a.Y, bb = b.X * b.X + b.Y * b.Y;
        Point3 center = Rounded(from + 0.5 / cross * new Point3(b.Y * aa - a.Y * bb, a.X * bb - b.X * aa, 0));
        return center.DistanceTo(from) <= MaxCoordinate
            ? new Move(cross > 0 ? MoveKind.CounterClockwise : MoveKind.Clockwise, to, center)
            : new Move(MoveKind.Line, to, default);
    }

    private bool IsSafe(Point3 from, Move move)
    {
        (double chord, Interval radius) = (from.DistanceTo(move.To), ((Enclosure)from - move.Center).Length);
        return move.Kind == MoveKind.Line || (chord >= ShortestChord
            && radius.Lo >= SmallestRadius * _scale && radius.Hi <= LargestRadiusPerChord * chord
            && (radius - ((Enclosure)move.To - move.Center).Length).Magnitude <= LargestRadiusMismatch);
    }

    /// <summary>A point of the curve about equally far from both ends.</summary>
    private static Point3 Halfway(ReadOnlySpan<Enclosure> run)
    {
        (Point3 from, Point3 to) = (run[0].Mid, run[^1].Mid);
        int i = 0;
        while (i + 4 < run.Length && run[i + 3].Mid.DistanceTo(from) < run[i + 3].Mid.DistanceTo(to))
            i += 3;
        return 0.125 * (run[i].Mid + run[i + 3].Mid) + 0.375 * (run[i + 1].Mid + run[i + 2].Mid);
    }

    /// <summary>Appends the pieces of a cubic, all but its first control point.</summary>
    private static void Halve(List<Enclosure> run, ReadOnlySpan<Enclosure> p, int times)
    {
        if (times == 0)
        {
            run.AddRange(p[1..]);
            return;
        }

        Enclosure first = p[0].Middle(p[1]), second = p[1].Middle(p[2]), third = p[2].Middle(p[3]);
        Enclosure left = first.Middle(second), right = second.Middle(third), middle = left.Middle(right);
        Halve(run, [p[0], first, left, middle], times - 1);
        Halve(run, [middle, right, third, p[3]], times - 1);
    }

    private static bool IsCorner(Point3 before, Point3 after) =>
        before.X * after.X + before.Y * after.Y < SmoothJoint * double.Hypot(before.X, before.Y) * double.Hypot(after.X, after.Y);

    private static Point3 Rounded(Point3 point) => new(Math.Round(point.X), Math.Round(point.Y), 0);

    private Enclosure Scaled(Point3 point) => (Interval)_scale * (Enclosure)point;

    private Point3 Unscaled(Point3 point) =>
        new(point.X / _scale, point.Y / _scale, Math.Round(_contour.Cubics[0].Z * _scale) / _scale);
}
