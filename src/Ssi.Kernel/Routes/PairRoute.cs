using Ssi.Space;
using Ssi.Subdivision;

namespace Ssi.Routes;

/// <summary>Two atlases.</summary>
internal sealed class PairRoute(Call call)
{
    public void Solve(Atlas a, Atlas b, Equation conditions)
    {
        if (a.Box.IsApartFrom(b.Box))
            return;
        call.CheckTolerance(a.Box.Meet(b.Box));
        if (!call.MayGoExact || !TryImplicitize(a, b, conditions))
            call.Graph.AddUnresolved(a.Box.Meet(b.Box), Reasons.NoCheapEquation);
    }

    /// <summary>The paper's route: one surface is implicitized. False, with the graph as it was, if that leaves any doubt.</summary>
    private bool TryImplicitize(Atlas a, Atlas b, Equation conditions)
    {
        GraphMark start = call.Graph.Mark;
        try
        {
            if (ExactProblem.OfPair(a, b, conditions, call.Tolerance) is not { } problem)
                return false;
            AmbiguousBox[] boxes = [.. problem.NearPatches().Select(AmbiguousBox.Whole)];
            foreach (bool findsSelfCrossings in (ReadOnlySpan<bool>)[false, true])
            {
                call.Graph.Rewind(start);
                problem.FindsSelfCrossings = findsSelfCrossings;
                bool isSettled = ExactStage.Run(problem, boxes, call.Graph);
                call.JoinPorts();
                if (call.Graph.Unresolved.Count > start.Unresolved)
                    break;
                if (isSettled || call.Separation.Holds(problem.Charts, false, start, call.Graph.Mark))
                {
                    call.ExactBoxes += boxes.Length;
                    return true;
                }
            }
        }
        catch (BudgetExceededException)
        {
            // The caller keeps what intervals proved.
        }

        call.Graph.Rewind(start);
        return false;
    }
}
