namespace Ssi.Cam;

/// <summary>Turns the graph of a horizontal section into contours.</summary>
internal static class ContourTracer
{
    public static List<Contour> Trace(Intersection curve, double z)
    {
        var chains = new Chains();
        chains.Reset(curve.Edges.Count);
        foreach (IGrouping<int, int> ends in Enumerable.Range(0, 2 * curve.Edges.Count).GroupBy(end => VertexAt(curve, end)))
            Pair(curve, [.. ends], chains);
        chains.Build();
        return [.. Enumerable.Range(0, chains.Count).Select(chain => Assemble(curve, chains[chain], chains.IsClosed(chain), z))];
    }

    private static int VertexAt(Intersection curve, int end) =>
        end % 2 == 0 ? curve.Edges[end / 2].From : curve.Edges[end / 2].To;

    /// <summary>
    /// Joins the ends at one vertex to their neighbours in the order of angles, so that no contours cross, and so that each
    /// turns around a sector of material. Where an odd number meet, no choice is better than another, and all stop.
    /// </summary>
    private static void Pair(Intersection curve, int[] ends, Chains chains)
    {
        if (ends.Length % 2 != 0)
            return;
        int shift = 0;
        if (ends.Length > 2)
        {
            ends = [.. ends.OrderBy(end => Angle(curve.Edges[end / 2].Polyline.Points, fromStart: end % 2 == 0))];
            Point3 vertex = curve.Vertices[VertexAt(curve, ends[0])].Point;
            shift = curve.Edges.Sum(edge => CrossingsRightOf(vertex, edge.Polyline.Points)) % 2;
        }

        for (int i = shift; i < ends.Length; i += 2)
            chains.Join(ends[i], ends[(i + 1) % ends.Length]);
    }

    /// <summary>In (0, 2π], so the ray of <see cref="Segment.PassesRightOf"/> lies between the last end and the first.</summary>
    private static double Angle(ReadOnlySpan<Point3> points, bool fromStart)
    {
        Point3 direction = points.Length < 2 ? default : fromStart ? points[1] - points[0] : points[^2] - points[^1];
        double angle = Math.Atan2(direction.Y, direction.X);
        return angle > 0 ? angle : angle + Math.Tau;
    }

    private static int CrossingsRightOf(Point3 point, ReadOnlySpan<Point3> polyline)
    {
        int count = 0;
        for (int i = 1; i < polyline.Length; i++)
            count += new Segment(polyline[i - 1], polyline[i]).PassesRightOf(point) ? 1 : 0;
        return count;
    }

    /// <summary>Moving points onto the plane, in which the true curve lies, brings them no farther from it.</summary>
    private static Contour Assemble(Intersection curve, ReadOnlySpan<int> entries, bool isClosed, double z)
    {
        Point3 start = curve.Vertices[VertexAt(curve, entries[0])].Point with { Z = z };
        List<Point3> points = [start], cubics = [start];
        (Contact contact, double errorBound) = (Contact.Transversal, 0);
        foreach (int entry in entries)
        {
            Edge edge = curve.Edges[entry / 2];
            Append(points, edge.Polyline.Points, entry, z);
            Append(cubics, BezierForm.Of(edge.Spline, out double splineError), entry, z);
            errorBound = Math.Max(errorBound, Math.Max(edge.Polyline.ErrorBound, splineError));
            contact = edge.Contact > contact ? edge.Contact : contact;
        }

        return new Contour([.. points], [.. cubics], isClosed, contact, errorBound);
    }

    private static void Append(List<Point3> path, ReadOnlySpan<Point3> piece, int entry, double z)
    {
        for (int i = 1; i < piece.Length; i++)
            path.Add(piece[entry % 2 == 0 ? i : piece.Length - 1 - i] with { Z = z });
    }
}
