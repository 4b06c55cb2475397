namespace Ssi.Generators;

/// <summary>Does the algebra of a declaration, within limits that keep the compiler and the JIT responsive.</summary>
internal static class Modeller
{
    /// <summary>A dense polynomial of degree 30 × 30. The JIT does not optimize a method that is much larger.</summary>
    private const int MaxTerms = 1000;

    /// <summary>Counting each product of parameters apart. These terms run once, in the constructor.</summary>
    private const int MaxTermsWithParameters = 10_000;

    /// <summary>A few seconds.</summary>
    private const long MaxSteps = 4_000_000_000;

    /// <exception cref="MistakeException">The declaration is wrong or too large.</exception>
    public static Evaluator Build(Declaration declaration, CancellationToken cancellation)
    {
        if (declaration.Type.Obstacle is string obstacle)
            throw new MistakeException(Diagnostics.BadStruct, obstacle);
        try
        {
            using Budget.Scope scope = new Budget(MaxSteps, cancellation: cancellation).Activate();
            Evaluator evaluator = Choose(declaration, new FormulaReader(declaration.Parameters));
            CheckSize(evaluator);
            return evaluator;
        }
        catch (BudgetExceededException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new MistakeException(Diagnostics.TooLarge, "expanding the formulas takes too long");
        }
    }

    private static Evaluator Choose(Declaration declaration, FormulaReader reader)
    {
        switch (declaration.Polynomials.Count, declaration.ImplicitSurfaces.Count, declaration.ParametricSurfaces.Count)
        {
            case (1, 0, 0):
                Argument formula = declaration.Polynomials[0][0];
                Argument[] variables = [.. declaration.Polynomials[0].Skip(1)];
                if (variables.Length == 0)
                    throw new MistakeException(Diagnostics.BadName, "name at least one variable after the formula", formula);
                return new PolynomialEvaluator(
                    [.. variables.Select(name => name.Text)], reader.Parameters, reader.Polynomial(formula, variables));
            case (0, 1, 0):
                Polynomial alone = reader.ImplicitSurface(declaration.ImplicitSurfaces[0]).Equation;
                return new PolynomialEvaluator(FormulaReader.Space, reader.Parameters, PairModeller.InRange(alone));
            case (0, 0, 1):
                return new SurfaceEvaluator(reader.Parameters, reader.ParametricSurface(declaration.ParametricSurfaces[0]));
            case (0, 1, 1):
                (Polynomial equation, Polynomial[] where) = reader.ImplicitSurface(declaration.ImplicitSurfaces[0]);
                Chart chart = reader.FixedSurface(declaration.ParametricSurfaces[0]);
                return PairModeller.Substitute(equation, where, chart, reader.Parameters);
            case (0, 0, 2):
                return PairModeller.Implicitize(
                    [.. declaration.ParametricSurfaces.Select(reader.FixedSurface)], reader.Parameters);
            default:
                throw new MistakeException(
                    Diagnostics.BadCombination, "declare one polynomial, one surface, or a pair with a parametric surface");
        }
    }

    private static void CheckSize(Evaluator evaluator)
    {
        RationalFunction[] functions =
            evaluator is SurfaceEvaluator surface ? surface.Chart.Coordinates : [((PolynomialEvaluator)evaluator).Function];
        Polynomial[] parts = [.. functions.SelectMany(function => (Polynomial[])[function.Numerator, function.Denominator])];
        int terms = parts.Sum(part => part.Terms.Select(InVariables).Distinct().Count());
        if (terms > MaxTerms)
            throw new MistakeException(Diagnostics.TooLarge, $"it has {terms} terms, and the limit is {MaxTerms}");
        terms = parts.Sum(part => part.Terms.Count);
        if (terms > MaxTermsWithParameters)
        {
            throw new MistakeException(
                Diagnostics.TooLarge, $"with its parameters it has {terms} terms, and the limit is {MaxTermsWithParameters}");
        }

        Monomial InVariables(Term term) => new([.. evaluator.Variables.Select((_, variable) => term[variable])]);
    }
}
