using Ssi.Snapping;
using Ssi.Subdivision;

namespace Ssi.Routes;

/// <summary>
/// The route for rounded input. Intervals go first, with a margin, and keep the patches on which no move by the snap distance
/// could change anything. The pairs of patches that are left go to <see cref="Network"/>.
/// </summary>
internal sealed class SnapRoute(Call call)
{
    /// <summary>
    /// Curves that end within this many snaps of each other may be one; they end apart where a gap is crossed at a slant.
    /// </summary>
    private const double EndReach = 64;

    /// <summary>What a proof may cost where nothing was snapped and an answer is at hand.</summary>
    private const long StepsForProof = 100_000_000;

    private readonly PatchPass _patches = new(call.Budget, call.Graph);
    private readonly PairPass _pairs = new(call.Budget, call.Graph);
    private readonly List<(int Node, Box3 Reach, Patch? Patch)> _ends = [];

    private double Snap => call.Options.Snap;

    /// <summary>The patches that intervals are not to try again.</summary>
    private HashSet<Patch> Leave => _pairs.Leave;

    /// <summary>Solves a case with nothing to snap without allocating, or leaves the graph as it was.</summary>
    public bool TryCertify(Atlas atlas, Equation equation)
    {
        GraphMark start = call.Graph.Mark;
        call.CheckTolerance(atlas.Box);
        Leave.Clear();
        if (TryProve(atlas, null, equation, start, stopsAtDoubt: true) && _patches.Ambiguous.Count == 0
            && !LeavesEnds(start, call.Graph.Mark))
            return true;
        call.Graph.Rewind(start);
        return false;
    }

    /// <param name="a">A shape with an atlas.</param>
    /// <param name="b">A plane, or a shape with charts.</param>
    /// <param name="equation">That of the second shape if it has one, with all conditions.</param>
    /// <param name="solveAsGiven">The ordinary routes.</param>
    /// <returns>False, with nothing done, where the ordinary routes are to take over.</returns>
    public bool TrySolve(Shape a, Shape b, Equation equation, Action<Shape, Shape> solveAsGiven)
    {
        (GraphMark start, Atlas atlas, Atlas? other) = (call.Graph.Mark, a.Atlas!, b.Equation is null ? b.Atlas : null);
        if (other is { Box.IsFinite: false })
            return false;
        if (other is null || !atlas.Box.IsApartFrom(other.Box))
            call.CheckTolerance(atlas.Box.Meet(other?.Box ?? Box3.Entire));
        for (Leave.Clear(); ; call.Graph.Rewind(start))
        {
            if (!TryProve(atlas, other, equation, start, stopsAtDoubt: false) || LeavesEnds(start, call.Graph.Mark))
                continue;
            if ((other is null ? _patches.Ambiguous.Count : _pairs.Ambiguous.Count) == 0)
                return true;
            if (TrySettle(a, b, start, solveAsGiven))
                return true;
        }
    }

    /// <summary>The pass of intervals. False if more patches are now to be left out of it.</summary>
    private bool TryProve(Atlas a, Atlas? b, Equation equation, in GraphMark start, bool stopsAtDoubt)
    {
        _patches.Snap = _pairs.Snap = Snap;
        if (b is null)
            _patches.Run(a, equation, call.Tolerance, Leave, stopsAtDoubt);
        else
            _pairs.Run(a, b, equation, call.Tolerance, stopsAtDoubt);
        call.JoinPorts();
        int left = Leave.Count;
        for (int side = 0; side < (b is null ? 1 : 2); side++)
        {
            call.Separation.Holds(side == 0 ? a : b!, prefersSecond: side == 1, start, call.Graph.Mark);
            foreach ((Patch patch, _) in call.Separation.Doubts)
                Leave.Add(patch);
        }

        return Leave.Count == left;
    }

