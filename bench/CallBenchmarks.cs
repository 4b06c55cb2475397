namespace Ssi.Bench;

/// <summary>Whole calls that give the graph and its splines at 1e-6, on surfaces that are already built.</summary>
public class CallBenchmarks
{
    private static readonly IntersectionOptions Splines = new() { Curves = Curves.Splines };

    private readonly Intersector _intersector = new();
    private readonly Surface _terrain = Models.Terrain(16, 16);
    private readonly Surface _tilted = Models.Terrain(8, 8).Transform(0.8, -0.6, 0, 6, 0.6, 0.8, 0, 1, 0.2, 0, -1, -0.7);
    private readonly Surface _sphere = Surface.Sphere((0, 0, 0), 2);
    private readonly Surface _touchingPipe = Surface.Cylinder((1, 0, -3), (1, 0, 3), 1);
    private readonly Surface _patch =
        Surface.Parametric("u", "v", BallOnPatch.Height, Parameter.Range("u", -1, 1), Parameter.Range("v", -1, 1));

    [Benchmark]
    public Intersection BallOnOnePatch() =>
        _intersector.Intersect(_patch, Primitive.Sphere((0.1, 0.2, 0.3), 0.7), Splines).Proved();

    [Benchmark]
    public Intersection BallOnOneDeclaredPatch() => _intersector.Intersect(new BallOnPatch(0.1, 0.2, 0.3, 0.7), Splines).Proved();

    [Benchmark]
    public Intersection BallOnTerrain() => _intersector.Intersect(_terrain, Models.Ball, Splines).Proved();

    [Benchmark]
    public Intersection TorusOnTerrain() => _intersector.Intersect(_terrain, Models.Torus, Splines).Proved();

    [Benchmark]
    public Intersection WaterlineOfTerrain() => _intersector.Intersect(_terrain, Models.Waterline, Splines).Proved();

    [Benchmark]
    public Intersection TwoTerrains() => _intersector.Intersect(_terrain, _tilted, Splines).Proved();

    /// <summary>A designed tangency, through the exact stage.</summary>
    [Benchmark]
    public Intersection Viviani() => _intersector.Intersect(_sphere, _touchingPipe, Splines).Proved();

    [Benchmark]
    public Intersection PaperExample61() => _intersector.Intersect(default(ConeAndCylinder), Splines).Proved();

    [Benchmark]
    public Intersection PaperExample62() => _intersector.Intersect(default(TubeAndWhirl), Splines).Proved();

    [Benchmark]
    public Intersection PaperExample63() => _intersector.Intersect(default(ParaboloidAndCone), Splines).Proved();
}

/// <summary>Building a bicubic surface, which the calls do not include: its patches, borders and box tree.</summary>
public class PreparationBenchmarks
{
    private Number[] _knots = [];
    private Coordinates[] _points = [];

    [Params(4, 16, 51)]
    public int PointsPerSide { get; set; }

    [GlobalSetup]
    public void Setup() =>
        (_knots, _points) = (Models.Knots(PointsPerSide), Models.Hills(PointsPerSide, PointsPerSide));

    [Benchmark]
    public Surface Nurbs() => Surface.Nurbs(3, 3, _knots, _knots, _points);
}
