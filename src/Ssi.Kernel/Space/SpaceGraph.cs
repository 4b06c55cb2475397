namespace Ssi.Space;

/// <summary>
/// Algorithm 4.6 of the paper: finds which sites and links of some box graphs are the same in space. Links that meet at an inner
/// point of both share an arc there. So once each is cut at every site that lies on it, any two are equal or disjoint, and one
/// inner point tells which.
/// </summary>
internal sealed class SpaceGraph
{
    private const int MaxRounds = 8;

    private readonly Atlas _atlas;
    private readonly Func<Patch, bool> _mayMeetItself;
    private readonly DisjointSets<Link> _links = new();

    /// <summary>Where the site of one sheet has cut the rim of another.</summary>
    private readonly List<Preimage> _cutsInRims = [];

    /// <param name="atlas">The atlas of the boxes.</param>
    /// <param name="boxes">The graphs.</param>
    /// <param name="mayMeetItself">Where it is false, only preimages across a shared border are looked for.</param>
    public SpaceGraph(Atlas atlas, IEnumerable<BoxGraph> boxes, Func<Patch, bool> mayMeetItself)
    {
        (_atlas, Boxes, _mayMeetItself) = (atlas, [.. boxes], mayMeetItself);
        Points = IdentifySites([]);
        bool isCut = CutLinksAtSites();
        foreach (Link link in Links.Where(link => link.Edge.Along != BoxSides.None || mayMeetItself(link.Owner.Patch)))
        {
            SpacePoint sample = SpacePoint.Image(link.Owner.Curve.Map, link.Edge.Sample);
            foreach ((Link twin, _) in LinksThrough(sample, link.Owner.Patch, [new(link.Owner.Patch, link.Edge.Sample)]))
                _links.Join(link, twin);
        }

        HashSet<Site> onSharedRims = [];
        foreach ((Link link, Link twin) in new Rims(Boxes).Twins())
        {
            _links.Join(link, twin);
            onSharedRims.UnionWith([link.From, link.To, twin.From, twin.To]);
        }

        if (isCut)
            Points = IdentifySites([.. Boxes.SelectMany(box => box.Sites).Where(IsOnlyMet)]);

        // A face that merely ends on the rim of another, or crosses it, keeps its own curve.
        bool IsOnlyMet(Site site) => site.Parameter is not null && !onSharedRims.Contains(site)
            && _cutsInRims.Exists(cut => cut.Patch == site.Owner.Patch && cut.Point.IsSame(site.Parameter));
    }

    public BoxGraph[] Boxes { get; }

    /// <summary>The sites, in groups that are one point.</summary>
    public Site[][] Points { get; private set; }

    /// <summary>The links, in groups that are one arc.</summary>
    public IEnumerable<Link[]> Arcs => Links.GroupBy(_links.Find).Select(group => group.ToArray());

    private IEnumerable<Link> Links => Boxes.SelectMany(box => box.Links);

    /// <summary>
    /// True proves that no parameter of a link's sheet has the image of its sample, but for its twins across a border.
    /// </summary>
    public bool IsCoveredOnce(Link link)
    {
        Box3 place = SpacePoint.Image(link.Owner.Curve.Map, link.Edge.Sample).Place;
        ILookup<Patch, Box2> known = AcrossBorders(link.Owner.Patch, link.Edge.Sample)
            .ToLookup(twin => twin.Patch, twin => twin.Point.Enclosure());
        return link.Owner.Patch.Sheet.Patches.All(patch => Fibre.HasNoneBut(patch, Box2.Square, place, known[patch]));
    }

    /// <param name="alone">Sites that are not to be joined with those of other sheets.</param>
    private Site[][] IdentifySites(HashSet<Site> alone)
    {
        Site[] sites = [.. Boxes.SelectMany(box => box.Sites)];
        Budget.Charge((long)sites.Length * sites.Length);
        (Site, Site)[] close =
        [
            .. sites.SelectMany((b, i) => sites[..i].Where(a => !a.Point.Place.IsApartFrom(b.Point.Place)).Select(a => (a, b))),
        ];
        var points = new DisjointSets<Site>();

        // Nearly all are equal by their parameters, which is far cheaper to see than by their coordinates.
        foreach (Func<Site, Site, bool> areSame in new[] { HaveSameParameter, HaveSameCoordinates })
        {
            foreach ((Site a, Site b) in close)
            {
                if (!points.AreJoined(a, b) && MayJoin(a, b) && areSame(a, b))
                    points.Join(a, b);
            }
        }

        return [.. sites.GroupBy(points.Find).Select(group => group.ToArray())];

        bool MayJoin(Site a, Site b) => a.Owner.Patch.Sheet == b.Owner.Patch.Sheet || !(alone.Contains(a) || alone.Contains(b));
    }

