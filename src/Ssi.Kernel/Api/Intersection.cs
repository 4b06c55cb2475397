namespace Ssi;

/// <summary>The set of points that lie on both of two surfaces, as a graph homeomorphic to it.</summary>
/// <remarks>
/// A result of <see cref="Of(Surface, Surface, double)"/> never changes. A result of an <see cref="Intersector"/> is
/// overwritten by that intersector's next call.
/// </remarks>
public sealed partial class Intersection
{
    private readonly List<Edge> _spareEdges = [];

    internal Intersection()
    {
    }

    /// <summary>How much of this result is proved.</summary>
    public IntersectionStatus Status => UnresolvedList.Count > 0 ? IntersectionStatus.Partial
        : SnapList.Count > 0 ? IntersectionStatus.Snapped
        : IntersectionStatus.Certified;

    /// <summary>The tolerance that was asked for.</summary>
    public double Tolerance { get; internal set; }

    /// <summary>Every point where the curve is not a smooth arc, and one point on each smooth loop.</summary>
    public IReadOnlyList<Vertex> Vertices => VertexList;

    /// <summary>Arcs that meet only at vertices.</summary>
    public IReadOnlyList<Edge> Edges => EdgeList;

    /// <summary>The two-dimensional regions that the surfaces share.</summary>
    public IReadOnlyList<Overlap> Overlaps => OverlapList;

    /// <summary>The boxes in which nothing is promised. Outside them a partial result is as certain as a certified one.</summary>
    public IReadOnlyList<UnresolvedBox> Unresolved => UnresolvedList;

    /// <summary>The places that <see cref="IntersectionOptions.Snap"/> changed.</summary>
    public IReadOnlyList<SnappedBox> Snaps => SnapList;

    /// <summary>How many ambiguous boxes went to exact arithmetic.</summary>
    public int ExactBoxCount { get; internal set; }

    internal List<Vertex> VertexList { get; } = [];

    internal List<Edge> EdgeList { get; } = [];

    internal List<Overlap> OverlapList { get; } = [];

    internal List<UnresolvedBox> UnresolvedList { get; } = [];

    internal List<SnappedBox> SnapList { get; } = [];

    /// <summary>Intersects two surfaces.</summary>
    /// <param name="a">One surface.</param>
    /// <param name="b">The other. The order affects only which parameters are called A and B.</param>
    /// <param name="tolerance">The largest Hausdorff distance between the true curve and the output.</param>
    /// <exception cref="ArgumentException">
    /// The curve is unbounded, or doubles cannot deliver the tolerance at the size of the model.
    /// </exception>
    public static Intersection Of(Surface a, Surface b, double tolerance = IntersectionOptions.DefaultTolerance) =>
        Of(a, b, new IntersectionOptions { Tolerance = tolerance }, CancellationToken.None);

    /// <summary>Intersects two surfaces, with options.</summary>
    /// <exception cref="ArgumentException">
    /// An option is invalid, the curve is unbounded, or doubles cannot deliver the tolerance at the size of the model.
    /// </exception>
    public static Intersection Of(
        Surface a, Surface b, in IntersectionOptions options, CancellationToken cancellationToken = default) =>
        new Intersector().Intersect(a, b, options, cancellationToken);

    internal void Clear(double tolerance)
    {
        (Tolerance, ExactBoxCount) = (tolerance, 0);
        VertexList.Clear();
        EdgeList.Clear();
        OverlapList.Clear();
        UnresolvedList.Clear();
        SnapList.Clear();
    }

    /// <summary>Appends an edge with empty curves, reusing the buffers of an earlier call.</summary>
    internal Edge AddEdge(int from, int to, Contact contact)
    {
        if (_spareEdges.Count == EdgeList.Count)
            _spareEdges.Add(new Edge());
        Edge edge = _spareEdges[EdgeList.Count];
        edge.Reset(from, to, contact);
        EdgeList.Add(edge);
        return edge;
    }
}

/// <summary>How much of an <see cref="Intersection"/> is proved.</summary>
public enum IntersectionStatus
{
    /// <summary>Everything outside <see cref="Intersection.Unresolved"/>.</summary>
    Partial,

    /// <summary>The topology and every error bound, for the surfaces exactly as given.</summary>
    Certified,

    /// <summary>Everything outside <see cref="Intersection.Snaps"/>, and the gap of each of those.</summary>
    Snapped,
}
