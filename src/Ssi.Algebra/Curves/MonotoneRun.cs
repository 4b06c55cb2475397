namespace Ssi.Algebra;

/// <summary>
/// A stretch of an edge along which v and t are each constant or strictly monotone. So the part between any two of its points
/// lies in the box that they span.
/// </summary>
/// <param name="factor">The square-free polynomial that vanishes on it.</param>
/// <param name="start">Its first point.</param>
/// <param name="end">Its last point.</param>
/// <param name="branches">Its branches from the start to the end; none if it is vertical.</param>
internal sealed class MonotoneRun(BiPolynomial factor, PlanePoint start, PlanePoint end, IReadOnlyList<Branch> branches)
{
    public BiPolynomial Factor { get; } = factor;

    public PlanePoint Start { get; } = start;

    public PlanePoint End { get; } = end;

    public IReadOnlyList<Branch> Branches { get; } = branches;

    /// <summary>The sign of the change in v from the start to the end.</summary>
    public int DirectionV { get; } = branches.Count == 0 ? 0 : end.V.CompareTo(start.V);

    /// <summary>The sign of the change in t from the start to the end.</summary>
    public int DirectionT => DirectionV == 0 ? 1 : DirectionV * Branches[0].Slope;

    /// <summary>A point well away from both ends, on a run that is not vertical.</summary>
    public PlanePoint Middle() => Branches.Count == 1
        ? Branches[0].Sample
        : AtV(DirectionV > 0 ? RealAlgebraic.Between(Start.V, End.V) : RealAlgebraic.Between(End.V, Start.V));

    /// <summary>Its point above a value of v strictly between its ends.</summary>
    public PlanePoint AtV(Rational v) => Branches.First(branch => branch.Left.V <= v && branch.Right.V >= v).At(v);

    /// <summary>Its point at a value of t strictly between its ends.</summary>
    public PlanePoint AtT(Rational t)
    {
        if (DirectionV == 0)
            return new LinePoint(Start.V, t);
        (RealAlgebraic left, RealAlgebraic right) = DirectionV > 0 ? (Start.V, End.V) : (End.V, Start.V);
        RealAlgebraic[] crossings = [.. RealRoots.Isolate(Factor.AtT(t), left.Lo, right.Hi).Where(v => v > left && v < right)];

        // The run passes t exactly once, so it is short of t up to its own crossing and beyond t from there on.
        int own = 0;
        while (own + 1 < crossings.Length
            && AtV(RealAlgebraic.Between(crossings[own], crossings[own + 1])).CompareT(t) != Branches[0].Slope)
            own++;
        return new LinePoint(crossings[own], t);
    }
}
