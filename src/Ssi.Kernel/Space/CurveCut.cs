namespace Ssi.Space;

/// <summary>
/// Where a plane curve meets the common zeros of a sequence of polynomials. On each component the first polynomial that does not
/// vanish along it catches all those points, so the sequence, which may be costly, is read only as far as that.
/// </summary>
internal sealed class CurveCut
{
    private readonly List<(BiPolynomial Part, BiPolynomial Cutter)> _cuts = [];
    private readonly Box2 _box;

    /// <param name="curve">Square-free.</param>
    /// <param name="polynomials">The sequence.</param>
    /// <param name="box">Only points in this box matter.</param>
    public CurveCut(BiPolynomial curve, IEnumerable<BiPolynomial> polynomials, Box2 box)
    {
        _box = box;
        foreach (BiPolynomial cutter in polynomials.Where(p => !p.IsZero))
        {
            if (Exclusion.HaveNoCommonZero(box, curve, cutter))
                return;
            BiPolynomial shared = BiPolynomial.Gcd(curve, cutter), part = curve / shared;
            if (!part.IsConstant)
                _cuts.Add((part, cutter));
            curve = shared;
            if (curve.IsConstant || Exclusion.HaveNoCommonZero(box, curve))
                return;
        }

        Inside = curve;
    }

    /// <summary>The components along which all the polynomials vanish, or null if there are none.</summary>
    public BiPolynomial? Inside { get; }

    /// <summary>Markers that cut the other components at every common zero, and perhaps elsewhere too.</summary>
    public IEnumerable<BiPolynomial> Markers => _cuts.Select(cut => cut.Cutter);

    /// <summary>The points at which the markers cut, and at least one on each connected piece of <see cref="Inside"/>.</summary>
    public IEnumerable<PlanePoint> Points()
    {
        foreach (PlanePoint point in _cuts.SelectMany(cut => PlaneSystem.Solve(cut.Part, cut.Cutter, _box.Exact())))
            yield return point;
        if (Inside is null)
            yield break;
        PlaneGraph graph = new PlaneCurve(Inside, []).In(_box.Exact());

        // The vertices alone could all be base points.
        foreach (PlanePoint point in graph.Vertices.Select(v => v.Point).Concat(graph.Edges.Select(edge => edge.Sample)))
            yield return point;
    }

    /// <summary>The common zeros in the square of polynomials that have no common factor.</summary>
    public static IEnumerable<PlanePoint> CommonZeros(IEnumerable<BiPolynomial> polynomials)
    {
        BiPolynomial[] all = [.. polynomials.Where(p => !p.IsZero).OrderBy(p => p.TotalDegree)];
        return all[0].IsConstant || Exclusion.HaveNoCommonZero(Box2.Square, all) ? []
            : new CurveCut(all[0].SquareFreePart(), all[1..], Box2.Square).Points()
                .Where(point => all.All(p => point.Sign(p) == 0));
    }
}
