using Ssi.Algebra;
using Ssi.Graph;
using Ssi.Numerics;
using Ssi.Subdivision;
using Ssi.Surfaces;

namespace Ssi.Bench;

/// <summary>A ball against a terrain, stage by stage. Each row includes those above it, but for polylines and splines.</summary>
public class StageBenchmarks
{
    private readonly Surface _terrain = Models.Terrain(16, 16);
    private readonly Intersector _intersector = new();
    private readonly FirstStages _first = new(Models.Ball);

    [Benchmark]
    public void Substitution() => _first.Substitute();

    [Benchmark]
    public int Subdivision()
    {
        _first.Substitute();
        return _first.Subdivide();
    }

    [Benchmark]
    public Intersection ProvedGraph() => Solve(Curves.None);

    [Benchmark]
    public Intersection WithSplines() => Solve(Curves.Splines);

    [Benchmark]
    public Intersection WithPolylines() => Solve(Curves.Polylines);

    private Intersection Solve(Curves curves) =>
        _intersector.Intersect(_terrain, Models.Ball, new() { Curves = curves }).Proved();
}

/// <summary>Subdivision alone, in a process for each width of lanes.</summary>
[Config(typeof(Widths))]
public class SubdivisionBenchmarks
{
    private FirstStages _first = null!;

    public static IEnumerable<string> Cutters => ["ball", "torus"];

    /// <summary>G has degree 6 × 6 for the ball, and 12 × 12 for the torus.</summary>
    [ParamsSource(nameof(Cutters))]
    public string Cutter { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        _first = new(Cutter == "ball" ? Models.Ball : Models.Torus);
        _first.Substitute();
    }

    [Benchmark]
    public int Subdivide() => _first.Subdivide();
}

/// <summary>Runs the kernel's first two stages on the patches of a terrain that a cutter comes near.</summary>
internal sealed class FirstStages
{
    private readonly Equation _cutter;
    private readonly Patch[] _patches;
    private readonly Series[] _g;
    private readonly SeriesPool _pool = new();
    private readonly PlaneCells _cells = new();
    private readonly PatchTrims _noTrims = new(new Algebra.Budget());
    private readonly Subdivider _subdivider = new(new Budget());

    public FirstStages(in Primitive cutter)
    {
        _cutter = new Equation().Set(cutter);
        _patches = [.. Models.Terrain(16, 16).Shapes[0].Atlas!.Patches.Where(patch => !_cutter.Misses(patch.Box))];
        _g = new Series[_patches.Length];
    }

    public void Substitute()
    {
        _pool.Reset();
        for (int k = 0; k < _patches.Length; k++)
            _g[k] = _cutter.F.On(_patches[k], _pool);
    }

    /// <returns>The number of monotone arcs.</returns>
    public int Subdivide()
    {
        int arcs = 0;
        for (int k = 0; k < _patches.Length; k++)
        {
            _cells.TryLoad(_g[k], AmbiguousBox.Whole(_patches[k]));
            _subdivider.Run(_cells, _noTrims, AmbiguousBox.Whole(_patches[k]).Lines);
            arcs += _subdivider.Links.Count;
        }

        return arcs > 0 ? arcs : throw new InvalidOperationException("The subdivision found no curve.");
    }
}
