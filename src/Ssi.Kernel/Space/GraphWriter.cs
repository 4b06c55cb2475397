using Ssi.Exact;

namespace Ssi.Space;

/// <summary>Writes a space graph as nodes, arcs with their tubes, ports and overlaps.</summary>
internal sealed class GraphWriter(SpaceGraph space, CurveGraph graph, double tolerance)
{
    private readonly Dictionary<Site, int> _nodes = [];
    private readonly Dictionary<Patch, EdgeCover> _covers = [];
    private readonly SharedRegions _regions = new(space);

    public void Write()
    {
        (Link[] Links, Contact? Contact)[] arcs =
            [.. space.Arcs.Select(arc => (arc, Contact: _regions.Classify(arc))).Where(arc => arc.Contact is not null)];
        ILookup<Site, Link> ends = arcs.Select(arc => arc.Links[0])
            .SelectMany(link => new[] { link.From, link.To }, (link, end) => (link, end)).ToLookup(e => e.end, e => e.link);
        foreach (Site[] point in space.Points)
            AddNode(point, point.Sum(site => ends[site].Count()));
        foreach ((Link[] links, Contact? contact) in arcs)
            AddArc(links, contact!.Value);
        _regions.WriteTo(graph);
    }

    private void AddNode(Site[] point, int degree)
    {
        if (degree == 0 && Array.Exists(point, site => site.Faces.Length > 0))
            return;
        VertexKinds kinds = degree == 0 ? VertexKinds.Isolated : VertexKinds.None;
        foreach (Site site in point)
            kinds |= site.Kinds;

        // Branches that are apart in the plane meet only where the surface crosses itself.
        if (degree > 2 && kinds == VertexKinds.None)
            kinds = VertexKinds.Singular;
        Box3 place = point[0].Point.Place;
        if (!(place.Radius <= Tube.ToleranceShare * tolerance))
            graph.AddUnresolved(place, Reasons.TooFine);
        int node = graph.AddNode(place, kinds, point[0].Owner.Patch.Sheet.Face);
        if (degree == 0 && point[0].Parameter is { } parameter)
            (graph.Nodes[node].Patch, graph.Nodes[node].Site) = (point[0].Owner.Patch, parameter.Enclosure());
        foreach (Site site in point)
        {
            _nodes[site] = node;
            AddPorts(site, node);
        }
    }

    private void AddPorts(Site site, int node)
    {
        int box = Array.IndexOf(space.Boxes, site.Owner);
        foreach (Side side in Sides.All)
        {
            if (!site.Sides.Has(side))
                continue;
            Interval position = site.Parameter!.Enclosure()[1 - side.FixedAxis()];
            graph.Ports.Add(site.Owner.Box.Lines[(int)side], position, node, 4 * box + (int)side, isExact: true);
        }
    }

    private void AddArc(Link[] links, Contact contact)
    {
        Link link = links[0];
        Patch patch = link.Owner.Patch;
        if (!_covers.TryGetValue(patch, out EdgeCover? cover))
            _covers[patch] = cover = new EdgeCover(patch, tolerance);
        int firstTube = graph.TubeCount;
        if (!cover.TryCover(link.Edge, graph))
        {
            graph.AddUnresolved(link.Owner.Box.Enclosure, Reasons.TooFine);
            return;
        }

        int arc = graph.AddArc(_nodes[link.From], _nodes[link.To], contact, firstTube, patch.Sheet.Face);
        if (contact == Contact.Overlap)
            _regions.AddOutline(links, arc);
    }
}
