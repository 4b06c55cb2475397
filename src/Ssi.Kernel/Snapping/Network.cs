namespace Ssi.Snapping;

/// <summary>The snapped curve on some pairs of faces: junctions, the strands between them, and shared regions.</summary>
internal sealed class Network
{
    public List<Junction> Junctions { get; private set; } = [];

    public List<Strand> Strands { get; } = [];

    /// <summary>The pairs whose gap is constant. Regions lie on these.</summary>
    public FacePair[] FlatPairs { get; private set; } = [];

    /// <summary>An inner point of each shared region, and its outline.</summary>
    public List<(Junction Point, List<Strand> Outline)> Regions { get; } = [];

    /// <summary>Sites within snap of both faces that no strand was made from.</summary>
    public List<(FacePair Pair, Touch Touch)> Witnesses { get; } = [];

    /// <summary>Places where the search failed or contradicts itself.</summary>
    public List<Doubt> Doubts { get; } = [];

    /// <summary>Whether any of it is a special position, and not just a curve that intervals found hard.</summary>
    public bool IsSpecial => Regions.Count > 0 || Junctions.Exists(junction => junction.IsSpecial)
        || Strands.Exists(strand => strand.Order != 1) || Witnesses.Exists(witness => witness.Touch.Order != 1);

    public static Network Of(List<FacePair> pairs)
    {
        var network = new Network();
        var junctions = new JunctionFinder(network.Doubts);
        List<TangencySearch> searches = [];
        foreach (FacePair pair in pairs)
        {
            searches.Add(new TangencySearch(pair, network.Doubts));
            searches[^1].Run();
            junctions.Search(pair, searches[^1].Touches);
        }

        network.Junctions = junctions.Merge();
        network.Witnesses.AddRange(junctions.Witnesses);
        var prover = new GapProver();
        List<StrandFinder> finders = [.. pairs.Select(pair => new StrandFinder(pair, network, prover))];
        finders.ForEach(finder => finder.AlongSides());
        for (int i = 0; i < pairs.Count; i++)
        {
            if (!searches[i].IsFlat)
                finders[i].Inside(searches[i].Probes);
        }

        network.CheckWitnesses();
        network.CheckJunctions();
        network.FlatPairs = [.. pairs.Where((_, i) => searches[i].IsFlat)];
        RegionFinder.Run(network, network.FlatPairs);
        return network;
    }

    /// <summary>Whether a strand between two junctions passes a point.</summary>
    public bool Has(Junction from, Junction to, Point3 point) =>
        Strands.Exists(strand => strand.Joins(from, to) && strand.Within(point, strand.Pair.Near) is not null);

    /// <summary>Whether a strand or junction that a pair may share is within a radius of a point.</summary>
    public bool Covers(FacePair pair, Point3 point, double radius) => Around(pair, point, radius).Any();

    private IEnumerable<Point3> Around(FacePair pair, Point3 point, double radius) => Strands
        .Where(strand => strand.Pair.Label == pair.Label || strand.Order == 0)
        .Select(strand => strand.Within(point, radius)).OfType<Point3>()
        .Concat(Junctions.Select(junction => junction.Point).Where(other => other.DistanceTo(point) <= radius));

    /// <summary>A witness is accounted for if it lies in the blur of what was found.</summary>
    private void CheckWitnesses()
    {
        foreach ((FacePair pair, (Site site, _, _)) in Witnesses)
        {
            IEnumerable<Point3> found = Around(pair, site.Point, pair.Size / 32);
            if (!found.Any(near => near.DistanceTo(site.Point) <= pair.Near || pair.Reaches(site, near)))
                Doubts.Add(new Doubt(site.Point, Doubt.NotFollowed));
        }
    }

    /// <summary>
    /// A curve that crosses one side plainly goes on into the face. And on a loop around an inner point of both surfaces the gap
    /// changes its sign an even number of times, unless that loop leaves the faces that were searched.
    /// </summary>
    private void CheckJunctions()
    {
        ILookup<Junction, Strand> ends = Strands.SelectMany(strand => new[] { (strand.From, strand), (strand.To, strand) })
            .ToLookup(end => end.Item1, end => end.strand);
        foreach (Junction junction in Junctions)
        {
            bool mustBalance = junction.IsSpecial && (junction.Kinds & (VertexKinds.Boundary | VertexKinds.Irregular)) == 0
                && (junction.Kinds & VertexKinds.Tangent) != 0 && ends[junction].All(strand => strand.Order > 0);
            if (mustBalance ? ends[junction].Sum(strand => strand.Order) % 2 != 0 : !junction.IsSpecial && !ends[junction].Any())
                Doubts.Add(new Doubt(junction.Point, Doubt.Unbalanced));
        }
    }
}
