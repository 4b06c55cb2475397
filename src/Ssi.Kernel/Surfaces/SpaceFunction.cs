namespace Ssi.Surfaces;

/// <summary>
/// A polynomial in x, y and z of which only the sign matters: a surface is where it is zero, a condition where it is not
/// negative. Its three forms may differ by positive factors.
/// </summary>
internal abstract class SpaceFunction
{
    public const int MaxDegreeOnPatch = 96;

    public abstract Polynomial Exact { get; }

    /// <summary>The total degree.</summary>
    public abstract int Degree { get; }

    /// <summary>A point near the surface, about which its coefficients are well conditioned.</summary>
    public abstract RationalVector Center { get; }

    /// <summary>About how far from its centre or axis the surface reaches; the function grows quickly beyond that.</summary>
    public virtual double Size => double.PositiveInfinity;

    /// <summary>An interval that is positive or negative only if the function is so on all of the box.</summary>
    public abstract Interval SignOn(in Box3 box);

    /// <summary>About the most that the gradient measures at a zero in the box. It tells what a snap distance is worth.</summary>
    public abstract double Steepness(in Box3 box);

    /// <summary>What a distance amounts to in the values of <see cref="On"/>.</summary>
    public double MarginOn(RoundedMap patch, in Box3 image, double distance) =>
        distance == 0 ? 0 : distance * Steepness(image) * Math.Pow(patch.W.Norm, Degree);

    /// <summary>
    /// Charges the budget for <see cref="On"/>. False if it is spent, or the degree is beyond the use of doubles.
    /// </summary>
    public bool IsAffordableOn(RoundedMap patch, Budget budget)
    {
        long x = Degree * patch.Degree(0), y = Degree * patch.Degree(1);
        return Math.Max(x, y) <= MaxDegreeOnPatch && budget.TrySpend(200 + Degree * (x + 1) * (y + 1) * (x + 1) * (y + 1) / 256);
    }

    /// <summary>
    /// The numerator of the function on a patch: its value at (X, Y, Z)/W, times W to the <see cref="Degree"/>.
    /// </summary>
    public abstract Series On(RoundedMap patch, SeriesPool pool);

    /// <summary>Overwrites the target with a positive multiple of the function at center + radius·u, for u in the cube.</summary>
    public virtual SpaceSeries Expand(Point3 center, double radius, SpaceSeries target) =>
        RoundedFunction.Of(this).Expand(center, radius, target);

    /// <summary>One coordinate of the patch as seen from a point, times W.</summary>
    protected static Series Offset(RoundedMap patch, int axis, in Box3 from, SeriesPool pool) =>
        pool.Zero().Add(1, patch.Map[axis]).Add(patch.Origin[axis] - from[axis], patch.W);
}
