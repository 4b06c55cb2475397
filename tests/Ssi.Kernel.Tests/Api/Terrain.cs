namespace Ssi.Kernel.Tests.Api;

internal static class Terrain
{
    /// <summary>Bicubic hills over the square [0, spans]², with x and y as their parameters.</summary>
    public static Surface Of(int spans, Func<double, double, double>? height = null)
    {
        height ??= (x, y) => 0.7 * Math.Sin(1.1 * x + 0.3) * Math.Cos(0.8 * y);
        Number[] knots = [.. Enumerable.Range(-3, spans + 7).Select(i => (Number)i)];
        IEnumerable<int> places = Enumerable.Range(-1, spans + 3);
        return Surface.Nurbs(3, 3, knots, knots, [.. from x in places from y in places select (Coordinates)(x, y, height(x, y))]);
    }
}
