namespace Ssi.Algebra;

/// <summary>Solves triangular systems, and pairs of equations in (v, t).</summary>
internal static class PlaneSystem
{
    /// <summary>The common zeros in a box of two coprime polynomials, ordered by v and then by t.</summary>
    public static List<PlanePoint> Solve(BiPolynomial p, BiPolynomial q, RationalBox box)
    {
        List<PlanePoint> zeros = [];
        if (p.IsConstant || q.IsConstant)
            return zeros;
        if (p.DegreeT > q.DegreeT)
            (p, q) = (q, p);
        var eliminants = new Eliminants();
        foreach (RealAlgebraic v in RealRoots.Isolate(eliminants.Projection(p, q), box.MinV, box.MaxV))
        {
            // Coprime polynomials do not both vanish along a line.
            (BiPolynomial carrier, BiPolynomial other) = Eliminants.Trim(v, p).IsZero ? (q, p) : (p, q);
            zeros.AddRange(RootsAbove(v, carrier, box.MinT, box.MaxT, eliminants).Where(point => point.Sign(other) == 0));
        }
        return zeros;
    }

    /// <summary>The points (α, t) with p(α, t) = 0 and t in a closed interval, from the bottom up.</summary>
    /// <remarks>The polynomial must not vanish along the whole line.</remarks>
    public static List<PlanePoint> RootsAbove(RealAlgebraic v, BiPolynomial p, Rational minT, Rational maxT) =>
        RootsAbove(v, p, minT, maxT, new Eliminants());

    /// <inheritdoc cref="RootsAbove(RealAlgebraic, BiPolynomial, Rational, Rational)"/>
    public static List<PlanePoint> RootsAbove(
        RealAlgebraic v, BiPolynomial p, Rational minT, Rational maxT, Eliminants eliminants) =>
        v.IsKnownRational(out Rational line)
            ? [.. RealRoots.Isolate(p.AtV(line), minT, maxT).Select(t => new LinePoint(v, t))]
            : new Fiber(v, p, eliminants).Roots(minT, maxT);
}