    /// <summary>
    /// Leaves the patches on which a proved arc ends at a border near another such end, as at a seam with a gap.
    /// </summary>
    private bool LeavesEnds(in GraphMark start, in GraphMark proved)
    {
        CurveGraph graph = call.Graph;
        _ends.Clear();
        for (int end = 2 * start.Arcs; end < 2 * graph.Arcs.Length; end++)
        {
            Arc arc = graph.Arcs[end / 2];
            int node = graph.Find(end % 2 == 0 ? arc.From : arc.To);
            Patch? patch = end / 2 < proved.Arcs ? graph.Tubes[arc.FirstTube].First.Patch : null;
            if ((graph.Nodes[node].Kinds & VertexKinds.Boundary) != 0)
                _ends.Add((node, graph.Nodes[node].Place.Widen(EndReach * Snap), patch));
        }

        int left = Leave.Count;
        foreach ((int node, Box3 reach, Patch? patch) in _ends)
        {
            foreach ((int other, _, _) in _ends)
            {
                if (patch is not null && other != node && !reach.IsApartFrom(graph.Nodes[other].Place))
                    Leave.Add(patch);
            }
        }

        return Leave.Count > left;
    }

    /// <summary>Adds the snapped curve to the proved one. False if more patches are now to be left to it.</summary>
    private bool TrySettle(Shape a, Shape b, GraphMark start, Action<Shape, Shape> solveAsGiven)
    {
        GraphMark proved = call.Graph.Mark;
        Equation trims = new Equation().Set(f: null);
        trims.AddTrims(a.Equation);
        trims.AddTrims(b.Equation);
        trims.AddBounds(call.Options.Bounds);
        List<FacePair> pairs = FacePairs(a, b);
        var network = Network.Of(pairs);
        trims.Conditions.ForEach(condition => new Trimmer(network, condition).Run());
        List<Doubt> doubts = new NetworkWriter(network, pairs, call.Graph, Snap).Write(start, trims);
        if (LeavesEnds(start, proved))
            return false;
        bool isWhole = call.Graph.IsWholeSince(start);
        bool isSnapped = network.IsSpecial && (isWhole || !doubts.Exists(doubt => doubt.IsBeyondSnap));
        if (isSnapped || (isWhole && call.Graph.Snaps.Count == start.Snaps))
            return true;

        // Nothing was snapped, or nothing can be, so the answer should be proved if it can be.
        call.Graph.Rewind(start);
        if (!isWhole)
        {
            solveAsGiven(a, b);
        }
        else if (!Budget.TryWithin(StepsForProof, () => solveAsGiven(a, b)) || !call.Graph.IsWholeSince(start))
        {
            call.Graph.Rewind(start);
            Equation equation = new Equation().Set(b.Equation);
            equation.AddTrims(a.Equation);
            equation.AddBounds(call.Options.Bounds);
            TryProve(a.Atlas!, b.Equation is null ? b.Atlas : null, equation, start, stopsAtDoubt: false);
            new NetworkWriter(network, pairs, call.Graph, Snap).Write(start, trims);
        }

        return true;
    }

    private List<FacePair> FacePairs(Shape a, Shape b)
    {
        Patch[] doubted = b.Equation is null ? [] : [.. _patches.Ambiguous.Select(box => box.Patch)];
        Atlas other = b.Atlas ?? new Atlas(PrimitiveCharts.OfPlane(
            b.Equation!.F.Exact, doubted.Select(patch => patch.Box).Aggregate((x, y) => x.Hull(y)).Widen(EndReach * Snap)));
        IEnumerable<PatchPair> patches = b.Equation is null
            ? _pairs.Ambiguous.Select(pair => pair.Patches)
            : doubted.SelectMany(patch => other.PatchesMeeting(patch.Box.Widen(Snap)).Select(near => new PatchPair(patch, near)));
        Dictionary<Patch, Face[]> faces = [];
        return [..
            from pair in patches
            from first in FacesOf(pair.A)
            from second in FacesOf(pair.B)
            select FacePair.Of(first, second, Snap, call.Tolerance, pair.A.Sheet.Face * other.Sheets.Length + pair.B.Sheet.Face)];

        Face[] FacesOf(Patch patch) => faces.TryGetValue(patch, out Face[]? known) ? known : faces[patch] = Face.Of(patch, Snap);
    }
}
