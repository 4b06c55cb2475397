using Ssi.Algebra;
using Ssi.Space;

namespace Ssi.Kernel.Tests.Exact;

public class RationalContactTests
{
    private static readonly RationalBox Box = new(new Rational(1, 4), new Rational(1, 2), new Rational(-1, 4), Rational.Zero);

    [Theory]
    [InlineData(1)]
    [InlineData(-2)]
    public void A_rational_contact_is_found_without_a_resultant(int bend)
    {
        ICriticalPointFinder finder = RationalContact.For(Contact($"X^2+X*Y+({bend})*Y^2"), Box)!;
        Assert.Equal([new Rational(1234567891, 3703703677)], finder.TryLinesUnderZerosOfDerivative(0) ?? []);
        Assert.Equal([new Rational(1234567891, 3703703677)], finder.TryLinesUnderZerosOfDerivative(1) ?? []);
    }

    [Theory]
    [InlineData("X^2+Y^2-1e-60")]
    [InlineData("X^2-Y^2+1e-60")]
    [InlineData("X^2-Y^2+1e9*X^3")]
    public void A_near_contact_or_a_second_critical_point_is_left_to_the_resultant(string formula) =>
        Assert.Null(RationalContact.For(Contact(formula), Box)!.TryLinesUnderZerosOfDerivative(1));

    [SeededProperty(40)]
    public void The_shortcut_never_changes_the_graph(int seed)
    {
        var random = new Random(seed);
        string Small() => $"({random.Next(-3, 4)})";
        BiPolynomial f = Contact($"X^2+{Small()}*X*Y+{Small()}*Y^2+{Small()}*4*X^3+{Small()}*4*Y^3");
        Assert.Equal(Degrees(new PlaneCurve(f, [])), Degrees(new PlaneCurve(f, []) { Shortcut = RationalContact.For }));

        static (int, bool, BoxSides)[] Degrees(PlaneCurve curve) =>
            [.. curve.In(Box).Vertices.Select(vertex => (vertex.Degree, vertex.IsSingular, vertex.Sides))];
    }

    /// <summary>The formula about a point of the box, with enough terms of higher order to be worth a search.</summary>
    private static BiPolynomial Contact(string formula)
    {
        string moved = $"{formula}+X^4*Y^4".Replace("X", "(x-1234567891/3703703677)").Replace("Y", "(y+1/7)");
        return BiPolynomial.From(Formula.Parse(moved, ["x", "y"]).Numerator);
    }
}
