namespace Ssi.Bench;

public enum Growth
{
    /// <summary>The same ball on 16 × 16 and on 51 × 51 control points.</summary>
    ControlPoints,

    /// <summary>The waterline of a strip of 20 and of 200 patches in length.</summary>
    CurveLength,

    /// <summary>10 and 100 waterlines of one terrain.</summary>
    Levels,

    /// <summary>The proved graph, without curves, at 1e-3 and at 1e-9.</summary>
    Tolerance,
}

/// <summary>How the time of a call grows when one thing about the problem does.</summary>
public class ScalingBenchmarks
{
    private readonly Intersector _intersector = new();
    private Action<Intersector> _small = null!, _large = null!;

    [ParamsAllValues]
    public Growth Growth { get; set; }

    [GlobalSetup]
    public void Setup() => (_small, _large) = (Work(Growth, isLarge: false), Work(Growth, isLarge: true));

    [Benchmark(Baseline = true)]
    public void Small() => _small(_intersector);

    [Benchmark]
    public void Large() => _large(_intersector);

    internal static Action<Intersector> Work(Growth growth, bool isLarge)
    {
        Surface terrain = (growth, isLarge) switch
        {
            (Growth.ControlPoints, true) => Models.Terrain(51, 51),
            (Growth.CurveLength, _) => Models.Terrain(isLarge ? 203 : 23, 10),
            _ => Models.Terrain(16, 16),
        };
        int levels = isLarge ? 100 : 10;
        Primitive[] cutters = growth switch
        {
            Growth.CurveLength => [Models.Waterline],
            Growth.Levels =>
                [.. Enumerable.Range(0, levels).Select(k => Primitive.Plane((0, 0, (k + 0.5) / levels - 0.5), (0, 0, 1)))],
            _ => [Models.Ball],
        };
        IntersectionOptions options = growth == Growth.Tolerance
            ? new() { Curves = Curves.None, Tolerance = isLarge ? 1e-9 : 1e-3 }
            : new() { Curves = Curves.Splines };
        return intersector =>
        {
            foreach (ref readonly Primitive cutter in cutters.AsSpan())
                intersector.Intersect(terrain, cutter, options).Proved();
        };
    }
}
