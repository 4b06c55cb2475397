namespace Ssi.Algebra;

// Common factors.
internal sealed partial class Polynomial
{
    /// <summary>The <see cref="Normalized"/> greatest common divisor: 1 for polynomials that share only a number.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        int count = Math.Max(a.VariableCount, b.VariableCount);
        if (a.IsZero || b.IsZero)
            return (a + b).Normalized();
        if (a.IsConstant || b.IsConstant)
            return Constant(count, 1);
        int variable = Enumerable.Range(0, count).First(i => a.Degree(i) > 0 || b.Degree(i) > 0);
        Polynomial content = Gcd(a.Content(variable), b.Content(variable));
        (a, b) = (a / a.Content(variable), b / b.Content(variable));
        while (!b.IsZero)
        {
            while (a.Degree(variable) >= b.Degree(variable))
            {
                Polynomial shift = Variable(count, variable).Pow(a.Degree(variable) - b.Degree(variable));
                a = a * b.Coefficients(variable).Last() - b * a.Coefficients(variable).Last() * shift;
            }
            (a, b) = (b, a.IsZero ? a : (a / a.Content(variable)).Primitive());
        }
        return (a * content).Normalized();
    }

    /// <summary>The greatest factor that does not contain the variable, <see cref="Normalized"/>.</summary>
    public Polynomial Content(int variable) => Coefficients(variable).Aggregate(Zero(VariableCount), Gcd);
}
