namespace Ssi.Kernel.Tests.Space;

/// <summary>Short ways to write surfaces, and to say what their intersection must be.</summary>
internal static class Shapes
{
    public const string CosU = "(1-u^2)/(1+u^2)", SinU = "2*u/(1+u^2)", CosV = "(1-v^2)/(1+v^2)", SinV = "2*v/(1+v^2)";

    /// <summary>A rational rotation with a shift, which takes every axis to a slanted place.</summary>
    private static readonly Number[] Motion =
        [.. "2/7 3/7 6/7 1/2 3/7 -6/7 2/7 -3 6/7 2/7 -3/7 7/10".Split(' ').Select(Number.Parse)];

    /// <summary>A surface in u and v. A parameter without a range is closed.</summary>
    public static Surface Formulas(string x, string y, string z, (double Low, double High)? u, (double Low, double High)? v) =>
        Surface.Parametric(x, y, z, Domain("u", u), Domain("v", v));

    public static Surface Globe(string radius, (double Low, double High)? latitude) =>
        Formulas($"{radius}*{CosU}*{CosV}", $"{radius}*{SinU}*{CosV}", $"{radius}*{SinV}", null, latitude);

    /// <summary>One polynomial Bézier patch, from its rows of control points.</summary>
    public static Surface Bezier(params Coordinates[][] rows) => Surface.Nurbs(
        rows.Length - 1, rows[0].Length - 1, Clamped(rows.Length), Clamped(rows[0].Length), [.. rows.SelectMany(row => row)]);

    /// <summary>Checks the certified topology as given, and again swapped and moved with exact arithmetic alone.</summary>
    /// <param name="expected">As <see cref="Describe"/> gives it.</param>
    /// <param name="a">One surface.</param>
    /// <param name="b">The other.</param>
    /// <param name="tolerance">The tolerance.</param>
    /// <returns>The intersection as given.</returns>
    public static Intersection AssertMeet(string expected, Surface a, Surface b, double tolerance = 1e-4)
    {
        var options = new IntersectionOptions { Tolerance = tolerance };
        Intersection result = Intersection.Of(a, b, options);
        Assert.Equal(expected, Describe(result));
        Intersection moved = Intersection.Of(b.Transform(Motion), a.Transform(Motion), options with { ForceExact = true });
        Assert.Equal(expected, Describe(moved));
        return result;
    }

    /// <summary>Components, cycles, the degrees other than 2, and which special contacts occur.</summary>
    public static string Describe(Intersection result) => result.Status != IntersectionStatus.Certified
        ? "partial: " + result.Unresolved[0].Reason
        : $"c{result.ComponentCount} y{result.CycleCount} "
            + $"[{string.Join(' ', result.Vertices.Select(v => v.Degree).Where(d => d != 2).Order())}]"
            + (result.Edges.Any(edge => edge.Contact == Contact.Tangential) ? " tangential" : "")
            + (result.Overlaps.Count > 0 ? $" overlaps {result.Overlaps.Count}" : "");

    public static Vertex VertexAt(this Intersection result, double x, double y, double z) => Assert.Single(
        result.Vertices, v => double.Hypot(v.Point.X - x, double.Hypot(v.Point.Y - y, v.Point.Z - z)) <= result.Tolerance);

    private static Parameter Domain(string name, (double Low, double High)? range) =>
        range is var (low, high) ? Parameter.Range(name, low, high) : Parameter.Closed(name);

    private static Number[] Clamped(int count) => [.. Enumerable.Range(0, 2 * count).Select(i => (Number)(i / count))];
}
