namespace Ssi.Projection;

/// <summary>
/// The exact topology of the union of the curves of some <see cref="ProjectedPair"/>s, where no condition is negative: the graph
/// of their projection, with each edge and vertex lifted back into space.
/// </summary>
/// <remarks>
/// The plane graph is cut wherever the denominator of a lift or a lifted cutter vanishes. So above each open edge there is
/// one arc, a smooth graph over it, which is kept or dropped as a whole. Above a vertex there are at most two points of each
/// pair. Those that no arc ends at are isolated, and those that are apart show a crossing to be an artefact of the projection.
/// </remarks>
internal sealed class LiftedCurve
{
    private readonly List<ProjectedPair> _pairs;
    private readonly List<Strand> _strands;
    private readonly Dictionary<PlaneVertex, List<(ProjectedPair Pair, LiftedPoint Point)>> _above = [];
    private readonly Dictionary<(PlaneEdge, bool), LiftedPoint> _ends = [];

    /// <param name="pairs">The curves.</param>
    /// <param name="conditions">What must not be negative.</param>
    /// <param name="cutters">Their isolated zeros become vertices. They include each condition that has a zero on the kept
    /// curve.</param>
    /// <param name="shadow">Has the projection of the kept curve strictly inside. Null finds a box for all of its bounded
    /// part.</param>
    /// <exception cref="SpecialDirectionException">Another frame is needed.</exception>
    public LiftedCurve(List<ProjectedPair> pairs, Polynomial[] conditions, Polynomial[] cutters, RationalBox? shadow)
    {
        _pairs = pairs;
        _strands = Distinct(pairs.SelectMany(pair => pair.Strands()));
        BiPolynomial[][] layers = [.. cutters.Select(Lift.Layers)];
        BiPolynomial curve = _strands.Aggregate(BiPolynomial.One, (product, strand) => product * strand.Factor);

        // As markers, the factors let the sweep take the strands one at a time.
        BiPolynomial[] markers =
        [
            .. _strands.Select(strand => strand.Lift).Distinct()
                .SelectMany(lift => layers.Select(lift.Pull).Prepend(lift.Denominator))
                .Concat(_strands.Skip(1).Select(strand => strand.Factor))
                .Where(marker => !marker.IsConstant).Select(marker => marker.Normalized()).Distinct(),
        ];
        Graph = new PlaneCurve(curve, markers).In(shadow ?? PlaneExtent.Around(curve, markers));
        foreach (PlaneEdge edge in Graph.Edges)
        {
            Strand strand = _strands.Find(strand => _strands.Count == 1 || edge.Sample.Sign(strand.Factor) == 0)!;
            var sample = new LiftedPoint(edge.Sample, strand.Lift);
            if (sample.Satisfies(conditions))
                Arcs.Add(new LiftedArc(edge, strand, sample));
        }
    }

    public PlaneGraph Graph { get; }

    /// <summary>The arcs that the conditions keep.</summary>
    public List<LiftedArc> Arcs { get; } = [];

    /// <summary>All points above the vertices, kept or not.</summary>
    public IEnumerable<(PlaneVertex Vertex, LiftedPoint Point)> Points =>
        Graph.Vertices.SelectMany(vertex => Above(vertex).Select(found => (vertex, found.Point)).Distinct());

    /// <summary>Whether a kept arc runs off to infinity. A box of <see cref="PlaneExtent"/> holds all others inside.</summary>
    public bool IsUnbounded => Arcs.Exists(arc => (arc.Edge.From.Sides | arc.Edge.To.Sides) != BoxSides.None);

    /// <summary>The points above a vertex that an arc may end at: one, or two at a crossing of the projection.</summary>
    public List<LiftedPoint> Candidates(LiftedArc arc, PlaneVertex vertex) =>
        [.. Above(vertex).Where(found => found.Pair == arc.Strand.Pair).Select(found => found.Point)];

    /// <summary>The point at one end of an arc.</summary>
    /// <param name="arc">The arc.</param>
    /// <param name="atTo">Which end.</param>
    /// <param name="isElsewhere">True proves that a point is not that end, which may save computing a limit.</param>
    public LiftedPoint End(LiftedArc arc, bool atTo, Predicate<LiftedPoint>? isElsewhere = null) =>
        _ends.TryGetValue((arc.Edge, atTo), out LiftedPoint? end) ? end
            : _ends[(arc.Edge, atTo)] = FindEnd(arc, atTo, isElsewhere);

    private LiftedPoint FindEnd(LiftedArc arc, bool atTo, Predicate<LiftedPoint>? isElsewhere)
    {
        List<LiftedPoint> candidates = Candidates(arc, atTo ? arc.Edge.To : arc.Edge.From);
        if (candidates.Count > 1 && isElsewhere is not null)
            candidates.RemoveAll(isElsewhere);
        if (candidates.Count == 1)
            return candidates[0];

        // The arc is bounded and the curve closed, so the limit is one of the two heights. Enclosures rule out the other.
        RealAlgebraic height = arc.Edge.Limit(atTo, arc.Strand.Lift.Numerator, arc.Strand.Lift.Denominator)!;
        for (int bits = 32; candidates.Count > 1; bits *= 2)
            candidates.RemoveAll(point => !point.Enclose(bits)[2].Overlaps(height.ToBall(bits)));
        return candidates[0];
    }

    /// <summary>Drops from each strand what an earlier one has, so that the factors are coprime.</summary>
    private static List<Strand> Distinct(IEnumerable<Strand> strands)
    {
        var distinct = new List<Strand>();
        foreach (Strand strand in strands)
        {
            BiPolynomial rest = strand.Factor;
            foreach (Strand known in distinct.Where(known => known.Pair != strand.Pair))
            {
                BiPolynomial common = BiPolynomial.Gcd(rest, known.Factor);
                BiPolynomial gap =
                    known.Lift.Numerator * strand.Lift.Denominator - strand.Lift.Numerator * known.Lift.Denominator;
                rest = gap.TryDivide(common, out _) ? rest / common : throw new SpecialDirectionException();
            }
            if (!rest.IsConstant)
                distinct.Add(strand with { Factor = rest });
        }
        return distinct;
    }

    /// <summary>The points of each pair above a vertex. A point that two pairs share is the same object.</summary>
    private List<(ProjectedPair Pair, LiftedPoint Point)> Above(PlaneVertex vertex)
    {
        if (_above.TryGetValue(vertex, out List<(ProjectedPair Pair, LiftedPoint Point)>? found))
            return found;
        _above[vertex] = found = [];
        foreach (ProjectedPair pair in _pairs.Where(pair => _pairs.Count == 1 || vertex.Point.Sign(pair.Resultant) == 0))
        {
            foreach (LiftedPoint point in pair.PointsAbove(vertex.Point))
                found.Add((pair, found.Find(known => known.Pair != pair && known.Point.IsSame(point)).Point ?? point));
        }
        return found;
    }
}

/// <param name="Edge">Its projection.</param>
/// <param name="Strand">The strand that it is a part of.</param>
/// <param name="Sample">An inner point.</param>
internal sealed record LiftedArc(PlaneEdge Edge, Strand Strand, LiftedPoint Sample);
