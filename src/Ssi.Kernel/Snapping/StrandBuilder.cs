using System.Runtime.InteropServices;

namespace Ssi.Snapping;

/// <summary>Covers a course with tubes whose gap is proved to be within snap, halving those that fail.</summary>
internal sealed class StrandBuilder(FacePair pair, GapProver prover)
{
    private const int Nodes = GapProver.Nodes, MaxAttempts = 600, MaxHalvings = 22;

    /// <summary>The sine of an angle under which rounding may scatter the sites by more than snap.</summary>
    private const double Shallow = 1e-2;

    private readonly List<Tube> _tubes = [];
    private double _gap;
    private int _attemptsLeft;

    /// <summary>The site at a share of the way along part of a course, given a site next to it if there is one yet.</summary>
    private delegate Site? Course(ReadOnlySpan<Site> way, double share, Site? neighbour);

    /// <summary>The strand along a side of one of the faces.</summary>
    public Strand? AlongSide(Stop from, Stop to, int own, Side side)
    {
        Begin();
        int along = 1 - side.FixedAxis();
        return TryCover([from.Site, to.Site], from.Junction.Point, to.Junction.Point, OnSide, 0) ? End(from, to, 0) : null;

        Site? OnSide(ReadOnlySpan<Site> way, double share, Site? neighbour)
        {
            (double start, double end, Face other) = (way[0][own][along], way[^1][own][along], pair[1 - own]);
            Foot foot = pair[own].OnLine(side.FixedAxis(), pair[own].Domain.Level(side), start + share * (end - start));
            var site =
                new Site(foot, neighbour is { } near ? other.Nearest(foot.Point, near[1 - own]) : other.Nearest(foot.Point));
            return own == 0 ? site : site.Swapped;
        }
    }

    /// <summary>
    /// The strand that runs straight from a junction to some sites of a curve, along it, and straight to another.
    /// </summary>
    public Strand? Through(Stop from, List<Site> way, Stop to, Floor? floor)
    {
        Begin();
        (Point3 start, Point3 end) = (from.Junction.Point, to.Junction.Point);
        bool isCovered = way.Count == 0
            ? TryCover([from.Site, to.Site], start, end, Straight, 0)
            : (start == way[0].Point || TryCover([from.Site, way[0]], start, way[0].Point, Straight, 0))
                && (way.Count == 1 || TryCover(CollectionsMarshal.AsSpan(way), way[0].Point, way[^1].Point, OnFloor, 0))
                && TryCover([way[^1], to.Site], way[^1].Point, end, Straight, 0);
        return isCovered ? End(from, to, floor?.Order ?? 0) : null;

        Site? OnFloor(ReadOnlySpan<Site> sites, double share, Site? neighbour) =>
            share == 0 ? sites[0] : share == 1 ? sites[^1] : Section(sites, share, floor!);
    }

    private Site? Straight(ReadOnlySpan<Site> way, double share, Site? neighbour)
    {
        Point3 point = way[0].Point + share * (way[^1].Point - way[0].Point);
        return neighbour is { } near ? pair.Nearest(point, near) : new Site(pair.A.Nearest(point), pair.B.Nearest(point));
    }

    /// <summary>The curve's point in a plane across the chord, from a guess between the two sites beside that plane.</summary>
    private Site? Section(ReadOnlySpan<Site> way, double share, Floor floor)
    {
        Point3 chord = way[^1].Point - way[0].Point, origin = way[0].Point + share * chord;
        int next = 1;
        while (next < way.Length - 1 && (way[next].Point - origin).Dot(chord) < 0)
            next++;
        (Site before, Site after) = (way[next - 1], way[next]);
        Point3 leg = after.Point - before.Point;
        double part = (origin - before.Point).Dot(chord) / leg.Dot(chord);
        return leg.Unit().Dot(chord.Unit()) > 0.85
            ? floor.Find(new Site(Between(pair.A, before.A, after.A), Between(pair.B, before.B, after.B)), origin, chord.Unit())
            : null;

        Foot Between(Face face, in Foot a, in Foot b) => face.At(a.X + part * (b.X - a.X), a.Y + part * (b.Y - a.Y));
    }

    private void Begin()
    {
        _tubes.Clear();
        (_gap, _attemptsLeft) = (0, MaxAttempts);
    }

    private Strand End(Stop from, Stop to, int order) => new(pair, from.Junction, to.Junction, [.. _tubes], _gap, order);

    private bool TryCover(ReadOnlySpan<Site> way, Point3 from, Point3 to, Course course, int halvings)
    {
        if (--_attemptsLeft < 0 || halvings > MaxHalvings)
            return false;
        if (TryTube(way, from, to, course))
            return true;
        if (way.Length == 2)
        {
            return course(way, 0.5, null) is { } middle && middle.Gap <= pair.Snap
                && TryCover([way[0], middle], from, middle.Point, course, halvings + 1)
                && TryCover([middle, way[1]], middle.Point, to, course, halvings + 1);
        }

        // Sites crowd toward a junction, so the half is taken by length.
        double rest = 0;
        for (int i = 1; i < way.Length; i++)
            rest += way[i].Point.DistanceTo(way[i - 1].Point) / 2;
        int cut = 0;
        do
        {
            rest -= way[++cut].Point.DistanceTo(way[cut - 1].Point);
        }
        while (cut < way.Length - 2 && rest > way[cut + 1].Point.DistanceTo(way[cut].Point) / 2);
        return TryCover(way[..(cut + 1)], from, way[cut].Point, course, halvings)
            && TryCover(way[cut..], way[cut].Point, to, course, halvings);
    }

    private bool TryTube(ReadOnlySpan<Site> way, Point3 from, Point3 to, Course course)
    {
        Span<Site> sites = stackalloc Site[Nodes];
        foreach (int node in LineJet.Outward)
        {
            if (course(way, GapProver.Shares[node], node == Nodes / 2 ? null : sites[LineJet.Before(node)]) is not { } site)
                return false;
            sites[node] = site;
        }

        double gap = prover.Prove(pair, sites, from, to, out Tube tube);
        if (gap > pair.Snap && sites[Nodes / 2].Crossing.Length < Shallow && GapProver.Smooth(pair, sites) <= pair.Tolerance / 64)
            gap = prover.Prove(pair, sites, from, to, out tube);

        // In a valley a small gap says little of the place, so the last terms must be small too.
        double tail =
            new Point3(tube.X[^1], tube.Y[^1], tube.Z[^1]).Length + new Point3(tube.X[^2], tube.Y[^2], tube.Z[^2]).Length;
        if (!(gap <= pair.Snap && tail <= Math.Max(pair.Tolerance / 64, pair.Snap)))
            return false;
        _tubes.Add(tube);
        _gap = Math.Max(_gap, gap);
        return true;
    }
}
