namespace Ssi.Algebra.Tests;

public class ImplicitizationTests
{
    [Theory]
    [InlineData("(1-u^2-2*s*u)/(1+u^2)", "(2*u+s*(1-u^2))/(1+u^2)", "s", "x^2+y^2-z^2-1")] // Example 2.3
    [InlineData("(s*u^2+s+1)/2", "s*u", "u", "(2*x-1)*z - y*(1+z^2)")] // Example 4.4 as printed
    [InlineData("u*(s^2*u+u+1)/2", "s*u", "u", "y^2+z^2+z-2*x")] // a line of parameters collapses
    [InlineData("2*s*u/(1+u^2)", "s*(1-u^2)/(1+u^2)", "s^2", "x^2+y^2-z")] // improper: the resultant is a square
    [InlineData("s*u", "s*u^2", "s", "x^2-y*z")] // the content would add the plane z = 0
    [InlineData("s", "u^2+s", "u^3", "(y-x)^3-z^2")] // projectable along x
    [InlineData("u^2", "u^3", "s", "x^3-y^2")] // a cylinder
    [InlineData("u+s", "u^2+2*u*s", "u^3+3*u^2*s", "3*x^2*y^2-4*x^3*z-4*y^3+6*x*y*z-z^2")] // ruled, by Lemma 2.2
    public void The_papers_resultants_and_the_null_space_give_the_known_equation(string x, string y, string z, string equation)
    {
        SurfaceMap map = Map(x, y, z);
        Assert.Equal(Equation(equation), Implicitization.ByResultants(map));
        Assert.Equal(Equation(equation), Implicitization.UpToDegree(map, 6));
    }

    [Theory]
    [InlineData("2*u/(1+u^2+s^2)", "2*s/(1+u^2+s^2)", "(u^2+s^2-1)/(1+u^2+s^2)", "x^2+y^2+z^2-1")] // complex base points
    [InlineData("u*s/(1+u^2+s^2)", "u/(1+u^2+s^2)", "s/(1+u^2+s^2)", "x^2*y^2+y^2*z^2+z^2*x^2-x*y*z")] // Roman surface
    [InlineData("u^2+s^2", "u^2-s^2", "u^4-s^4", "x*y-z")] // covered four times
    public void Surfaces_that_are_not_projectable_are_implicitized_too(string x, string y, string z, string equation) =>
        Assert.Equal(Equation(equation), Implicitization.Of(Map(x, y, z)));

    [Fact]
    public void A_degree_limit_refuses_a_surface_above_it()
    {
        SurfaceMap enneper = Map("u-u^3/3+u*s^2", "s-s^3/3+s*u^2", "u^2-s^2");
        Assert.Null(Implicitization.UpToDegree(enneper, 8));
        Assert.Equal(9, Implicitization.Of(enneper).TotalDegree);
    }

    [Fact]
    public void Coefficients_of_many_words_are_reconstructed()
    {
        const string Big = "123456789012345678901234567890.123456789012345678901234567891";
        Assert.Equal(Equation($"(x+y)*(x-y) - 4*(z/{Big} - 1e-40)"), Implicitization.Of(Map("u+s", "u-s", $"{Big}*(u*s+1e-40)")));
    }

    [Fact]
    public void A_twisted_cubic_is_cut_out_by_three_quadrics()
    {
        Polynomial[] basis = VanishingIdeal.Basis(Map("u", "u^2+s", "u^3"), BiPolynomial.T, 2);
        Assert.Equal([2, 2, 2], basis.Select(p => p.TotalDegree));
        Assert.All(basis, p => Assert.True(p.Evaluate(5, 25, 125).IsZero));
    }

    [Fact]
    public void The_image_of_a_conic_in_the_parameters_lies_in_its_plane()
    {
        BiPolynomial circle = BiPolynomial.From(Formula.ParseEquation("u^2+s^2-3", ["u", "s"]));
        Assert.Equal(Equation("z-3"), Assert.Single(VanishingIdeal.Basis(Map("u", "s", "u^2+s^2"), circle, 1)));
    }

    private static SurfaceMap Map(params string[] formulas) =>
        SurfaceMap.From([.. formulas.Select(f => Formula.Parse(f, ["u", "s"]))]);

    private static Polynomial Equation(string text) => Formula.ParseEquation(text, ["x", "y", "z"]).Normalized();
}
