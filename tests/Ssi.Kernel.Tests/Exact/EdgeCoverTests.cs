using Ssi.Algebra;
using Ssi.Exact;
using Ssi.Graph;

namespace Ssi.Kernel.Tests.Exact;

public class EdgeCoverTests
{
    public static TheoryData<string, double> Curves()
    {
        string[] formulas =
        [
            "x^2+y^2-2",
            "x*(x^2-2)*(x*y-1)*(y^2-3)",
            "(x^2+y^2-1)^3+27*x^2*y^2",
            "(y-x^2)^2-x^12*(1-x^2)",
            "(y-x-x^2)^2-x^12*(1-x^2)",
            "x^4+x^2*y^2-2*x^2*y-x*y^2+y^2",
            "2*x^4-3*x^2*y+y^2-2*y^3+y^4",
            "(x^2+y^2)^3-4*x^2*y^2",
            "(y^2-3)^2-(x^2-2)^3",
            "(y-x/3-1/7)^4-(x^2-2)^8/100-(x^2-2)^9",
            "(16*x^5-20*x^3+5*x)-(32*y^6-48*y^4+18*y^2-1)",
            "(x-1/3)^2*(y-1/7)^2-1e-28",
            "(x-1/3)*(y-x/5)-1e-30",
            "(x^2-2)^2+(y^2-3)^2-1e-40",
        ];
        var data = new TheoryData<string, double>();
        foreach (string formula in formulas)
        {
            data.Add(formula, 1e-2);
            data.Add(formula, 1e-6);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Curves))]
    public void Tubes_hold_the_exact_branches_from_vertex_to_vertex(string formula, double tolerance) =>
        AssertCovered(formula, ["x", "y", "x*y", "1"], tolerance);

    [Theory]
    [InlineData("x^2-y^2+x^2*y^2+y^4", "y")]
    [InlineData("(x^2-2*y^2-y^3)*x", "y")]
    [InlineData("y-x^2-x^3/8", "y")]
    public void An_edge_keeps_its_limit_at_a_base_point(string formula, string denominator) =>
        AssertCovered(formula, [formula.StartsWith('y') ? "x^2" : "x", "x*y", "y^2", denominator], 1e-6);

    [Fact]
    public void An_edge_into_a_pole_is_refused()
    {
        PlaneEdge edge = new PlaneCurve(Parse("x-y"), [Parse("x")]).In(Box).Edges[0];
        var graph = new CurveGraph();
        Assert.False(new EdgeCover([Parse("1"), Parse("y"), Parse("0"), Parse("x")], Box, 1e-6).TryCover(edge, graph));
        Assert.Equal(0, graph.TubeCount);
    }

    private static RationalBox Box => new(-2, 2, -2, 3);

    private static BiPolynomial Parse(string formula) => BiPolynomial.From(Formula.Parse(formula, ["x", "y"]).Numerator);

    private static void AssertCovered(string formula, string[] coordinates, double tolerance)
    {
        BiPolynomial[] map = [.. coordinates.Select(Parse)];
        var cover = new EdgeCover(map, Box, tolerance);
        foreach (PlaneEdge edge in new PlaneCurve(Parse(formula), [map[3]]).In(Box).Edges)
        {
            var graph = new CurveGraph();
            Assert.True(cover.TryCover(edge, graph));
            Tube[] tubes = graph.Tubes.ToArray();
            Assert.All(tubes, tube => Assert.InRange(tube.Radius, 0, tolerance * Tube.ToleranceShare));
            Assert.InRange((tubes[0].At(-1).Point - End(edge, false, map)).Length, 0, tubes[0].Radius);
            Assert.InRange((tubes[^1].At(1).Point - End(edge, true, map)).Length, 0, tubes[^1].Radius);
            Assert.All(tubes.Zip(tubes.Skip(1)), pair =>
                Assert.InRange(
                    (pair.First.At(1).Point - pair.Second.At(-1).Point).Length, 0, pair.First.Radius + pair.Second.Radius));
            foreach (PlanePoint witness in edge.Runs.SelectMany(run => run.Branches).SelectMany(Witnesses))
            {
                double[] image = [.. map.Select(p => witness.Evaluate(p, 200).ToDouble())];
                Point3 point = 1 / image[3] * new Point3(image[0], image[1], image[2]);
                Assert.Contains(tubes, tube => Distance(tube, point) <= tube.Radius);
            }
        }
    }

    /// <summary>Exact points of a branch, crowded toward its ends.</summary>
    private static IEnumerable<PlanePoint> Witnesses(Branch branch) =>
        from end in new[] { branch.Left.V, branch.Right.V }
        from bits in new[] { 1, 5, 12 }
        let near = end.ToBall(200).Center
        select branch.At(near + (branch.Sample.V.Lo - near) * Rational.Dyadic(1, -bits));

    private static Point3 End(PlaneEdge edge, bool atTo, BiPolynomial[] map)
    {
        PlanePoint end = (atTo ? edge.To : edge.From).Point;
        double[] place = [.. map[..3].Select(p => end.Sign(map[3]) == 0
            ? edge.Limit(atTo, p, map[3])!.ToDouble()
            : (end.Evaluate(p, 200) / end.Evaluate(map[3], 200)).ToDouble())];
        return new Point3(place[0], place[1], place[2]);
    }

    private static double Distance(Tube tube, Point3 point)
    {
        double at = Enumerable.Range(-8, 17).MinBy(k => (tube.At(k / 8.0).Point - point).Length) / 8.0;
        for (int step = 0; step < 8 && tube.At(at) is var (place, velocity) && velocity.Length > 0; step++)
            at = Math.Clamp(at + (point - place).Dot(velocity) / velocity.Dot(velocity), -1, 1);
        return (tube.At(at).Point - point).Length;
    }
}
