namespace Ssi.Trust.Tests.Oracle;

/// <summary>
/// The curve on a height field over the unit square of parameters where a gap function is zero, by bisection. It finds only
/// transversal crossings, and the gap is NaN beyond the other surface's border.
/// </summary>
/// <param name="surface">The surface.</param>
/// <param name="parametersOf">The parameters of a point near the surface.</param>
/// <param name="gap">Changes its sign across the other surface.</param>
public sealed class LevelSet(Func<double, double, Vec> surface, Func<Vec, (double U, double V)> parametersOf,
    Func<Vec, double> gap) : ITruth
{
    private const int Lines = 5, Steps = 12;

    public IEnumerable<Vec> Points() =>
        from line in Enumerable.Range(0, Lines)
        from step in Enumerable.Range(0, Steps)
        from isRow in (bool[])[false, true]
        let level = (line + 0.43) / Lines
        let root = Root(s => isRow ? surface(s, level) : surface(level, s), (double)step / Steps, (step + 1.0) / Steps)
        where root is not null
        select root.Value;

    /// <remarks>Looks for crossings on short lines through the point, in several directions.</remarks>
    public double? Distance(Vec point, Func<Vec, Vec> metric, double enough)
    {
        (double u, double v) = parametersOf(point);
        const double reach = 2e-3, step = 1e-5;
        if (Math.Min(u, v) < 4 * reach || Math.Max(u, v) > 1 - 4 * reach)
            return null;
        double du = gap(surface(u + step, v)) - gap(surface(u - step, v));
        double dv = gap(surface(u, v + step)) - gap(surface(u, v - step));
        double slope = Math.Sqrt(du * du + dv * dv);
        if (!(slope > 0.5 * step))
            return null;
        (du, dv) = (du / slope, dv / slope);
        if (double.IsNaN(Across(du, dv, -reach, -reach, reach).X + Across(du, dv, reach, -reach, reach).X))
            return null;
        double best = Search(du, dv, reach, -reach, reach, samples: 2);

        // At a crease or a tight turn the nearest point can be on another leg, so a miss is looked into more widely.
        for (int k = 0; k < 64 && best > enough; k++)
        {
            (double sin, double cos) = double.SinCosPi(k % 8 / 8.0);
            double from = (k / 8 - 4) * 0.7 * reach;
            best = Math.Min(best, Search(cos, sin, 2.8 * reach, from, from + 0.7 * reach, samples: 16));
        }

        return best;

        double Search(double x, double y, double width, double from, double to, int samples) =>
            Numeric.Distance(metric(point), s => metric(Across(x, y, (2 * s - 1) * width, from, to)), samples, enough);

        Vec Across(double x, double y, double along, double from, double to) =>
            Root(s => surface(u + s * x - along * y, v + s * y + along * x), from, to) ?? new Vec(double.NaN, 0, 0);
    }

    private Vec? Root(Func<double, Vec> path, double low, double high)
    {
        (double atLow, double atHigh) = (gap(path(low)), gap(path(high)));
        if (!(atLow * atHigh < 0) || Math.Min(Math.Abs(atLow), Math.Abs(atHigh)) < 1e-9)
            return null;
        for (int i = 0; i < 46; i++)
        {
            double middle = (low + high) / 2, value = gap(path(middle));
            if (double.IsNaN(value))
                return null;
            (low, high) = value * atLow > 0 ? (middle, high) : (low, middle);
        }

        return path((low + high) / 2);
    }
}
