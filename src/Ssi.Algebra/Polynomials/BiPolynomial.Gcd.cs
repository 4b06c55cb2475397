namespace Ssi.Algebra;

// Common and repeated factors, and the elimination of t.
internal sealed partial class BiPolynomial
{
    /// <summary>The <see cref="Normalized"/> greatest common divisor: 1 for polynomials that share only a number.</summary>
    public static BiPolynomial Gcd(BiPolynomial a, BiPolynomial b)
    {
        if (a.IsZero || b.IsZero || a.Equals(b))
            return (a.IsZero ? b : a).Normalized();
        if (a.IsConstant || b.IsConstant)
            return One;
        UniPolynomial lead = UniPolynomial.Gcd(a.LeadingRow, b.LeadingRow)
            * Integers.Gcd([.. a.LeadingRow.Coefficients, .. b.LeadingRow.Coefficients]);
        BiPolynomial primitive = ModularGcd
            .Guesses(CoefficientArray.Of(a), CoefficientArray.Of(b), CoefficientArray.Of(InV(lead)))
            .Select(guess => guess.ToBiPolynomial())
            .Select(multiple => (multiple / multiple.ContentV()).Normalized())
            .FirstOrDefault(gcd => b.TryDivide(gcd, out _) && a.TryDivide(gcd, out _)) ?? One;
        return primitive * CommonFactor([.. a._rows, .. b._rows]);
    }

    /// <summary>
    /// Sylvester's determinant in t. It vanishes at the v where a and b have a common complex root, or both leading rows vanish.
    /// </summary>
    public static UniPolynomial Resultant(BiPolynomial a, BiPolynomial b) =>
        a.IsZero || b.IsZero ? UniPolynomial.Zero : PrincipalSubresultant(a, b, 0);

    /// <summary>
    /// The k-th subresultant in t, of degree at most k. Where a leading row does not vanish, the first one whose
    /// <see cref="PrincipalSubresultant"/> is nonzero at v is the gcd of a(v, ·) and b(v, ·).
    /// </summary>
    /// <param name="a">Nonzero.</param>
    /// <param name="b">Nonzero.</param>
    /// <param name="k">At most the lesser degree, for which the result is a multiple of that polynomial (b, if they tie).</param>
    public static BiPolynomial Subresultant(BiPolynomial a, BiPolynomial b, int k)
    {
        if (k < a.DegreeT && k < b.DegreeT)
            return ModularSubresultant.Of(CoefficientArray.Of(a), CoefficientArray.Of(b), k, 0).ToBiPolynomial();
        BiPolynomial lower = a.DegreeT < b.DegreeT ? a : b;
        return lower * lower.LeadingRow.Pow(Math.Max(Math.Abs(a.DegreeT - b.DegreeT) - 1, 0));
    }

    /// <summary>The coefficient of t^k in the k-th subresultant, for much less work; 1 if both degrees are k.</summary>
    public static UniPolynomial PrincipalSubresultant(BiPolynomial a, BiPolynomial b, int k) => k < a.DegreeT && k < b.DegreeT
        ? new UniPolynomial(ModularSubresultant.Of(CoefficientArray.Of(a), CoefficientArray.Of(b), k, k).Values)
        : (a.DegreeT < b.DegreeT ? a : b).LeadingRow.Pow(Math.Abs(a.DegreeT - b.DegreeT));

    /// <summary>The greatest factor in v alone, normalized. Its roots are the vertical lines of the curve.</summary>
    public UniPolynomial ContentV() => CommonFactor(_rows);

    /// <inheritdoc cref="UniPolynomial.SquareFree"/>
    public IReadOnlyList<(BiPolynomial Factor, int Multiplicity)> SquareFree() =>
        SquareFreeFactors.Of(Normalized(), RepeatedPart(), Gcd, (a, b) => a / b, f => f.IsConstant);

    /// <summary>The normalized polynomial with the same zeros and no repeated factor.</summary>
    public BiPolynomial SquareFreePart() => IsZero ? this : (this / RepeatedPart()).Normalized();

    private static UniPolynomial CommonFactor(UniPolynomial[] rows) =>
        rows.Where(row => !row.IsZero).OrderBy(row => row.Degree).Aggregate(UniPolynomial.Zero, UniPolynomial.Gcd);

    private BiPolynomial RepeatedPart() => Gcd(Gcd(this, DerivativeT()), DerivativeV());
}
