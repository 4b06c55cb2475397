namespace Ssi.Implicit;

/// <summary>
/// Joins the graphs of cells that were solved apart, at the points where the curve passes from one to the next.
/// </summary>
internal static class CellSeams
{
    /// <summary>
    /// Each such point is a node in both graphs, with an enclosure that holds it. So two loose nodes of different graphs that
    /// overlap
    /// each other and nothing else are one point. Any other stays short of its expected degree, and is reported for that.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="starts">Where each of the separate graphs starts in it.</param>
    public static void Join(CurveGraph graph, List<GraphMark> starts)
    {
        int[] degrees = new int[graph.Nodes.Length];
        foreach (Arc arc in graph.Arcs[starts[0].Arcs..])
        {
            degrees[arc.From]++;
            degrees[arc.To]++;
        }

        int[] loose = [.. Enumerable.Range(0, degrees.Length).Skip(starts[0].Nodes)
            .Where(node => degrees[node] < graph.Nodes[node].ExpectedDegree)];
        Dictionary<int, int[]> near = loose.ToDictionary(node => node, node => Array.FindAll(
            loose, other => other != node && !graph.Nodes[node].Place.IsApartFrom(graph.Nodes[other].Place)));
        foreach (int node in loose)
        {
            if (near[node] is [int other] && near[other].Length == 1 && Owner(node) != Owner(other))
                graph.Merge(node, other);
        }

        int Owner(int node) => starts.FindLastIndex(start => start.Nodes <= node);
    }
}
