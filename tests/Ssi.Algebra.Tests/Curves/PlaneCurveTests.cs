namespace Ssi.Algebra.Tests.Curves;

public class PlaneCurveTests
{
    [Theory]
    [InlineData("x^2+y^2+1", 2, "0 0 []")]
    [InlineData("x^2+y^2-2", 2, "1 1 []")]
    [InlineData("x^2+y^2-2", 1, "4 0 [0 0 0 0]")]
    [InlineData("x^2+y^2-1", 1, "1 1 []")]
    [InlineData("(y+1)*(x-y)*(y-1+3*x^2)", 1, "1 3 [1 1 3 3 4 4]")]
    [InlineData("(x^2-1)*(y^2-1)", 1, "1 1 []")]
    [InlineData("(x^2+y^2-1)^3+27*x^2*y^2", 2, "1 1 []")]
    [InlineData("(y-x^2)^2-x^12*(1-x^2)", 2, "1 2 [4]")]
    [InlineData("((x^2-2)^2+(y^2-3)^2)*(x^2+y^2-1)", 2, "5 1 [0 0 0 0]")]
    [InlineData("(x^2+y^2)^3-4*x^2*y^2", 2, "1 4 [8]")]
    [InlineData("(x^2-1)^2+(y^2-1)^2-1/2", 2, "4 4 []")]
    [InlineData("2*x^4-3*x^2*y+y^2-2*y^3+y^4", 3, "1 3 [4 4]")]
    [InlineData("x*(x^2-2)*(x*y-1)", 2, "3 0 [1 1 1 1 1 1 1 1 1 1 4 4]")]
    [InlineData("(16*x^5-20*x^3+5*x)-(32*y^6-48*y^4+18*y^2-1)", 2, "1 10 [1 1 4 4 4 4 4 4 4 4 4 4]")]
    [InlineData("(y^2-3)^2-(x^2-2)^3", 2, "4 0 [1 1 1 1 1 1 1 1]")]
    [InlineData("x*y-1e-40", 1, "2 0 [1 1 1 1]")]
    [InlineData("(x^2-2)^2+(y^2-3)^2-1e-60", 2, "4 4 []")]
    [InlineData("(x^2-2)^2+(y^2-3)^2+1e-60", 2, "0 0 []")]
    public void A_known_curve_has_its_shape_in_both_orientations(string formula, int half, string shape)
    {
        Assert.Equal(shape, Curve.Graph(formula, half).Shape());
        Assert.Equal(shape, new PlaneCurve(Curve.Parse(formula).Transpose(), []).In(Curve.Square(half)).Shape());
    }

    [Fact]
    public void Cusps_are_singular_vertices_and_folds_are_not_vertices()
    {
        PlaneGraph astroid = Curve.Graph("(x^2+y^2-2)^3+54*x^2*y^2", 2);
        Assert.Equal([true, true, true, true], astroid.Vertices.Select(vertex => vertex.IsSingular));
        Assert.False(Assert.Single(Curve.Graph("x^2+y^2-2", 2).Vertices).IsSingular);
    }

    [Fact]
    public void A_repeated_factor_appears_once_with_its_multiplicity()
    {
        PlaneGraph graph = Curve.Graph("(x^2+y^2-1)^2*(x-2*y)", 2);
        Assert.Equal([1, 1, 1, 2, 2], graph.Edges.Select(edge => edge.Multiplicity).Order());
    }

    [Fact]
    public void Markers_cut_where_they_touch_and_vanish_on_shared_factors()
    {
        PlaneGraph graph = Curve.Graph("(x^2+y^2-2)*(x-2)", 3, "x+y-2", "(x-2)*y", "0", "5");
        Assert.Equal(
            [(1.0, 1.0), (2.0, 0.0)], graph.Vertices.Where(v => v.MarkerSign(0) == 0).Select(v => v.Point.Place()).Order());
        Assert.All(graph.Edges, edge => Assert.Equal(edge.IsVertical, edge.MarkerSign(1) == 0));
        Assert.All(graph.Edges, edge => Assert.Equal((0, 1), (edge.MarkerSign(2), edge.MarkerSign(3))));
        Assert.Equal(5, graph.Edges.Count);
    }

    [Fact]
    public void Points_are_located_on_their_edges()
    {
        const string formula = "(x^2+2*y^2-3)*(x^2-2)*(y^2-x^3)";
        PlaneGraph graph = Curve.Graph(formula, 2);
        Assert.All(graph.Edges, edge => Assert.Same(edge, graph.Locate(edge.Sample).Edge));
        Assert.All(
            graph.Vertices, vertex => Assert.Same(vertex, graph.Locate(PlanePoint.At(vertex.Point.V, vertex.Point.T)).Vertex));
        Assert.All(graph.Edges, edge => Assert.All(edge.Runs.Skip(1), run => Assert.Same(edge, graph.Locate(run.Start).Edge)));
        Assert.All(
            graph.Slabs().SelectMany(slab => slab.Crossings), pair => Assert.Same(pair.Edge, graph.Locate(pair.Point).Edge));
        Assert.Equal((null, null), graph.Locate(PlanePoint.At(Rational.One, Rational.Zero)));
    }

    [Fact]
    public void A_system_is_solved_with_exact_values()
    {
        List<PlanePoint> points = PlaneSystem.Solve(Curve.Parse("x^2+y^2-5"), Curve.Parse("x^2*y^2-6"), Curve.Square(2));
        Assert.Equal(8, points.Count);
        RealAlgebraic root6 = RealRoots.Isolate(new UniPolynomial(-6, 0, 1))[1];
        Assert.Equal(4, points.Count(point => point.Value(Curve.Parse("x*y"), BiPolynomial.One) == root6));
    }

    [Fact]
    public void Branches_through_a_base_point_keep_their_own_limits()
    {
        PlaneGraph graph = Curve.Graph("x*(x^2-2*y^2+x^2*y^2+y^4)", 2, "y");
        double?[] Limits(string numerator, string denominator) =>
        [
            .. from edge in graph.Edges
               from atTo in new[] { false, true }
               where (atTo ? edge.To : edge.From).MarkerSign(0) == 0
               select edge.Limit(atTo, Curve.Parse(numerator), Curve.Parse(denominator))?.ToDouble() is { } z
                   ? Math.Round(z, 9)
                   : (double?)null,
        ];
        Assert.Equal([-1.414213562, -1.414213562, 0, 0, 1.414213562, 1.414213562], Limits("x", "y").Order());
        Assert.Equal([null, null, null, null, 0, 0], Limits("x", "y^2").Order());
    }
}
