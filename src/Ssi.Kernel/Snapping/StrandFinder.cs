namespace Ssi.Snapping;

/// <summary>Finds the strands of one pair of faces, and adds those that no other pair has added.</summary>
internal sealed class StrandFinder
{
    private const int MaxLostSeeds = 12;

    /// <summary>Dull shares of the way along an arc.</summary>
    private static readonly double[] Samples = [0.47, 0.11, 0.86];

    private readonly FacePair _pair;
    private readonly Network _network;
    private readonly StrandBuilder _builder;
    private readonly List<Stop> _stops = [];

    public StrandFinder(FacePair pair, Network network, GapProver prover)
    {
        (_pair, _network, _builder) = (pair, network, new StrandBuilder(pair, prover));
        foreach (Junction junction in network.Junctions)
        {
            if (pair.Holding(junction.Point) is { } site && junction.MayLieOn(pair, site))
                _stops.Add(new Stop(junction, site));
        }
    }

    /// <summary>
    /// Between two junctions that follow each other on a side, that side either lies on the other face or does not.
    /// </summary>
    public void AlongSides()
    {
        for (int k = 0; k < 8; k++)
        {
            (int own, var side) = (k / 4, (Side)(k % 4));
            (Face face, int along) = (_pair[own], 1 - side.FixedAxis());
            Stop[] stops = [.. _stops
                .Where(stop => !face.IsPole(side) && face.Inset(stop.Site[own], side) <= 2 * _pair.Snap)
                .OrderBy(stop => stop.Site[own][along])];
            foreach ((Stop from, Stop to) in stops.Zip(stops.Skip(1)))
            {
                (double start, double end) = (from.Site[own][along], to.Site[own][along]);
                Point3[] points = [.. Samples.Select(share =>
                    face.OnLine(side.FixedAxis(), face.Domain.Level(side), start + share * (end - start)).Point)];
                if (points.All(point => _pair[1 - own].Holding(point) is not null)
                    && !_network.Has(from.Junction, to.Junction, points[0]))
                    Add(_builder.AlongSide(from, to, own, side), points[0]);
            }
        }
    }

    /// <summary>
    /// Follows the curve from wherever a probe meets it, starting far from the junctions, where it is best conditioned.
    /// </summary>
    public void Inside(List<Probe> probes)
    {
        JoinNeighbours();
        var seeds = probes.Concat(Separators())
            .SelectMany(probe =>
                new LineScan(_pair, probe, _network.Doubts).Run().Select(touch => (Touch: touch, Along: 1 - probe.FixedAxis)))
            .Where(seed => seed.Touch.Site.Gap <= _pair.Snap && !seed.Touch.IsAtSide)
            .OrderByDescending(
                seed => _stops.Select(stop => stop.Junction.Point.DistanceTo(seed.Touch.Site.Point)).DefaultIfEmpty().Min());
        int lost = 0;
        foreach ((Touch touch, int along) in seeds)
        {
            if (_network.Covers(_pair, touch.Site.Point, 3 * touch.Blur + 2 * _pair.Snap))
                continue;
            if (touch.Order == 0 || lost >= MaxLostSeeds || !TryFollow(touch, touch.Site.A.Tangent(along)))
            {
                _network.Witnesses.Add((_pair, touch));
                lost += Math.Sign(touch.Order);
            }
        }
    }

    /// <summary>Junctions may be too close together for a probe to show the curve between them.</summary>
    private void JoinNeighbours()
    {
        foreach ((Stop a, Stop b) in Couples())
        {
            Point3 middle = 0.5 * (a.Junction.Point + b.Junction.Point);
            if (a.Junction.Point.DistanceTo(b.Junction.Point) <= _pair.Near + 8 * Math.Min(a.Junction.Blur, b.Junction.Blur)
                && !_network.Covers(_pair, middle, a.Junction.Point.DistanceTo(middle) / 4)
                && _pair.Reaches(a.Site, b.Junction.Point))
            {
                Add(_builder.Through(a, [], b, null), middle);
            }
        }
    }

    private IEnumerable<(Stop A, Stop B)> Couples() => _stops.SelectMany((a, i) => _stops.Take(i).Select(b => (a, b)));

    /// <summary>Lines that part each two junctions, so that any strand between them crosses one.</summary>
    private List<Probe> Separators()
    {
        List<Probe> lines = [];
        foreach ((Stop first, Stop second) in Couples())
        {
            (Foot a, Foot b) = (first.Site.A, second.Site.A);
            int axis = Apart(0) >= Apart(1) ? 0 : 1;
            if (!lines.Exists(line => line.FixedAxis == axis && (line.Level - a[axis]) / (b[axis] - a[axis]) is > 0.2 and < 0.8))
                lines.Add(new Probe(axis, a[axis] + 0.4771 * (b[axis] - a[axis]), _pair.A.Domain[1 - axis]));

            double Apart(int k) => Math.Abs(a[k] - b[k]) * Math.Min(a.Tangent(k).Length, b.Tangent(k).Length);
        }

        return lines;
    }

    private bool TryFollow(Touch seed, Point3 probe)
    {
        // A probe that happens to be tangent to a crossing curve has a zero of higher order.
        var floor = new Floor(_pair, seed.Site.Crossing.Length > _pair.TangentSine ? 1 : seed.Order);
        Point3 direction = (floor.Order == 1 ? seed.Site.Crossing : seed.Site.A.Normal.Cross(probe)).Unit();
        var start = new Stop(new Junction(_pair, seed.Site), seed.Site);
        if (new Marcher(_pair, floor, [.. _stops, start]).Follow(seed.Site, direction) is not var (way, to))
            return false;
        Stop from = start;
        if (to != start)
        {
            if (new Marcher(_pair, floor, _stops).Follow(seed.Site, -1 * direction) is not var (back, end))
                return false;
            (way, from) = ([.. back.Skip(1).Reverse(), .. way], end);
        }

        if (_builder.Through(from, way, to, floor) is not { } strand)
            return false;
        if (to == start)
            _network.Junctions.Add(start.Junction);
        strand.Contact = floor.Order > 1 ? Contact.Tangential : Contact.Transversal;
        _network.Strands.Add(strand);
        return true;
    }

    private void Add(Strand? strand, Point3 middle)
    {
        if (strand is null)
        {
            _network.Doubts.Add(new Doubt(middle, Doubt.GapNotProved));
            return;
        }

        bool isTangent = Samples.Select(share => strand.Longest.At(2 * share - 1).Point)
            .All(point => new Site(_pair.A.Nearest(point), _pair.B.Nearest(point)).Crossing.Length <= _pair.TangentSine);
        strand.Contact = isTangent ? Contact.Tangential : Contact.Transversal;
        _network.Strands.Add(strand);
    }
}
