namespace Ssi.Algebra;

/// <summary>A point with at least one rational coordinate, at which every question is one about a single variable.</summary>
internal sealed class LinePoint(RealAlgebraic v, RealAlgebraic t) : PlanePoint(v)
{
    public override RealAlgebraic T => t;

    protected override (BiPolynomial Carrier, Rational Lo, Rational Hi) Isolation => (BiPolynomial.InT(t.Polynomial), t.Lo, t.Hi);

    public override bool IsRational(out Rational v, out Rational t) => V.IsKnownRational(out v) & T.IsKnownRational(out t);

    public override int Sign(BiPolynomial p) => V.IsKnownRational(out Rational v) ? t.Sign(p.AtV(v)) : V.Sign(p.AtT(t.Lo));

    public override Ball BallT(int bits) => t.ToBall(bits);

    public override int CompareT(Rational t) => T.CompareTo(t);

    public override RealAlgebraic Value(BiPolynomial numerator, BiPolynomial denominator) =>
        IsRational(out Rational v, out Rational t)
        ? numerator.Evaluate(v, t) / denominator.Evaluate(v, t)
        : base.Value(numerator, denominator);
}
