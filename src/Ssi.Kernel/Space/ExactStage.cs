using Ssi.Subdivision;

namespace Ssi.Space;

/// <summary>
/// Decides ambiguous boxes by exact arithmetic. Each step is a type: <see cref="PatchCurve"/> says where the plane curve must be
/// cut, <see cref="BoxGraph"/> trims its graph, <see cref="SpaceGraph"/> identifies what coincides in space, and
/// <see cref="GraphWriter"/> covers the rest with tubes.
/// </summary>
internal static class ExactStage
{
    /// <summary>Adds the curve in the boxes to a graph, or the boxes as unresolved if the budget runs out.</summary>
    /// <returns>
    /// True if the arcs written are proved to meet only at their nodes. Otherwise a separation check has to show that the charts
    /// are one-to-one on them.
    /// </returns>
    /// <exception cref="ArgumentException">The curve is unbounded.</exception>
    public static bool Run(ExactProblem problem, IReadOnlyList<AmbiguousBox> boxes, CurveGraph graph)
    {
        GraphMark start = graph.Mark;
        try
        {
            return Decide(problem, boxes, graph);
        }
        catch (Exception error) when (error is BudgetExceededException or UndecidedException)
        {
            graph.Rewind(start);
            foreach (AmbiguousBox box in boxes)
                graph.AddUnresolved(box.Enclosure, error is UndecidedException ? error.Message : Reasons.OutOfBudget);
            return true;
        }
    }

    private static bool Decide(ExactProblem problem, IReadOnlyList<AmbiguousBox> boxes, CurveGraph graph)
    {
        Dictionary<Sheet, List<Carrier>?> doubtful = boxes.Select(box => box.Patch).Distinct()
            .Where(patch => !patch.Sheet.IsInjective).GroupBy(patch => patch.Sheet)
            .ToDictionary(sheet => sheet.Key, sheet => problem.FindsSelfCrossings ? problem.CarriersOf([.. sheet]) : null);
        IEnumerable<BoxGraph> graphs = boxes.GroupBy(box => box.Patch).SelectMany(ofPatch =>
        {
            Box2 hull = ofPatch.Select(box => box.Box).Aggregate((a, b) => a.Hull(b));
            var curve = new PatchCurve(problem, problem[ofPatch.Key], hull, OwnCarriers(ofPatch.Key) ?? []);
            return ofPatch.Select(box => new BoxGraph(curve, box, []));
        });
        var space = new SpaceGraph(problem.Charts, graphs, patch => OwnCarriers(patch) is not null);
        new GraphWriter(space, graph, problem.Tolerance).Write();
        return !doubtful.ContainsValue(null);

        List<Carrier>? OwnCarriers(Patch patch) => doubtful.GetValueOrDefault(patch.Sheet);
    }
}
