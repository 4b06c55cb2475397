using Ssi.Subdivision;

namespace Ssi.Space;

/// <summary>A vertex of a plane graph that lies on both surfaces, or the limit of an edge at a base point.</summary>
internal sealed class Site(BoxGraph owner, PlanePoint? parameter, SpacePoint point)
{
    public BoxGraph Owner { get; } = owner;

    /// <summary>Null for a limit.</summary>
    public PlanePoint? Parameter { get; } = parameter;

    public SpacePoint Point { get; } = point;

    public VertexKinds Kinds { get; init; }

    /// <summary>The sides of its box on which it lies.</summary>
    public BoxSides Sides { get; init; }

    /// <summary>The shared faces around it.</summary>
    public Face[] Faces { get; init; } = [];
}

/// <summary>An edge of a plane graph that lies on both surfaces, and whose image is more than a point.</summary>
internal sealed class Link(PlaneEdge edge, Site from, Site to, Contact contact, Face[] faces)
{
    public PlaneEdge Edge { get; } = edge;

    public Site From { get; } = from;

    public Site To { get; } = to;

    public Contact Contact { get; } = contact;

    /// <summary>The shared faces beside it, once for each side.</summary>
    public Face[] Faces { get; } = faces;

    public BoxGraph Owner => From.Owner;
}

/// <summary>The plane graph in one box, trimmed to what lies on the other surface, with its vertices mapped into space.</summary>
internal sealed class BoxGraph
{
    private readonly Faces? _faces;

    /// <param name="curve">The curve of the box's patch.</param>
    /// <param name="box">The box.</param>
    /// <param name="cuts">Further points to make vertices of.</param>
    public BoxGraph(PatchCurve curve, AmbiguousBox box, IEnumerable<PlanePoint> cuts)
    {
        (Curve, Box) = (curve, box);
        PlanePoint[] points = [.. cuts, .. curve.Patch.IrregularPoints];
        Graph = curve.Curve.In(box.Box.Exact(), points);
        if (curve.SharesCarrier && !curve.Patch.IsCurve)
        {
            Graph = curve.Curve.In(Graph.Box, [.. points, .. Faces.Columns(Graph, curve.SquareFree)]);
            _faces = new Faces(Graph);
            SharedFaces = [.. _faces.All.Where(face => curve.IsShared(face.Sample))];
            if (Graph.Edges.Any(edge => !HasImage(edge.Sample) && Shared(_faces.Beside(edge)).Length > 0))
                throw Unbounded();
        }

        Trim();
    }

    public PatchCurve Curve { get; }

    public AmbiguousBox Box { get; }

    public PlaneGraph Graph { get; }

    public Patch Patch => Box.Patch;

    public List<Site> Sites { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>The faces that lie on the other surface.</summary>
    public Face[] SharedFaces { get; } = [];

    /// <summary>Whether all of the box is shared, with no fold along which its image could end.</summary>
    public bool IsSharedWithoutFold =>
        SharedFaces.Length == _faces?.All.Length && !Links.Exists(link => Curve.Patch.IsIrregularAt(link.Edge.Sample));

    /// <summary>The link that has a parameter as an inner point, if any.</summary>
    public Link? LinkThrough(PlanePoint point) =>
        Graph.Locate(point).Edge is { } edge ? Links.Find(link => link.Edge == edge) : null;

    private static ArgumentException Unbounded() =>
        new("The intersection is unbounded, because a denominator vanishes on it: give bounds.");

    private bool HasImage(PlanePoint point) => Patch.IsBounded || point.Sign(Curve.Map.W) != 0;

    private void Trim()
    {
        Section?[] sections = [.. Graph.Edges.Select(edge => HasImage(edge.Sample) ? Curve.SectionThrough(edge.Sample) : null)];
        ILookup<PlaneVertex, Section?> around = Graph.Edges
            .SelectMany(edge => new[] { edge.From, edge.To }, (edge, end) => (edge, end))
            .ToLookup(pair => pair.end, pair => sections[pair.edge.Index]);
        Site?[] sites = [.. Graph.Vertices.Select(vertex => AddVertex(vertex, [.. around[vertex]]))];
        foreach (PlaneEdge edge in Graph.Edges)
        {
            if (sections[edge.Index] is not { } section)
                continue;
            Face[] faces = Shared(_faces?.Beside(edge));
            Site from = sites[edge.From.Index] ?? AddLimit(edge, atTo: false, faces);
            Site to = sites[edge.To.Index] ?? AddLimit(edge, atTo: true, faces);
            if (!Curve.Patch.Collapses(edge))
                Links.Add(new Link(edge, from, to, section.ContactAlong(edge), faces));
        }
    }

    /// <param name="vertex">The vertex.</param>
    /// <param name="around">For each edge end at it, the section that the edge lies on, or null if it is trimmed away.</param>
    private Site? AddVertex(PlaneVertex vertex, Section?[] around)
    {
        // The other surface is closed, so it holds the ends of every edge that it holds.
        PlanePoint point = vertex.Point;
        if (!HasImage(point) || (around.FirstOrDefault(s => s is not null) ?? Curve.SectionThrough(point)) is not { } section)
            return null;
        bool isAlone = Curve.Sections.Length == 1 && !Curve.SharesCarrier;
        VertexKinds kinds = Curve.Patch.IsIrregularAt(point) ? VertexKinds.Irregular
            : vertex.IsSingular || vertex.Component.Multiplicity > 1 ? section.KindsAt(point, isCritical: isAlone)
            : VertexKinds.None;
        if (around.Contains(null) || (around.Length == 0 && Curve.IsAtLimit(point)))
            kinds |= VertexKinds.Boundary;
        if (vertex.IsSingular && around.OfType<Section>().Distinct().Count() > 1)
            kinds |= VertexKinds.Seam;
        foreach (Side side in point.SidesOfSquare())
            kinds |= Patch.Border(side).Kinds;
        return Add(new Site(this, point, SpacePoint.Image(Curve.Map, point))
        {
            Kinds = kinds,
            Sides = vertex.Sides,
            Faces = Shared(_faces?.Around(vertex)),
        });
    }

    private Site AddLimit(PlaneEdge edge, bool atTo, Face[] faces)
    {
        SpacePoint limit = SpacePoint.Limit(Curve.Map, edge, atTo) ?? throw Unbounded();
        return Add(new Site(this, null, limit) { Kinds = VertexKinds.BasePoint, Faces = faces });
    }

    private Site Add(Site site)
    {
        Sites.Add(site);
        return site;
    }

    private Face[] Shared(IEnumerable<Face>? faces) => [.. (faces ?? []).Where(SharedFaces.Contains)];
}
