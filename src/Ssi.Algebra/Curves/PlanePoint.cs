namespace Ssi.Algebra;

/// <summary>
/// An exact point (α, β) with algebraic coordinates, as a triangular system: α is a real algebraic number, and β the only
/// root of some p(α, t) in an interval. It narrows its enclosures as it is used, so it belongs to one thread.
/// </summary>
internal abstract class PlanePoint(RealAlgebraic v)
{
    /// <summary>Enclosures of this many bits decide nearly every sign that is not zero.</summary>
    protected const int FilterBits = 40;

    public RealAlgebraic V { get; } = v;

    /// <summary>This costs a resultant where neither coordinate is rational.</summary>
    public abstract RealAlgebraic T { get; }

    /// <summary>A polynomial p and a closed interval in which β is the only root of p(α, t).</summary>
    protected abstract (BiPolynomial Carrier, Rational Lo, Rational Hi) Isolation { get; }

    public static PlanePoint At(RealAlgebraic v, RealAlgebraic t) => v.IsKnownRational(out _) || t.IsKnownRational(out _)
        ? new LinePoint(v, t)
        : PlaneSystem.RootsAbove(v, BiPolynomial.InT(t.Polynomial), t.Lo, t.Hi).Single();

    /// <summary>False may also mean that the point is not yet known to be rational.</summary>
    public virtual bool IsRational(out Rational v, out Rational t)
    {
        (v, t) = (Rational.Zero, Rational.Zero);
        return false;
    }

    /// <summary>The exact sign of p here: −1, 0 or +1.</summary>
    public abstract int Sign(BiPolynomial p);

    /// <summary>An enclosure of β that is a few units of 2^-bits wide.</summary>
    public abstract Ball BallT(int bits);

    /// <summary>An enclosure of p's value, which shrinks to it as the bits grow.</summary>
    public Ball Evaluate(BiPolynomial p, int bits) => p.Evaluate(V.ToBall(bits), BallT(bits));

    /// <summary>A box around the point whose sides are at most 2^-bits long.</summary>
    public RationalBox Enclose(int bits)
    {
        (Rational minV, Rational maxV) = V.Enclose(bits);
        (Rational minT, Rational maxT) = Enclose(BiPolynomial.T, bits);
        return new(minV, maxV, minT, maxT);
    }

    /// <summary>An interval around p's value that is at most 2^-bits wide.</summary>
    public (Rational Lo, Rational Hi) Enclose(BiPolynomial p, int bits)
    {
        for (int precision = bits + p.CoefficientBits + 8; ; precision *= 2)
        {
            Ball value = Evaluate(p, precision);
            if (value.Hi - value.Lo <= Rational.Dyadic(1, -bits))
                return (value.Lo, value.Hi);
        }
    }

    /// <summary>The exact value of a quotient whose denominator is not zero here.</summary>
    public virtual RealAlgebraic Value(BiPolynomial numerator, BiPolynomial denominator) =>
        new CurveFunction(Isolation.Carrier, numerator, denominator).ValueAt(this);

    /// <summary>The sign of β − t.</summary>
    public virtual int CompareT(Rational t) => Sign(BiPolynomial.InT(UniPolynomial.WithRoot(t)));

    /// <summary>The sign of β minus the β of another point with the same α.</summary>
    public int CompareT(PlanePoint other)
    {
        for (int bits = FilterBits; ; bits *= 2)
        {
            int sign = (BallT(bits) - other.BallT(bits)).Sign;
            if (sign != 0 || (bits == FilterBits && Isolates(other)))
                return sign;
        }
    }

    public bool IsSame(PlanePoint other) => this == other || (V.CompareTo(other.V) == 0 && CompareT(other) == 0);

    public override string ToString() => FormattableString.Invariant($"({V.ToDouble()}, {BallT(FilterBits).Lo.ToDouble()})");

    private bool Isolates(PlanePoint other)
    {
        (BiPolynomial carrier, Rational lo, Rational hi) = Isolation;
        return other.CompareT(lo) >= 0 && other.CompareT(hi) <= 0 && other.Sign(carrier) == 0;
    }
}
