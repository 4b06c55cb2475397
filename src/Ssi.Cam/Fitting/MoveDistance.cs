namespace Ssi.Cam;

/// <summary>
/// Proved bounds on the Hausdorff distance between one move and a run of cubic Bézier curves, given by its 3n + 1 control
/// points. A bound is infinite or NaN where nothing is proved.
/// </summary>
internal static class MoveDistance
{
    /// <summary>
    /// Distance to a segment is convex, so the curve is no farther from it than its control points are. Conversely, a point of
    /// the segment between the feet of the curve's ends is the foot of some point of the curve, by continuity; and a point
    /// beyond such a foot is nearer to that end of the curve than the end of the segment is.
    /// </summary>
    public static double OfLine(ReadOnlySpan<Enclosure> run, Point3 from, Point3 to)
    {
        Enclosure along = (Enclosure)to - from;
        double squared = along.Dot(along).Mid;
        double bound = Math.Max((run[0] - from).Length.Hi, (run[^1] - to).Length.Hi);
        foreach (Enclosure point in run)
        {
            // Any point of the segment gives an upper bound, so the foot may be a guess.
            double share = squared > 0 ? Math.Clamp((point - from).Dot(along).Mid / squared, 0, 1) : 0;
            bound = Math.Max(bound, (point - from - share * along).Length.Hi);
        }

        return bound;
    }

    /// <summary>
    /// Under half a turn, the arc's wedge is convex. Move the first and last control points, and all that may lie outside the
    /// wedge, to an end of the arc: the curve shifts by no more than they do. It then stays in the wedge and passes every ray
    /// of it, as the arc does. So each point of either has a point of the other on its ray, and the radii bound their gap.
    /// </summary>
    public static double OfArc(ReadOnlySpan<Enclosure> run, Point3 from, Move arc)
    {
        Enclosure start = (Enclosure)from - arc.Center, end = (Enclosure)arc.To - arc.Center;
        double turn = arc.Kind == MoveKind.CounterClockwise ? 1 : -1, shift = 0;
        if (!(turn * start.Cross(end)).IsPositive)
            return double.PositiveInfinity;
        Interval squares = start.Dot(start);
        Span<Enclosure> cubic = stackalloc Enclosure[4];
        for (int i = 0; i < run.Length; i++)
        {
            Enclosure point = run[i] - arc.Center;
            if (i == 0 || i == run.Length - 1 || !(turn * start.Cross(point)).IsPositive || !(turn * point.Cross(end)).IsPositive)
            {
                (double toStart, double toEnd) = ((point - start).Length.Hi, (point - end).Length.Hi);
                bool isStart = i == 0 || (i < run.Length - 1 && toStart < toEnd);
                (point, shift) = (isStart ? start : end, Math.Max(shift, isStart ? toStart : toEnd));
            }

            cubic[i == 0 ? 0 : (i - 1) % 3 + 1] = point;
            if (i > 0 && i % 3 == 0)
                (squares, cubic[0]) = (Interval.Hull(squares, SquaredLength(cubic)), point);
        }

        return squares.IsPositive
            ? ((Interval)(Interval.Sqrt(squares) - Interval.Hull(start.Length, end.Length)).Magnitude + shift).Hi
            : double.PositiveInfinity;
    }

    /// <summary>The range of |p(t)|²: the hull of its seven Bernstein coefficients.</summary>
    private static Interval SquaredLength(ReadOnlySpan<Enclosure> p)
    {
        Interval ends = Interval.Hull(
            Interval.Hull(p[0].Dot(p[0]), p[0].Dot(p[1])), Interval.Hull(p[2].Dot(p[3]), p[3].Dot(p[3])));
        Interval second = (2 * p[0].Dot(p[2]) + 3 * p[1].Dot(p[1])) / 5, fourth = (2 * p[1].Dot(p[3]) + 3 * p[2].Dot(p[2])) / 5;
        Interval third = (p[0].Dot(p[3]) + 9 * p[1].Dot(p[2])) / 10;
        return Interval.Hull(Interval.Hull(ends, third), Interval.Hull(second, fourth));
    }
}
