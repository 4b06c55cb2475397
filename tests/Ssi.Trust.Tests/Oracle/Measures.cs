namespace Ssi.Trust.Tests.Oracle;

/// <summary>Distances to the curves of a result, less their error bounds: at most zero for a point of the true curve.</summary>
public static class Measures
{
    public static double ExcessOverPolylines(Intersection result, Vec point) => Excess(result, point, edge =>
    {
        ReadOnlySpan<Point3> points = edge.Polyline.Points;
        double least = double.PositiveInfinity;
        for (int i = 1; i < points.Length; i++)
            least = Math.Min(least, point.DistanceTo(points[i - 1], points[i]));
        return least - edge.Polyline.ErrorBound;
    });

    /// <remarks>A span that turns sharply needs many samples, so a miss is looked into again.</remarks>
    public static double ExcessOverSplines(Intersection result, Vec point) =>
        ExcessOverSplines(result, point, 8) is <= 0 and var excess ? excess : ExcessOverSplines(result, point, 512);

    private static double ExcessOverSplines(Intersection result, Vec point, int samples) => Excess(result, point, edge =>
    {
        (Spline spline, double least) = (edge.Spline, double.PositiveInfinity);
        for (int span = 3; span < spline.Points.Length && least > spline.ErrorBound; span += 2)
        {
            // A span lies in the hull of its four control points.
            Vec center = spline.Points[span];
            double reach = Enumerable.Range(1, 3).Max(back => (center - spline.Points[span - back]).Length);
            if ((point - center).Length <= reach + 2 * spline.ErrorBound)
                least = Math.Min(least, Numeric.Distance(point, s => OnSpan(spline, span, s), samples, spline.ErrorBound));
        }

        return least - spline.ErrorBound;
    });

    /// <summary>A point of the span that ends with a control point, for s in [0, 1].</summary>
    public static Vec OnSpan(Spline spline, int span, double s) => Numeric.DeBoor(
        3, spline.Knots.Slice(span - 3, 8), i =>
            (spline.Points[span - 3 + i], 1), (1 - s) * spline.Knots[span] + s * spline.Knots[span + 1]).Point;

    private static double Excess(Intersection result, Vec point, Func<Edge, double> ofEdge) => result.Edges.Select(ofEdge)
        .Concat(result.Vertices.Where(vertex => vertex.Degree == 0).Select(
            vertex => (point - vertex.Point).Length - result.Tolerance))
        .DefaultIfEmpty(double.PositiveInfinity).Min();
}
