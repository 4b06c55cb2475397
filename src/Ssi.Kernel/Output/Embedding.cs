namespace Ssi.Output;

/// <summary>Proves that the polylines and isolated vertices of a result meet only where they share a vertex.</summary>
/// <remarks>Separate curves on the faces of a part may cross. What is not proved apart is listed as a conflict.</remarks>
internal sealed class Embedding
{
    private const int LeafSize = 8;

    /// <summary>
    /// Segments that pass closer than this share of the tolerance count as crossing, so that plane curves stay plane.
    /// </summary>
    public const double ClearanceShare = 1.0 / 4096;

    private readonly List<Cluster> _clusters = [];
    private readonly List<int> _roots = [];
    private readonly HashSet<int> _edgesInConflict = [];
    private Intersection _result = null!;
    private EdgeAssembler _faces = null!;
    private double _clearance;

    public HashSet<(int Edge, int Segment)> Conflicts { get; } = [];

    public bool HasConflict(int edge) => _edgesInConflict.Contains(edge);

    public bool IsInConflict(int edge, int segment) => Conflicts.Contains((edge, segment));

    /// <param name="result">The result.</param>
    /// <param name="faces">The face of each edge and vertex.</param>
    /// <param name="keepsClear">Whether to ask for the clearance, which vertices that all but coincide leave no room for.</param>
    public bool Holds(Intersection result, EdgeAssembler faces, bool keepsClear)
    {
        (_result, _faces, _clearance) = (result, faces, keepsClear ? ClearanceShare * result.Tolerance : 0);
        _clusters.Clear();
        _roots.Clear();
        _edgesInConflict.Clear();
        Conflicts.Clear();
        for (int edge = 0; edge < result.EdgeList.Count; edge++)
            _roots.Add(Build(edge, 0, result.EdgeList[edge].Polyline.Points.Length - 1));
        for (int vertex = 0; vertex < result.VertexList.Count; vertex++)
        {
            if (result.VertexList[vertex] is { Degree: 0, Point: var point })
                _roots.Add(Add(new Cluster(Box3.Around(point, _clearance), ~vertex, 0, 1, -1, -1, 0)));
        }

        if (_roots.Count > 0)
            Gather(0, _roots.Count);
        return Conflicts.Count == 0;
    }

    /// <summary>Builds the tree over some segments of an edge, and checks them against each other.</summary>
    private int Build(int edge, int first, int count)
    {
        if (count > LeafSize)
            return Join(Build(edge, first, count / 2), Build(edge, first + count / 2, count - count / 2), isChain: true);
        ReadOnlySpan<Point3> points = _result.EdgeList[edge].Polyline.Points.Slice(first, count + 1);
        (Point3 min, Point3 max, int headings) = (points[0], points[0], 63);
        for (int i = 1; i < points.Length; i++)
        {
            (Point3 a, Point3 b) = (points[i - 1], points[i]);
            min = new Point3(double.MinNative(min.X, b.X), double.MinNative(min.Y, b.Y), double.MinNative(min.Z, b.Z));
            max = new Point3(double.MaxNative(max.X, b.X), double.MaxNative(max.Y, b.Y), double.MaxNative(max.Z, b.Z));
            headings &= Heading(a.X, b.X) | Heading(a.Y, b.Y) << 2 | Heading(a.Z, b.Z) << 4;
        }

        int leaf = Add(new Cluster(((Box3)min).Hull(max).Widen(_clearance), edge, first, count, -1, -1, headings));
        if (headings == 0)
            CheckLeaves(_clusters[leaf], _clusters[leaf], same: true);
        return leaf;

        static int Heading(double from, double to) => to > from ? 1 : to < from ? 2 : 0;
    }

    private int Gather(int first, int count) =>
        count == 1 ? _roots[first] : Join(Gather(first, count / 2), Gather(first + count / 2, count - count / 2), isChain: false);

    /// <summary>A chain that strictly rises or falls in one coordinate does not meet itself; other halves are checked.</summary>
    private int Join(int left, int right, bool isChain)
    {
        (Cluster a, Cluster b) = (_clusters[left], _clusters[right]);
        int headings = isChain ? a.Headings & b.Headings : 0;
        if (headings == 0)
            Check(left, right);
        return Add(new Cluster(a.Box.Hull(b.Box), a.Edge, a.First, a.Count + b.Count, left, right, headings));
    }

    private int Add(in Cluster cluster)
    {
        _clusters.Add(cluster);
        return _clusters.Count - 1;
    }

    private void Check(int first, int second)
    {
        (Cluster a, Cluster b) = (_clusters[first], _clusters[second]);
        if (a.Box.IsApartFrom(b.Box))
            return;
        if (a.Left < 0 && b.Left < 0)
        {
            CheckLeaves(a, b, same: false);
            return;
        }

        (Cluster larger, int other) = b.Left < 0 || (a.Left >= 0 && a.Count >= b.Count) ? (a, second) : (b, first);
        Check(larger.Left, other);
        Check(larger.Right, other);
    }

    private void CheckLeaves(in Cluster a, in Cluster b, bool same)
    {
        if (_faces.MayCross(a.Edge, b.Edge))
            return;
        for (int i = a.First; i < a.First + a.Count; i++)
        {
            Segment s = SegmentOf(a.Edge, i);
            if (a.Edge >= 0 && s.From == s.To)
                Report(a.Edge, i);
            for (int j = same ? i + 1 : b.First; j < b.First + b.Count; j++)
            {
                if (!Segment.AreApart(s, SegmentOf(b.Edge, j), _clearance))
                {
                    Report(a.Edge, i);
                    Report(b.Edge, j);
                }
            }
        }
    }

    private void Report(int edge, int segment)
    {
        if (edge >= 0 && Conflicts.Add((edge, segment)))
            _edgesInConflict.Add(edge);
    }

    private Segment SegmentOf(int index, int segment)
    {
        if (index < 0)
            return new Segment(_result.VertexList[~index].Point, _result.VertexList[~index].Point, ~index, ~index);
        Edge edge = _result.EdgeList[index];
        ReadOnlySpan<Point3> points = edge.Polyline.Points;
        long inner = ((index + 1L) << 32) + segment;
        return new Segment(points[segment], points[segment + 1], segment == 0 ? edge.From : inner,
            segment == points.Length - 2 ? edge.To : inner + 1);
    }

    /// <param name="Box">Holds its segments, with the clearance.</param>
    /// <param name="Edge">The edge of a leaf, or the complement of an isolated vertex.</param>
    /// <param name="First">The first segment of a leaf.</param>
    /// <param name="Count">The number of segments.</param>
    /// <param name="Left">A child, or −1 for a leaf.</param>
    /// <param name="Right">The other child.</param>
    /// <param name="Headings">A bit for each coordinate and sense in which all its segments move.</param>
    private readonly record struct Cluster(Box3 Box, int Edge, int First, int Count, int Left, int Right, int Headings);
}
