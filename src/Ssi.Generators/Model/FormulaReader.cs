using System.Text.RegularExpressions;

namespace Ssi.Generators;

/// <summary>Reads and checks the texts of a declaration, and blames a mistake on the character where it is.</summary>
internal sealed class FormulaReader(IReadOnlyList<Argument> parameters)
{
    public static readonly string[] Space = ["x", "y", "z"];

    private static readonly Regex Name = new(@"^[A-Za-z][A-Za-z0-9_]*\z");
    private static readonly Regex DomainText = new(@"^\s*(?<name>\S+)\s+(closed|in\s*\[(?<low>[^,]*),(?<high>[^,]*)\])\s*$");

    public string[] Parameters => [.. parameters.Select(parameter => parameter.Text)];

    public RationalFunction Polynomial(Argument formula, IEnumerable<Argument> variables)
    {
        string[] names = CheckNames(variables);
        RationalFunction function = Read(formula, text => Formula.Parse(text, names));
        return function.IsPolynomial
            ? function
            : throw new MistakeException(
                Diagnostics.BadFormula, "a polynomial cannot divide by a variable or parameter", formula);
    }

    /// <param name="arguments">The equation, then the inequalities.</param>
    public (Polynomial Equation, Polynomial[] Where) ImplicitSurface(IReadOnlyList<Argument> arguments)
    {
        string[] names = CheckNames(Space.Select(name => arguments[0] with { Text = name }));
        Polynomial equation = Read(arguments[0], text => Formula.ParseEquation(text, names));
        if (Enumerable.Range(0, 3).All(variable => equation.Degree(variable) <= 0))
            throw new MistakeException(Diagnostics.Degenerate, "the equation does not depend on x, y or z", arguments[0]);
        return (equation, [.. arguments.Skip(1).SelectMany(where => Read(where, text => Formula.ParseInequality(text, names)))]);
    }

    /// <param name="arguments">x, y, z and the two domains.</param>
    public Chart ParametricSurface(IReadOnlyList<Argument> arguments)
    {
        Domain u = ReadDomain(arguments[3]), v = ReadDomain(arguments[4]);
        string[] names = CheckNames([arguments[3] with { Text = u.Name }, arguments[4] with { Text = v.Name }]);
        RationalFunction[] point = [.. arguments.Take(3).Select(formula => Read(formula, text => Formula.Parse(text, names)))];
        return Enumerable.Range(0, 3).Any(i => !Jacobian(point[i], point[(i + 1) % 3]).IsZero)
            ? new(point, u, v)
            : throw new MistakeException(Diagnostics.Degenerate, "the formulas give a curve or a point", arguments[0]);

        static Polynomial Jacobian(RationalFunction f, RationalFunction g) =>
            Slope(f, 0) * Slope(g, 1) - Slope(f, 1) * Slope(g, 0);

        static Polynomial Slope(RationalFunction f, int variable) =>
            f.Numerator.Derivative(variable) * f.Denominator - f.Numerator * f.Denominator.Derivative(variable);
    }

    /// <summary>A parametric surface of a pair. The kernel prepares it once, so it cannot follow run-time parameters.</summary>
    public Chart FixedSurface(IReadOnlyList<Argument> arguments)
    {
        Chart chart = ParametricSurface(arguments);
        int moving = Array.FindIndex(chart.Coordinates, function => Enumerable.Range(2, parameters.Count)
            .Any(parameter => function.Numerator.Degree(parameter) > 0 || function.Denominator.Degree(parameter) > 0));
        return moving < 0 ? chart : throw new MistakeException(
            Diagnostics.BadCombination, "in a pair, only an implicit surface can have run-time parameters", arguments[moving]);
    }

    private static Domain ReadDomain(Argument domain)
    {
        Match match = DomainText.Match(domain.Text);
        if (!match.Success)
            throw new MistakeException(Diagnostics.BadDomain, "write it as \"u in [0, 1]\" or \"u closed\"", domain);
        if (!match.Groups["low"].Success)
            return new(match.Groups["name"].Value, null);
        Rational low = End(match.Groups["low"]), high = End(match.Groups["high"]);
        return low < high
            ? new(match.Groups["name"].Value, (low, high))
            : throw new MistakeException(Diagnostics.BadDomain, "the low end must be below the high end", domain);

        Rational End(Group end) => Rational.TryParse(end.Value.Trim(), out Rational value, out string error)
            ? value
            : throw new MistakeException(Diagnostics.BadDomain, error.TrimEnd('.'), domain, end.Index);
    }

    private static T Read<T>(Argument formula, Func<string, T> parse)
    {
        try
        {
            return parse(formula.Text);
        }
        catch (FormulaException failure)
        {
            throw new MistakeException(Diagnostics.BadFormula, failure.Cause, formula, failure.Position);
        }
    }

    /// <summary>The variables followed by the parameters. They become C# names, beside ours that start with '_'.</summary>
    private string[] CheckNames(IEnumerable<Argument> variables)
    {
        List<string> names = [];
        foreach (Argument name in variables.Concat(parameters))
        {
            string? cause = !Name.IsMatch(name.Text) ? "must be an ASCII letter followed by letters, digits or '_'"
                : names.Contains(name.Text) ? "names two things"
                : name.Text == Dialect.Number ? "is reserved"
                : names.Count == Monomial.MaxVariables ? $"is past the limit of {Monomial.MaxVariables} variables and parameters"
                : null;
            if (cause is not null)
                throw new MistakeException(Diagnostics.BadName, $"{Excerpt.Quote(name.Text)} {cause}", name);
            names.Add(name.Text);
        }
        return [.. names];
    }
}
