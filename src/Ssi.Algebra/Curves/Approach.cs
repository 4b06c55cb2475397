namespace Ssi.Algebra;

/// <summary>Picks rational numbers beside and between algebraic ones.</summary>
internal static class Approach
{
    /// <summary>
    /// A number on the way from the start to the target, at which a nonzero polynomial has no root and has none left before
    /// the target. It may have one at the target itself.
    /// </summary>
    public static Rational Past(RealAlgebraic target, Rational start, UniPolynomial obstacle)
    {
        bool rising = target.CompareTo(start) > 0;
        RealAlgebraic[] roots = rising
            ? RealRoots.Isolate(obstacle, start, target.Hi)
            : RealRoots.Isolate(obstacle, target.Lo, start);
        RealAlgebraic? last = rising ? roots.LastOrDefault(root => root < target) : roots.FirstOrDefault(root => root > target);
        return last is null ? start : rising ? RealAlgebraic.Between(last, target) : RealAlgebraic.Between(target, last);
    }

    /// <summary>A short number strictly between the t of two points, of which the first is lower.</summary>
    public static Rational BetweenInT(PlanePoint low, PlanePoint high)
    {
        for (int bits = 16; ; bits *= 2)
        {
            Rational above = low.BallT(bits).Hi, below = high.BallT(bits).Lo;
            if (above < below)
                return Rational.Simplest(above + (below - above) / 4, below - (below - above) / 4);
        }
    }
}
