namespace Ssi.Algebra;

/// <summary>An edge of a <see cref="PlaneGraph"/>: a smooth open arc between two vertices, which may be the same.</summary>
internal sealed class PlaneEdge(
    PlaneGraph graph, int index, CurveComponent component, PlaneVertex from, PlaneVertex to,
    PlanePoint sample, List<MonotoneRun> runs)
{
    public int Index { get; } = index;

    public PlaneVertex From { get; } = from;

    public PlaneVertex To { get; } = to;

    /// <summary>An inner point. Its v is rational, or its t if the edge is vertical.</summary>
    public PlanePoint Sample { get; } = sample;

    /// <summary>Its parts, in order from <see cref="From"/> to <see cref="To"/>.</summary>
    public IReadOnlyList<MonotoneRun> Runs { get; } = runs;

    /// <summary>A square-free factor of the curve's polynomial that vanishes on the edge.</summary>
    public BiPolynomial Factor => component.Factor;

    /// <summary>The power of that factor in the polynomial.</summary>
    public int Multiplicity => component.Multiplicity;

    /// <summary>A vertical edge runs upward.</summary>
    public bool IsVertical => component.IsVertical;

    /// <summary>The side of the box along which it runs, if any.</summary>
    public BoxSides Along => graph.Box.SidesOf(Sample);

    /// <summary>The sign that a marker has at every inner point.</summary>
    public int MarkerSign(int marker) => component.VanishingMarkers.Contains(marker) ? 0 : Sample.Sign(graph.Markers[marker]);

    /// <summary>
    /// The limit of a quotient at one end, or null if it is infinite. The denominator has no zero inside the edge.
    /// </summary>
    public RealAlgebraic? Limit(bool atTo, BiPolynomial numerator, BiPolynomial denominator)
    {
        PlanePoint end = (atTo ? To : From).Point;
        if (end.Sign(denominator) != 0)
            return end.Value(numerator, denominator);
        return new RunFunction(atTo ? Runs[^1] : Runs[0], numerator, denominator).Limit(atTo);
    }
}
