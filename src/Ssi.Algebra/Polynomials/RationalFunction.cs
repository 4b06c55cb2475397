using System.Numerics;

namespace Ssi.Algebra;

/// <summary>A quotient of polynomials without a common factor. The denominator's leading coefficient is positive.</summary>
internal sealed class RationalFunction : IEquatable<RationalFunction>
{
    public RationalFunction(Polynomial numerator, Polynomial denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        if (numerator.IsZero)
            denominator = Polynomial.Constant(denominator.VariableCount, 1);
        if (!numerator.IsConstant && !denominator.IsConstant)
        {
            Polynomial common = Polynomial.Gcd(numerator, denominator);
            if (!common.IsConstant)
                (numerator, denominator) = (numerator / common, denominator / common);
        }
        BigInteger content = Integers.Gcd(denominator.Terms.Concat(numerator.Terms).Select(term => term.Coefficient));
        Numerator = numerator / (content * denominator.LeadingCoefficient.Sign);
        Denominator = denominator / (content * denominator.LeadingCoefficient.Sign);
    }

    public Polynomial Numerator { get; }

    public Polynomial Denominator { get; }

    public int VariableCount => Math.Max(Numerator.VariableCount, Denominator.VariableCount);

    /// <summary>True if the denominator is a number, which is then positive.</summary>
    public bool IsPolynomial => Denominator.IsConstant;

    public bool IsConstant => Numerator.IsConstant && Denominator.IsConstant;

    public static RationalFunction Constant(int variableCount, Rational value) =>
        new(Polynomial.Constant(variableCount, value.Numerator), Polynomial.Constant(variableCount, value.Denominator));

    public static RationalFunction Variable(int variableCount, int variable) => Polynomial.Variable(variableCount, variable);

    /// <summary>The numerators of the functions over their least common denominator, followed by that denominator.</summary>
    public static Polynomial[] OverCommonDenominator(params RationalFunction[] functions)
    {
        Polynomial common = functions.Aggregate(
            Polynomial.Constant(0, 1), (lcm, f) => lcm * new RationalFunction(lcm, f.Denominator).Denominator);
        return [.. functions.Select(f => f.Numerator * (common / f.Denominator)), common];
    }

    public Rational Evaluate(params Rational[] point) => Numerator.Evaluate(point) / Denominator.Evaluate(point);

    public RationalFunction Derivative(int variable) =>
        new(Numerator.Derivative(variable) * Denominator - Numerator * Denominator.Derivative(variable),
            Denominator * Denominator);

    public RationalFunction Pow(int exponent) => exponent < 0
        ? new(Denominator.Pow(-exponent), Numerator.Pow(-exponent))
        : new(Numerator.Pow(exponent), Denominator.Pow(exponent));

    /// <summary>Replaces variable i by <c>values[i]</c>, all at once.</summary>
    public RationalFunction Substitute(params RationalFunction[] values)
    {
        Polynomial[] map = OverCommonDenominator(values);
        Polynomial weight = map[values.Length];
        int excess = Numerator.TotalDegree - Denominator.TotalDegree;
        return new(
            Numerator.SubstituteHomogeneous(map, weight) * weight.Pow(Math.Max(-excess, 0)),
            Denominator.SubstituteHomogeneous(map, weight) * weight.Pow(Math.Max(excess, 0)));
    }

    public static implicit operator RationalFunction(Polynomial p) => new(p, Polynomial.Constant(p.VariableCount, 1));

    public static RationalFunction operator -(RationalFunction a) => new(-a.Numerator, a.Denominator);

    public static RationalFunction operator +(RationalFunction a, RationalFunction b) => a.Denominator.Equals(b.Denominator)
        ? new(a.Numerator + b.Numerator, a.Denominator)
        : new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static RationalFunction operator -(RationalFunction a, RationalFunction b) => a + -b;

    public static RationalFunction operator *(RationalFunction a, RationalFunction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static RationalFunction operator /(RationalFunction a, RationalFunction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static RationalFunction operator +(RationalFunction a, Rational b) => a + Constant(0, b);

    public static RationalFunction operator -(RationalFunction a, Rational b) => a + -b;

    public static RationalFunction operator *(RationalFunction a, Rational b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static RationalFunction operator *(Rational a, RationalFunction b) => b * a;

    public bool Equals(RationalFunction? other) =>
        other is not null && Numerator.Equals(other.Numerator) && Denominator.Equals(other.Denominator);

    public override bool Equals(object? obj) => Equals(obj as RationalFunction);

    public override int GetHashCode() => Numerator.GetHashCode() * 31 + Denominator.GetHashCode();

    public override string ToString() => $"({Numerator})/({Denominator})";
}
