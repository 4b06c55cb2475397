using Ssi.Approximation;

namespace Ssi.Subdivision;

/// <summary>The interval path for an atlas against an equation: prunes by the box tree, then solves each patch that is left.</summary>
internal sealed class PatchPass(Budget budget, CurveGraph graph)
{
    private readonly SeriesPool _pool = new();
    private readonly PlaneCells _cells = new();
    private readonly PatchTrims _trims = new();
    private readonly Subdivider _subdivider = new(budget);
    private readonly PlaneTracer _tracer = new(budget);
    private readonly LinkWriter _writer = new();

    /// <summary>
    /// Where it is not 0, whatever a move of this size could change is in doubt too, and a doubt gives up its patch whole.
    /// </summary>
    public double Snap { get; set; }

    /// <summary>What intervals could not decide in the last run.</summary>
    public List<AmbiguousBox> Ambiguous { get; } = [];

    /// <param name="atlas">The patches.</param>
    /// <param name="equation">The other surface, with all conditions.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    /// <param name="leave">Patches to give up whole without trying.</param>
    /// <param name="stopsAtDoubt">Whether the first ambiguous box ends the run, for a caller that then starts over.</param>
    public void Run(Atlas atlas, Equation equation, double tolerance, HashSet<Patch> leave, bool stopsAtDoubt)
    {
        Ambiguous.Clear();
        (_subdivider.NextLine, _tracer.Radius) = (atlas.LineCount, ArcTracer.ToleranceShare * tolerance);
        ReadOnlySpan<BoxNode> tree = atlas.Tree;
        for (int index = 0; index < tree.Length && !(stopsAtDoubt && Ambiguous.Count > 0);)
        {
            ref readonly BoxNode node = ref tree[index];
            bool misses = equation.Misses(Snap == 0 ? node.Box : node.Box.Widen(Snap));
            index = misses ? node.End : index + 1;
            if (!misses && node.Patch is { } patch && (leave.Contains(patch) || !TrySolve(patch, equation)))
                Ambiguous.Add(AmbiguousBox.Whole(patch));
        }
    }

    private bool TrySolve(Patch patch, Equation equation)
    {
        _pool.Reset();
        int degree = equation.F.Degree * Math.Max(patch.Degree(0), patch.Degree(1));
        if (!patch.IsBounded || degree > BernsteinMatrices.MaxDegree || !budget.TrySpend(200 + degree * degree * degree * degree / 64))
            return false;
        Series g = equation.F.On(patch, _pool);
        if (!_cells.TryLoad(g, patch, equation.F.MarginOn(patch, Snap)) || !_trims.TryLoad(equation.Conditions, patch, _pool, Snap))
            return false;
        _subdivider.MostAmbiguous = Snap == 0 ? int.MaxValue : 0;
        _subdivider.Run(_cells, _trims, AmbiguousBox.Whole(patch).Lines);
        if (_subdivider.Ambiguous.Count > _subdivider.MostAmbiguous)
            return false;
        if (_subdivider.Links.Count > 0)
        {
            GraphMark mark = graph.Mark;
            _tracer.Load(g, patch);
            if (!_writer.TryWrite(_subdivider, _tracer, patch, patch.Sheet.Face, graph))
            {
                graph.Rewind(mark);
                return false;
            }
        }

        foreach ((Box4 cell, PerSide<Line> lines) in _subdivider.Ambiguous)
            Ambiguous.Add(new AmbiguousBox(patch, cell.On(0), lines));
        return true;
    }
}
