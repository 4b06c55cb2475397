namespace Ssi.Bench;

/// <summary>The surfaces that the benchmarks cut. They are computed, so that their size can vary.</summary>
internal static class Models
{
    /// <summary>A cutter that dips into the same few patches of every terrain.</summary>
    public static Primitive Ball { get; } = Primitive.Sphere((6.3, 5.8, 1.4), 2.5);

    public static Primitive Torus { get; } = Primitive.Torus((6.3, 5.8, 0.4), (0.1, 0.2, 1), 2.5, 0.8);

    public static Primitive Waterline { get; } = Primitive.Plane((0, 0, 0.13), (0, 0, 1));

    /// <summary>Bicubic hills over the integer grid, with period 20 along x. A larger terrain continues a smaller one.</summary>
    public static Surface Terrain(int columns, int rows) =>
        Surface.Nurbs(3, 3, Knots(columns), Knots(rows), Hills(columns, rows));

    public static Number[] Knots(int count) => [.. Enumerable.Range(0, count + 4).Select(knot => (Number)knot)];

    public static Coordinates[] Hills(int columns, int rows) =>
    [
        .. from x in Enumerable.Range(0, columns)
           from y in Enumerable.Range(0, rows)
           let phase = Math.Tau * x / 20
           select (Coordinates)(x, y, 0.6 * Math.Sin(3 * phase + 0.3) * Math.Cos(0.7 * y) + 0.2 * Math.Sin(1.3 * y + phase)),
    ];

    /// <summary>A timing means nothing unless the call proved a curve.</summary>
    public static Intersection Proved(this Intersection result) =>
        result.Status == IntersectionStatus.Certified && result.Vertices.Count > 0
            ? result
            : throw new InvalidOperationException($"The benchmark's answer is {result.Status}, with {result.Edges.Count} edges.");
}

/// <summary>Example 6.1 of the paper: a cone and an oblique cylinder.</summary>
[ImplicitSurface("x^2 + y^2 - z^2")]
[ParametricSurface("(1 - v^2)/(1 + v^2)", "2*v/(1 + v^2) + t", "1 + t", "v closed", "t in [-0.5, 1]")]
internal readonly partial struct ConeAndCylinder;

/// <summary>Example 6.2: a tube and a whirled surface.</summary>
[ParametricSurface("s^3 + s", "s^2 + u/(1 + u^2)", "s + (1 - u^2)/(2*(1 + u^2))", "u closed", "s in [-2, 2]")]
[ParametricSurface(
    "2*v*(1 - t^2)/((1 + t^2)*(1 + v^2))", "4*t*v/((1 + t^2)*(1 + v^2))", "v*(3 + v^2)/(1 + v^2)", "v in [-3, 3]", "t closed")]
internal readonly partial struct TubeAndWhirl;

/// <summary>Example 6.3: a paraboloid and a cone.</summary>
[ImplicitSurface("y^2 + z^2 + z - 2*x")]
[ParametricSurface("t*(1 - v^2)/(1 + v^2)", "2*v*t/(1 + v^2)", "t", "v closed", "t in [-4, 4]")]
internal readonly partial struct ParaboloidAndCone;

[ImplicitSurface("(x - cx)^2 + (y - cy)^2 + (z - cz)^2 = r^2")]
[ParametricSurface("u", "v", Height, "u in [-1, 1]", "v in [-1, 1]")]
[RuntimeParameters("cx", "cy", "cz", "r")]
internal readonly partial struct BallOnPatch
{
    public const string Height = "u^3*v^3/5 - u^2*v/3 + u*v^2/4 + u*v/2";
}
