namespace Ssi.Trust.Tests.Oracle;

/// <summary>
/// The homeomorphism type of a small graph, as text: for each component its degrees other than 2, and an o for each cycle. So
/// "11" is an arc, "o" a loop, "0" a point, and "4oo" a figure of eight.
/// </summary>
public static class Signature
{
    public static string Of(Intersection result) =>
        Of(result.Vertices.Count, [.. result.Edges.Select(edge => (edge.From, edge.To))]);

    public static string Of(int vertexCount, IReadOnlyList<(int From, int To)> edges, IEnumerable<int>? vertices = null)
    {
        int[] parent = [.. Enumerable.Range(0, vertexCount)], degree = new int[vertexCount];
        foreach ((int from, int to) in edges)
        {
            parent[Root(from)] = Root(to);
            degree[from]++;
            degree[to]++;
        }

        return string.Join(' ', (vertices ?? Enumerable.Range(0, vertexCount)).GroupBy(Root).Select(component =>
            string.Concat(component.Select(v => degree[v]).Where(d => d != 2).Order())
            + new string('o', component.Sum(v => degree[v]) / 2 - component.Count() + 1)).Order(StringComparer.Ordinal));

        int Root(int v) => parent[v] == v ? v : Root(parent[v]);
    }
}
