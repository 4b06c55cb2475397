using System.Runtime.InteropServices;

namespace Ssi.Output;

/// <summary>Turns nodes and arcs into the vertices and edges of a result, smoothing away the nodes that mean nothing.</summary>
internal sealed class EdgeAssembler
{
    /// <summary>Two end tangents whose cosine is above this get their vertex called a cusp. It is a name, not a proof.</summary>
    private const double CuspCosine = -0.9999;

    private readonly List<Meeting> _meetings = [];
    private readonly List<int> _nextEnd = [], _edgeOfArc = [], _tubeOrder = [], _components = [];
    private readonly List<(int FirstTube, int Face)> _edges = [];
    private readonly List<(double Radius, int Face)> _vertices = [];
    private readonly HashSet<Point3> _taken = [];
    private CurveGraph _graph = null!;
    private Intersection _result = null!;

    /// <summary>The tubes of an edge, in order and each running its way.</summary>
    public ReadOnlySpan<int> TubesOf(int edge)
    {
        int end = edge + 1 < _edges.Count ? _edges[edge + 1].FirstTube : _tubeOrder.Count;
        return CollectionsMarshal.AsSpan(_tubeOrder)[_edges[edge].FirstTube..end];
    }

    /// <summary>
    /// Whether two edges, or complements of isolated vertices, are separate curves on different faces of a part, which may cross.
    /// </summary>
    public bool MayCross(int a, int b)
    {
        return Face(a) != Face(b) && ComponentOf(Start(a)) != ComponentOf(Start(b));

        int Face(int edge) => edge < 0 ? _vertices[~edge].Face : _edges[edge].Face;
        int Start(int edge) => edge < 0 ? ~edge : _result.EdgeList[edge].From;
    }

    /// <summary>A bound on the distance of a vertex from its true place.</summary>
    public double RadiusOf(int vertex) => _vertices[vertex].Radius;

    public void Assemble(CurveGraph graph, Intersection result)
    {
        (_graph, _result) = (graph, result);
        Gather();
        for (int node = 0; node < _meetings.Count; node++)
        {
            if (graph.Find(node) == node && IsVertex(node))
                AddVertex(node);
        }

        for (int end = 0; end < _nextEnd.Count; end++)
        {
            if (_edgeOfArc[end / 2] < 0 && _meetings[NodeAt(end)].Vertex >= 0)
                Walk(end);
        }

        for (int end = 0; end < _nextEnd.Count; end += 2) // What is left are smooth loops.
        {
            if (_edgeOfArc[end / 2] < 0)
            {
                AddVertex(NodeAt(end));
                Walk(end);
            }
        }

        foreach ((Point3 point, int[] arcs) in graph.Overlaps)
            result.OverlapList.Add(new Overlap(point, Outline(arcs)));
    }

    private int[] Outline(int[] arcs) => [.. arcs.Select(arc => _edgeOfArc[arc]).Distinct().Order()];

    /// <summary>Lists the ends of arcs at each node. End 2i is the start of arc i, and end 2i + 1 its finish.</summary>
    private void Gather()
    {
        _tubeOrder.Clear();
        _edges.Clear();
        _vertices.Clear();
        _components.Clear();
        _taken.Clear();
        Fill(_meetings, _graph.Nodes.Length, new Meeting { FirstEnd = -1, Vertex = -1 });
        Fill(_edgeOfArc, _graph.Arcs.Length, -1);
        Fill(_nextEnd, 2 * _graph.Arcs.Length, -1);
        for (int end = 0; end < _nextEnd.Count; end++)
        {
            ref Meeting meeting = ref CollectionsMarshal.AsSpan(_meetings)[NodeAt(end)];
            (_nextEnd[end], meeting.FirstEnd) = (meeting.FirstEnd, end);
            if (_graph.Nodes[NodeAt(end)].Spread is > 0 and double spread)
                TubeAt(end).Radius = Rounding.Up(TubeAt(end).Radius + spread);
        }

        static void Fill<T>(List<T> list, int count, T value)
        {
            CollectionsMarshal.SetCount(list, count);
            CollectionsMarshal.AsSpan(list).Fill(value);
        }
    }

    private int ComponentOf(int vertex)
    {
        while (_components[vertex] != vertex)
            vertex = _components[vertex] = _components[_components[vertex]];
        return vertex;
    }

    private int NodeAt(int end) => _graph.Find(end % 2 == 0 ? _graph.Arcs[end / 2].From : _graph.Arcs[end / 2].To);

