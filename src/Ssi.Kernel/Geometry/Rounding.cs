using System.Runtime.CompilerServices;

namespace Ssi.Geometry;

/// <summary>Error bounds that are themselves computed in floating point.</summary>
internal static class Rounding
{
    /// <summary>The relative error of one operation on doubles, away from underflow.</summary>
    public const double Unit = 1.0 / (1L << 53);

    /// <summary>
    /// An upper bound on a formula that was evaluated in doubles, where it has only sums, products, quotients and roots of
    /// non-negative numbers, at most 2^20 of them. The factor covers their relative errors, and the summand their
    /// underflow, also under a square root.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Up(double bound) => bound * (1 + 1.0 / (1 << 30)) + 1e-150;

    /// <summary>x to a power that is not negative, by products alone, so that <see cref="Up"/> covers its error.</summary>
    public static double Power(double x, int n)
    {
        double power = 1;
        for (; n > 0; n >>= 1, x *= x)
            power *= (n & 1) != 0 ? x : 1;
        return power;
    }
}
