using Ssi.Space;
using Ssi.Subdivision;

namespace Ssi.Routes;

/// <summary>
/// An atlas against an equation. Intervals go first, and the boxes that they leave go to the exact stage. If the atlas then
/// cannot be shown to be one-to-one on the curve, the patches in doubt go there whole.
/// </summary>
internal sealed class ChartRoute(Call call)
{
    private readonly PatchPass _pass = new(call.Budget, call.Graph);
    private readonly HashSet<Patch> _exactPatches = [];

    /// <summary>Solves by intervals alone, or leaves the graph as it was.</summary>
    public bool TryIntervals(Atlas atlas, Equation equation)
    {
        GraphMark start = call.Graph.Mark;
        _exactPatches.Clear();
        if (!call.Options.ForceExact)
        {
            _pass.Run(atlas, equation, call.Tolerance, _exactPatches, stopsAtDoubt: true);
            call.JoinPorts();
            if (_pass.Ambiguous.Count == 0 && call.Separation.Holds(atlas, false, start, call.Graph.Mark))
                return true;
        }

        call.Graph.Rewind(start);
        return false;
    }

    public void Solve(Atlas atlas, Equation equation)
    {
        GraphMark start = call.Graph.Mark;
        ExactProblem? problem = null;
        _exactPatches.Clear();
        if (call.Options.ForceExact)
            _exactPatches.UnionWith(atlas.Patches);
        for (bool isRetry = false; ; isRetry = true)
        {
            if (!isRetry && call.MayGoExact && atlas.IsExact)
                _pass.RunWithExactBorders(atlas, equation, call.Tolerance, _exactPatches);
            else
                _pass.Run(atlas, equation, call.Tolerance, _exactPatches, stopsAtDoubt: false);
            GraphMark settled = call.Graph.Mark;
            int exactBoxes = _pass.ExactBorders;
            if (_pass.Ambiguous.Count > 0 && call.MayGoExact && atlas.IsExact)
            {
                problem ??= new ExactProblem(atlas, equation, call.Tolerance);
                problem.FindsSelfCrossings = isRetry;
                exactBoxes += _pass.Ambiguous.Count;
                if (!ExactStage.Run(problem, _pass.Ambiguous, call.Graph))
                    settled = call.Graph.Mark;
            }
            else
            {
                foreach (AmbiguousBox box in _pass.Ambiguous)
                    call.Graph.AddUnresolved(
                        box.Enclosure.Meet(call.Bounds), call.MayGoExact ? Reasons.NoRationalChart : call.WhyNotExact);
            }

            call.JoinPorts();
            if (call.Separation.Holds(atlas, false, start, settled) || !call.MayGoExact || !atlas.IsExact || !TryWiden(isRetry))
            {
                call.GiveUpDoubts();
                call.ExactBoxes += exactBoxes;
                return;
            }

            call.Graph.Rewind(start);
        }
    }

    /// <summary>Adds the patches in doubt to the exact ones. False if trying again would change nothing.</summary>
    private bool TryWiden(bool isRetry)
    {
        int before = _exactPatches.Count;
        _exactPatches.UnionWith(call.Separation.Doubts.Select(doubt => doubt.Patch));
        _exactPatches.UnionWith(_pass.Ambiguous.Select(box => box.Patch));
        return !isRetry || _exactPatches.Count > before;
    }
}
