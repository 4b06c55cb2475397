namespace Ssi.Generators;

/// <summary>What a struct evaluates. Its polynomials are in the variables, followed by the run-time parameters.</summary>
internal abstract record Evaluator(string[] Variables, string[] Parameters)
{
    public string[] Names => [.. Variables, .. Parameters];
}

/// <summary>A polynomial with rational coefficients; with <paramref name="Pair"/>, the G of that pair.</summary>
internal sealed record PolynomialEvaluator(string[] Variables, string[] Parameters, RationalFunction Function, Pair? Pair = null)
    : Evaluator(Variables, Parameters);

/// <summary>The three coordinates of a rational surface.</summary>
internal sealed record SurfaceEvaluator(string[] Parameters, Chart Chart) : Evaluator(Chart.Variables, Parameters);

/// <summary>Two surfaces: one that has the equation F = 0, and one whose parameters are the variables of G.</summary>
/// <param name="Equation">F, in x, y, z and the run-time parameters.</param>
/// <param name="Where">Polynomials in the same names that are not negative on the surface.</param>
/// <param name="Chart">The surface that is substituted into F.</param>
/// <param name="Implicitized">The surface that F was computed from, if it was declared as parametric.</param>
/// <param name="ChartComesFirst">The chart is surface A of the result, and not B.</param>
/// <param name="Denominator">G over this is a positive multiple of F∘S.</param>
/// <param name="Degrees">The degrees of G as a form: a closed parameter's infinity is a root if G's own are lower.</param>
internal sealed record Pair(
    Polynomial Equation, Polynomial[] Where, Chart Chart, Chart? Implicitized, bool ChartComesFirst,
    Polynomial Denominator, (int V, int T) Degrees);

/// <summary>A parametric surface: x, y and z in its two variables and the run-time parameters.</summary>
internal sealed record Chart(RationalFunction[] Coordinates, Domain U, Domain V)
{
    public string[] Variables => [U.Name, V.Name];

    /// <summary>X, Y, Z and their common denominator W.</summary>
    public Polynomial[] Homogeneous() => RationalFunction.OverCommonDenominator(Coordinates);
}

/// <summary>A variable of a chart. A closed one has no range.</summary>
internal sealed record Domain(string Name, (Rational Low, Rational High)? Range);
