using System.Runtime.InteropServices;
using Ssi.Approximation;

namespace Ssi.Subdivision;

/// <summary>The interval path for two atlases: prunes by both box trees, then solves each pair of patches that is left.</summary>
internal sealed class PairPass(Budget budget, CurveGraph graph)
{
    private readonly SeriesPool _pool = new();
    private readonly PairCells _cells = new(budget);
    private readonly PatchTrims _trims = new(budget);
    private readonly Subdivider _subdivider = new(budget);
    private readonly PairTracer _tracer = new(budget);
    private readonly LinkWriter _writer = new();
    private Atlas _a = null!, _b = null!;
    private Equation _conditions = null!;
    private bool _stopsAtDoubt;

    /// <summary>Patches whose pairs are given up without trying.</summary>
    public HashSet<Patch> Leave { get; } = [];

    /// <summary>
    /// Where it is not 0, whatever a move of this size could change is in doubt too, and a doubt gives up its pair whole.
    /// </summary>
    public double Snap { get; set; }

    /// <summary>What intervals could not decide in the last run.</summary>
    public List<AmbiguousPair> Ambiguous { get; } = [];

    /// <summary>
    /// Whether the last run ended at a doubt with part of the curve not looked at. Running out of budget is no doubt.
    /// </summary>
    public bool HasStopped { get; private set; }

    /// <param name="a">The first atlas.</param>
    /// <param name="b">The second.</param>
    /// <param name="conditions">An equation without F.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    /// <param name="stopsAtDoubt">Whether the first ambiguous cell ends the run, for a caller that then starts over.</param>
    public void Run(Atlas a, Atlas b, Equation conditions, double tolerance, bool stopsAtDoubt)
    {
        Ambiguous.Clear();
        (_a, _b, _conditions, _stopsAtDoubt, _tracer.Radius) =
            (a, b, conditions, stopsAtDoubt, ArcTracer.ToleranceShare * tolerance);
        HasStopped = false;
        Visit(0, 0);
    }

    private void Visit(int first, int second)
    {
        ref readonly BoxNode a = ref _a.Tree[first], b = ref _b.Tree[second];
        Box3 reach = Snap == 0 ? a.Box : a.Box.Widen(Snap);
        if (reach.IsApartFrom(b.Box) || HasStopped || (_conditions.Conditions.Count > 0 && _conditions.Misses(reach.Meet(b.Box))))
            return;
        if (a.Patch is not null && b.Patch is not null)
        {
            var pair = new PatchPair(a.Patch, b.Patch, Snap);
            if (Leave.Contains(pair.A) || Leave.Contains(pair.B) || !TrySolve(pair))
                Ambiguous.Add(new AmbiguousPair(pair, Box4.Domain(4)));
            HasStopped = _stopsAtDoubt && Ambiguous.Count > 0 && budget.TrySpend(0);
        }
        else if (b.Patch is not null || (a.Patch is null && a.End - first >= b.End - second))
        {
            Visit(first + 1, second);
            Visit(_a.Tree[first + 1].End, second);
        }
        else
        {
            Visit(first, second + 1);
            Visit(first, _b.Tree[second + 1].End);
        }
    }

    private bool TrySolve(PatchPair pair)
    {
        _pool.Reset();
        if (!pair.A.IsBounded || !pair.B.IsBounded || !budget.TrySpend(300)
            || !_trims.TryLoad(_conditions.Conditions, pair.A, pair.A.Box, _pool, Snap))
            return false;
        _cells.Load(pair, (_a.Patches.Length, _b.Patches.Length));
        _subdivider.MostAmbiguous = Snap == 0 ? int.MaxValue : 0;
        _subdivider.Run(_cells, _trims, default);
        if (_subdivider.Ambiguous.Count > _subdivider.MostAmbiguous)
            return false;
        foreach (ref Port port in CollectionsMarshal.AsSpan(_subdivider.Ports))
            port.IsGrazing = port.IsGrazing && !_conditions.Misses(pair.A.Enclose(port.Place.On(0)));
        _tracer.Load(pair);
        if (!_writer.TryWrite(_subdivider, _tracer, pair.A, pair.A.Sheet.Face * _b.Sheets.Length + pair.B.Sheet.Face, graph))
            return false;
        foreach ((Box4 cell, _) in _subdivider.Ambiguous)
            Ambiguous.Add(new AmbiguousPair(pair, cell));
        return true;
    }
}

/// <summary>A cell of two patches that intervals could not decide.</summary>
internal readonly record struct AmbiguousPair(PatchPair Patches, Box4 Cell)
{
    /// <summary>Holds the curve in it. Where the two images are apart, any box does.</summary>
    public Box3 Enclosure
    {
        get
        {
            (Box3 a, Box3 b) = (Patches.A.Enclose(Cell.On(0)), Patches.B.Enclose(Cell.On(1)));
            return a.IsApartFrom(b) ? a : a.Meet(b);
        }
    }
}
