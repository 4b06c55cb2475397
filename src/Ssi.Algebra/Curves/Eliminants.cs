namespace Ssi.Algebra;

/// <summary>
/// The resultants and subresultants in t that have been computed for one curve, each of which many points need.
/// </summary>
internal sealed class Eliminants
{
    private readonly Dictionary<(BiPolynomial, BiPolynomial, int), BiPolynomial> _subresultants = [];

    /// <summary>A nonzero polynomial in v that vanishes under every common zero of two coprime polynomials.</summary>
    public UniPolynomial Projection(BiPolynomial p, BiPolynomial q) =>
        q.DegreeT == 0 ? q[0] : p.DegreeT == 0 ? p[0] : Subresultant(p, q, 0)[0];

    /// <summary>
    /// A polynomial that becomes the gcd of p(α, t) and q(α, t) at v = α, without losing its degree in t.
    /// </summary>
    public BiPolynomial GcdAbove(RealAlgebraic v, BiPolynomial p, BiPolynomial q)
    {
        (p, q) = (Trim(v, p), Trim(v, q));
        if (p.DegreeT < q.DegreeT)
            (p, q) = (q, p);
        if (q.IsZero)
            return p;

        // With the degrees kept, subresultants commute with setting v = α, and the gcd is the first whose own degree is kept.
        for (int degree = 0; degree < q.DegreeT; degree++)
        {
            BiPolynomial subresultant = Subresultant(p, q, degree);
            if (v.Sign(subresultant[degree]) != 0)
                return degree == 0 ? BiPolynomial.One : subresultant;
        }
        return q;
    }

    /// <summary>Drops the leading terms in t that vanish at v = α.</summary>
    public static BiPolynomial Trim(RealAlgebraic v, BiPolynomial p)
    {
        while (!p.IsZero && v.Sign(p.LeadingRow) == 0)
            p = p.Truncate(p.DegreeT - 1);
        return p;
    }

    private BiPolynomial Subresultant(BiPolynomial p, BiPolynomial q, int degree)
    {
        if (_subresultants.TryGetValue((p, q, degree), out BiPolynomial? known)
            || _subresultants.TryGetValue((q, p, degree), out known))
            return known;
        return _subresultants[(p, q, degree)] =
            degree == 0 ? BiPolynomial.InV(BiPolynomial.Resultant(p, q)) : BiPolynomial.Subresultant(p, q, degree);
    }
}
