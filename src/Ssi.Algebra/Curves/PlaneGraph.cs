namespace Ssi.Algebra;

/// <summary>
/// The topology of a <see cref="PlaneCurve"/> in a box. The vertices are its singular points, the points where it meets or
/// leaves the sides of the box, the isolated zeros of markers on it, the extra points, and one point of each smooth loop.
/// </summary>
internal sealed class PlaneGraph(RationalBox box, IReadOnlyList<BiPolynomial> markers)
{
    private readonly List<PlaneVertex> _vertices = [];
    private readonly List<PlaneEdge> _edges = [];
    private readonly List<Sweep> _sweeps = [];

    public RationalBox Box { get; } = box;

    public IReadOnlyList<BiPolynomial> Markers { get; } = markers;

    public IReadOnlyList<PlaneVertex> Vertices => _vertices;

    public IReadOnlyList<PlaneEdge> Edges => _edges;

    /// <summary>The vertex at a point, or else the edge through it. Both are null off the curve or outside the box.</summary>
    public (PlaneVertex? Vertex, PlaneEdge? Edge) Locate(PlanePoint point)
    {
        if (!Box.Contains(point))
            return (null, null);
        if (_vertices.Find(vertex => vertex.Point.IsSame(point)) is { } found)
            return (found, null);
        PlaneEdge? vertical = _edges.Find(edge => edge.IsVertical && edge.Sample.V.CompareTo(point.V) == 0
            && edge.From.Point.CompareT(point) < 0 && edge.To.Point.CompareT(point) > 0);
        return (null, vertical ?? _sweeps.Select(sweep => sweep.EdgeThrough(point)).FirstOrDefault(edge => edge is not null));
    }

    /// <summary>
    /// The open strips between the critical lines of the whole curve, from left to right. Each comes with a line inside it and
    /// the edges that cross it, from the bottom up.
    /// </summary>
    public IEnumerable<Slab> Slabs()
    {
        List<RealAlgebraic> lines = Ordering.Distinct<RealAlgebraic>(
            [Box.MinV, Box.MaxV, .. _sweeps.SelectMany(sweep => sweep.Lines), .. _vertices.Select(vertex => vertex.Point.V)],
            (a, b) => a.CompareTo(b));
        return lines.Zip(lines.Skip(1), (left, right) =>
        {
            Rational v = RealAlgebraic.Between(left, right);
            return new Slab(left, right, v, Ordering.Distinct(
                _sweeps.SelectMany(sweep => sweep.Crossings(v)), (a, b) => a.Point.CompareT(b.Point)));
        });
    }

    /// <summary>The vertex at a point of a component, which is added if it is new.</summary>
    internal PlaneVertex VertexAt(PlanePoint point, CurveComponent component)
    {
        // A sweep meets each of its points once.
        PlaneVertex? vertex = _vertices.Find(
            known => (component.IsVertical || !ReferenceEquals(known.Component, component)) && known.Point.IsSame(point));
        if (vertex is null)
            _vertices.Add(vertex = new PlaneVertex(this, _vertices.Count, point, component));
        vertex.IsSingular |= !ReferenceEquals(vertex.Component, component);
        return vertex;
    }

    internal PlaneEdge AddEdge(
        CurveComponent component, PlaneVertex from, PlaneVertex to, PlanePoint sample, List<MonotoneRun> runs)
    {
        _edges.Add(new PlaneEdge(this, _edges.Count, component, from, to, sample, runs));
        from.Degree++;
        to.Degree++;
        return _edges[^1];
    }

    internal void AddSweep(Sweep sweep) => _sweeps.Add(sweep);
}

/// <summary>An open strip of a box in which no edge ends, turns or is vertical.</summary>
/// <param name="Left">Its left border.</param>
/// <param name="Right">Its right border.</param>
/// <param name="V">A line strictly between them.</param>
/// <param name="Crossings">Where edges cross that line, from the bottom up.</param>
internal sealed record Slab(
    RealAlgebraic Left, RealAlgebraic Right, Rational V, IReadOnlyList<(PlanePoint Point, PlaneEdge Edge)> Crossings);
