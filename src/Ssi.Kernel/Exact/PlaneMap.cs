using Ssi.Approximation;

namespace Ssi.Exact;

/// <summary>A rational map from the plane of a curve into space, with the scratch memory for taking paths through it.</summary>
/// <param name="Exact">X, Y, Z and W.</param>
/// <param name="Window">The map in doubles, on a box that holds the curve.</param>
internal sealed record PlaneMap(BiPolynomial[] Exact, MapWindow Window)
{
    /// <summary>The patch whose square the plane is, if any.</summary>
    public Patch? Patch => Window.Map as Patch;

    public ModelPath Path { get; } = new();

    public PathImage Image { get; } = new();
}
