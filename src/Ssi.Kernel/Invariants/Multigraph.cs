namespace Ssi.Invariants;

/// <summary>A graph with loops and parallel edges, without any geometry.</summary>
internal sealed class Multigraph
{
    public Multigraph(int count, IEnumerable<(int From, int To)> edges)
    {
        Neighbours = [.. Enumerable.Range(0, count).Select(_ => new List<int>())];
        foreach ((int from, int to) in edges)
        {
            Neighbours[from].Add(to);
            Neighbours[to].Add(from);
        }
    }

    /// <summary>One entry for each end of an edge, so a loop lists its own vertex twice.</summary>
    public List<int>[] Neighbours { get; }

    public int Count => Neighbours.Length;

    public static Multigraph Of(Intersection result) =>
        new(result.Vertices.Count, result.Edges.Select(edge => (edge.From, edge.To)));

    /// <summary>The homeomorphic graph with no vertex of degree 2, but for one on each component that is a circle.</summary>
    public Multigraph Smoothed()
    {
        List<int>[] rest = [.. Neighbours.Select(list => list.ToList())];
        var kept = new List<int>();
        for (int vertex = 0; vertex < Count; vertex++)
        {
            if (rest[vertex] is [int a, int b] && a != vertex)
            {
                rest[a][rest[a].IndexOf(vertex)] = b;
                rest[b][rest[b].IndexOf(vertex)] = a;
            }
            else
            {
                kept.Add(vertex);
            }
        }

        return Induced(rest, kept);
    }

    public List<Multigraph> Components()
    {
        var components = new List<Multigraph>();
        bool[] isReached = new bool[Count];
        for (int start = 0; start < Count; start++)
        {
            if (isReached[start])
                continue;
            isReached[start] = true;
            List<int> members = [start];
            for (int i = 0; i < members.Count; i++)
            {
                foreach (int next in Neighbours[members[i]].Where(next => !isReached[next]))
                {
                    isReached[next] = true;
                    members.Add(next);
                }
            }

            components.Add(Induced(Neighbours, members));
        }

        return components;
    }

    /// <summary>Renumbers a set of vertices that has no edge to any other.</summary>
    private static Multigraph Induced(List<int>[] neighbours, List<int> members)
    {
        Dictionary<int, int> numbers = members.Index().ToDictionary(member => member.Item, member => member.Index);
        var graph = new Multigraph(members.Count, []);
        for (int i = 0; i < members.Count; i++)
            graph.Neighbours[i].AddRange(neighbours[members[i]].Select(vertex => numbers[vertex]));
        return graph;
    }
}
