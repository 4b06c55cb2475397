using System.Numerics;

namespace Ssi.Projection;

/// <summary>
/// Looks for a lift of low degree over a part of a projected curve. The subresultant's lift must serve all parts, so it is 0/0
/// wherever two of them cross; that of a line or a conic alone is a plane.
/// </summary>
internal static class LiftSearch
{
    /// <summary>Enough for any curve on a quadric or a torus's circles; beyond it the search costs more than it saves.</summary>
    private const int HighestDenominator = 2;

    /// <summary>
    /// A lift that equals the given one on a square-free curve, and whose denominator is coprime to that curve.
    /// </summary>
    public static Lift Simplest(Lift lift, BiPolynomial curve)
    {
        for (int degree = 0; degree < lift.Denominator.TotalDegree && degree <= HighestDenominator && curve.LeadingRow.IsConstant;
            degree++)
        {
            if (Find(lift, curve, degree) is { } found && BiPolynomial.Gcd(found.Denominator, curve).IsConstant)
                return found.Reduced();
        }

        return lift;
    }

    /// <summary>
    /// Gaussian elimination on the remainders of n·D − d·N by the curve, with a monomial for n or d in each row.
    /// </summary>
    private static Lift? Find(Lift lift, BiPolynomial curve, int degree)
    {
        IEnumerable<Lift> monomials = Monomials(degree + 1).Select(n => new Lift(n, BiPolynomial.Zero))
            .Concat(Monomials(degree).Select(d => new Lift(BiPolynomial.Zero, d)));
        var basis = new List<Row>();
        foreach (Lift monomial in monomials)
        {
            var row = new Row(monomial.Numerator * lift.Denominator - monomial.Denominator * lift.Numerator, monomial);
            while (row.Rest.DegreeT >= curve.DegreeT)
            {
                BiPolynomial multiple = curve * row.Rest.LeadingRow * BiPolynomial.T.Pow(row.Rest.DegreeT - curve.DegreeT);
                row = row.Combine(curve.LeadingRow[0], new Row(multiple, new Lift(BiPolynomial.Zero, BiPolynomial.Zero)), 1);
            }

            foreach (Row known in basis)
            {
                (int i, int j) = (known.Rest.LeadingRow.Degree, known.Rest.DegreeT);
                row = row.Rest[i, j].IsZero ? row : row.Combine(known.Rest[i, j], known, row.Rest[i, j]);
            }

            if (!row.Rest.IsZero)
                basis.Add(row);
            else if (!row.Lift.Denominator.IsZero)
                return row.Lift;
        }

        return null;
    }

    private static IEnumerable<BiPolynomial> Monomials(int degree) =>
        from i in Enumerable.Range(0, degree + 1)
        from j in Enumerable.Range(0, degree + 1 - i)
        select BiPolynomial.V.Pow(i) * BiPolynomial.T.Pow(j);

    private sealed record Row(BiPolynomial Rest, Lift Lift)
    {
        /// <summary>α·this − β·other, without a common number.</summary>
        public Row Combine(BigInteger alpha, Row other, BigInteger beta)
        {
            BiPolynomial rest = Rest * alpha - other.Rest * beta;
            BiPolynomial numerator = Lift.Numerator * alpha - other.Lift.Numerator * beta;
            BiPolynomial denominator = Lift.Denominator * alpha - other.Lift.Denominator * beta;
            BigInteger content = Integers.Gcd(new[] { denominator, numerator, rest }.Select(p => p.Content()));
            return new Row(rest / content, new Lift(numerator / content, denominator / content));
        }
    }
}
