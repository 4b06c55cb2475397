using Ssi.Algebra;
using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>The examples of the paper, with the corrections that docs/paper.md lists.</summary>
public class PaperExampleTests
{
    private static readonly Parameter U = Parameter.Closed("u"), V = Parameter.Closed("v");

    private static readonly Surface Paraboloid = Surface.Parametric(
        "(s^2+u^2+u)/2", "s", "u", Parameter.Range("u", -12, 12), Parameter.Range("s", -14, 14));

    [Fact]
    public void Example_4_4_has_two_crossings_that_its_smooth_plane_curve_hides()
    {
        Surface wave = Surface.Parametric(
            "v", "(t-1)*t-v/4", "(t+1)*(t-1)*t", Parameter.Range("v", -5, 80), Parameter.Range("t", -3, 4));
        AssertEquations(Paraboloid, "2*x-y^2-z^2-z", wave, "2*v+t^4+t^3+t^2*v/2-2*t^2-t*v/2-v^2/16-t^6+t");
        Intersection result = AssertMeet("c1 y3 [4 4]", Paraboloid, wave);
        Assert.True(result.VertexAt(0, 0, 0).Kinds.HasFlag(VertexKinds.SelfIntersection));
        Assert.True(result.VertexAt(32, -8, 0).Kinds.HasFlag(VertexKinds.SelfIntersection));
    }

    [Fact]
    public void Example_6_1_is_a_circle_and_a_ruling_of_contact()
    {
        Surface cone = Surface.Ruled((CosU, SinU, "1"), (CosU, SinU, "1"), U, Parameter.Range("s", -3, 2));
        Surface cylinder = Surface.Ruled((CosV, SinV, "1"), ("0", "1", "1"), V, Parameter.Range("t", -2, 1));
        AssertEquations(cone, "x^2+y^2-z^2", cylinder, "t*(v-1)^2*(1+v^2)");
        Assert.Equal(4, AssertMeet("c1 y1 [1 1 4] tangential", cone, cylinder).VertexAt(0, 1, 1).Degree);
    }

    [Fact]
    public void Example_6_2_is_two_smooth_loops()
    {
        Surface tube = Surface.Orbit(("0", $"{SinU}/2", $"{CosU}/2"), ("s^3+s", "s^2", "s"), U, Parameter.Range("s", -2, 2));
        Surface whirled = Surface.Revolution(
            (SinV, SinV, "v*(3+v^2)/(1+v^2)"), Parameter.Closed("t"), Parameter.Range("v", -3, 3));
        AssertProportional(
            "-1+256*y*z^4+16*y+384*x^2*z^2*y-768*x*z*y^3-52*y^2+832*z^2*x^2+208*z^4+192*y^4*z^2+192*x*z*y+64*x*z+64*z^6"
            + "+512*y^3*z^2-768*y^2*x*z-128*y^3*x^2-52*z^2-128*y*z^2-384*x^3*z+256*y^5-96*y*x^2+320*y^2*x^2-128*y^3"
            + "-768*y*x*z^3-16*x^2+64*x^4+64*y^6+192*y^2*z^4-768*z^3*x+208*y^4+416*y^2*z^2",
            EquationOf(tube), ["x", "y", "z"]);
        Assert.Equal("c2 y2 []", Describe(Intersection.Of(tube, whirled, 1e-4)));
    }

    [Fact]
    public void Example_6_3_is_a_figure_of_eight_through_the_apex()
    {
        Surface cone = Surface.Ruled(("0", "0", "0"), (CosV, SinV, "1"), V, Parameter.Range("t", -4, 4));
        AssertEquations(Paraboloid, "y^2+z^2-2*x+z", cone, "t*(t*(v^4+6*v^2+1)+3*v^4+2*v^2-1)");
        Assert.Equal(4, AssertMeet("c1 y2 [4]", Paraboloid, cone).VertexAt(0, 0, 0).Degree);
    }

    [Fact]
    public void A_nurbs_surface_has_one_equation_for_each_carrier_and_a_bicubic_has_none()
    {
        Surface roof = Strip((0, 0, 0), (0, 1, 0), (1, 0, 1), (1, 1, 1), (2, 0, 0), (2, 1, 0));
        Assert.Equal(["x - z", "x + z - 2"], roof.FindEquations());
        Surface bicubic = Bezier([.. Enumerable.Range(0, 4).Select(i => Enumerable.Range(0, 4)
            .Select(j => new Coordinates(9 * i + (i * j * j + 1) % 5, 9 * j + (i * i + 2 * j) % 3, (5 * i * j + i) % 7))
            .ToArray())]);
        Assert.Throws<NotSupportedException>(() => bicubic.FindEquations());
    }

    private static Polynomial EquationOf(Surface surface) =>
        Formula.ParseEquation(Assert.Single(surface.FindEquations()), ["x", "y", "z"]);

    private static void AssertEquations(Surface first, string f, Surface second, string g)
    {
        AssertProportional(f, EquationOf(first), ["x", "y", "z"]);
        var map = new SurfaceMap([.. second.Shapes[0].Charts[0].Formula!.Select(p => BiPolynomial.From(p))]);
        AssertProportional(g, map.Pull(EquationOf(first)).ToPolynomial(), ["v", "t"]);
    }

    private static void AssertProportional(string expected, Polynomial actual, string[] names) =>
        Assert.Equal(Formula.ParseEquation(expected, names).Normalized(), actual.Normalized());
}
