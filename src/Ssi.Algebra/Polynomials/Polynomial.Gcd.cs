namespace Ssi.Algebra;

// Common and repeated factors, and the elimination of a variable.
internal sealed partial class Polynomial
{
    /// <summary>The <see cref="Normalized"/> greatest common divisor: 1 for polynomials that share only a number.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        int count = Math.Max(a.VariableCount, b.VariableCount);
        if (a.IsZero || b.IsZero || a.Equals(b))
            return (a + b).Normalized();
        if (a.IsConstant || b.IsConstant)
            return Constant(count, 1);
        // The modular algorithm is dense, so first drop any variable that only one side has.
        int[] variables = [.. Enumerable.Range(0, count)
            .Where(i => a.Degree(i) > 0 || b.Degree(i) > 0)
            .OrderBy(i => Math.Min(a.Degree(i), b.Degree(i)))];
        Polynomial[] rowsA = a.Coefficients(variables[0]), rowsB = b.Coefficients(variables[0]);
        Polynomial content = CommonFactor(count, [.. rowsA, .. rowsB]);
        if (rowsA.Length == 1 || rowsB.Length == 1)
            return content;
        Polynomial lead = Gcd(rowsA.Last(), rowsB.Last()) * Integers.Gcd([rowsA.Last().Content(), rowsB.Last().Content()]);
        Polynomial? primitive = ModularGcd.Guesses(Dense(a), Dense(b), Dense(lead))
            .Select(guess => guess.ToPolynomial(count, variables))
            .Select(multiple => (multiple / multiple.Content(variables[0])).Normalized())
            .FirstOrDefault(gcd => b.TryDivide(gcd, out _) && a.TryDivide(gcd, out _));
        return primitive is null ? content : primitive * content;

        CoefficientArray Dense(Polynomial p) => CoefficientArray.Of(p, variables);
    }

    /// <summary>Sylvester's determinant in one variable, which the result no longer contains.</summary>
    public static Polynomial Resultant(Polynomial a, Polynomial b, int variable) => a.IsZero || b.IsZero ? a * b
        : a.Degree(variable) + b.Degree(variable) == 0 ? Constant(Math.Max(a.VariableCount, b.VariableCount), 1)
        : Subresultant(a, b, variable, 0);

    /// <summary>The k-th subresultant in one variable; see <see cref="BiPolynomial.Subresultant"/>.</summary>
    public static Polynomial Subresultant(Polynomial a, Polynomial b, int variable, int k)
    {
        int count = Math.Max(a.VariableCount, b.VariableCount), m = a.Degree(variable), n = b.Degree(variable);
        if (k >= m || k >= n)
        {
            Polynomial lower = m < n ? a : b;
            return lower * lower.Coefficients(variable).Last().Pow(Math.Abs(m - n) - 1);
        }
        int[] variables = [variable, .. Enumerable.Range(0, count).Where(i => i != variable && a.Degree(i) + b.Degree(i) > 0)];
        return ModularSubresultant.Of(CoefficientArray.Of(a, variables), CoefficientArray.Of(b, variables), k, 0)
            .ToPolynomial(count, variables);
    }

    /// <summary>The greatest factor that does not contain the variable, <see cref="Normalized"/>.</summary>
    public Polynomial Content(int variable) => CommonFactor(VariableCount, Coefficients(variable));

    /// <inheritdoc cref="UniPolynomial.SquareFree"/>
    public IReadOnlyList<(Polynomial Factor, int Multiplicity)> SquareFree() =>
        SquareFreeFactors.Of(Normalized(), RepeatedPart(), Gcd, (a, b) => a / b, f => f.IsConstant);

    /// <summary>The normalized polynomial with the same zeros and no repeated factor.</summary>
    public Polynomial SquareFreePart() => IsZero ? this : (this / RepeatedPart()).Normalized();

    private static Polynomial CommonFactor(int variableCount, Polynomial[] all) =>
        all.Where(p => !p.IsZero).OrderBy(p => p._terms.Length).Aggregate(Zero(variableCount), Gcd);

    private Polynomial RepeatedPart() => Enumerable.Range(0, VariableCount).Select(Derivative).Aggregate(this, Gcd);
}
