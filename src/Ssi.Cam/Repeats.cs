namespace Ssi.Cam;

/// <summary>Recognizes a rim that two surfaces both report. It goes by distance, so it is no proof.</summary>
internal static class Repeats
{
    /// <summary>
    /// Whether all points of a polyline, and the middles between them, are within reach of some edges. One that hardly leaves
    /// its ends is no repeat: it may link two of them.
    /// </summary>
    public static bool RunsAlong(ReadOnlySpan<Point3> points, IReadOnlyList<Edge> edges, double reach)
    {
        bool isLong = false;
        for (int i = 1; i < points.Length; i++)
        {
            if (!IsNear(0.5 * (points[i - 1] + points[i]), edges, reach) || !IsNear(points[i], edges, reach))
                return false;
            isLong |= points[i].DistanceTo(points[0]) > 4 * reach;
        }

        return isLong && IsNear(points[0], edges, reach);
    }

    /// <summary>Whether a point is within reach of the polylines of some edges.</summary>
    public static bool IsNear(Point3 point, IReadOnlyList<Edge> edges, double reach)
    {
        for (int edge = 0; edge < edges.Count; edge++)
        {
            ReadOnlySpan<Point3> points = edges[edge].Polyline.Points;
            for (int i = 1; i < points.Length; i++)
            {
                (Point3 along, Point3 offset) = (points[i] - points[i - 1], point - points[i - 1]);
                Point3 gap = offset - Math.Clamp(Dot(offset, along) / Dot(along, along), 0, 1) * along;
                if (Dot(gap, gap) <= reach * reach)
                    return true;
            }
        }

        return false;

        static double Dot(Point3 a, Point3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;
    }
}
