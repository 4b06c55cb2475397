namespace Ssi.Algebra;

/// <summary>Strings the branches of a sweep together into edges that run from vertex to vertex.</summary>
internal static class EdgeChain
{
    public static void AddAll(PlaneGraph graph, CurveComponent component, Joint[] joints)
    {
        foreach (Joint joint in joints.OrderBy(joint => joint.Vertex is null))
        {
            // What is left once all vertices have their edges are smooth loops, each met first at its leftmost point.
            foreach (Branch branch in joint.Branches.Where(branch => branch.Edge is null))
            {
                joint.Vertex ??= graph.VertexAt(joint.Point, component);
                Follow(graph, component, joint, branch);
            }
        }
    }

    private static void Follow(PlaneGraph graph, CurveComponent component, Joint start, Branch first)
    {
        List<MonotoneRun> runs = [];
        List<Branch> run = [];
        Joint runStart = start, joint = start;
        for (Branch? branch = first; branch is not null;)
        {
            run.Add(branch);
            joint = branch.Left == joint ? branch.Right : branch.Left;
            Branch? next = joint.Vertex is null ? joint.Branches[joint.Branches[0] == branch ? 1 : 0] : null;
            if (next is null || (next.Left == joint) == (branch.Left == joint) || next.Slope != branch.Slope)
            {
                runs.Add(new MonotoneRun(
                    component.Factor, runStart.Vertex?.Point ?? runStart.Point, joint.Vertex?.Point ?? joint.Point, run));
                (run, runStart) = ([], joint);
            }
            branch = next;
        }

        Branch[] branches = [.. runs.SelectMany(part => part.Branches)];
        PlaneEdge edge = graph.AddEdge(component, start.Vertex!, joint.Vertex!, branches[branches.Length / 2].Sample, runs);
        foreach (Branch branch in branches)
            branch.Edge = edge;
    }
}
