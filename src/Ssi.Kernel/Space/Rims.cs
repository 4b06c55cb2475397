namespace Ssi.Space;

/// <summary>
/// The links along sides that found no partner in the atlas. Two sheets may still share such a side, in whole or in part, if
/// they give it different parameters; only its points can show that.
/// </summary>
internal sealed class Rims(IEnumerable<BoxGraph> boxes)
{
    private readonly IGrouping<Rim, Link>[] _rims = [..
        from box in boxes
        from link in box.Links
        where link.Edge.Along != BoxSides.None
        from side in link.Edge.Sample.SidesOfSquare()
        where !box.Patch.Border(side).Line.IsShared
        group link by new Rim(box, side)];

    /// <summary>The links of other sheets than the given one that have a point as the image of an inner parameter.</summary>
    public IEnumerable<(Link Link, PlanePoint Point)> Through(SpacePoint point, Sheet home) =>
        Beyond(home).SelectMany(rim => rim.Through(point));

    /// <summary>The pairs of links of different sheets that share an arc, and do not just cross.</summary>
    public IEnumerable<(Link, Link)> Twins() =>
        from links in _rims
        where Beyond(links.Key.Box.Patch.Sheet).Any()
        from link in links
        let sample = SpacePoint.Image(link.Owner.Curve.Map, link.Edge.Sample)
        from other in Beyond(link.Owner.Patch.Sheet)
        where other.Box.Patch.Index > link.Owner.Patch.Index
        from twin in other.Through(sample)
        where ShareArc(links.Key, link, other, twin.Link)
        select (link, twin.Link);

    /// <summary>
    /// By Bézout's theorem, different curves of degrees m and n share at most m·n points. One curve has fewer nodes than that,
    /// so two of its arcs that share more points overlap.
    /// </summary>
    private static bool ShareArc(Rim rim, Link link, Rim other, Link twin)
    {
        int count = rim.Degree * other.Degree + 1, along = 1 - rim.Side.FixedAxis();
        (Interval from, Interval to) = (link.Edge.From.Point.Enclosure()[along], link.Edge.To.Point.Enclosure()[along]);
        Rational low = Rational.FromDouble(Math.Min(from.Hi, to.Hi)), high = Rational.FromDouble(Math.Max(from.Lo, to.Lo));
        List<Box3> places = [];
        for (int k = 1; k <= count; k++)
        {
            SpacePoint point = SpacePoint.Image(rim.Box.Curve.Map, rim.At(low + (high - low) * k / (count + 1)));
            if (low >= high || !places.TrueForAll(place => place.IsApartFrom(point.Place)))
                throw new UndecidedException("two faces may share a piece of a rim that is too short to tell");
            if (!other.Through(point).Any(found => found.Link == twin))
                return false;
            places.Add(point.Place);
        }

        return true;
    }

    private IEnumerable<Rim> Beyond(Sheet home) => _rims.Select(links => links.Key).Where(rim => rim.Box.Patch.Sheet != home);

    private readonly record struct Rim(BoxGraph Box, Side Side)
    {
        public int Degree => Box.Patch.Degree(1 - Side.FixedAxis());

        public PlanePoint At(Rational along) => Side.FixedAxis() == 0 ? PlanePoint.At(Level, along) : PlanePoint.At(along, Level);

        private Rational Level => Side.IsHigh() ? 1 : -1;

        public IEnumerable<(Link Link, PlanePoint Point)> Through(SpacePoint point)
        {
            if (Fibre.HasNoneBut(Box.Patch, Box.Box.Box.With(Side.FixedAxis(), Box2.Square.Level(Side)), point.Place))
                yield break;
            foreach (PlanePoint preimage in Fibre.On(Box.Curve.Map, Side.Line(), point, Box.Box.Box))
            {
                if (Box.LinkThrough(preimage) is { } link)
                    yield return (link, preimage);
            }
        }
    }
}
