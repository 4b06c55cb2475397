namespace Ssi.Algebra;

/// <summary>A quotient of polynomials along a run, toward an end at which its denominator may vanish.</summary>
/// <remarks>A vertical run is handled as a horizontal one, with v and t exchanged.</remarks>
internal sealed class RunFunction(MonotoneRun run, BiPolynomial numerator, BiPolynomial denominator)
{
    private readonly CurveFunction _function = run.DirectionV == 0
        ? new(run.Factor.Transpose(), numerator.Transpose(), denominator.Transpose())
        : new(run.Factor, numerator, denominator);

    /// <summary>The limit at the run's end or start, or null if it is infinite.</summary>
    public RealAlgebraic? Limit(bool atEnd) => run.DirectionV == 0
        ? _function.Limit(Position(atEnd), Approach.BetweenInT(run.Start, run.End), t => new LinePoint(t, run.Start.V))
        : _function.Limit(Position(atEnd), run.Branches[0].Sample.V.Lo, run.AtV);

    /// <summary>True proves that lo &lt; z &lt; hi from an inner point of the run up to its end or start.</summary>
    public bool StaysBetween(PlanePoint from, bool atEnd, Rational lo, Rational hi) =>
        _function.StaysBetween(run.DirectionV == 0 ? PlanePoint.At(from.T, from.V) : from, Position(atEnd), lo, hi);

    private RealAlgebraic Position(bool atEnd)
    {
        PlanePoint end = atEnd ? run.End : run.Start;
        return run.DirectionV == 0 ? end.T : end.V;
    }
}
