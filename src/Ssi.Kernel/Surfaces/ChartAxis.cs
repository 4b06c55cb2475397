using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>One parameter of a chart, cut into pieces that each run over σ in [-1, 1].</summary>
/// <param name="Pieces">In order of the parameter.</param>
/// <param name="IsTurn">Whether the last piece runs smoothly on into the first.</param>
internal sealed record ChartAxis(IReadOnlyList<AxisPiece> Pieces, bool IsTurn)
{
    // The ends (p : q) of four quarter turns of u = p/q. Symmetric models put their special points at round angles, so the
    // first end is at a dull one, 25.06°.
    private static readonly (int P, int Q)[] QuarterEnds = [(2, 9), (11, 7), (9, -2), (7, -11), (-2, -9)];

    /// <summary>The axis of a polynomial of this degree in a parameter: one piece for a range, four for a closed one.</summary>
    public static ChartAxis OfPowers(int degree, (Rational Low, Rational High)? range)
    {
        if (range is var (low, high))
        {
            BigInteger[] line = Integers.ClearDenominators([(low + high) / 2, (high - low) / 2], out BigInteger denominator);
            AxisPiece whole = Piece(new UniPolynomial(line), new UniPolynomial(denominator), ParameterMap.Range(low, high));
            return new ChartAxis([whole], IsTurn: false);
        }

        return new ChartAxis([.. QuarterEnds.Zip(QuarterEnds.Skip(1), Quarter)], IsTurn: true);

        AxisPiece Quarter((int P, int Q) a, (int P, int Q) b) => Piece(
            new UniPolynomial(a.P + b.P, b.P - a.P), new UniPolynomial(a.Q + b.Q, b.Q - a.Q),
            new ParameterMap(a.P + b.P, b.P - a.P, a.Q + b.Q, b.Q - a.Q, IsAngle: true));

        AxisPiece Piece(UniPolynomial p, UniPolynomial q, ParameterMap map) =>
            new(0, [.. Enumerable.Range(0, degree + 1).Select(i => p.Pow(i) * q.Pow(degree - i))], map, Joint.Smooth);
    }

    /// <summary>The axis of a B-spline: one piece for each knot span of the domain.</summary>
    /// <param name="degree">The degree.</param>
    /// <param name="knots">The full knot vector.</param>
    /// <param name="repeatsRow">Whether the control points of an index equal those of the index before it.</param>
    public static ChartAxis OfKnots(int degree, Rational[] knots, Func<int, bool> repeatsRow)
    {
        var pieces = new List<AxisPiece>();
        int previous = -1;
        for (int span = degree; span < knots.Length - degree - 1; span++)
        {
            if (knots[span] == knots[span + 1])
                continue;
            int multiplicity = span - previous;
            Joint joint = previous < 0 || multiplicity < degree ? Joint.Smooth
                : multiplicity == degree || (multiplicity == degree + 1 && repeatsRow(span - degree)) ? Joint.Crease
                : Joint.Break;
            pieces.Add(new AxisPiece(
                span - degree, BasisOn(span, degree, knots), ParameterMap.Range(knots[span], knots[span + 1]), joint));
            previous = span;
        }

        return new ChartAxis(pieces, IsTurn: false);
    }

    /// <summary>The B-splines that are not zero on a span, by the recurrence of Cox and de Boor, times a common factor.</summary>
    private static UniPolynomial[] BasisOn(int span, int degree, Rational[] knots)
    {
        // The knots as integers k in which the span is [-unit, unit], so that σ = k/unit.
        Rational middle = (knots[span] + knots[span + 1]) / 2, half = (knots[span + 1] - knots[span]) / 2;
        BigInteger[] k = Integers.ClearDenominators(
            [.. knots[(span - degree + 1)..(span + degree + 1)].Select(knot => (knot - middle) / half)], out BigInteger unit);
        UniPolynomial[] basis = [UniPolynomial.One];
        for (int level = 1; level <= degree; level++)
        {
            BigInteger common = Enumerable.Range(0, level).Select(Width).Aggregate(Integers.Lcm);
            UniPolynomial[] next = [.. Enumerable.Repeat(UniPolynomial.Zero, level + 1)];
            for (int i = 0; i < level; i++)
            {
                UniPolynomial share = basis[i] * (common / Width(i));
                next[i] += share * new UniPolynomial(k[degree + i], -unit);
                next[i + 1] += share * new UniPolynomial(-k[degree - level + i], unit);
            }

            BigInteger content = Integers.Gcd(next.SelectMany(p => p.Coefficients));
            basis = [.. next.Select(p => p / content)];

            BigInteger Width(int i) => k[degree + i] - k[degree - level + i];
        }

        return basis;
    }
}

/// <param name="First">The index in the chart's net that the first basis polynomial multiplies.</param>
/// <param name="Basis">Polynomials in σ, up to a common factor.</param>
/// <param name="Map">From σ to the parameter that users see.</param>
/// <param name="Joint">How it meets the piece before it.</param>
internal sealed record AxisPiece(int First, UniPolynomial[] Basis, ParameterMap Map, Joint Joint);

/// <summary>What is known of a surface across the line between two pieces.</summary>
internal enum Joint
{
    /// <summary>Its tangents are continuous.</summary>
    Smooth,

    /// <summary>It is continuous.</summary>
    Crease,

    /// <summary>Nothing.</summary>
    Break,
}

/// <summary>The parameter P0 + P1·σ, or where it is closed, the angle 2·atan((P0 + P1·σ) / (Q0 + Q1·σ)).</summary>
internal readonly record struct ParameterMap(double P0, double P1, double Q0, double Q1, bool IsAngle)
{
    public static ParameterMap Range(Rational low, Rational high) =>
        new(((low + high) / 2).ToDouble(), ((high - low) / 2).ToDouble(), low.ToDouble(), high.ToDouble(), IsAngle: false);

    /// <remarks>A range keeps its ends in Q0 and Q1, so that rounding never leaves the domain.</remarks>
    public double At(double sigma) =>
        IsAngle ? 2 * Math.Atan((P0 + P1 * sigma) / (Q0 + Q1 * sigma)) : Math.Clamp(P0 + P1 * sigma, Q0, Q1);
}
