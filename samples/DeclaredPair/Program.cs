using Ssi;
using Ssi.Formats;

var intersector = new Intersector();
Intersection declared = intersector.Intersect(new BallOnSaddle(cx: 0.25, cy: -0.125, cz: 0.0625, r: 0.75));
Intersection fromFile = Problem.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "ball-on-saddle.json"))).Solve();
bool same = declared.Status == IntersectionStatus.Certified && declared.IsHomeomorphicTo(fromFile)
    && declared.Edges.All(edge => edge.Polyline.Points.ToArray().All(p => fromFile.DistanceTo(p) <= 2 * declared.Tolerance));
Console.WriteLine($"Declared:  {declared.Status}, {declared.Vertices.Count} vertices, {declared.Edges.Count} edges");
Console.WriteLine($"From file: {fromFile.Status}, {fromFile.Vertices.Count} vertices, {fromFile.Edges.Count} edges");
Console.WriteLine(same ? "The graphs are the same." : "The graphs differ.");

// A toolpath. The first pass grows the intersector's scratch memory, and the second reuses it.
for (int pass = 1; pass <= 2; pass++)
{
    long before = GC.GetAllocatedBytesForCurrentThread();
    int proved = 0;
    for (int step = 0; step < 100; step++)
    {
        Intersection contact = intersector.Intersect(new BallOnSaddle(cx: 0.003 * step, cy: -0.125, cz: 0.0625, r: 0.75));
        proved += contact.Status == IntersectionStatus.Certified ? 1 : 0;
    }

    long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
    Console.WriteLine($"Pass {pass}: {proved} of 100 positions proved, {bytes} bytes allocated");
}

return same ? 0 : 1;

/// <summary>The generator substitutes the saddle into the ball at build time.</summary>
[ImplicitSurface("(x - cx)^2 + (y - cy)^2 + (z - cz)^2 = r^2", "z <= cz")]
[ParametricSurface("u", "v", "(u^2 - v^2)/2", "u in [-1.5, 1.5]", "v in [-1.5, 1.5]")]
[RuntimeParameters("cx", "cy", "cz", "r")]
internal readonly partial struct BallOnSaddle;
