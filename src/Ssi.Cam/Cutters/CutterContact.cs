using System.Runtime.InteropServices;

namespace Ssi.Cam;

/// <summary>Where a cutter meets a surface.</summary>
/// <remarks>
/// What is proved is each of the <see cref="Zones"/>. The paths put their polylines together for convenience: across the rim
/// between two zones, ends within twice the tolerance are joined, and what both zones found is listed once.
/// </remarks>
public sealed class CutterContact
{
    private readonly Intersection[] _zones;
    private readonly List<(int Zone, Edge Edge)> _arcs = [];
    private readonly Chains _chains = new();
    private readonly List<Point3> _points = [], _touches = [];
    private readonly List<int> _starts = [];

    internal CutterContact(Intersection[] zones) => _zones = zones;

    /// <summary>The weakest status of any zone.</summary>
    public IntersectionStatus Status { get; private set; }

    /// <summary>The intersection with each primitive of the cutter, from the tip upward, with splines and overlaps.</summary>
    public IReadOnlyList<Intersection> Zones => _zones;

    /// <summary>The single points where the cutter only touches.</summary>
    public ReadOnlySpan<Point3> Touches => CollectionsMarshal.AsSpan(_touches);

    /// <summary>The number of paths and loops; 0 where <see cref="Curves.Polylines"/> was not asked for.</summary>
    public int PathCount => _chains.Count;

    /// <summary>The points of one path. The last point of a loop repeats its first.</summary>
    public ReadOnlySpan<Point3> Path(int index) => CollectionsMarshal.AsSpan(_points)[_starts[index].._starts[index + 1]];

    internal void Join(double tolerance)
    {
        Status = IntersectionStatus.Certified;
        _arcs.Clear();
        _touches.Clear();
        for (int zone = 0; zone < _zones.Length; zone++)
            Collect(zone, 2 * tolerance);
        _chains.Reset(_arcs.Count);
        for (int end = 0; end < 2 * _arcs.Count; end++)
        {
            if (_chains.IsFree(end) && Partner(end, 2 * tolerance) is >= 0 and int other)
                _chains.Join(end, other);
        }

        _chains.Build();
        _points.Clear();
        _starts.Clear();
        for (int chain = 0; chain < _chains.Count; chain++)
            AppendPath(chain);
        _starts.Add(_points.Count);
    }

    private void Collect(int zone, double reach)
    {
        Intersection curve = _zones[zone];
        Status = Statuses.Weaker(Status, curve.Status);
        for (int i = 0; i < curve.Edges.Count; i++)
        {
            ReadOnlySpan<Point3> points = curve.Edges[i].Polyline.Points;
            if (!points.IsEmpty && !(zone > 0 && Repeats.RunsAlong(points, _zones[zone - 1].Edges, reach)))
                _arcs.Add((zone, curve.Edges[i]));
        }

        for (int i = 0; i < curve.Vertices.Count; i++)
        {
            // A point on a rim belongs to the zone below, unless it is part of a curve in the zone above.
            Vertex vertex = curve.Vertices[i];
            if (vertex.Degree == 0 && !Passes(zone - 1, vertex.Point, reach, 0) && !Passes(zone + 1, vertex.Point, reach, 1))
                _touches.Add(vertex.Point);
        }
    }

    /// <summary>Whether a zone has an edge, or a vertex of at least some degree, within reach of a point.</summary>
    private bool Passes(int zone, Point3 point, double reach, int leastDegree)
    {
        if (zone < 0 || zone == _zones.Length)
            return false;
        IReadOnlyList<Vertex> vertices = _zones[zone].Vertices;
        for (int i = 0; i < vertices.Count; i++)
        {
            if (vertices[i].Degree >= leastDegree && vertices[i].Point.DistanceTo(point) <= reach)
                return true;
        }

        return Repeats.IsNear(point, _zones[zone].Edges, reach);
    }

    /// <summary>
    /// The other end at a vertex of degree 2; for a loose end, the nearest loose end of a neighbouring zone; or −1.
    /// </summary>
    private int Partner(int end, double reach)
    {
        (int zone, int index, Vertex vertex) = At(end);
        int partner = -1;
        for (int other = 0; other < 2 * _arcs.Count; other++)
        {
            (int otherZone, int otherIndex, Vertex otherVertex) = At(other);
            if (other == end || !_chains.IsFree(other))
                continue;
            if (vertex.Degree == 2 && otherZone == zone && otherIndex == index)
                return other;
            double gap = vertex.Point.DistanceTo(otherVertex.Point);
            if (vertex.Degree == 1 && otherVertex.Degree == 1 && Math.Abs(otherZone - zone) == 1 && gap <= reach)
                (partner, reach) = (other, gap);
        }

        return partner;
    }

    private (int Zone, int Index, Vertex Vertex) At(int end)
    {
        (int zone, Edge edge) = _arcs[end / 2];
        int index = end % 2 == 0 ? edge.From : edge.To;
        return (zone, index, _zones[zone].Vertices[index]);
    }

    private void AppendPath(int chain)
    {
        _starts.Add(_points.Count);
        _points.Add(At(_chains[chain][0]).Vertex.Point);
        foreach (int entry in _chains[chain])
        {
            ReadOnlySpan<Point3> points = _arcs[entry / 2].Edge.Polyline.Points;
            for (int i = 1; i < points.Length; i++)
                _points.Add(points[entry % 2 == 0 ? i : points.Length - 1 - i]);
        }

        if (_chains.IsClosed(chain))
            _points[^1] = _points[_starts[^1]];
    }
}
