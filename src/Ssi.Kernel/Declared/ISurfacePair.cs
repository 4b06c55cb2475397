using System.ComponentModel;
using Ssi.CompilerServices;

namespace Ssi;

/// <summary>
/// Two surfaces that were declared on a <c>partial struct</c>, with the polynomial G whose zeros, in the variables of a
/// parametric one, are their intersection. Only the generator implements this: proofs rest on what it emits.
/// </summary>
public interface ISurfacePair
{
    /// <summary>The exact surfaces.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract PairDefinition Definition { get; }

    /// <summary>G, which is F∘S with its denominator cleared, up to a constant factor.</summary>
    TNumber Value<TNumber>(TNumber v, TNumber t) where TNumber : unmanaged, IArithmetic<TNumber>;

    /// <summary>G and its partial derivatives.</summary>
    TNumber ValueAndGradient<TNumber>(TNumber v, TNumber t, out TNumber dv, out TNumber dt)
        where TNumber : unmanaged, IArithmetic<TNumber>;

    /// <summary>Writes the run-time parameters, and encloses G's coefficient of v^i·t^j at i·(degree in t + 1) + j.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void Load(Span<double> parameters, Span<Interval> coefficients);
}
