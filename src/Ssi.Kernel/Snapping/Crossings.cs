namespace Ssi.Snapping;

/// <summary>
/// Looks for arcs of one face that meet in space where the graph keeps them apart, as where a surface passes through itself.
/// </summary>
internal static class Crossings
{
    /// <summary>Arcs at a smaller angle are taken for branches that leave one tangency.</summary>
    private const double LeastSine = 0.05;

    /// <param name="graph">The graph.</param>
    /// <param name="start">Where the arcs to look at begin.</param>
    /// <param name="proved">Up to here they are known not to cross each other.</param>
    /// <param name="snap">The snap distance.</param>
    public static List<Doubt> Find(CurveGraph graph, in GraphMark start, GraphMark proved, double snap)
    {
        var tubes = graph.Arcs[start.Arcs..].ToArray()
            .SelectMany(arc => Enumerable.Range(arc.FirstTube, arc.TubeCount).Select(index => (Index: index, arc.Face)))
            .Select(tube => (tube.Index, tube.Face, Box: graph.Tubes[tube.Index].Enclose(new Interval(-1, 1)).Widen(snap)))
            .OrderBy(tube => tube.Box.X.Lo).ToArray();
        List<Doubt> doubts = TwinNodes(graph, start, proved, snap);
        for (int i = 0; i < tubes.Length; i++)
        {
            for (int j = i + 1; j < tubes.Length && tubes[j].Box.X.Lo <= tubes[i].Box.X.Hi; j++)
            {
                var (a, b) = (tubes[i], tubes[j]);
                if (a.Face == b.Face && Math.Max(a.Index, b.Index) >= proved.Tubes && !a.Box.IsApartFrom(b.Box)
                    && Crossing(graph.Tubes[a.Index], graph.Tubes[b.Index], snap) is { } point)
                {
                    doubts.Add(new Doubt(point, Doubt.SelfCrossing));
                }
            }
        }

        return doubts;
    }

    /// <summary>Two sheets of a surface can meet on a seam of each, so that each has a node of its own there.</summary>
    private static List<Doubt> TwinNodes(CurveGraph graph, in GraphMark start, in GraphMark proved, double snap)
    {
        List<Doubt> doubts = [];
        for (int snapped = proved.Nodes; snapped < graph.Nodes.Length; snapped++)
        {
            Budget.Charge(10 * (snapped - start.Nodes));
            Node node = graph.Nodes[snapped];
            for (int earlier = start.Nodes; earlier < snapped; earlier++)
            {
                ref readonly Node other = ref graph.Nodes[earlier];
                if (other.Place.Mid.DistanceTo(node.Place.Mid) <= snap && other.Face == node.Face
                    && graph.Find(earlier) != graph.Find(snapped) && (other.Degree > 0 || earlier >= proved.Nodes))
                {
                    doubts.Add(new Doubt(node.Place.Mid, Doubt.SelfCrossing));
                }
            }
        }

        return doubts;
    }

    /// <summary>Newton's method for the nearest points of two tubes.</summary>
    private static Point3? Crossing(in Tube a, in Tube b, double snap)
    {
        Budget.Charge(1000);
        (double s, double t) = (0, 0);
        for (int step = 0; step < 8; step++)
        {
            ((Point3 p, Point3 u), (Point3 q, Point3 v)) = (a.At(s), b.At(t));
            if (p.DistanceTo(q) <= snap)
                return u.Unit().Cross(v.Unit()).Length > LeastSine && IsInner(a, p) && IsInner(b, p) ? p : null;
            (double ds, double dt) = new Foot(0, 0, p, u, -1 * v).Toward(q - p);
            (s, t) = (Math.Clamp(s + ds, -1, 1), Math.Clamp(t + dt, -1, 1));
        }

        return null;

        // Tubes that share an end are within snap of each other for a little way.
        bool IsInner(in Tube tube, Point3 point) =>
            Math.Min(tube.At(-1).Point.DistanceTo(point), tube.At(1).Point.DistanceTo(point))
            > 4 * (snap + tube.Radius) / LeastSine;
    }
}
