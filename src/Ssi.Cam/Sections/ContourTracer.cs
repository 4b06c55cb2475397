namespace Ssi.Cam;

/// <summary>Turns the graph of a horizontal section into contours.</summary>
internal sealed class ContourTracer
{
    private readonly IReadOnlyList<Vertex> _vertices;
    private readonly Edge[] _edges;

    /// <summary>For each edge, the first that has the same course: itself, unless two faces coincide.</summary>
    private readonly Edge[] _courses;
    private readonly Chains _chains = new();

    /// <summary>
    /// The kernel solves a cap that is given by an equation apart from its wall, so their rim comes twice. The wall's copy is
    /// left out here.
    /// </summary>
    public ContourTracer(Intersection curve)
    {
        Edge[] outlines = [.. curve.Edges.Where(edge => edge.Contact == Contact.Overlap)];
        _edges = [.. curve.Edges.Where(edge => edge.Contact == Contact.Overlap || !IsCopy(edge))];
        _vertices = curve.Vertices;
        ILookup<(int, int), Edge> byEnds = _edges.ToLookup(Ends);
        _courses = [.. _edges.Select(edge => byEnds[Ends(edge)].First(other => other == edge || Follows(edge, other)))];

        bool IsCopy(Edge edge) => Repeats.RunsAlong(edge.Polyline.Points, outlines, 2 * curve.Tolerance);

        bool Follows(Edge edge, Edge other) =>
            edge.From != edge.To && Repeats.RunsAlong(edge.Polyline.Points, [other], 2 * curve.Tolerance);

        static (int, int) Ends(Edge edge) => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));
    }

    public List<Contour> Trace(double z)
    {
        _chains.Reset(_edges.Length);
        foreach (IGrouping<int, int> ends in Enumerable.Range(0, 2 * _edges.Length).GroupBy(VertexAt))
            Pair([.. ends]);
        _chains.Build();
        return [.. Enumerable.Range(0, _chains.Count).Select(chain => Assemble(_chains[chain], _chains.IsClosed(chain), z))];
    }

    private int VertexAt(int end) => end % 2 == 0 ? _edges[end / 2].From : _edges[end / 2].To;

    /// <summary>
    /// Joins the ends at one vertex to their neighbours in the order of angles, so that no contours cross, and so that each
    /// turns around a sector of material. Where an odd number meet, no choice is better than another, and all stop.
    /// </summary>
    private void Pair(int[] ends)
    {
        if (ends.Length % 2 != 0)
            return;
        int shift = 0;
        if (ends.Length > 2)
        {
            ends = [.. ends.OrderBy(Angle).ThenBy(Lane)];
            Point3 vertex = _vertices[VertexAt(ends[0])].Point;
            shift = _courses.Sum(edge => CrossingsRightOf(vertex, edge.Polyline.Points)) % 2;
        }

        for (int i = shift; i < ends.Length; i += 2)
            _chains.Join(ends[i], ends[(i + 1) % ends.Length]);
    }

    /// <summary>Keeps edges with one course from crossing: their order at one end is the reverse of that at the other.</summary>
    private int Lane(int end) => VertexAt(end) < VertexAt(end ^ 1) ? end : -end;

    /// <summary>In (0, 2π], so the ray of <see cref="Segment.PassesRightOf"/> lies between the last end and the first.</summary>
    private double Angle(int end)
    {
        ReadOnlySpan<Point3> points = _courses[end / 2].Polyline.Points;
        bool fromStart = end % 2 == 0 == (_courses[end / 2].From == _edges[end / 2].From);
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
    /// <remarks>The arrays get their final size at once: garbage here stops all the threads that slice.</remarks>
    private Contour Assemble(ReadOnlySpan<int> entries, bool isClosed, double z)
    {
        var forms = new Point3[entries.Length][];
        (Contact contact, double errorBound, int pointCount, int cubicCount) = (Contact.Transversal, 0, 1, 1);
        for (int i = 0; i < entries.Length; i++)
        {
            Edge edge = _edges[entries[i] / 2];
            forms[i] = BezierForm.Of(edge.Spline, out double splineError);
            errorBound = Math.Max(errorBound, Math.Max(edge.Polyline.ErrorBound, splineError));
            contact = edge.Contact > contact ? edge.Contact : contact;
            pointCount += Math.Max(edge.Polyline.Points.Length - 1, 0);
            cubicCount += Math.Max(forms[i].Length - 1, 0);
        }

        (Point3[] points, Point3[] cubics) = (new Point3[pointCount], new Point3[cubicCount]);
        points[0] = cubics[0] = _vertices[VertexAt(entries[0])].Point with { Z = z };
        for (int i = 0, nextPoint = 1, nextCubic = 1; i < entries.Length; i++)
        {
            Append(points, ref nextPoint, _edges[entries[i] / 2].Polyline.Points, entries[i], z);
            Append(cubics, ref nextCubic, forms[i], entries[i], z);
        }

        return new Contour(points, cubics, isClosed, contact, errorBound);
    }

    private static void Append(Point3[] path, ref int next, ReadOnlySpan<Point3> piece, int entry, double z)
    {
        for (int i = 1; i < piece.Length; i++)
            path[next++] = piece[entry % 2 == 0 ? i : piece.Length - 1 - i] with { Z = z };
    }
}
