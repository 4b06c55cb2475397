namespace Ssi.Algebra;

/// <summary>A vertex of a <see cref="PlaneGraph"/>.</summary>
internal sealed class PlaneVertex(PlaneGraph graph, int index, PlanePoint point, CurveComponent component)
{
    private readonly int?[] _markerSigns = new int?[graph.Markers.Count];
    private BoxSides? _sides;

    public int Index { get; } = index;

    public PlanePoint Point { get; } = point;

    /// <summary>One of the components through it.</summary>
    public CurveComponent Component { get; } = component;

    public BoxSides Sides => _sides ??= graph.Box.SidesOf(Point);

    /// <summary>The number of edge ends at it.</summary>
    public int Degree { get; set; }

    /// <summary>Whether the gradient of the curve's square-free part is zero here.</summary>
    public bool IsSingular { get; set; }

    public int MarkerSign(int marker) =>
        _markerSigns[marker] ??= Component.VanishingMarkers.Contains(marker) ? 0 : Point.Sign(graph.Markers[marker]);
}
