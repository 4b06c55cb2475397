namespace Ssi.Algebra;

/// <summary>
/// A square-free factor of a curve's polynomial. It consists of vertical lines, or of horizontal lines, or has neither; and
/// each marker either vanishes on all of it or is coprime to it.
/// </summary>
/// <param name="Factor">The factor, which need not be irreducible.</param>
/// <param name="Multiplicity">The power with which it divides the polynomial.</param>
/// <param name="VanishingMarkers">The indices of the markers that it divides.</param>
internal sealed record CurveComponent(BiPolynomial Factor, int Multiplicity, int[] VanishingMarkers)
{
    public bool IsVertical => Factor.DegreeT == 0;

    public bool IsHorizontal => Factor.DegreeV == 0;

    /// <summary>Pairwise coprime components whose union is the curve.</summary>
    public static List<CurveComponent> Split(BiPolynomial curve, IReadOnlyList<BiPolynomial> markers)
    {
        List<CurveComponent> components = [];
        foreach ((BiPolynomial factor, int multiplicity) in curve.SquareFree())
        {
            BiPolynomial vertical = BiPolynomial.InV(factor.ContentV().Normalized());
            BiPolynomial horizontal = BiPolynomial.InT(factor.Transpose().ContentV().Normalized());
            BiPolynomial[] parts = [vertical, horizontal, factor / vertical / horizontal];
            components.AddRange(parts.Where(part => !part.IsConstant).Select(part => new CurveComponent(part, multiplicity, [])));
        }
        for (int i = 0; i < markers.Count; i++)
            components = [.. components.SelectMany(component => component.SplitBy(markers[i], i))];
        return components;
    }

    private IEnumerable<CurveComponent> SplitBy(BiPolynomial marker, int index)
    {
        BiPolynomial common = marker.IsZero ? Factor : BiPolynomial.Gcd(Factor, marker);
        if (common.IsConstant)
            return [this];
        CurveComponent[] parts =
            [new(common, Multiplicity, [.. VanishingMarkers, index]), this with { Factor = Factor / common }];
        return parts.Where(part => !part.Factor.IsConstant);
    }
}
