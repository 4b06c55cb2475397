namespace Ssi.Snapping;

/// <summary>Writes a network into the graph, joins it to what intervals proved, and lists where the answer is snapped.</summary>
internal sealed class NetworkWriter(Network network, List<FacePair> pairs, CurveGraph graph, double snap)
{
    private readonly Dictionary<Junction, int> _nodes = [];
    private readonly Dictionary<FacePair, (Box3 Box, double Gap)> _extents = [];

    /// <param name="start">Where the proved part of this intersection begins.</param>
    /// <param name="conditions">An unresolved box that these cut away does not count.</param>
    /// <returns>The doubts.</returns>
    public List<Doubt> Write(in GraphMark start, Equation conditions)
    {
        GraphMark proved = graph.Mark;
        List<int> openEnds = OpenEnds(start);
        Dictionary<Strand, int> arcs = network.Strands.ToDictionary(strand => strand, Add);
        foreach (Junction junction in network.Junctions.Where(junction => !_nodes.ContainsKey(junction)))
        {
            int node = NodeOf(junction);
            graph.Nodes[node].Kinds |= VertexKinds.Isolated;
            Note(junction.Pair, junction.Point, junction.Gap);
        }

        foreach ((Junction point, List<Strand> outline) in network.Regions)
        {
            graph.Overlaps.Add((point.Point, [.. outline.Where(arcs.ContainsKey).Select(strand => arcs[strand])]));
            Note(point.Pair, point.Point, point.Gap);
        }

        openEnds.ForEach(Join);
        List<Doubt> doubts = [.. network.Doubts, .. Crossings.Find(graph, start, proved, snap)];
        foreach ((Box3 box, double gap) in Boxes(doubts))
        {
            string? reason = doubts.Find(doubt => IsIn(box, doubt.Place)).Reason;
            if (gap <= snap && reason is null)
                graph.Snaps.Add(new SnappedBox(box.Min, box.Max, gap));
            else if (!conditions.Misses(box))
                graph.AddUnresolved(box, reason ?? Doubt.NotApart);
        }

        return doubts;

        static bool IsIn(Box3 box, Point3 doubt) => !box.IsApartFrom(Box3.Around(doubt, box.Radius / 8));
    }

    /// <summary>The nodes where a proved arc stops at a side that it should go on across.</summary>
    private List<int> OpenEnds(in GraphMark start) => [.. graph.Arcs[start.Arcs..].ToArray()
        .SelectMany(arc => new[] { graph.Find(arc.From), graph.Find(arc.To) })
        .CountBy(node => node).Where(node => node.Value < graph.Nodes[node.Key].ExpectedDegree).Select(node => node.Key)];

    private void Join(int node)
    {
        Box3 place = graph.Nodes[node].Place;
        if (_nodes.Keys.MinBy(junction => junction.Point.DistanceTo(place.Mid)) is { } nearest
            && !place.IsApartFrom(Box3.Around(nearest.Point, snap)))
        {
            Note(nearest.Pair, place, 0);
            graph.Merge(node, _nodes[nearest]);
            graph.Nodes[graph.Find(node)].Place = place.Hull(graph.Nodes[_nodes[nearest]].Place);
        }
    }

    private int NodeOf(Junction junction) =>
        _nodes.TryGetValue(junction, out int node)
            ? node
            : _nodes[junction] = graph.AddNode(junction.Point, junction.Kinds, junction.Pair.Label);

    private int Add(Strand strand)
    {
        int first = graph.TubeCount;
        foreach (Tube tube in strand.Tubes)
            graph.AddTube() = tube;
        Note(strand.Pair, strand.Box, strand.Gap);
        return graph.AddArc(NodeOf(strand.From), NodeOf(strand.To), strand.Contact, first, strand.Pair.Label);
    }

    private void Note(FacePair pair, Box3 box, double gap) =>
        _extents[pair] = _extents.TryGetValue(pair, out var old) ? (old.Box.Hull(box), Math.Max(old.Gap, gap)) : (box, gap);

    /// <summary>
    /// Disjoint boxes that hold the network, and all that the pairs truly share. What a pair without any of the network may
    /// share goes into the nearest box; where there is none, it gets one with an infinite gap.
    /// </summary>
    private List<(Box3 Box, double Gap)> Boxes(List<Doubt> doubts)
    {
        List<(Box3 Box, double Gap)> boxes = [];
        foreach ((Box3 box, double gap) in _extents.Values)
            Include(boxes, box, gap);
        foreach (FacePair pair in pairs)
        {
            Box3 shared = pair.A.Patch.Box.Meet(pair.B.Patch.Box.Widen(2 * snap));
            (Box3 Box, double Gap)? host = boxes.Count == 0 ? null
                : _extents.TryGetValue(pair, out var own) ? boxes.Find(other => !other.Box.IsApartFrom(own.Box))
                : boxes.MinBy(other => other.Box.Mid.DistanceTo(shared.Mid) - other.Box.Radius);
            if (new NearPart(pair.A.Patch, pair.B.Patch).Enclose(host?.Box) is { } box)
                Include(boxes, box, host?.Gap ?? double.PositiveInfinity);
        }

        foreach ((Point3 doubt, _) in doubts.Where(doubt => boxes.TrueForAll(box => box.Box.IsApartFrom(doubt.Place))))
            Include(boxes, Box3.Around(doubt, snap), double.PositiveInfinity);
        return boxes;
    }

    private static void Include(List<(Box3 Box, double Gap)> boxes, Box3 box, double gap)
    {
        for (int i; (i = boxes.FindIndex(other => !other.Box.IsApartFrom(box))) >= 0; boxes.RemoveAt(i))
            (box, gap) = (box.Hull(boxes[i].Box), Math.Max(gap, boxes[i].Gap));
        boxes.Add((box, gap));
    }
}
