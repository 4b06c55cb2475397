namespace Ssi.Projection;

/// <summary>The points where F = G = 0 and no condition or wall is negative.</summary>
/// <param name="F">One equation.</param>
/// <param name="G">The other.</param>
/// <param name="Conditions">The borders of the surfaces, and the bounds.</param>
/// <param name="Walls">The sides of a cell, beyond which the curve goes on and is solved apart. It crosses them simply.</param>
/// <param name="Region">Holds all those points. It may be infinite.</param>
internal sealed record ImplicitProblem(
    Polynomial F, Polynomial G, IReadOnlyList<SpaceFunction> Conditions, IReadOnlyList<SpaceFunction> Walls, Box3 Region);
