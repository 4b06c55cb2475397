using System.Diagnostics;
using Ssi.Cam;
using Ssi.Formats;

namespace Ssi.Bench;

/// <summary>What a real-time caller cares about, which means and throughputs hide: tails, allocations and deadlines.</summary>
internal static class CamLoop
{
    private const int Rows = 100, Columns = 1000;

    public static void PrintAll(string terrainFile, string slowFile)
    {
        Surface terrain = Read(terrainFile).A;
        Drag(terrain);
        Slice(terrain);
        Deadline(Read(slowFile));
    }

    private static void Drag(Surface terrain)
    {
        var cutter = new CutterIntersector(Cutter.Ball(diameter: 6, length: 30));
        var options = new IntersectionOptions { Tolerance = 1e-3 };
        Point3[] tips = Toolpath(terrain, depth: 1);
        double[] micros = new double[tips.Length], best = [.. tips.Select(_ => double.PositiveInfinity)];
        (long bytes, int partial, int missed) = (0, 0, 0);
        for (int pass = 0; pass < 3; pass++) // The first pass warms up.
        {
            (bytes, partial, missed) = (GC.GetAllocatedBytesForCurrentThread(), 0, 0);
            for (int i = 0; i < tips.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                CutterContact contact = cutter.Intersect(terrain, tips[i], (0, 0, 1), options);
                micros[i] = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
                best[i] = Math.Min(best[i], micros[i]);
                partial += contact.Status == IntersectionStatus.Partial ? 1 : 0;
                missed += contact.PathCount == 0 ? 1 : 0;
            }

            bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
        }

        Console.WriteLine($"ball cutter, {tips.Length} positions: {bytes} bytes, {partial} partial, {missed} without a curve");
        PrintTail("last pass", micros);
        PrintTail("best of three for each position, which leaves out other processes", best);
    }

    private static void PrintTail(string name, double[] micros)
    {
        Array.Sort(micros);
        (double median, double tail) = (micros[micros.Length / 2], micros[micros.Length * 99 / 100]);
        Console.WriteLine($"  {name}: median {median:0.0} µs, 99th percentile {tail:0.0} µs ({tail / median:0.0}×)");
    }

    /// <summary>Rows across the middle of the terrain, with the tip a little below it.</summary>
    private static Point3[] Toolpath(Surface terrain, double depth)
    {
        (Point3 min, Point3 max) = terrain.Extent;
        var tips = new List<Point3>();
        for (int row = 0; row < Rows; row++)
        {
            double y = double.Lerp(min.Y, max.Y, 0.1 + 0.8 * (row + 0.37) / Rows);
            Point3[] profile = [.. Intersection.Of(terrain, Surface.Plane((0, y, 0), (0, 1, 0)), 1e-3).Proved().Edges
                .SelectMany(edge => edge.Polyline.Points.ToArray())];
            tips.AddRange(
                Enumerable.Range(0, Columns).Select(column => double.Lerp(min.X, max.X, 0.1 + 0.8 * (column + 0.37) / Columns))
                .Select(x => new Point3(x, y, profile.MinBy(point => Math.Abs(point.X - x)).Z - depth)));
        }

        return [.. tips];
    }

    private static void Slice(Surface terrain)
    {
        (Point3 min, Point3 max) = terrain.Extent;
        Number[] levels = [.. Enumerable.Range(0, 400).Select(i => (Number)double.Lerp(min.Z, max.Z, (i + 0.37) / 400))];
        // Neighbouring runs see the same load from other processes, so the median is taken over pairs.
        (double One, double Two)[] pairs = [.. Enumerable.Range(0, 21).Select(_ => (Milliseconds(1), Milliseconds(2)))];
        (double one, double two) = pairs.OrderBy(pair => pair.One / pair.Two).ElementAt(pairs.Length / 2);
        Console.WriteLine($"{levels.Length} levels: {one:0} ms on one thread, {two:0} ms on two ({one / two:0.00}×)");

        double Milliseconds(int threads)
        {
            var options = new SliceOptions { Threads = threads, Intersection = new IntersectionOptions { Tolerance = 1e-3 } };
            long start = Stopwatch.GetTimestamp();
            Slicer.At(terrain, levels, options);
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
    }

    private static void Deadline(Problem problem)
    {
        var intersector = new Intersector();
        IntersectionOptions options = problem.Options with { TimeLimit = TimeSpan.FromMilliseconds(1) };
        intersector.Intersect(problem.A, problem.B, problem.Options);
        double[] millis = new double[1001];
        int stopped = 0;
        for (int i = 0; i < millis.Length; i++)
        {
            long start = Stopwatch.GetTimestamp();
            stopped += intersector.Intersect(problem.A, problem.B, options).Status == IntersectionStatus.Partial ? 1 : 0;
            millis[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Array.Sort(millis);
        Console.WriteLine(
            $"1 ms deadline: stopped {stopped} of {millis.Length} calls, which took {millis[500]:0.00} ms in the median");
    }

    private static Problem Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Problem.Read(file);
    }
}
