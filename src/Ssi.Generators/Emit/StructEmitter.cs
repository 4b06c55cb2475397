using Microsoft.CodeAnalysis.CSharp;
using static Ssi.Generators.BodyEmitter;

namespace Ssi.Generators;

/// <summary>Writes the generated part of a struct. The text depends on nothing but the model.</summary>
internal sealed class StructEmitter
{
    /// <summary>A body with more gates gains nothing from being inlined, and would use up its caller's inlining budget.</summary>
    private const int MaxInlinedGates = 64;

    private const string Lanes1 = "global::Ssi.Intervals.Lanes1";

    private readonly SourceWriter _source = new();
    private readonly Circuit _circuit = new();
    private readonly Evaluator _evaluator;
    private readonly string[] _variables;
    private readonly CoefficientTable _coefficients;

    private StructEmitter(Evaluator evaluator)
    {
        _evaluator = evaluator;
        _variables = [.. evaluator.Variables.Select(Identifier)];
        _coefficients = new(_circuit, evaluator);
    }

    public static string Emit(TargetType type, Evaluator evaluator) => new StructEmitter(evaluator).EmitFile(type);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private string EmitFile(TargetType type)
    {
        if (type.Namespace is not null)
            _source.Paragraph($"namespace {type.Namespace};");
        EmitNested(type, 0);
        return _source.ToString();
    }

    private void EmitNested(TargetType type, int level)
    {
        bool isTarget = level == type.Headers.Count - 1, isPair = _evaluator is PolynomialEvaluator { Pair: not null };
        _source.Paragraph(type.Headers[level] + (isTarget && isPair ? " : global::Ssi.ISurfacePair" : ""));
        using (_source.Braces())
        {
            if (!isTarget)
            {
                EmitNested(type, level + 1);
                return;
            }
            if (_evaluator is PolynomialEvaluator polynomial)
                EmitPolynomial(polynomial);
            else
                EmitSurface(((SurfaceEvaluator)_evaluator).Chart);
            _coefficients.Emit(_source, type.Name);
        }
    }

    private void EmitPolynomial(PolynomialEvaluator polynomial)
    {
        int value = Evaluate(polynomial.Function);
        _source.Paragraph($"// {Describe(polynomial.Function)}");
        EmitMethod("Value", "The value.", [value]);
        EmitMethod("ValueAndGradient", "The value and its partial derivatives.", [value], withDerivatives: true);
        if (polynomial.Pair is Pair pair)
            PairEmitter.Emit(_source, polynomial, pair, _circuit, _coefficients);
    }

    private void EmitSurface(Chart chart)
    {
        int[] point = [.. chart.Coordinates.Select(Evaluate)];
        _source.Paragraph([.. chart.Coordinates.Select((function, i) => $"// {FormulaReader.Space[i]} = {Describe(function)}")]);
        EmitMethod("Point", "The point of the surface.", point);
        EmitMethod("PointAndTangents", "The point of the surface and its partial derivatives.", point, withDerivatives: true);
    }

    private string Describe(RationalFunction function) => PairEmitter.Text(function, _evaluator.Names);

    private int Evaluate(RationalFunction function)
    {
        return function.IsPolynomial
            ? Horner(function.Numerator, function.Denominator.ConstantTerm)
            : _circuit.Divide(Horner(function.Numerator, 1), Horner(function.Denominator, 1));

        int Horner(Polynomial p, Rational divisor) =>
            _circuit.Horner(p, 0, _variables.Length, c => _coefficients.Use(c, divisor));
    }

    /// <summary>The method for every arithmetic, and an overload for plain doubles.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="summary">Its documentation.</param>
    /// <param name="result">One value, or the three of a point.</param>
    /// <param name="withDerivatives">Adds an out parameter of the result's shape for each variable.</param>
    private void EmitMethod(string name, string summary, int[] result, bool withDerivatives = false)
    {
        string[] slopes = withDerivatives ? SlopeNames() : [];
        int[] outputs =
            [.. result, .. slopes.SelectMany((_, input) => result.Select(value => _circuit.Derivative(value, input)))];

        _source.Paragraph($"/// <summary>{summary} Intervals give an enclosure, and lanes one result in each lane.</summary>");
        if (_circuit.Needed(outputs).Count <= MaxInlinedGates)
            _source.Line(SourceWriter.Inline);
        _source.Line(Signature(Number, $"<{Number}>"));
        _source.Line("    " + Constraint);
        using (_source.Braces())
        {
            _coefficients.EmitGuard(_source);
            string[] values = new BodyEmitter(_circuit, _variables).Write(_source, outputs);
            for (int k = 0; k < slopes.Length; k++)
                _source.Line($"{slopes[k]} = {Tuple(values.Skip((k + 1) * result.Length).Take(result.Length))};");
            _source.Line($"return {Tuple(values.Take(result.Length))};");
        }

        _source.Paragraph($"/// <summary>{summary}</summary>", SourceWriter.Inline, Signature("double", ""));
        using (_source.Braces())
        {
            IEnumerable<string> arguments =
                _variables.Select(variable => $"new({variable})").Concat(slopes.Select((_, k) => $"out var _{k}"));
            _source.Line($"var _result = this.{name}<{Lanes1}>({string.Join(", ", arguments)});");
            for (int k = 0; k < slopes.Length; k++)
                _source.Line($"{slopes[k]} = {Unwrap($"_{k}")};");
            _source.Line($"return {Unwrap("_result")};");
        }

        string Signature(string number, string typeParameters)
        {
            string shape = result.Length == 1 ? number : $"({number} X, {number} Y, {number} Z)";
            IEnumerable<string> parameters =
                _variables.Select(v => $"{number} {v}").Concat(slopes.Select(d => $"out {shape} {d}"));
            return $"public readonly {shape} {name}{typeParameters}({string.Join(", ", parameters)})";
        }

        string Tuple(IEnumerable<string> items) => result.Length == 1 ? items.Single() : $"({string.Join(", ", items)})";

        string Unwrap(string lanes) =>
            result.Length == 1 ? $"{lanes}.Value" : Tuple("XYZ".Select(axis => $"{lanes}.{axis}.Value"));
    }

    /// <summary>"dv" for v, with as many d's as it takes to differ from every variable.</summary>
    private string[] SlopeNames()
    {
        string prefix = "d";
        while (_evaluator.Variables.Any(variable => _evaluator.Variables.Contains(prefix + variable)))
            prefix += "d";
        return [.. _evaluator.Variables.Select(variable => Identifier(prefix + variable))];
    }
}
