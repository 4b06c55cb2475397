using Ssi.Subdivision;

namespace Ssi.Space;

// The entry points of the exact stage, which decides nothing yet.
internal sealed record ExactProblem(Atlas Charts, Equation Equation, double Tolerance)
{
    public bool FindsSelfCrossings { get; set; }

    public static ExactProblem? OfPair(Atlas first, Atlas second, Equation conditions, double tolerance) => null;

    public IEnumerable<Patch> NearPatches() => Charts.Patches;
}

internal static class ExactStage
{
    public static bool Run(ExactProblem problem, IReadOnlyList<AmbiguousBox> boxes, CurveGraph graph)
    {
        foreach (AmbiguousBox box in boxes)
            graph.AddUnresolved(box.Enclosure, "a tangency or singular point needs exact arithmetic");
        return true;
    }
}
