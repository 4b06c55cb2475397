namespace Ssi.Trust.Tests.Oracle;

public static class Numeric
{
    /// <summary>The smallest distance from a point to a path over [0, 1]. Where the path is NaN it has no point.</summary>
    public static double Distance(Vec point, Func<double, Vec> path, int samples, double enough, int zooms = 3)
    {
        double[] distances = [.. Enumerable.Range(0, samples + 1).Select(i => At((double)i / samples))];
        double best = distances.Min();
        IEnumerable<int> valleys = Enumerable.Range(0, samples + 1).Where(i => double.IsFinite(distances[i])
            && distances[i] <= distances[Math.Max(i - 1, 0)] && distances[i] <= distances[Math.Min(i + 1, samples)]);
        foreach (int i in valleys.OrderBy(i => distances[i]).Take(6))
        {
            // The search keeps its best point in the middle, so it also works at the edge of the path's domain.
            (double at, double least) = ((double)i / samples, distances[i]);
            for (double step = 0.5 / samples; step > 1e-17 && least > enough; step *= 0.6)
            {
                foreach (double next in (ReadOnlySpan<double>)[Math.Max(at - step, 0), Math.Min(at + step, 1)])
                    (at, least) = At(next) is var distance && distance < least ? (next, distance) : (at, least);
            }

            best = Math.Min(best, least);

            // At a sharp turn two valleys can hide between neighbouring samples.
            (double low, double high) = (Math.Max(at - 1.0 / samples, 0), Math.Min(at + 1.0 / samples, 1));
            if (best > enough && zooms > 0 && samples >= 512)
                best = Math.Min(best, Distance(point, s => path(low + s * (high - low)), 512, enough, zooms - 1));
        }

        return best;

        double At(double s) =>
            (path(s) - point).Length is var distance && double.IsNaN(distance) ? double.PositiveInfinity : distance;
    }

    /// <summary>De Boor's algorithm, for points with a weight as their fourth coordinate.</summary>
    public static (Vec Point, double Weight) DeBoor(
        int degree, ReadOnlySpan<double> knots, Func<int, (Vec, double)> control, double t)
    {
        int span = degree;
        while (span < knots.Length - degree - 2 && t >= knots[span + 1])
            span++;
        Span<(Vec Point, double Weight)> row = stackalloc (Vec, double)[degree + 1];
        for (int i = 0; i <= degree; i++)
            row[i] = control(span - degree + i);
        for (int level = 1; level <= degree; level++)
        {
            for (int i = degree; i >= level; i--)
            {
                double low = knots[span - degree + i], s = (t - low) / (knots[span + 1 + i - level] - low);
                row[i] = ((1 - s) * row[i - 1].Point + s * row[i].Point, (1 - s) * row[i - 1].Weight + s * row[i].Weight);
            }
        }

        return row[degree];
    }
}
