namespace Ssi.Algebra;

/// <summary>
/// The real zeros of a nonzero polynomial G(v, t), to be cut where they meet the zeros of some marker polynomials. This is
/// Algorithm 3.4 of Shen, Cheng and Jia, run on each component of G with the others as further markers, which keeps the
/// resultants small. Boxes of one curve share them.
/// </summary>
internal sealed class PlaneCurve(BiPolynomial polynomial, IReadOnlyList<BiPolynomial> markers)
{
    private readonly List<CurveComponent> _components = CurveComponent.Split(polynomial, markers);
    private readonly Eliminants _eliminants = new();

    /// <summary>Offers, for the factor of a component and a box, a way around its two largest resultants.</summary>
    public Func<BiPolynomial, RationalBox, ICriticalPointFinder?>? Shortcut { get; init; }

    /// <summary>A graph that is homeomorphic to the curve in a box of positive width and height.</summary>
    /// <param name="box">The box, with its sides.</param>
    /// <param name="extraPoints">Points that become vertices if they lie on the curve and in the box.</param>
    public PlaneGraph In(RationalBox box, IReadOnlyList<PlanePoint>? extraPoints = null)
    {
        var graph = new PlaneGraph(box, markers);
        foreach (CurveComponent component in _components)
        {
            BiPolynomial[] cutters =
            [
                .. _components.Where(other => !ReferenceEquals(other, component)).Select(other => other.Factor),
                .. markers.Where((marker, i) => !marker.IsConstant && !component.VanishingMarkers.Contains(i)),
            ];
            PlanePoint[] stops =
                [.. (extraPoints ?? []).Where(point => box.Contains(point) && point.Sign(component.Factor) == 0)];
            if (component.IsVertical)
            {
                VerticalLines.AddTo(graph, component, cutters, stops, _eliminants);
                continue;
            }
            ICriticalPointFinder? finder = component.IsHorizontal ? null : Shortcut?.Invoke(component.Factor, box);
            new Sweep(component, box, CriticalLine.Of(component, box, cutters, stops, _eliminants, finder), _eliminants).AddTo(
                graph);
        }
        return graph;
    }
}
