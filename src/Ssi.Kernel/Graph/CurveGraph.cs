using System.Runtime.InteropServices;

namespace Ssi.Graph;

/// <summary>
/// The space graph that every stage writes into: nodes, and arcs that are covered by tubes. It is finer than the result,
/// since a node with no kinds between two arcs of the same contact does not become a vertex.
/// </summary>
internal sealed class CurveGraph
{
    private readonly List<Node> _nodes = [];
    private readonly List<Arc> _arcs = [];
    private Tube[] _tubes = new Tube[16];

    public Span<Node> Nodes => CollectionsMarshal.AsSpan(_nodes);

    public ReadOnlySpan<Arc> Arcs => CollectionsMarshal.AsSpan(_arcs);

    public Span<Tube> Tubes => _tubes.AsSpan(0, TubeCount);

    public int TubeCount { get; private set; }

    /// <summary>Points on lines that two boxes share, which are joined when all boxes are done.</summary>
    public PortList Ports { get; } = new();

    public List<UnresolvedBox> Unresolved { get; } = [];

    public List<SnappedBox> Snaps { get; } = [];

    /// <summary>Shared regions: an inner point, and the arcs of the outline.</summary>
    public List<(Point3 Point, int[] Arcs)> Overlaps { get; } = [];

    /// <summary>The present extent of the graph, to return to with <see cref="Rewind"/>.</summary>
    public GraphMark Mark =>
        new(_nodes.Count, _arcs.Count, TubeCount, Ports.Count, Unresolved.Count, Snaps.Count, Overlaps.Count);

    /// <summary>A node that no arc ends at is dropped, unless its kinds say <see cref="VertexKinds.Isolated"/>.</summary>
    /// <param name="place">Encloses the true point, with a radius within <see cref="Tube.ToleranceShare"/>.</param>
    /// <param name="kinds">Isolated and SelfIntersection are set or cleared in the result as the final degree says.</param>
    /// <param name="face">The face of a part that it lies on.</param>
    public int AddNode(in Box3 place, VertexKinds kinds, int face = 0)
    {
        _nodes.Add(new Node { Place = place, Kinds = kinds, Face = face, Parent = _nodes.Count });
        return _nodes.Count - 1;
    }

    /// <summary>Appends a tube for the caller to fill. The reference lasts until the next one is added.</summary>
    public ref Tube AddTube()
    {
        if (TubeCount == _tubes.Length)
            Array.Resize(ref _tubes, 2 * TubeCount);
        ref Tube tube = ref _tubes[TubeCount++];
        tube.First.Patch = tube.Second.Patch = null;
        return ref tube;
    }

    /// <summary>Adds the arc that the tubes from <paramref name="firstTube"/> on cover, in order from its start.</summary>
    public int AddArc(int from, int to, Contact contact, int firstTube, int face = 0)
    {
        _arcs.Add(new Arc(from, to, contact, firstTube, TubeCount - firstTube, face));
        Nodes[Find(from)].Degree++;
        Nodes[Find(to)].Degree++;
        return _arcs.Count - 1;
    }

    /// <summary>Records that two nodes are proved to be one point.</summary>
    public void Merge(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        if (a == b)
            return;
        ref Node kept = ref Nodes[Math.Min(a, b)], gone = ref Nodes[Math.Max(a, b)];
        gone.Parent = kept.Parent;
        kept.Kinds |= gone.Kinds;
        (kept.Degree, kept.Spread) = (kept.Degree + gone.Degree, kept.Spread + gone.Spread);
        if (gone.ExpectedDegree != 0 && gone.ExpectedDegree != kept.ExpectedDegree)
            // Two claims that differ cannot both be met.
            kept.ExpectedDegree = kept.ExpectedDegree == 0 ? gone.ExpectedDegree : -1;
        if (gone.Place.Radius < kept.Place.Radius)
            kept.Place = gone.Place;
    }

    /// <summary>The node that stands for all those merged with this one.</summary>
    public int Find(int node)
    {
        Span<Node> nodes = Nodes;
        while (nodes[node].Parent != node)
            node = nodes[node].Parent;
        return node;
    }

    /// <summary>Gives up on a part of space. An unbounded box is cut to the range of doubles.</summary>
    public void AddUnresolved(in Box3 box, string reason)
    {
        Unresolved.Add(new UnresolvedBox(Finite(box.Min, double.MinValue), Finite(box.Max, double.MaxValue), reason));

        static Point3 Finite(Point3 p, double far) =>
            new(double.IsFinite(p.X) ? p.X : far, double.IsFinite(p.Y) ? p.Y : far, double.IsFinite(p.Z) ? p.Z : far);
    }

    /// <summary>Whether nothing since the mark is unresolved, and every node has the arcs that it should.</summary>
    public bool IsWholeSince(in GraphMark mark)
    {
        for (int node = mark.Nodes; node < _nodes.Count; node++)
        {
            if (Nodes[node].Parent == node && Nodes[node].IsDangling)
                return false;
        }

        return Unresolved.Count == mark.Unresolved;
    }

    /// <summary>Moves the faces of all that was added since the mark past those of the surfaces that came before.</summary>
    public void ShiftFaces(in GraphMark mark, int offset)
    {
        foreach (ref Node node in Nodes[mark.Nodes..])
            node.Face += offset;
        for (int i = mark.Arcs; i < _arcs.Count; i++)
            _arcs[i] = _arcs[i] with { Face = _arcs[i].Face + offset };
    }

    /// <summary>Forgets all that was added since the mark. No node from before it may have been merged or used since.</summary>
    public void Rewind(in GraphMark mark)
    {
        CollectionsMarshal.SetCount(_nodes, mark.Nodes);
        CollectionsMarshal.SetCount(_arcs, mark.Arcs);
        CollectionsMarshal.SetCount(Unresolved, mark.Unresolved);
        CollectionsMarshal.SetCount(Snaps, mark.Snaps);
        CollectionsMarshal.SetCount(Overlaps, mark.Overlaps);
        Ports.Truncate(mark.Ports);
        TubeCount = mark.Tubes;
    }
}

internal struct Node
{
    public Box3 Place;
    public VertexKinds Kinds;
    public int Face;

    /// <summary>A node that it was merged into, or itself.</summary>
    public int Parent;

    /// <summary>How many ends of arcs it has.</summary>
    public int Degree;

    /// <summary>How many arcs are known to end here, or 0. Any other number means that the proved part stops at it.</summary>
    public int ExpectedDegree;

    /// <summary>
    /// It may stand for a piece of the curve this long that no tube covers, so the tubes at it are widened by that.
    /// </summary>
    public double Spread;

    /// <summary>For an isolated point, where it lies, so that the separation check covers it.</summary>
    public Patch? Patch;
    public Box2 Site;

    public readonly bool IsDangling => ExpectedDegree != 0 && ExpectedDegree != Degree;
}

internal readonly record struct Arc(int From, int To, Contact Contact, int FirstTube, int TubeCount, int Face);

internal readonly record struct GraphMark(int Nodes, int Arcs, int Tubes, int Ports, int Unresolved, int Snaps, int Overlaps);
