using System.ComponentModel;
using Ssi.Declared;

namespace Ssi.CompilerServices;

/// <summary>The exact description of an <see cref="ISurfacePair"/>. Generated code makes one for each declared type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PairDefinition
{
    /// <summary>Reads the formulas, and prepares what does not depend on the run-time parameters.</summary>
    /// <param name="parameters">The names of the run-time parameters.</param>
    /// <param name="equation">F, in x, y, z and those names.</param>
    /// <param name="where">Polynomials in the same names that are not negative on the surface.</param>
    /// <param name="chart">The surface S that is substituted into F.</param>
    /// <param name="implicitized">The parametric surface that F was computed from, if any.</param>
    /// <param name="chartComesFirst">S is surface A of the result.</param>
    /// <param name="denominator">
    /// The D, a factor of a power of S's denominator, for which G/D is a positive multiple of F∘S.
    /// </param>
    /// <param name="degrees">The degrees at which G and D are forms with that property at infinity too.</param>
    public PairDefinition(
        string[] parameters, string equation, string[] where,
        (string X, string Y, string Z, Parameter U, Parameter V) chart,
        (string X, string Y, string Z, Parameter U, Parameter V)? implicitized,
        bool chartComesFirst, string denominator, (int V, int T) degrees)
    {
        // The first use may come from inside a call, whose budget is not meant for this.
        using Budget.Scope scope = new Budget().Activate();
        (Parameters, ChartComesFirst) = (parameters, chartComesFirst);
        Functions =
            [.. where.Prepend(equation).Select(text => Formula.Parse(text, [.. SpaceFormula.Names, .. parameters]).Numerator)];
        Chart = Surface.Parametric(chart.X, chart.Y, chart.Z, chart.U, chart.V);
        Implicitized = implicitized is var (x, y, z, u, v) ? Surface.Parametric(x, y, z, u, v) : null;
        Basis = new PatchBasis(chart.U, chart.V, degrees, Formula.Parse(denominator, [chart.U.Name, chart.V.Name]).Numerator);
    }

    internal string[] Parameters { get; }

    /// <summary>F, then the conditions.</summary>
    internal Polynomial[] Functions { get; }

    internal Surface Chart { get; }

    internal Surface? Implicitized { get; }

    internal bool ChartComesFirst { get; }

    internal PatchBasis Basis { get; }
}
