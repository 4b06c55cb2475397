using System.Numerics;

namespace Ssi.Projection;

/// <summary>
/// The zeros of a factor K that two equations share, where no condition is negative. Its skeleton is the curve on which K has
/// a multiple root in w or meets the zeros of a condition. Between two critical lines of the skeleton nothing changes with v, so
/// one slice shows every two-dimensional cell as an edge, between the two arcs of the skeleton that bound the cell.
/// </summary>
internal sealed class SharedSurface(Polynomial factor, Polynomial[] conditions)
{
    public Polynomial Factor => factor;

    /// <summary>The pairs whose curves make up the skeleton, given the conditions that may be zero on the kept set.</summary>
    public List<ProjectedPair> Skeleton(IEnumerable<Polynomial> cutters) =>
    [
        // Where a condition vanishes on a whole factor of K, the rest of K meets that factor in singular points.
        .. cutters.Select(WithoutCommonFactor).Prepend(factor.Derivative(2))
            .Where(other => !other.IsConstant).Select(other => other.Normalized()).Distinct()
            .Select(other => new ProjectedPair(factor, other)),
    ];

    /// <summary>Every cell, given a curve that includes the skeleton; null if one is unbounded.</summary>
    /// <exception cref="SpecialDirectionException">Arcs end or turn at two points of one critical line, or lie in it.</exception>
    public List<SurfaceCell>? Cells(LiftedCurve curve)
    {
        PlanePoint[] turns = [.. curve.Arcs.SelectMany(arc => EndsAndFolds(arc.Edge)).Distinct()];
        if (turns.Where((point, i) => turns.Take(i).Any(other => point.V == other.V && !point.IsSame(other))).Any())
            throw new SpecialDirectionException();
        Dictionary<PlaneEdge, LiftedArc> arcs = curve.Arcs.ToDictionary(arc => arc.Edge);
        var cells = new List<SurfaceCell>();
        foreach (Slab slab in curve.Graph.Slabs())
        {
            foreach (PlaneEdge edge in Slice(slab.V, curve.Graph.Box).Edges.Where(IsKept))
            {
                if ((edge.From.Sides | edge.To.Sides) != BoxSides.None)
                    return null;
                Ball[] inner = [Ball.Of(slab.V, LiftedPoint.FineBits), .. Balls(edge.Sample)];
                cells.Add(new SurfaceCell([SideAt(edge.From.Point), SideAt(edge.To.Point)], inner));
            }

            // The end of a kept edge is kept, and lies on the skeleton, which has no vertex in a slab.
            (LiftedArc, PlanePoint) SideAt(PlanePoint end)
            {
                (PlanePoint point, PlaneEdge edge) = slab.Crossings.First(crossing => crossing.Point.T == end.V);
                return (arcs[edge], point);
            }
        }
        return cells;
    }

    /// <summary>
    /// Whether a kept point on no arc of the skeleton has cells around it; null if it is not rational, so that no slice can tell.
    /// Without arcs nearby, any kept sheet covers a whole neighbourhood of its projection, and so shows in the slice.
    /// </summary>
    public bool? Surrounds(LiftedPoint point, RationalBox box)
    {
        if (!point.IsRational(out Rational v, out Rational t, out Rational w))
            return null;
        PlaneGraph slice = Slice(v, box);
        (PlaneVertex? vertex, PlaneEdge? through) = slice.Locate(PlanePoint.At(t, w));
        return slice.Edges.Any(edge => (edge == through || edge.From == vertex || edge.To == vertex) && IsKept(edge));
    }

    private static IEnumerable<PlanePoint> EndsAndFolds(PlaneEdge edge) => edge.Runs
        .Where((run, i) => i == 0 || run.DirectionV != edge.Runs[i - 1].DirectionV)
        .Select(run => run.Start)
        .Append(edge.To.Point);

    private static Ball[] Balls(PlanePoint point) => [point.V.ToBall(LiftedPoint.FineBits), point.BallT(LiftedPoint.FineBits)];

    private Polynomial WithoutCommonFactor(Polynomial condition)
    {
        Polynomial simple = condition.SquareFreePart();
        return simple / Polynomial.Gcd(simple, factor);
    }

    private bool IsKept(PlaneEdge edge) => Enumerable.Range(0, conditions.Length).All(i => edge.MarkerSign(i) >= 0);

    /// <summary>The curve K = 0 in the plane of (t, w) at one v, cut at the skeleton.</summary>
    private PlaneGraph Slice(Rational v, RationalBox box)
    {
        BiPolynomial section = Restrict(factor);

        // Cauchy's bound: the leading coefficient in w is a nonzero integer.
        Rational reach = Rational.Max(box.MinT.Abs(), box.MaxT.Abs());
        Rational height =
            section.Rows.Select(row => new UniPolynomial([.. row.Coefficients.Select(BigInteger.Abs)]).Evaluate(reach))
            .Aggregate((a, b) => a + b) / BigInteger.Abs(section.LeadingRow[0]);
        BigInteger limit = height.Ceiling() + 1;
        return new PlaneCurve(section, [.. conditions.Select(Restrict), section.DerivativeT()])
            .In(new(box.MinT, box.MaxT, -limit, limit));

        BiPolynomial Restrict(Polynomial p) => BiPolynomial.From(p.Restrict(0, v).Primitive(), v: 1, t: 2);
    }
}

/// <summary>A strip of a surface, in one slab.</summary>
/// <param name="Sides">The two arcs that bound it, each with the point of its projection where the slice meets it.</param>
/// <param name="Inner">Encloses (v, t, w) for a point inside it.</param>
internal sealed record SurfaceCell((LiftedArc Arc, PlanePoint Point)[] Sides, Ball[] Inner);
