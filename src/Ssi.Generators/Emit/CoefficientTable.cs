using static Ssi.Generators.Dialect;

namespace Ssi.Generators;

/// <summary>
/// The coefficients that depend on run-time parameters. The constructor encloses each once and keeps it in the struct, so that
/// an evaluation costs no more than with constants.
/// </summary>
internal sealed class CoefficientTable(Circuit circuit, Evaluator evaluator)
{
    private readonly List<int> _formulas = [];

    /// <summary>
    /// The gate that reads <paramref name="coefficient"/> / <paramref name="divisor"/>, a polynomial in the parameters.
    /// </summary>
    public int Use(Polynomial coefficient, Rational divisor)
    {
        int formula = circuit.Horner(
            coefficient, evaluator.Variables.Length, evaluator.Names.Length, c => circuit.Constant(c.ConstantTerm / divisor));
        if (coefficient.IsConstant)
            return formula;
        if (!_formulas.Contains(formula))
            _formulas.Add(formula);
        return circuit.Stored(_formulas.IndexOf(formula));
    }

    /// <summary>A default struct has parameters of zero, but not the coefficients that follow from them.</summary>
    public void EmitGuard(SourceWriter source)
    {
        if (evaluator.Parameters.Length > 0)
            source.Line("if (!_isConstructed) _ThrowNotConstructed();");
    }

    /// <summary>Writes the fields and the constructor, after the last <see cref="Use"/>.</summary>
    public void Emit(SourceWriter source, string typeName)
    {
        if (evaluator.Parameters.Length == 0)
            return;
        string[] parameters = [.. evaluator.Parameters.Select(StructEmitter.Identifier)];
        source.Paragraph(
            "/// <summary>Takes each run-time parameter as exactly the double that it is.</summary>",
            $"public {typeName}({string.Join(", ", parameters.Select(name => "double " + name))})");
        using (source.Braces())
        {
            for (int k = 0; k < parameters.Length; k++)
                source.Line($"_parameter{k} = {parameters[k]};");
            source.Line($"global::System.Span<{Interval}> _to = stackalloc {Interval}[{_formulas.Count}];");
            source.Line($"_Compute<{Interval}>({string.Join(", ", parameters)}, _to);");
            for (int k = 0; k < _formulas.Count; k++)
                source.Line($"_guess{k} = (_enclosure{k} = _to[{k}]).Mid;");
            source.Line("_isConstructed = true;");
        }

        source.Paragraph(
            $"private static void _Compute<{Number}>({string.Concat(parameters.Select(name => $"{Number} {name}, "))}"
                + $"global::System.Span<{Number}> _to)",
            "    " + Constraint);
        using (source.Braces())
        {
            var body = new BodyEmitter(circuit, [.. evaluator.Variables, .. parameters], Generic);
            string[] values = body.Write(source, [.. _formulas]);
            for (int k = 0; k < values.Length; k++)
                source.Line($"_to[{k}] = {values[k]};");
        }

        source.Paragraph(
            "private static void _ThrowNotConstructed() => throw new global::System.InvalidOperationException(",
            $"    \"A default {typeName} has no run-time parameters: pass them to its constructor.\");");
        source.Paragraph("private readonly bool _isConstructed;");
        for (int k = 0; k < parameters.Length; k++)
            source.Line($"private readonly double _parameter{k};");
        for (int k = 0; k < _formulas.Count; k++)
            source.Line($"private readonly double _guess{k}; private readonly {Interval} _enclosure{k};");
    }
}
