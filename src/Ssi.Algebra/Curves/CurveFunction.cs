namespace Ssi.Algebra;

/// <summary>
/// A quotient z = n(v, t) / d(v, t) along the branches t = φ(v) of a curve. Eliminating t leaves a relation R(v, z) = 0
/// without a factor in v alone. It holds along each branch on which d is not identically zero, and by continuity at the
/// branch's ends, even where n and d both vanish. So every value and finite limit above α is a root of R(α, z).
/// </summary>
internal sealed class CurveFunction
{
    private readonly BiPolynomial _numerator, _denominator, _relation;

    public CurveFunction(BiPolynomial curve, BiPolynomial numerator, BiPolynomial denominator)
    {
        (_numerator, _denominator) = (numerator, denominator);
        for (BiPolynomial common; !(common = BiPolynomial.Gcd(curve, denominator)).IsConstant;)
            curve /= common;
        _relation = Eliminate(curve.ToPolynomial(3, v: 0, t: 2), Difference(numerator, denominator));
        _relation /= _relation.ContentV();
    }

    /// <summary>The value at a point of the curve where the denominator is not zero.</summary>
    public RealAlgebraic ValueAt(PlanePoint point)
    {
        List<RealAlgebraic> candidates = [.. Candidates(point.V)];
        for (int bits = 32; candidates.Count > 1; bits *= 2)
        {
            Ball numerator = point.Evaluate(_numerator, bits), denominator = point.Evaluate(_denominator, bits);
            candidates.RemoveAll(z => (numerator - z.ToBall(bits) * denominator).Sign != 0);
        }
        return candidates[0];
    }

    /// <summary>The limit along a branch that is not vertical, or null if it is infinite.</summary>
    /// <param name="end">The end of the branch.</param>
    /// <param name="inner">A value of v within the branch, from which on the denominator has no zero before the end.</param>
    /// <param name="pointAt">The point of the branch above a value of v.</param>
    public RealAlgebraic? Limit(RealAlgebraic end, Rational inner, Func<Rational, PlanePoint> pointAt)
    {
        RealAlgebraic[] candidates = Candidates(end);
        if (candidates.Length == 0)
            return null;
        Rational[] levels =
            [candidates[0].Lo - 1, .. candidates.Zip(candidates.Skip(1), RealAlgebraic.Between), candidates[^1].Hi + 1];

        // Past the last place where z could take one of these levels it stays between two of them, with one candidate.
        foreach (Rational level in levels)
            inner = Approach.Past(end, inner, _relation.AtT(level));
        PlanePoint point = pointAt(inner);
        int above = levels.Count(level => Compare(point, level) > 0);
        return above == 0 || above == levels.Length ? null : candidates[above - 1];
    }

    /// <summary>True proves that lo &lt; z &lt; hi from a point of a branch up to its end, given no pole on the way.</summary>
    public bool StaysBetween(PlanePoint from, RealAlgebraic end, Rational lo, Rational hi)
    {
        (Rational first, Rational last) = (Rational.Min(from.V.Lo, end.Lo), Rational.Max(from.V.Hi, end.Hi));
        return Compare(from, lo) > 0 && Compare(from, hi) < 0 && NeverTakes(lo) && NeverTakes(hi);

        bool NeverTakes(Rational level) => _relation.AtT(level) is { IsZero: false } crossings
            && RealRoots.Isolate(crossings, first, last).All(v => v.CompareTo(from.V) * v.CompareTo(end) > 0);
    }

    private int Compare(PlanePoint point, Rational level) =>
        point.Sign(_numerator * level.Denominator - _denominator * level.Numerator) * point.Sign(_denominator);

    /// <summary>The real roots of R(α, z) and of its conjugates, in order.</summary>
    private RealAlgebraic[] Candidates(RealAlgebraic v) => RealRoots.Isolate(v.IsKnownRational(out Rational line)
        ? _relation.AtV(line)
        : new Eliminants().Projection(_relation.Transpose(), BiPolynomial.InT(v.MinimalPolynomial())));

    /// <summary>z · d − n, in the variables (v, z, t).</summary>
    private static Polynomial Difference(BiPolynomial numerator, BiPolynomial denominator) =>
        Polynomial.Variable(3, 1) * denominator.ToPolynomial(3, v: 0, t: 2) - numerator.ToPolynomial(3, v: 0, t: 2);

    private static BiPolynomial Eliminate(Polynomial curve, Polynomial difference) =>
        BiPolynomial.From(difference.Degree(2) == 0 ? difference : Polynomial.Resultant(curve, difference, 2));
}