    private bool HaveSameParameter(Site a, Site b) => a.Parameter is not null && b.Parameter is not null
        && AcrossBorders(a.Owner.Patch, a.Parameter).Any(twin => twin.Patch == b.Owner.Patch && twin.Point.IsSame(b.Parameter));

    /// <summary>Faces of a part that merely pass through each other keep their own curves.</summary>
    private static bool HaveSameCoordinates(Site a, Site b) =>
        (a.Owner.Patch.Sheet == b.Owner.Patch.Sheet || (a.Sides != BoxSides.None && b.Sides != BoxSides.None))
        && a.Point.IsSame(b.Point);

    /// <returns>Whether any link was cut.</returns>
    private bool CutLinksAtSites(int round = 0)
    {
        var rims = new Rims(Boxes);
        (Link Link, PlanePoint Point)[] foreign =
            [.. Points.SelectMany(sites => rims.Through(sites[0].Point, sites[0].Owner.Patch.Sheet))];
        _cutsInRims.AddRange(foreign.Select(found => new Preimage(found.Link.Owner.Patch, found.Point)));
        ILookup<BoxGraph, PlanePoint> cuts = Points
            .SelectMany(sites => LinksThrough(sites[0].Point, sites[0].Owner.Patch, sites
                .Where(site => site.Parameter is not null).Select(site => new Preimage(site.Owner.Patch, site.Parameter!))))
            .Concat(foreign).ToLookup(found => found.Link.Owner, found => found.Point);
        for (int i = 0; i < Boxes.Length; i++)
        {
            // The vertex on a smooth loop would move if it were not asked for.
            BoxGraph box = Boxes[i];
            if (cuts.Contains(box))
                Boxes[i] = new BoxGraph(box.Curve, box.Box, cuts[box].Concat(box.Graph.Vertices.Select(vertex => vertex.Point)));
        }

        // A box with faces gets a whole column of vertices for each cut, and those may lie on further links.
        if (cuts.Any(cut => cut.Key.Curve.SharesCarrier))
        {
            if (round == MaxRounds)
                throw new UndecidedException("the borders of faces that lie on the other surface could not be matched");
            Points = IdentifySites([]);
            CutLinksAtSites(round + 1);
        }

        return cuts.Count > 0;
    }

    /// <summary>The links that have a point as the image of an inner parameter other than the given ones.</summary>
    /// <param name="point">The point.</param>
    /// <param name="home">A patch that it lies on.</param>
    /// <param name="given">Some preimages of it.</param>
    private IEnumerable<(Link Link, PlanePoint Point)> LinksThrough(SpacePoint point, Patch home, IEnumerable<Preimage> given)
    {
        Preimage[] known = [.. given.SelectMany(preimage => AcrossBorders(preimage.Patch, preimage.Point))];
        foreach (BoxGraph box in Boxes.Where(box => box.Links.Count > 0 && !box.Patch.Box.IsApartFrom(point.Place)))
        {
            PlanePoint[] here = [.. known.Where(preimage => preimage.Patch == box.Patch).Select(preimage => preimage.Point)];
            IEnumerable<PlanePoint> found = box.Links.Exists(link => link.Edge.Along != BoxSides.None) ? here : [];
            if (box.Patch.Sheet == home.Sheet && _mayMeetItself(box.Patch)
                && !Fibre.HasNoneBut(box.Patch, box.Box.Box, point.Place, [.. here.Select(preimage => preimage.Enclosure())]))
            {
                found = box.Links.Select(link => link.Edge.Factor).Distinct()
                    .SelectMany(curve => Fibre.On(box.Curve.Map, curve, point, box.Box.Box));
            }

            foreach (PlanePoint preimage in found)
            {
                if (box.LinkThrough(preimage) is { } link)
                    yield return (link, preimage);
            }
        }
    }

    /// <summary>A parameter, and those that are the same point of a shared border.</summary>
    private IEnumerable<Preimage> AcrossBorders(Patch patch, PlanePoint point)
    {
        yield return new(patch, point);
        foreach (Side side in point.SidesOfSquare().Where(side => patch.Border(side).Line.IsShared))
        {
            Line line = patch.Border(side).Line;
            RealAlgebraic position = side.FixedAxis() == 0 ? point.T : point.V;
            foreach ((Patch other, Side otherSide) in _atlas.SidesOn(line).Where(entry => entry != (patch, side)))
            {
                RealAlgebraic along = other.Border(otherSide).Line.IsReversed == line.IsReversed ? position : Negate(position);
                Rational level = otherSide.IsHigh() ? 1 : -1;
                yield return new(other, otherSide.FixedAxis() == 0 ? PlanePoint.At(level, along) : PlanePoint.At(along, level));
            }
        }
    }

    private static RealAlgebraic Negate(RealAlgebraic x) => RealRoots.Isolate(x.Polynomial.Mirror(), -x.Hi, -x.Lo)[0];

    private readonly record struct Preimage(Patch Patch, PlanePoint Point);
}
