using Microsoft.CodeAnalysis.CSharp;
using static Ssi.Generators.Dialect;

namespace Ssi.Generators;

/// <summary>Writes what the kernel needs of a pair besides its evaluators: G's coefficients, and the exact surfaces.</summary>
internal static class PairEmitter
{
    private const string Contract = "global::Ssi.ISurfacePair";
    private const string Definition = "global::Ssi.CompilerServices.PairDefinition";

    public static void Emit(SourceWriter source, PolynomialEvaluator g, Pair pair, Circuit circuit, CoefficientTable table)
    {
        string[] space = [.. FormulaReader.Space, .. g.Parameters];
        source.Paragraph(
            $"static {Definition} {Contract}.Definition {{ get; }} = new(",
            $"    parameters: {List(g.Parameters)},",
            $"    equation: {Quote(pair.Equation.ToString(space))},",
            $"    where: {List(pair.Where.Select(p => p.ToString(space)))},",
            $"    chart: {NewChart(pair.Chart)},",
            $"    implicitized: {(pair.Implicitized is null ? "null" : NewChart(pair.Implicitized))},",
            $"    chartComesFirst: {(pair.ChartComesFirst ? "true" : "false")},",
            $"    denominator: {Quote(pair.Denominator.ToString(g.Variables))},",
            $"    degrees: ({pair.Degrees.V}, {pair.Degrees.T}));");

        source.Paragraph(
            $"readonly void {Contract}.Load(",
            $"    global::System.Span<double> parameters, global::System.Span<{Interval}> coefficients)");
        using (source.Braces())
        {
            table.EmitGuard(source);
            for (int k = 0; k < g.Parameters.Length; k++)
                source.Line($"parameters[{k}] = _parameter{k};");
            source.Line("coefficients.Clear();");
            source.Line("_Load(coefficients);");
        }

        (int Slot, int Gate)[] coefficients =
        [
            .. g.Function.Numerator.Coefficients(0).SelectMany((row, i) => row.Coefficients(1)
                .Select((coefficient, j) => (Slot: i * (pair.Degrees.T + 1) + j, Coefficient: coefficient))
                .Where(term => !term.Coefficient.IsZero)
                .Select(term => (term.Slot, table.Use(term.Coefficient, g.Function.Denominator.ConstantTerm)))),
        ];
        source.Paragraph($"private readonly void _Load<{Number}>(global::System.Span<{Number}> _to)", "    " + Constraint);
        using (source.Braces())
        {
            string[] values = new BodyEmitter(circuit, [], Generic).Write(source, [.. coefficients.Select(term => term.Gate)]);
            for (int k = 0; k < values.Length; k++)
                source.Line($"_to[{coefficients[k].Slot}] = {values[k]};");
        }
    }

    /// <summary>A formula that reads back as exactly this function.</summary>
    public static string Text(RationalFunction function, IReadOnlyList<string> names) =>
        function.IsPolynomial && function.Denominator.ConstantTerm.IsOne
            ? function.Numerator.ToString(names)
            : $"({function.Numerator.ToString(names)}) / ({function.Denominator.ToString(names)})";

    private static string NewChart(Chart chart)
    {
        IEnumerable<string> formulas = chart.Coordinates.Select(function => Quote(Text(function, chart.Variables)));
        return $"({string.Join(", ", formulas)}, {NewParameter(chart.U)}, {NewParameter(chart.V)})";
    }

    private static string NewParameter(Domain domain) => domain.Range is var (low, high)
        ? $"global::Ssi.Parameter.Range({Quote(domain.Name)}, {NewNumber(low)}, {NewNumber(high)})"
        : $"global::Ssi.Parameter.Closed({Quote(domain.Name)})";

    private static string NewNumber(Rational value) =>
        value.IsInteger && value.Abs() <= int.MaxValue
            ? value.ToString()
            : $"global::Ssi.Number.Parse({Quote(value.ToString())})";

    private static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Quote))}]";

    private static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
