namespace Ssi.Trust.Tests.Oracle;

/// <summary>What is known of a true curve without the kernel.</summary>
public interface ITruth
{
    /// <summary>Points of the curve, correct to about 1e-13.</summary>
    IEnumerable<Vec> Points();

    /// <summary>The distance from a point to some point of the curve, or null where the oracle cannot tell.</summary>
    /// <param name="point">The point, in the scene's own coordinates.</param>
    /// <param name="metric">Takes points to the coordinates in which distances count.</param>
    /// <param name="enough">The search may stop at this distance.</param>
    double? Distance(Vec point, Func<Vec, Vec> metric, double enough);
}

/// <summary>A curve whose branches are known in closed form, over [0, 1]. A branch is NaN where it has no point.</summary>
public sealed class Branches(IReadOnlyList<Func<double, Vec>> branches) : ITruth
{
    public IEnumerable<Vec> Points() => branches
        .SelectMany(branch => Enumerable.Range(0, 17).Select(i => branch(i % 8 == 0 ? i / 16.0 : (i + 0.37) / 16)))
        .Where(point => !double.IsNaN(point.Length));

    public double? Distance(Vec point, Func<Vec, Vec> metric, double enough)
    {
        double best = double.PositiveInfinity;
        for (int samples = 64; samples <= 4096 && best > enough; samples *= 8)
        {
            foreach (Func<double, Vec> branch in branches.TakeWhile(_ => best > enough))
                best = Math.Min(best, Numeric.Distance(metric(point), s => metric(branch(s)), samples, enough));
        }

        return best;
    }
}
