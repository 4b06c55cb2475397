namespace Ssi.Space;

/// <summary>A face of a plane graph, or a part of one.</summary>
/// <param name="sample">A rational point inside it.</param>
internal sealed class Face(PlanePoint sample)
{
    public PlanePoint Sample { get; } = sample;
}

/// <summary>
/// The faces of a plane graph that includes the sides of its box, and has a vertex at every point on each of its critical lines.
/// In a slab each pair of neighbouring edges bounds a sector, and sectors meet across the gaps between a line's vertices.
/// </summary>
internal sealed class Faces
{
    private readonly DisjointSets<Face> _sectors = new();
    private readonly List<Face>[] _atEdge, _atVertex;

    public Faces(PlaneGraph graph)
    {
        _atEdge = [.. graph.Edges.Select(_ => new List<Face>())];
        _atVertex = [.. graph.Vertices.Select(_ => new List<Face>())];
        Slab[] slabs = [.. graph.Slabs()];
        Face[][] sectors = [.. slabs.Select(Sectors)];
        for (int i = 0; i <= slabs.Length; i++)
        {
            RealAlgebraic line = i < slabs.Length ? slabs[i].Left : slabs[^1].Right;
            List<PlaneVertex> column = Ordering.Distinct(
                graph.Vertices.Where(vertex => vertex.Point.V.CompareTo(line) == 0), (a, b) => a.Point.CompareT(b.Point));
            int[] neighbours = [.. new[] { i - 1, i }.Where(k => k >= 0 && k < slabs.Length)];
            for (int gap = 0; gap + 1 < column.Count; gap++)
            {
                (PlaneVertex below, PlaneVertex above) = (column[gap], column[gap + 1]);
                Face[] beside = [.. neighbours.Select(k => sectors[k][slabs[k].Crossings.Count(c => Rank(c.Edge) <= gap) - 1])];
                _atVertex[below.Index].AddRange(beside);
                if (graph.Edges.FirstOrDefault(edge => edge.IsVertical && edge.From == below && edge.To == above) is { } wall)
                    _atEdge[wall.Index].AddRange(beside);
                else
                    _sectors.Join(beside[0], beside[1]);
            }

            int Rank(PlaneEdge edge) => Math.Max(column.IndexOf(edge.From), column.IndexOf(edge.To));
        }

        foreach (PlaneEdge edge in graph.Edges)
        {
            _atVertex[edge.From.Index].AddRange(_atEdge[edge.Index]);
            _atVertex[edge.To.Index].AddRange(_atEdge[edge.Index]);
        }

        All = [.. sectors.SelectMany(slab => slab).Select(_sectors.Find).Distinct()];
    }

    public Face[] All { get; }

    /// <summary>The face on each side of an edge: only one on a side of the box.</summary>
    public IEnumerable<Face> Beside(PlaneEdge edge) => _atEdge[edge.Index].Select(_sectors.Find);

    public IEnumerable<Face> Around(PlaneVertex vertex) => _atVertex[vertex.Index].Select(_sectors.Find);

    /// <summary>The points that a graph of a square-free curve needs as vertices before its faces can be found.</summary>
    public static IEnumerable<PlanePoint> Columns(PlaneGraph graph, BiPolynomial curve)
    {
        BiPolynomial branches = curve / curve.ContentV();
        return graph.Slabs().Skip(1)
            .SelectMany(slab => PlaneSystem.RootsAbove(slab.Left, branches, graph.Box.MinT, graph.Box.MaxT));
    }

    private Face[] Sectors(Slab slab) => [.. slab.Crossings.Zip(slab.Crossings.Skip(1), (below, above) =>
    {
        var sector = new Face(PlanePoint.At(slab.V, RealAlgebraic.Between(below.Point.T, above.Point.T)));
        _atEdge[below.Edge.Index].Add(sector);
        _atEdge[above.Edge.Index].Add(sector);
        return sector;
    })];
}
