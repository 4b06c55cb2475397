using Ssi.Space;

namespace Ssi.Snapping;

/// <summary>
/// Finds what pairs of faces on one surface share. Only sides can bound that, so it is enough to see which banks of each strand
/// are covered: one makes it part of an outline, and two put it inside a region, whose pairs it joins.
/// </summary>
internal static class RegionFinder
{
    /// <summary>Two banks at a smaller angle are one.</summary>
    private const double LeastWedge = 1e-2;

    public static void Run(Network network, FacePair[] pairs)
    {
        if (pairs.Length == 0)
            return;
        var regions = new DisjointSets<FacePair>();
        List<(Strand Strand, FacePair Pair, bool IsInner)> shores = [];
        foreach (Strand strand in network.Strands)
        {
            (FacePair Pair, Point3 Across)[] banks = [.. pairs.SelectMany(pair => Banks(pair, strand))];
            foreach ((FacePair pair, _) in banks)
                regions.Join(pair, banks[0].Pair);
            if (banks.Length > 0)
                shores.Add((strand, banks[0].Pair, banks.Any(bank => bank.Across.DistanceTo(banks[0].Across) > LeastWedge)));
        }

        foreach (var region in shores.GroupBy(shore => regions.Find(shore.Pair)))
        {
            List<Strand> outline = [.. region.Where(shore => !shore.IsInner).Select(shore => shore.Strand)];
            outline.ForEach(strand => strand.Contact = Contact.Overlap);
            if (region.Select(shore => Inland(shore.Pair, shore.Strand)).FirstOrDefault(point => point is not null) is { } inner)
                network.Regions.Add((inner, outline));
            else
                network.Doubts.Add(new Doubt(region.First().Strand.Middle.Point, Doubt.NotFollowed));
        }

        HashSet<Strand> drowned = [.. shores.Where(shore => shore.IsInner).Select(shore => shore.Strand)];
        network.Strands.RemoveAll(drowned.Contains);
        network.Junctions.RemoveAll(junction => drowned.Any(strand => strand.From == junction || strand.To == junction)
            && !network.Strands.Exists(strand => strand.From == junction || strand.To == junction));
    }

    /// <summary>The ways in which a pair leads away from a strand. At a crease each pair has its own tangent plane.</summary>
    private static IEnumerable<(FacePair Pair, Point3 Across)> Banks(FacePair pair, Strand strand)
    {
        (Point3 point, Point3 velocity) = strand.Middle;
        double step = Math.Max(strand.Pair.Near, 1e-6 * velocity.Length);
        if (pair.A.Patch.Box.IsApartFrom(Box3.Around(point, pair.Near)))
            return [];
        Point3 across = pair.A.Nearest(point).Normal.Cross(velocity).Unit();
        return new[] { across, -1 * across }
            .Where(way => Inside(pair, point + step * way) is not null).Select(way => (pair, way));
    }

    /// <summary>The site over a point, where it is inside both faces and they are within snap there.</summary>
    private static Site? Inside(FacePair pair, Point3 point, double reach = 0)
    {
        Box3 around = Box3.Around(point, reach + pair.Near);
        if (pair.A.Patch.Box.IsApartFrom(around) || pair.B.Patch.Box.IsApartFrom(around))
            return null;
        Budget.Charge(2000);
        Foot onA = pair.A.Nearest(point);
        var site = new Site(onA, pair.B.Nearest(onA.Point));
        return onA.Point.DistanceTo(point) <= reach + pair.Near && site.Gap <= pair.Snap && pair.A.Inset(site.A) > 0
            && pair.B.Inset(site.B) > 0
            ? site
            : null;
    }

    private static Junction? Inland(FacePair pair, Strand shore)
    {
        (Point3 point, Point3 velocity) = shore.Middle;
        Point3 across = pair.A.Nearest(point).Normal.Cross(velocity).Unit();
        for (double step = pair.Size / 2; Math.Abs(step) > pair.Snap; step *= -0.7)
        {
            if (Inside(pair, point + step * across, Math.Abs(step)) is { } site)
                return new Junction(pair, site);
        }

        return null;
    }
}
