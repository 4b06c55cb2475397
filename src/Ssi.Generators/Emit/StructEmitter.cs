using Microsoft.CodeAnalysis.CSharp;

namespace Ssi.Generators;

/// <summary>Writes the generated part of a struct. The text depends on nothing but the model.</summary>
internal sealed class StructEmitter
{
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

        int Horner(Polynomial p, Rational divisor)
        {
            // The innermost derivative is a Horner scheme of its own: as cheap, and it holds no partial sums in registers.
            int innermost = _variables.Length - 1, value = Scheme(p);
            _circuit.SetDerivative(value, innermost, Scheme(p.Derivative(innermost)));
            return value;

            int Scheme(Polynomial q) => _circuit.Horner(q, 0, _variables.Length, c => _coefficients.Use(c, divisor));
        }
    }

    private void EmitMethod(string name, string summary, int[] result, bool withDerivatives = false) =>
        new MethodEmitter(_source, _circuit, name, _variables, withDerivatives ? SlopeNames() : [], result)
            .Emit(summary, _coefficients);

    /// <summary>"dv" for v, with as many d's as it takes to differ from every variable.</summary>
    private string[] SlopeNames()
    {
        string prefix = "d";
        while (_evaluator.Variables.Any(variable => _evaluator.Variables.Contains(prefix + variable)))
            prefix += "d";
        return [.. _evaluator.Variables.Select(variable => Identifier(prefix + variable))];
    }
}
