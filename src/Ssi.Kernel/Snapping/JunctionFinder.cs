namespace Ssi.Snapping;

/// <summary>Collects the junctions of all pairs of faces, each once, however many faces it lies on.</summary>
internal sealed class JunctionFinder(List<Doubt> doubts)
{
    private readonly List<(Junction Junction, int Rank)> _candidates = [];

    /// <summary>Points of sides that lie on the other face for a stretch. The answer has to account for each.</summary>
    public List<(FacePair Pair, Touch Touch)> Witnesses { get; } = [];

    /// <summary>Adds where the sides and corners of either face meet the other, and the given tangencies.</summary>
    public void Search(FacePair pair, List<Touch> tangencies)
    {
        foreach (Touch touch in tangencies)
            Add(pair, touch, VertexKinds.Tangent);
        for (int own = 0; own < 2; own++)
        {
            FacePair view = own == 0 ? pair : pair.Swapped;
            foreach (Touch touch in Corners(view).Concat(AlongSides(view)))
            {
                Touch seen = own == 0 ? touch : touch with { Site = touch.Site.Swapped };
                if (touch.Order == 0)
                    Witnesses.Add((pair, seen));
                else
                    Add(pair, seen, VertexKinds.None);
            }
        }
    }

    /// <summary>Of the estimates of one point, that on the most sides stays, since it lies on the most faces.</summary>
    public List<Junction> Merge()
    {
        List<Junction> kept = [];
        foreach ((Junction junction, _) in _candidates.OrderByDescending(candidate => candidate.Rank))
        {
            Budget.Charge(1000 + 10 * kept.Count);
            if (kept.Find(other => Absorbs(other, junction)) is not { } same)
            {
                kept.Add(junction);
                continue;
            }

            bool joinsRims = (same.Kinds & junction.Kinds & VertexKinds.Boundary) != 0 && same.Pair != junction.Pair;
            same.IsSpecial |= junction.IsSpecial || joinsRims;
            same.Kinds |= junction.Kinds;
        }

        return kept;
    }

    private static bool Absorbs(Junction kept, Junction other) =>
        kept.Point.DistanceTo(other.Point) <= other.Pair.Near + 2 * Math.Min(kept.Blur, other.Blur)
        && other.Pair.Holding(kept.Point) is { } there && kept.MayLieOn(other.Pair, there)
        && other.Pair.Reaches(other.Site, kept.Point);

    private static IEnumerable<Touch> Corners(FacePair pair)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            Foot foot = pair.A.At(pair.A.Domain.Level((Side)(corner / 2)), pair.A.Domain.Level((Side)(2 + corner % 2)));
            if (pair.B.Holding(foot.Point) is { } onB)
                yield return new Touch(new Site(foot, onB), 1, pair.Size / 64) { IsAtSide = true };
        }
    }

    private IEnumerable<Touch> AlongSides(FacePair pair) => Enumerable.Range(0, 4).Select(k => (Side)k)
        .Where(side => !pair.A.IsPole(side))
        .Select(side => new Probe(side.FixedAxis(), pair.A.Domain.Level(side), pair.A.Domain[1 - side.FixedAxis()]))
        .SelectMany(probe => new LineScan(pair, probe, doubts).Run());

    private void Add(FacePair pair, Touch touch, VertexKinds kinds)
    {
        Site site = touch.Site;
        pair.Settle(ref site, pair.Near + Math.Min(2 * touch.Blur, pair.Tolerance / 4));
        if (!(site.Gap <= pair.Snap))
            return;
        int sides = 0;
        for (int k = 0; k < 8; k++)
        {
            (Face face, Foot foot, var side) = (pair[k / 4], site[k / 4], (Side)(k % 4));
            if (foot[side.FixedAxis()] == face.Domain.Level(side))
                (kinds, sides) = (kinds | face.KindsOn(side), sides + (face.IsPole(side) ? 4 : 1));
        }

        // A line of the parameters that is one point makes the gap level there, whether the faces are tangent or not.
        kinds &= (kinds & VertexKinds.Irregular) != 0 ? ~VertexKinds.Tangent : kinds;
        var junction = new Junction(pair, site)
        {
            Kinds = kinds,
            Blur = touch.Blur,
            IsSpecial = touch.Order > 1 || touch.IsAtSide || sides > 1,
        };
        _candidates.Add((junction, 2 * sides + ((kinds & VertexKinds.Tangent) != 0 ? 1 : 0)));
    }
}
