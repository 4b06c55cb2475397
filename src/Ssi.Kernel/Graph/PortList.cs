using System.Runtime.InteropServices;

namespace Ssi.Graph;

/// <summary>
/// Joins the graphs of neighbouring boxes. Each box lists the points of the curve on its sides, so the boxes on the two
/// sides of a line list the same points, each with an enclosure of its own.
/// </summary>
internal sealed class PortList
{
    private readonly List<Entry> _entries = [];

    public int Count => _entries.Count;

    /// <summary>Lists a point of the curve on a line. Nothing is listed on a line that is not shared.</summary>
    /// <param name="line">The line, as the box sees it.</param>
    /// <param name="position">Encloses the patch coordinate that varies along the line.</param>
    /// <param name="node">The point's node.</param>
    /// <param name="box">Tells this side of this box from all others on the line.</param>
    /// <param name="isExact">Whether exact arithmetic found the point. The exact stage joins its own points itself.</param>
    public void Add(Line line, Interval position, int node, int box, bool isExact)
    {
        if (line.IsShared)
            _entries.Add(new Entry(line.Id, line.IsReversed ? -position : position, node, box, isExact));
    }

    public void Truncate(int count) => CollectionsMarshal.SetCount(_entries, count);

    /// <summary>
    /// Merges the nodes of entries that are one point. Entries for one point overlap, as each holds it. A chain of overlapping
    /// entries that held two points would have two entries from one box, so any other chain is a single point.
    /// </summary>
    /// <remarks>A chain that is in doubt is marked unresolved.</remarks>
    public void Join(CurveGraph graph)
    {
        Span<Entry> entries = CollectionsMarshal.AsSpan(_entries);
        entries.Sort();
        for (int start = 0, end; start < entries.Length; start = end)
        {
            double reach = entries[start].Position.Hi;
            for (end = start + 1; end < entries.Length && entries[end].Follows(entries[start].Line, reach); end++)
                reach = Math.Max(reach, entries[end].Position.Hi);
            JoinChain(entries[start..end], graph);
        }
    }

    private static void JoinChain(ReadOnlySpan<Entry> chain, CurveGraph graph)
    {
        bool allExact = true, repeats = false;
        for (int i = 0; i < chain.Length; i++)
        {
            allExact &= chain[i].IsExact;
            for (int j = 0; j < i; j++)
                repeats |= chain[i].Box == chain[j].Box && chain[i].IsExact == chain[j].IsExact && chain[i].Node != chain[j].Node;
        }

        if (allExact)
            return;
        foreach (Entry entry in chain)
        {
            if (repeats)
                graph.AddUnresolved(graph.Nodes[entry.Node].Place, Reasons.Crowded);
            else
                graph.Merge(chain[0].Node, entry.Node);
        }
    }

    private readonly record struct Entry(long Line, Interval Position, int Node, int Box, bool IsExact) : IComparable<Entry>
    {
        public bool Follows(long line, double reach) => Line == line && Position.Lo <= reach;

        public int CompareTo(Entry other) =>
            Line != other.Line ? Line.CompareTo(other.Line) : Position.Lo.CompareTo(other.Position.Lo);
    }
}

/// <summary>A line in the parameter plane that boxes share: a border of patches, or a cut inside one.</summary>
/// <param name="Id">The same for every box on the line, and 0 where no other box lies on it.</param>
/// <param name="IsReversed">Whether this box's coordinate runs against the line's.</param>
internal readonly record struct Line(long Id, bool IsReversed)
{
    public bool IsShared => Id != 0;
}
