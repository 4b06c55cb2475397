namespace Ssi.Algebra.Tests.Curves;

/// <summary>Shorthand for plane curves in tests.</summary>
internal static class Curve
{
    public static BiPolynomial Parse(string formula) => BiPolynomial.From(Formula.Parse(formula, ["x", "y"]).Numerator);

    public static RationalBox Square(Rational half) => new(-half, half, -half, half);

    public static PlaneGraph Graph(string formula, Rational half, params string[] markers) =>
        new PlaneCurve(Parse(formula), [.. markers.Select(Parse)]).In(Square(half));

    public static (double X, double Y) Place(this PlanePoint point) => (point.V.ToDouble(), point.BallT(60).ToDouble());

    /// <summary>Connected components, independent cycles, and the degrees other than 2 in ascending order.</summary>
    public static string Shape(this PlaneGraph graph) =>
        Shape(graph.Vertices.Count, [.. graph.Edges.Select(edge => (edge.From.Index, edge.To.Index))]);

    public static string Shape(int vertices, List<(int From, int To)> edges)
    {
        int[] label = [.. Enumerable.Range(0, vertices)], degree = new int[vertices];
        foreach ((int from, int to) in edges)
        {
            label.AsSpan().Replace(label[from], label[to]);
            degree[from]++;
            degree[to]++;
        }
        int components = label.Distinct().Count();
        return $"{components} {edges.Count - vertices + components} [{string.Join(' ', degree.Where(d => d != 2).Order())}]";
    }
}
