using static Ssi.Generators.Dialect;

namespace Ssi.Generators;

/// <summary>Writes one evaluating method for every arithmetic, and its overload for plain doubles.</summary>
/// <param name="source">The file.</param>
/// <param name="circuit">The program.</param>
/// <param name="name">The method's name.</param>
/// <param name="variables">Its arguments.</param>
/// <param name="slopes">An out parameter for the derivative by each variable, or none.</param>
/// <param name="result">One value, or the three of a point.</param>
internal sealed class MethodEmitter(
    SourceWriter source, Circuit circuit, string name, string[] variables, string[] slopes, int[] result)
{
    /// <summary>Up to this size a body is inlined whole, lane operations included, well within the JIT's limits.</summary>
    private const int MaxInlinedGates = 48;

    private const string BitCast = "global::System.Runtime.CompilerServices.Unsafe.BitCast";

    private readonly int[] _outputs =
        [.. result, .. slopes.SelectMany((_, input) => result.Select(value => circuit.Derivative(value, input)))];

    public void Emit(string summary, CoefficientTable coefficients)
    {
        bool isSmall = circuit.Needed(_outputs).Count(index => circuit[index].Operands.Any()) <= MaxInlinedGates;
        source.Paragraph(
            $"/// <summary>{summary} Intervals give an enclosure, and lanes one result in each lane.</summary>",
            SourceWriter.Inline, $"public readonly {Signature(Number, $"{name}<{Number}>")}", "    " + Constraint);
        using (source.Braces())
        {
            coefficients.EmitGuard(source);
            if (isSmall)
                EmitBody(Generic);
            else
                EmitDispatch();
        }

        source.Paragraph(
            $"/// <summary>{summary}</summary>", SourceWriter.Inline, $"public readonly {Signature("double", name)}");
        using (source.Braces())
            EmitCall($"this.{name}<{Scalar.Lanes}>", value => $"new({value})", lanes => $"{lanes}.Value");
        if (isSmall)
            return;

        foreach (Dialect dialect in Direct)
        {
            source.Paragraph($"private readonly {Signature(dialect.Type, "_" + name)}");
            using (source.Braces())
                EmitBody(dialect);
        }
        source.Paragraph($"private readonly {Signature(Number, $"_{name}<{Number}>")}", "    " + Constraint);
        using (source.Braces())
            EmitBody(Generic);
    }

    private void EmitBody(Dialect dialect)
    {
        string[] values = new BodyEmitter(circuit, variables, dialect).Write(source, _outputs);
        for (int k = 0; k < slopes.Length; k++)
            source.Line($"{slopes[k]} = {Tuple(values.Skip((k + 1) * result.Length).Take(result.Length))};");
        source.Line($"return {Tuple(values.Take(result.Length))};");
    }

    /// <summary>The JIT folds these tests, since it compiles the method for each arithmetic apart.</summary>
    private void EmitDispatch()
    {
        foreach (Dialect direct in Direct)
        {
            source.Line($"if (typeof({Number}) == typeof({direct.Lanes}))");
            using (source.Braces())
            {
                EmitCall(
                    "_" + name, lanes => $"{BitCast}<{Number}, {direct.Type}>({lanes})",
                    value => $"{BitCast}<{direct.Type}, {Number}>({value})");
            }
        }
        source.Line($"return _{name}<{Number}>({string.Join(", ", variables.Concat(slopes.Select(slope => "out " + slope)))});");
    }

    /// <summary>Forwards to a method of the same shape in another type.</summary>
    private void EmitCall(string method, Func<string, string> there, Func<string, string> back)
    {
        IEnumerable<string> arguments = variables.Select(there).Concat(slopes.Select((_, k) => $"out var _{k}"));
        source.Line($"var _result = {method}({string.Join(", ", arguments)});");
        for (int k = 0; k < slopes.Length; k++)
            source.Line($"{slopes[k]} = {Back($"_{k}")};");
        source.Line($"return {Back("_result")};");

        string Back(string value) => result.Length == 1 ? back(value) : Tuple("XYZ".Select(axis => back($"{value}.{axis}")));
    }

    private string Signature(string number, string method)
    {
        string shape = result.Length == 1 ? number : $"({number} X, {number} Y, {number} Z)";
        IEnumerable<string> parameters = variables.Select(v => $"{number} {v}").Concat(slopes.Select(d => $"out {shape} {d}"));
        return $"{shape} {method}({string.Join(", ", parameters)})";
    }

    private string Tuple(IEnumerable<string> items) => result.Length == 1 ? items.Single() : $"({string.Join(", ", items)})";
}
