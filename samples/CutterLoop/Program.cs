using System.Diagnostics;
using Ssi;
using Ssi.Cam;

// Built once: the surface, which threads may share, and an intersector for this thread.
var stock = Surface.Parametric("u", "v", "(u^2 - v^2) / 80", Parameter.Range("u", -30, 30), Parameter.Range("v", -30, 30));
var cutter = new CutterIntersector(Cutter.Ball(diameter: 6, length: 25));
var options = new IntersectionOptions { Tolerance = 1e-3, IntervalsOnly = true };

Sweep("warm-up", options); // Compiles the code and grows the scratch memory.
Sweep("warm", options with { TimeLimit = TimeSpan.FromMilliseconds(8) });

void Sweep(string name, IntersectionOptions limits)
{
    const int positions = 10_000;
    long start = Stopwatch.GetTimestamp(), bytes = GC.GetAllocatedBytesForCurrentThread(), points = 0, unproved = 0;
    for (int i = 0; i < positions; i++)
    {
        // The tip circles 1 mm below the surface.
        (double y, double x) = double.SinCosPi(2.0 * i / positions);
        CutterContact contact = cutter.Intersect(stock, tip: (20 * x, 20 * y, 5 * (x * x - y * y) - 1), axis: (0, 0, 1), limits);
        unproved += contact.Status == IntersectionStatus.Certified ? 0 : 1;
        for (int path = 0; path < contact.PathCount; path++)
            points += contact.Path(path).Length; // Valid until the next call.
    }

    bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
    double micros = Stopwatch.GetElapsedTime(start).TotalMicroseconds / positions;
    Console.WriteLine(
        $"{name}: {micros:0} µs and {points / positions} points a position, {bytes} bytes in all, {unproved} unproved");
}
