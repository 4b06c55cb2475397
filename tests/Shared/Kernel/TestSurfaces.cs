namespace Ssi.Testing;

/// <summary>Short ways to write surfaces.</summary>
internal static class TestSurfaces
{
    public const string CosU = "(1-u^2)/(1+u^2)", SinU = "2*u/(1+u^2)", CosV = "(1-v^2)/(1+v^2)", SinV = "2*v/(1+v^2)";

    public static Surface UnitSquare { get; } = Formulas("u", "v", "0", (0, 1), (0, 1));

    /// <summary>A surface in u and v. A parameter without a range is closed.</summary>
    public static Surface Formulas(string x, string y, string z, (double Low, double High)? u, (double Low, double High)? v) =>
        Surface.Parametric(x, y, z, Domain("u", u), Domain("v", v));

    public static Surface Globe(string radius, (double Low, double High)? latitude) =>
        Formulas($"{radius}*{CosU}*{CosV}", $"{radius}*{SinU}*{CosV}", $"{radius}*{SinV}", null, latitude);

    /// <summary>One polynomial Bézier patch, from its rows of control points.</summary>
    public static Surface Bezier(params Coordinates[][] rows) => Surface.Nurbs(
        rows.Length - 1, rows[0].Length - 1, Clamped(rows.Length), Clamped(rows[0].Length), [.. rows.SelectMany(row => row)]);

    /// <summary>The graph of a function of x and y over a square.</summary>
    public static Surface Relief(string z, int size) =>
        Surface.Parametric("x", "y", z, Parameter.Range("x", -size, size), Parameter.Range("y", -size, size));

    /// <summary>A flat face, from four corners in order around it.</summary>
    public static Surface Quad(Coordinates a, Coordinates b, Coordinates c, Coordinates d) => Bezier([a, b], [d, c]);

    /// <summary>Bilinear patches in a row, between rulings that are given by their two ends each.</summary>
    public static Surface Strip(params Coordinates[] ends)
    {
        int last = ends.Length / 2 - 1;
        return Surface.Nurbs(1, 1, [0, .. Enumerable.Range(0, last + 1), last], Clamped(2), ends);
    }

    /// <summary>Bicubic hills over the square [0, spans]², with x and y as their parameters.</summary>
    public static Surface Terrain(int spans, Func<double, double, double>? height = null)
    {
        height ??= (x, y) => 0.7 * Math.Sin(1.1 * x + 0.3) * Math.Cos(0.8 * y);
        Number[] knots = [.. Enumerable.Range(-3, spans + 7).Select(i => (Number)i)];
        IEnumerable<int> places = Enumerable.Range(-1, spans + 3);
        return Surface.Nurbs(3, 3, knots, knots, [.. from x in places from y in places select (Coordinates)(x, y, height(x, y))]);
    }

    private static Parameter Domain(string name, (double Low, double High)? range) =>
        range is var (low, high) ? Parameter.Range(name, low, high) : Parameter.Closed(name);

    private static Number[] Clamped(int count) => [.. Enumerable.Range(0, 2 * count).Select(i => (Number)(i / count))];
}
