namespace Ssi;

/// <summary>
/// Where a point lies on a parametric or NURBS surface. A closed parameter <c>u</c> is given as its angle
/// <c>2·atan(u)</c>, in radians.
/// </summary>
/// <param name="U">The first parameter.</param>
/// <param name="V">The second parameter.</param>
public readonly record struct ParameterPoint(double U, double V);
