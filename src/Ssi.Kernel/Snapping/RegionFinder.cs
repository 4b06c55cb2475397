using Ssi.Space;

namespace Ssi.Snapping;

/// <summary>
/// Finds what pairs of faces on one surface share. Only sides can bound that, so it is enough to see which banks of each strand
/// are covered: one makes it part of an outline, and two put it inside a region, whose pairs it joins.
/// </summary>
internal static class RegionFinder
{
    public static void Run(Network network, FacePair[] pairs)
    {
        if (pairs.Length == 0)
            return;
        var regions = new DisjointSets<FacePair>();
        List<(Strand Strand, FacePair Pair, bool IsInner)> shores = [];
        foreach (Strand strand in network.Strands)
        {
            (Point3 point, Point3 velocity) = strand.Middle;
            Point3 across = strand.Pair.A.Nearest(point).Normal.Cross(velocity).Unit();
            double step = Math.Max(strand.Pair.Near, 1e-6 * velocity.Length);
            FacePair[] left = Covering(point + step * across), right = Covering(point - step * across);
            FacePair[] both = [.. left, .. right];
            foreach (FacePair pair in both)
                regions.Join(pair, both[0]);
            if (both.Length > 0)
                shores.Add((strand, both[0], left.Length > 0 && right.Length > 0));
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

        FacePair[] Covering(Point3 point) => [.. pairs.Where(pair => Inside(pair, point) is not null)];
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
