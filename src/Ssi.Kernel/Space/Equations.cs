using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Ssi.Space;

/// <summary>
/// The implicit equations of patches, for one call. They are kept for as long as their surfaces live, but every call pays for
/// them in steps, so that no answer depends on the calls before it.
/// </summary>
internal sealed class Equations
{
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<int, (Polynomial? F, long Steps)>> Kept = [];

    private readonly Dictionary<(object Owner, int Degree), Polynomial?> _paid = [];

    /// <summary>
    /// The highest degree worth looking for. That admits every biquadratic patch of a NURBS surface. A bicubic one would need
    /// degree 18, with numbers of thousands of digits.
    /// </summary>
    public static int MaxDegree(Patch patch) => patch.Chart.Formula is null ? 8 : 18;

    /// <summary>The irreducible equation of a patch, or null if its degree is above a limit.</summary>
    public Polynomial? Of(Patch patch, int maxDegree) =>
        Enumerable.Range(1, maxDegree).Select(degree => OfDegree(patch, degree)).FirstOrDefault(f => f is not null);

    private static Polynomial? Find(Patch patch, int degree)
    {
        // A formula has smaller numbers than its patches, and is the form that may be projectable.
        Polynomial[]? formula = patch.Chart.Formula;
        var map = new SurfaceMap(formula is null ? patch.Exact : [.. formula.Select(p => BiPolynomial.From(p))]);
        return (formula is not null && VanishingIdeal.MayHaveMember(map, degree) ? Implicitization.ByResultants(map) : null)
            ?? VanishingIdeal.Basis(map, BiPolynomial.Zero, degree).FirstOrDefault();
    }

    /// <summary>For a patch that has no equation of a lower degree.</summary>
    private Polynomial? OfDegree(Patch patch, int degree)
    {
        object owner = (object?)patch.Chart.Formula ?? patch;
        if (_paid.TryGetValue((owner, degree), out Polynomial? f))
            return f;
        ConcurrentDictionary<int, (Polynomial? F, long Steps)> kept = Kept.GetOrAdd(owner, _ => new());
        if (kept.TryGetValue(degree, out (Polynomial? F, long Steps) found))
        {
            Budget.Charge(found.Steps);
        }
        else
        {
            long before = Budget.SpentOnActive;
            kept[degree] = found = (Find(patch, degree), Budget.SpentOnActive - before);
        }

        return _paid[(owner, degree)] = found.F;
    }
}