    private ref Tube TubeAt(int end) =>
        ref _graph.Tubes[_graph.Arcs[end / 2].FirstTube + end % 2 * (_graph.Arcs[end / 2].TubeCount - 1)];

    private bool IsVertex(int index)
    {
        ref Node node = ref _graph.Nodes[index];
        Meeting meeting = _meetings[index];
        if (node.IsDangling)
        {
            node.Kinds |= VertexKinds.Unresolved;
            if (!IsInUnresolvedBox(node.Place))
                _graph.AddUnresolved(node.Place, Reasons.Dangling);
        }

        if (node.Degree != 2)
            return node.Degree > 0 || (node.Kinds & VertexKinds.Isolated) != 0;
        (Arc a, Arc b) = (_graph.Arcs[meeting.FirstEnd / 2], _graph.Arcs[_nextEnd[meeting.FirstEnd] / 2]);
        return (node.Kinds & ~(VertexKinds.Isolated | VertexKinds.SelfIntersection)) != 0 || a.Contact != b.Contact
            || a.Face != b.Face;
    }

    private bool IsInUnresolvedBox(in Box3 place)
    {
        foreach (UnresolvedBox box in _graph.Unresolved)
        {
            if (!((Box3)box.Min).Hull(box.Max).IsApartFrom(place))
                return true;
        }

        return false;
    }

    private void AddVertex(int index)
    {
        ref Meeting meeting = ref CollectionsMarshal.AsSpan(_meetings)[index];
        Node node = _graph.Nodes[index];
        VertexKinds kinds = (node.Kinds & ~(VertexKinds.Isolated | VertexKinds.SelfIntersection)) | node.Degree switch
        {
            0 => VertexKinds.Isolated,
            2 when node.Kinds != 0 && Heading(meeting.FirstEnd).Dot(Heading(_nextEnd[meeting.FirstEnd])) > CuspCosine =>
                VertexKinds.Cusp,
            > 2 => VertexKinds.SelfIntersection,
            _ => VertexKinds.None,
        };

        // Two true points can round to one, or to so nearly one that no segments from them could be shown apart.
        Point3 point = node.Place.Mid;
        for (int attempt = 0; !_taken.Add(Cell(point)) && attempt < Nudge.Attempts; attempt++)
            point = node.Place.Mid + Nudge.Offset(index * Nudge.Attempts + attempt, _result.Tolerance);
        double radius = Rounding.Up(node.Place.Radius + node.Spread + point.DistanceTo(node.Place.Mid));
        if (!(radius <= _result.Tolerance))
            _graph.AddUnresolved(node.Place, Reasons.TooFine);
        meeting.Vertex = _vertices.Count;
        _components.Add(_vertices.Count);
        _vertices.Add((radius, node.Face));
        _result.VertexList.Add(new Vertex(point, kinds, node.Degree));
    }

    /// <summary>The nearest point of a grid that is far finer than the tolerance.</summary>
    private Point3 Cell(Point3 point)
    {
        Point3 scaled = (1 << 24) / _result.Tolerance * point;
        return new Point3(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
    }

    /// <summary>The unit direction in which an arc leaves a node.</summary>
    private Point3 Heading(int end)
    {
        double outward = end % 2 == 0 ? 1 : -1;
        Point3 velocity = TubeAt(end).At(-outward).Velocity;
        return outward / velocity.Length * velocity;
    }

    /// <summary>Makes the edge that leaves a vertex through an end of an arc.</summary>
    private void Walk(int end)
    {
        Arc arc = _graph.Arcs[end / 2];
        int from = _meetings[NodeAt(end)].Vertex;
        _edges.Add((_tubeOrder.Count, arc.Face));
        while (true)
        {
            arc = _graph.Arcs[end / 2];
            _edgeOfArc[end / 2] = _edges.Count - 1;
            for (int i = 0; i < arc.TubeCount; i++)
            {
                _tubeOrder.Add(arc.FirstTube + (end % 2 == 0 ? i : arc.TubeCount - 1 - i));
                if (end % 2 == 1)
                    _graph.Tubes[_tubeOrder[^1]].Reverse();
            }

            Meeting next = _meetings[NodeAt(end ^ 1)];
            if (next.Vertex >= 0)
            {
                _result.AddEdge(from, next.Vertex, arc.Contact);
                _components[ComponentOf(next.Vertex)] = ComponentOf(from);
                return;
            }

            end = next.FirstEnd == (end ^ 1) ? _nextEnd[next.FirstEnd] : next.FirstEnd;
        }
    }

    private struct Meeting
    {
        public int FirstEnd, Vertex;
    }
}
