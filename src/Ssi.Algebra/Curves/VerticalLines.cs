namespace Ssi.Algebra;

/// <summary>The part of a curve that a sweep along v cannot see.</summary>
internal static class VerticalLines
{
    /// <summary>Adds each line of a component, cut at the box, at the zeros of the cutters and at the stops.</summary>
    public static void AddTo(
        PlaneGraph graph, CurveComponent lines, BiPolynomial[] cutters, PlanePoint[] stops, Eliminants eliminants)
    {
        RationalBox box = graph.Box;
        foreach (RealAlgebraic v in RealRoots.Isolate(lines.Factor[0], box.MinV, box.MaxV))
        {
            PlanePoint[] cuts =
            [
                new LinePoint(v, box.MinT),
                new LinePoint(v, box.MaxT),
                .. cutters.SelectMany(cutter => PlaneSystem.RootsAbove(v, cutter, box.MinT, box.MaxT, eliminants)),
                .. stops.Where(stop => stop.V.CompareTo(v) == 0),
            ];
            PlaneVertex[] vertices =
                [.. Ordering.Distinct(cuts, (a, b) => a.CompareT(b)).Select(point => graph.VertexAt(point, lines))];
            for (int i = 1; i < vertices.Length; i++)
            {
                PlanePoint low = vertices[i - 1].Point, high = vertices[i].Point;
                var sample = new LinePoint(v, Approach.BetweenInT(low, high));
                graph.AddEdge(lines, vertices[i - 1], vertices[i], sample, [new MonotoneRun(lines.Factor, low, high, [])]);
            }
        }
    }
}
