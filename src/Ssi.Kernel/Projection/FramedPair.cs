using Ssi.Space;

namespace Ssi.Projection;

/// <summary>
/// The intersection of two implicit surfaces in one frame: the curve of what is left without their common factor, and the
/// zeros of that factor.
/// </summary>
internal sealed class FramedPair
{
    private readonly Frame _frame;
    private readonly Polynomial[] _conditions, _walls;
    private readonly SurfacePair _surfaces;
    private readonly SharedSurface? _shared;
    private readonly ProjectedPair? _residual;
    private readonly LiftedCurve _curve;
    private readonly List<SurfaceCell> _cells;
    private readonly Dictionary<LiftedPoint, int> _nodes = [];

    /// <exception cref="SpecialDirectionException">Another frame is needed, here or while writing.</exception>
    /// <exception cref="ArgumentException">The intersection is unbounded.</exception>
    public FramedPair(Frame frame, ImplicitProblem problem, Polynomial common)
    {
        (_frame, _surfaces) = (frame, new SurfacePair(frame.Pull(problem.F), frame.Pull(problem.G)));
        SpaceFunction[] conditions = [.. problem.Conditions, .. problem.Walls];
        _conditions = [.. conditions.Select(condition => frame.Pull(condition.Exact))];
        _walls = _conditions[problem.Conditions.Count..];
        List<Polynomial> cutters = [.. _conditions.Where((_, i) => !conditions[i].SignOn(problem.Region).IsPositive)];
        (Polynomial first, Polynomial second, List<ProjectedPair> pairs) = (_surfaces.F, _surfaces.G, []);
        if (!common.IsConstant)
        {
            _shared = new SharedSurface(frame.Pull(common), _conditions);
            (first, second, pairs) = (first / _shared.Factor, second / _shared.Factor, _shared.Skeleton(cutters));
            cutters.Add(_shared.Factor);
        }

        if (!first.IsConstant && !second.IsConstant)
            pairs.Add(_residual = new ProjectedPair(first, second));
        RationalBox? shadow = problem.Region.IsFinite ? frame.Shadow(problem.Region) : null;
        _curve = new LiftedCurve(pairs, _conditions, [.. cutters], shadow);
        _cells = (_curve.IsUnbounded ? null : _shared is null ? [] : _shared.Cells(_curve)) ?? throw Unbounded();
    }

    /// <returns>False if doubles cannot hold the tubes of an arc in this frame. The caller then rewinds the graph.</returns>
    public bool TryWriteTo(CurveGraph graph, double tolerance)
    {
        var cover = new LiftedCover(_frame, _curve, tolerance, graph);
        ILookup<LiftedArc, PlanePoint> beside =
            _cells.SelectMany(cell => cell.Sides).ToLookup(side => side.Arc, side => side.Point);
        List<LiftedPoint> ends = [], innerEnds = [];
        List<(LiftedArc Arc, int Index)> outline = [];
        foreach (LiftedArc arc in _curve.Arcs)
        {
            int firstTube = graph.TubeCount;
            if (ContactAlong(arc, beside[arc]) is not { } contact)
            {
                innerEnds.AddRange(_curve.End(arc, atTo: false), _curve.End(arc, atTo: true));
            }
            else if (!cover.TryCover(arc))
            {
                return false;
            }
            else
            {
                (Box3 start, Box3 finish) = (graph.Tubes[firstTube].End(high: false), graph.Tubes[^1].End(high: true));
                LiftedPoint from = _curve.End(arc, atTo: false, point => Place(point).IsApartFrom(start));
                LiftedPoint to = _curve.End(arc, atTo: true, point => Place(point).IsApartFrom(finish));
                ends.AddRange(from, to);
                int index = graph.AddArc(NodeOf(from), NodeOf(to), contact, firstTube);
                if (contact == Contact.Overlap)
                    outline.Add((arc, index));
            }
        }

        foreach ((PlaneVertex vertex, LiftedPoint point) in _curve.Points)
        {
            int degree = ends.Count(end => end == point);
            if (degree > 0 || (!innerEnds.Contains(point) && IsIsolated(point, graph)))
                Describe(NodeOf(point), vertex, point, degree);
        }

        AddOverlaps(outline, graph);
        return true;

        int NodeOf(LiftedPoint point)
        {
            if (_nodes.TryGetValue(point, out int node))
                return node;
            if (!(Place(point).Radius <= Tube.ToleranceShare * tolerance))
                graph.AddUnresolved(Place(point), Reasons.TooFine);
            return _nodes[point] = graph.AddNode(Place(point), VertexKinds.None);
        }

        void Describe(int node, PlaneVertex vertex, LiftedPoint point, int degree)
        {
            if (_walls.Any(wall => point.Sign(wall) == 0))
                graph.Nodes[node].ExpectedDegree = 2;
            else
                graph.Nodes[node].Kinds = KindsAt(vertex, point, degree);
        }
    }

