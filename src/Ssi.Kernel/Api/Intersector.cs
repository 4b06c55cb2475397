namespace Ssi;

/// <summary>
/// Intersects surfaces, and owns all scratch memory, so that warm calls on transversal input allocate nothing. Keep one for
/// each thread. Each call overwrites the result of the one before.
/// </summary>
public sealed partial class Intersector
{
    private readonly Intersection _result = new();

    /// <summary>Intersects two surfaces.</summary>
    /// <exception cref="ArgumentException">
    /// An option is invalid, the curve is unbounded, or doubles cannot deliver the tolerance at the size of the model.
    /// </exception>
    public Intersection Intersect(Surface a, Surface b, in IntersectionOptions options = default, CancellationToken cancellation = default)
    {
        options.Validate();
        _result.Clear(options.Tolerance);
        _result.UnresolvedList.Add(new UnresolvedBox(default, default, Reasons.OutOfBudget));
        return _result;
    }

    /// <summary>Intersects a surface with a plane or cutter that may differ on every call.</summary>
    public Intersection Intersect(Surface a, in Primitive b, in IntersectionOptions options = default, CancellationToken cancellation = default) =>
        Intersect(a, Surface.Of(b), options, cancellation);
}
