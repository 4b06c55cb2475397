using System.Runtime.InteropServices;
using Ssi.Approximation;

namespace Ssi.Subdivision;

/// <summary>
/// The interval path for an atlas against an equation: prunes by the box tree, then solves each patch that is left.
/// </summary>
/// <remarks>
/// G has rounding errors of the size of its largest values on the patch, and those are huge beside the curve where a small cutter
/// meets a large patch. Such a patch is cut into tiles, which are solved like patches of their own and joined by their ports.
/// </remarks>
internal sealed class PatchPass(Budget budget, CurveGraph graph)
{
    /// <summary>A tile this many times the size of the other surface is cut without a try.</summary>
    private const double Oversize = 6;

    /// <summary>
    /// An ambiguous cell is blamed on rounding, and its tile cut, if zooming in on it makes G this much more precise.
    /// </summary>
    private const double WorthZooming = 64;

    private const int MaxTileDepth = 40, MaxTries = 300;

    /// <summary>Tiles end at multiples of this, so that their middles and half-widths are exact.</summary>
    private const double TileGrid = 1.0 / (1L << 40);

    private readonly SeriesPool _pool = new();
    private readonly Zoom _zoom = new();
    private readonly PlaneCells _cells = new();
    private readonly PatchTrims _trims = new(budget);
    private readonly Subdivider _subdivider = new(budget);
    private readonly PlaneTracer _tracer = new(budget);
    private readonly LinkWriter _writer = new();
    private readonly WholeSides _wholeSides = new(graph);
    private ExactBorderCells? _exactCells;
    private Equation _equation = null!;
    private int _triesLeft;
    private double _size, _tolerance;
    private bool _settlesBorders;

    private enum Outcome
    {
        /// <summary>The tile is written, but for the ambiguous cells that were listed.</summary>
        Solved,
        Ambiguous,
        Imprecise,
    }

    /// <summary>What intervals could not decide in the last run.</summary>
    public List<AmbiguousBox> Ambiguous { get; } = [];

    /// <summary>How many patches of the last run needed exact arithmetic on their borders.</summary>
    public int ExactBorders { get; private set; }

    /// <summary>
    /// Where it is not 0, whatever a move of this size could change is in doubt too, and a doubt gives up its patch whole.
    /// </summary>
    public double Snap { get; set; }

    /// <summary>A run in which exact arithmetic settles the borders of patches where it can. The atlas must be exact.</summary>
    public void RunWithExactBorders(Atlas atlas, Equation equation, double tolerance, HashSet<Patch> leave)
    {
        GraphMark start = graph.Mark;
        _wholeSides.Reset(atlas);
        Run(atlas, equation, tolerance, leave, stopsAtDoubt: false, settlesBorders: true);
        if (_wholeSides.Count == 0 || (Ambiguous.Count == 0 && _wholeSides.TryWrite(_tracer)))
            return;
        graph.Rewind(start);
        Run(atlas, equation, tolerance, leave, stopsAtDoubt: false);
    }

    /// <param name="atlas">The patches.</param>
    /// <param name="equation">The other surface, with all conditions.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    /// <param name="leave">Patches to give up whole without trying.</param>
    /// <param name="stopsAtDoubt">Whether the first ambiguous box ends the run, for a caller that then starts over.</param>
    public void Run(Atlas atlas, Equation equation, double tolerance, HashSet<Patch> leave, bool stopsAtDoubt) =>
        Run(atlas, equation, tolerance, leave, stopsAtDoubt, settlesBorders: false);

    private void Run(
        Atlas atlas, Equation equation, double tolerance, HashSet<Patch> leave, bool stopsAtDoubt, bool settlesBorders)
    {
        Ambiguous.Clear();
        (_tolerance, _settlesBorders, ExactBorders) = (tolerance, settlesBorders, 0);
        (_equation, _subdivider.NextLine, _tracer.Radius) = (equation, atlas.LineCount, ArcTracer.ToleranceShare * tolerance);
        _subdivider.MostAmbiguous = Snap > 0 || stopsAtDoubt ? 0 : int.MaxValue;
        _size = equation.F.Size;
        foreach (SpaceFunction condition in equation.Conditions)
            _size = Math.Min(_size, condition.Size);
        ReadOnlySpan<BoxNode> tree = atlas.Tree;
        for (int index = 0; index < tree.Length && !(stopsAtDoubt && Ambiguous.Count > 0);)
        {
            ref readonly BoxNode node = ref tree[index];
            bool misses = Misses(node.Box);
            index = misses ? node.End : index + 1;
            if (!misses && node.Patch is { } patch && (leave.Contains(patch) || !TrySolve(patch)))
                Ambiguous.Add(AmbiguousBox.Whole(patch));
        }
    }

    /// <summary>A small box where G and its gradient are least, and so where its rounding errors matter most.</summary>
    private static Box2 Flattest(Series g)
    {
        ((double X, double Y) best, double least) = ((0, 0), double.PositiveInfinity);
        for (int i = 0; i < 9; i++)
        {
            (double x, double y) = (0.75 * (i / 3 - 1), 0.75 * (i % 3 - 1));
            (double value, double dx, double dy) = g.At(x, y);
            if (Math.Abs(value) + Math.Abs(dx) + Math.Abs(dy) is var size && size < least)
                (best, least) = ((x, y), size);
        }

        return new Box2(Interval.Around(best.X, 0.125), Interval.Around(best.Y, 0.125));
    }

    private bool Misses(in Box3 box) => _equation.Misses(Snap == 0 ? box : box.Widen(Snap));

