using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Space;

/// <summary>
/// A bicubic patch with a side that is one point. It has no cheap equation, so intervals must show it one-to-one.
/// </summary>
public class PoleTests
{
    private static readonly Surface Fan = Bezier(
        [(0, 0, 8), (0, 0, 8), (0, 0, 8), (0, 0, 8)], [(8, 0, 8), (8, 5, 9), (4, 8, 7), (0, 8, 8)],
        [(16, 0, 5), (17, 9, 4), (10, 16, 6), (0, 16, 4)], [(24, 0, 0), (24, 14, 1), (13, 25, 0), (0, 24, 0)]);

    [Theory]
    [InlineData("x = 2*y", "c1 y0 [1 1]")]
    [InlineData("y", "c1 y0 [1 1]")]
    [InlineData("(x-2*y)*(3*x-y)*(x-y)", "c1 y0 [1 1 1 3]")]
    [InlineData("(x+3)^2+(y+4)^2+(z-8)^2 = 25", "c1 y0 [0]")]
    public void Arcs_that_reach_the_pole_meet_there_and_nowhere_else(string equation, string expected) =>
        Assert.True(AssertMeet(expected, Fan, Surface.Implicit(equation)).VertexAt(0, 0, 8).Kinds.HasFlag(VertexKinds.Irregular));

    [Fact]
    public void Two_rulings_that_coincide_are_not_taken_to_meet_only_at_the_pole()
    {
        // The cone over a nodal cubic, cut through its double line.
        Surface cone = Formulas("v*(u^2-1)", "v*(u^3-u)", "v", (-2, 2), (0, 1));
        AssertMeet("c1 y0 [1 1]", cone, Surface.Implicit("x"));
    }
}