    private static ArgumentException Unbounded() => new("The intersection is unbounded: give bounds to cut it to a box.");

    /// <summary>Null for an arc inside a shared region, as one is that has two cells beside one of its points.</summary>
    private Contact? ContactAlong(LiftedArc arc, IEnumerable<PlanePoint> beside)
    {
        bool isResidual = arc.Strand.Pair == _residual;
        int sides = beside.Count(point => point == beside.First());
        return sides > 1 || (isResidual && _shared is not null && arc.Sample.Sign(_shared.Factor) == 0) ? null
            : sides == 1 ? Contact.Overlap
            : _surfaces.ContactAlong(arc, meetOnce: isResidual && arc.Strand.Multiplicity == 1);
    }

    /// <summary>For a point on no arc: whether it is kept, and not inside a shared region.</summary>
    private bool IsIsolated(LiftedPoint point, CurveGraph graph)
    {
        if (!point.Satisfies(_conditions))
            return false;
        bool? isInside = _cells.Count > 0 && point.Sign(_shared!.Factor) == 0
            ? _shared.Surrounds(point, _curve.Graph.Box)
            : false;
        if (isInside is null)
            graph.AddUnresolved(Place(point), Reasons.NoProjection);
        return isInside == false;
    }

    /// <summary>Above a smooth point of the projection, the curve can only go on or be cut by a condition.</summary>
    private VertexKinds KindsAt(PlaneVertex vertex, LiftedPoint point, int degree)
    {
        bool isBoundary = vertex.IsSingular ? _conditions.Any(condition => point.Sign(condition) == 0) : degree != 2;

        // Around a point that is alone above its projection, that projection is an isomorphism, and keeps singular points.
        return (vertex.IsSingular ? _surfaces.KindsAt(point, isSingular: point.IsAlone && _shared is null) : VertexKinds.None)
            | (isBoundary ? VertexKinds.Boundary : VertexKinds.None)
            | (degree == 0 ? VertexKinds.Isolated : VertexKinds.None);
    }

    private Box3 Place(LiftedPoint point) => _frame.ToSpace(point.Fine);

    /// <summary>
    /// Cells beside one arc belong to one region. That joins two cells that meet along a segment of a critical line too: the line
    /// has one special point at most, so an arc passes the other end of the segment.
    /// </summary>
    private void AddOverlaps(List<(LiftedArc Arc, int Index)> outline, CurveGraph graph)
    {
        var regions = new DisjointSets<LiftedArc>();
        foreach (SurfaceCell cell in _cells)
            regions.Join(cell.Sides[0].Arc, cell.Sides[1].Arc);
        foreach (IGrouping<LiftedArc, SurfaceCell> region in _cells.GroupBy(cell => regions.Find(cell.Sides[0].Arc)))
        {
            Point3 inner = _frame.ToSpace(region.ElementAt(region.Count() / 2).Inner).Mid;
            int[] arcs = [.. outline.Where(side => regions.AreJoined(side.Arc, region.Key)).Select(side => side.Index)];
            graph.Overlaps.Add((inner, arcs));
        }
    }
}
