using Ssi.Space;
using Ssi.Subdivision;

namespace Ssi.Routes;

/// <summary>
/// Two atlases. Intervals settle transversal pairs with no equation at all. Where they leave any doubt, the paper's route takes
/// over; and where that is out of reach too, what intervals proved is kept.
/// </summary>
internal sealed class PairRoute(Call call)
{
    private readonly PairPass _pass = new(call.Budget, call.Graph);

    public void Solve(Atlas a, Atlas b, Equation conditions)
    {
        if (a.Box.IsApartFrom(b.Box))
            return;
        call.CheckTolerance(a.Box.Meet(b.Box));
        GraphMark start = call.Graph.Mark;
        if (!call.Options.ForceExact
            && (TryIntervals(a, b, conditions, stopsAtDoubt: call.MayGoExact) || (!_pass.HasStopped && !call.MayGoExact)))
            return;
        call.Graph.Rewind(start);
        if (!call.MayGoExact || !TryWithinShare(a, b, conditions))
            TryIntervals(a, b, conditions, stopsAtDoubt: false);
    }

    /// <summary>
    /// The paper's route may use most of the steps that are left, but not all, so that intervals can still run.
    /// </summary>
    private bool TryWithinShare(Atlas a, Atlas b, Equation conditions)
    {
        bool isSolved = false;
        return Budget.TryWithin(call.Budget.Remaining / 4 * 3, () => isSolved = TryImplicitize(a, b, conditions)) && isSolved;
    }

    /// <summary>Writes what intervals prove, and the rest as unresolved. False if there is such a rest.</summary>
    private bool TryIntervals(Atlas a, Atlas b, Equation conditions, bool stopsAtDoubt)
    {
        GraphMark start = call.Graph.Mark;
        _pass.Run(a, b, conditions, call.Tolerance, stopsAtDoubt);
        call.JoinPorts();
        foreach (AmbiguousPair cell in _pass.Ambiguous)
            call.Graph.AddUnresolved(cell.Enclosure, call.MayGoExact ? Reasons.NoCheapEquation : call.WhyNotExact);
        for (int side = 0; side < 2 && !_pass.HasStopped; side++)
        {
            if (!call.Separation.Holds(side == 0 ? a : b, prefersSecond: side == 1, start, call.Graph.Mark))
                call.GiveUpDoubts();
        }

        return call.Graph.IsWholeSince(start);
    }

    /// <summary>
    /// The paper's route: one surface is implicitized. False, with the graph as it was, if that leaves any doubt.
    /// </summary>
    private bool TryImplicitize(Atlas a, Atlas b, Equation conditions)
    {
        GraphMark start = call.Graph.Mark;
        long share = call.Budget.Remaining / 2;
        try
        {
            // The roles can differ in more than cost: only the implicitized surface may cover a shared region twice.
            foreach (ExactProblem problem in ExactProblem.OfPair(a, b, conditions, call.Tolerance))
            {
                bool isSolved = false;
                if (Budget.TryWithin(share, () => isSolved = TrySolve(problem)) && isSolved)
                    return true;
                call.Graph.Rewind(start);
            }
        }
        catch (BudgetExceededException)
        {
            // The caller keeps what intervals proved.
        }

        call.Graph.Rewind(start);
        return false;
    }

    private bool TrySolve(ExactProblem problem)
    {
        GraphMark start = call.Graph.Mark;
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

        return false;
    }
}
