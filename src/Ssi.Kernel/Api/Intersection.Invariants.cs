using Ssi.Invariants;

namespace Ssi;

// What a user's own tests ask of a result. Each answer is computed anew, so that a reused result holds no stale one.
public sealed partial class Intersection
{
    /// <summary>The number of connected components of the graph. An isolated point is one.</summary>
    public int ComponentCount => Multigraph.Of(this).Components().Count;

    /// <summary>The number of independent cycles: edges − vertices + components.</summary>
    public int CycleCount => EdgeList.Count - VertexList.Count + ComponentCount;

    /// <summary>
    /// The degrees other than 2, in rising order: 0 for an isolated point, 1 for an end, 3 or more for a branch point.
    /// </summary>
    public IReadOnlyList<int> Degrees => [.. VertexList.Select(vertex => vertex.Degree).Where(degree => degree != 2).Order()];

    /// <summary>
    /// Whether the two graphs are isomorphic once their vertices of degree 2 are smoothed away, and the results have equally
    /// many <see cref="Overlaps"/>. It compares the graphs as they stand, so look at <see cref="Status"/> first.
    /// </summary>
    public bool IsHomeomorphicTo(Intersection other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return OverlapList.Count == other.OverlapList.Count
            && Isomorphism.Exists(Multigraph.Of(this).Smoothed(), Multigraph.Of(other).Smoothed());
    }

    /// <summary>
    /// The distance from a point to the nearest vertex or edge, which is within <see cref="Tolerance"/> of the distance to
    /// the true curve; infinity for an empty result. It measures polylines, or splines where there are none.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// There are edges, but the options asked for <see cref="Curves.None"/>.
    /// </exception>
    public double DistanceTo(Point3 point)
    {
        double nearest = double.PositiveInfinity;
        foreach (Vertex vertex in VertexList)
            nearest = Math.Min(nearest, point.DistanceTo(vertex.Point));
        foreach (Edge edge in EdgeList)
        {
            nearest = !edge.Polyline.Points.IsEmpty ? Nearest.OnPolyline(point, edge.Polyline.Points, nearest)
                : !edge.Spline.Points.IsEmpty ? Nearest.OnSpline(point, edge.Spline, nearest)
                : throw new InvalidOperationException("The result has neither polylines nor splines to measure.");
        }

        return nearest;
    }
}
