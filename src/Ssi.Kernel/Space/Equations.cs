using System.Runtime.CompilerServices;

namespace Ssi.Space;

/// <summary>The implicit equations of patches, which are kept for as long as their surfaces live.</summary>
internal static class Equations
{
    private static readonly ConditionalWeakTable<object, Knowledge> Known = [];

    /// <summary>
    /// The highest degree worth looking for. That admits every biquadratic patch of a NURBS surface. A bicubic one would need
    /// degree 18, with numbers of thousands of digits.
    /// </summary>
    public static int MaxDegree(Patch patch) => patch.Chart.Formula is null ? 8 : 18;

    /// <summary>The irreducible equation of a patch, or null if its degree is above a limit.</summary>
    public static Polynomial? Of(Patch patch, int maxDegree)
    {
        Knowledge known = Known.GetOrAdd((object?)patch.Chart.Formula ?? patch, _ => new Knowledge());
        for (int degree = known.LeastDegree; known.F is null && degree <= maxDegree; known.LeastDegree = ++degree)
        {
            SurfaceMap map = MapOf(patch);
            if (VanishingIdeal.MayHaveMember(map, degree))
                known.F = (patch.Chart.Formula is null ? null : Implicitization.ByResultants(map)) ?? Implicitization.UpToDegree(map, degree);
        }

        return known.F?.TotalDegree <= maxDegree ? known.F : null;
    }

    /// <summary>A formula has smaller numbers than its patches, and the same equation.</summary>
    private static SurfaceMap MapOf(Patch patch) =>
        new(patch.Chart.Formula is { } formula ? [.. formula.Select(p => BiPolynomial.From(p))] : patch.Exact);

    /// <summary>Threads may race to fill it, since all that they write is true.</summary>
    private sealed class Knowledge
    {
        public volatile Polynomial? F;
        public volatile int LeastDegree = 1;
    }
}