    /// <summary>False, with nothing written or listed, gives the patch up whole.</summary>
    private bool TrySolve(Patch patch)
    {
        (GraphMark mark, int listed, _triesLeft) = (graph.Mark, Ambiguous.Count, MaxTries);
        if (patch.IsBounded && TrySolve(AmbiguousBox.Whole(patch), patch.Box, 0)
            && (Snap == 0 || Ambiguous.Count == listed))
        {
            return true;
        }

        graph.Rewind(mark);
        CollectionsMarshal.SetCount(Ambiguous, listed);
        return false;
    }

    /// <summary>False where no tile is precise enough, however small.</summary>
    private bool TrySolve(in AmbiguousBox tile, in Box3 image, int depth)
    {
        bool isOversize = image.Radius > Oversize * _size && depth < MaxTileDepth / 2;
        Outcome outcome = isOversize ? Outcome.Imprecise : Solve(tile, image);
        if (outcome == Outcome.Ambiguous)
            Ambiguous.Add(tile);
        if (outcome != Outcome.Imprecise)
            return true;
        if (depth == MaxTileDepth || (!isOversize && --_triesLeft < 0) || !budget.TrySpend(1000))
            return false;
        (_, Point3 dx, Point3 dy) = tile.Patch.LocalAt(tile.Box.X.Mid, tile.Box.Y.Mid);
        (double speedX, double speedY) = isOversize ? (dx.Length, dy.Length) : (1, 1);
        int axis = speedX * tile.Box.X.Width < speedY * tile.Box.Y.Width ? 1 : 0;
        double level = Math.Round(Cuts.Level(tile.Box[axis], 0) / TileGrid) * TileGrid;
        var line = new Line(_subdivider.NextLine++, IsReversed: false);
        foreach (bool isUpper in (ReadOnlySpan<bool>)[false, true])
        {
            AmbiguousBox half = tile.Cut(axis, level, line, isUpper);
            Box3 part = half.Enclosure;
            if (!Misses(part) && !TrySolve(half, part, depth + 1))
                return false;
        }

        return true;
    }

    private Outcome Solve(in AmbiguousBox tile, in Box3 image)
    {
        Patch patch = tile.Patch;
        if (!_equation.F.IsAffordableOn(patch, budget))
            return Outcome.Ambiguous;
        _pool.Reset();
        RoundedMap map = tile.IsWholePatch ? patch : _zoom.Load(patch, tile.Box);
        Series g = _equation.F.On(map, _pool);
        if (!_cells.TryLoad(g, tile, _equation.F.MarginOn(map, image, Snap))
            || !_trims.TryLoad(_equation.Conditions, map, image, _pool, Snap))
            return Outcome.Ambiguous;
        _subdivider.Run(_cells, _trims, tile.Lines);
        if (_subdivider.Ambiguous is [(Box4 first, _), ..])
        {
            // A whole patch is its own map, and a tile is given up below, so the zoom is free for this probe.
            bool isAllInDoubt = !(first[0].Width < 2 || first[1].Width < 2);
            Box2 suspect = tile.Within(isAllInDoubt ? Flattest(g) : first.On(0));
            if (tile.Box.X.Width > 1e-4 && _equation.F.On(_zoom.Load(patch, suspect), _pool).Noise * WorthZooming < g.Noise)
                return Outcome.Imprecise;

            if (_settlesBorders && tile.IsWholePatch && isAllInDoubt && TrySolveWithExactBorder(patch, g))
                return Outcome.Solved;

            // The corners of a tile's cells are not exact on the patch.
            if (!tile.IsWholePatch || isAllInDoubt || _subdivider.MostAmbiguous == 0)
                return Outcome.Ambiguous;
        }

        int firstTube = graph.TubeCount;
        if (!TryWrite(g, map, patch))
            return Outcome.Imprecise;
        foreach (ref Tube tube in tile.IsWholePatch ? [] : graph.Tubes[firstTube..])
            Zoom.Restore(ref tube.First, patch, tile.Box);
        foreach ((Box4 cell, PerSide<Line> lines) in _subdivider.Ambiguous)
            Ambiguous.Add(new AmbiguousBox(patch, cell.On(0), lines));
        return Outcome.Solved;
    }

    /// <summary>Solves all of a patch, or writes nothing.</summary>
    private bool TrySolveWithExactBorder(Patch patch, Series g)
    {
        GraphMark mark = graph.Mark;
        _exactCells ??= new ExactBorderCells(_trims, _wholeSides, graph);
        try
        {
            if (_exactCells.TryLoad(patch, _equation.F.Exact, g, _tolerance))
            {
                _subdivider.MostAmbiguous = 0;
                _subdivider.Run(_exactCells, _trims, AmbiguousBox.Whole(patch).Lines);
                if (_subdivider.Ambiguous.Count == 0 && TryWrite(_exactCells.G, patch, patch))
                {
                    ExactBorders++;
                    return true;
                }
            }
        }
        catch (BudgetExceededException)
        {
            // The patch stays ambiguous, and the caller finds the budget spent.
        }
        finally
        {
            _subdivider.MostAmbiguous = int.MaxValue;
        }

        graph.Rewind(mark);
        return false;
    }

    private bool TryWrite(Series g, RoundedMap map, Patch patch)
    {
        if (_subdivider.Links.Count > 0)
            _tracer.Load(g, map);
        return _writer.TryWrite(_subdivider, _tracer, patch, patch.Sheet.Face, graph);
    }
}
