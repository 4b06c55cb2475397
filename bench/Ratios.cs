using System.Diagnostics;
using Ssi.Formats;

namespace Ssi.Bench;

/// <summary>The ratios that matter, from the benchmarks' own workloads, in about a minute and without their statistics.</summary>
internal static class Ratios
{
    public const string SubdivisionCommand = "subdivision-seconds";

    /// <summary>Long enough for the JIT to reach its last tier.</summary>
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(1.5);

    public static void PrintAll()
    {
        foreach (string example in EvaluatorBenchmarks.Examples)
        {
            var evaluators = new EvaluatorBenchmarks { Example = example };
            evaluators.Setup();
            double[] seconds = Seconds(evaluators.Looped, evaluators.Declared, evaluators.GeneratedRows);
            Print($"G of example {example}: looped over declared", seconds[0], seconds[1]);
            Print($"G of example {example}: looped over generated rows", seconds[0], seconds[2]);
        }

        var calls = new CallBenchmarks();
        double[] onePatch = Seconds(() => calls.BallOnOnePatch(), () => calls.BallOnOneDeclaredPatch());
        Print("Ball on one patch: primitive over declared", onePatch[0], onePatch[1]);

        double[][] widths = [.. Widths.Switches.Select(width => SubdivisionSecondsWithout(width.Disabled))];
        foreach ((int k, string cutter) in SubdivisionBenchmarks.Cutters.Index())
        {
            for (int width = 1; width < widths.Length; width++)
                Print($"Subdivision, {cutter}: scalar over {Widths.Switches[width].Name}", widths[0][k], widths[width][k]);
        }

        foreach (Growth growth in Enum.GetValues<Growth>())
        {
            Action<Intersector> small = ScalingBenchmarks.Work(growth, isLarge: false);
            Action<Intersector> large = ScalingBenchmarks.Work(growth, isLarge: true);
            var intersector = new Intersector();
            double[] seconds = Seconds(() => large(intersector), () => small(intersector));
            Print($"{growth}: large over small", seconds[0], seconds[1]);
            Print($"{growth}: memory of a new intersector", Bytes(large) / 1024, Bytes(small) / 1024, "KB", scale: 1);
        }

        PrintTwoNets();
    }

    /// <summary>Ten times the control points in each of two terrains, beside the growth of their curve.</summary>
    private static void PrintTwoNets()
    {
        (Action Call, double Length)[] sizes = [.. ((int[])[51, 16]).Select(Crossed)];
        double[] seconds = Seconds(sizes[0].Call, sizes[1].Call);
        Print("Two nets: large over small", seconds[0], seconds[1]);
        Print("Two nets: length of the curve", sizes[0].Length, sizes[1].Length, "units", scale: 1);

        static (Action, double) Crossed(int points)
        {
            Surface terrain = Models.Terrain(points, points);
            Surface flipped = terrain.Transform(0, 1, 0, 0.37, 1, 0, 0, 0.21, 0, 0, -1, 0.1);
            (var intersector, var splines) = (new Intersector(), new IntersectionOptions { Curves = Curves.Splines });
            double length = Intersection.Of(terrain, flipped, 1e-3).Proved().Edges
                .Select(edge => edge.Polyline.Points.ToArray())
                .Sum(line => line.Zip(line[1..], (from, to) => from.DistanceTo(to)).Sum());
            return (() => intersector.Intersect(terrain, flipped, splines).Proved(), length);
        }
    }

    /// <summary>The time of each rounded case, and what snap costs some transversal ones.</summary>
    public static void PrintSnap(string cases)
    {
        string[] rounded = Directory.GetFiles(Path.Combine(cases, "rounded"));
        string[] transversal = ["cam/ball-plunged", "cam/waterline-ordinary", "classic/tori-linked", "nurbs/terrain-terrain"];
        foreach (string path in rounded.Where(path => !path.Contains(".expected.")).Order())
            Console.WriteLine($"{Path.GetFileNameWithoutExtension(path),-50}{1e3 * Seconds(Call(path, null))[0],8:F2} ms");
        foreach (string name in transversal)
        {
            string path = Path.Combine(cases, $"{name}.json");
            double[] seconds = Seconds(Call(path, 1e-9), Call(path, 0));
            Print($"{name}: snap over none", seconds[0], seconds[1]);
        }

        static Action Call(string path, double? snap)
        {
            (Problem problem, var intersector) = (Problem.Parse(File.ReadAllText(path)), new Intersector());
            IntersectionOptions options = problem.Options with { Snap = snap ?? problem.Options.Snap, Curves = Curves.Splines };
            return () => intersector.Intersect(problem.A, problem.B, options);
        }
    }

    /// <summary>The time for each cutter in this process, separated by spaces.</summary>
    public static string SubdivisionSeconds() => string.Join(' ', SubdivisionBenchmarks.Cutters.Select(cutter =>
    {
        var subdivision = new SubdivisionBenchmarks { Cutter = cutter };
        subdivision.Setup();
        return Seconds(() => subdivision.Subdivide())[0];
    }));

    private static double[] SubdivisionSecondsWithout(string? disabled)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, [SubdivisionCommand]) { RedirectStandardOutput = true };
        if (disabled is not null)
            start.Environment[disabled] = "0";
        using Process child = Process.Start(start)!;
        return [.. child.StandardOutput.ReadToEnd().Split(' ').Select(word => double.Parse(word, null))];
    }

    /// <summary>
    /// The best time of each, taking turns in batches, so that other work on the machine slows all of them or none.
    /// </summary>
    private static double[] Seconds(params Action[] works)
    {
        double[] best = [.. works.Select(_ => double.PositiveInfinity)];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Duration * works.Length;)
        {
            foreach ((int k, Action work) in works.Index())
            {
                int calls = 1 + (int)(2e-4 / best[k]);
                long start = Stopwatch.GetTimestamp();
                for (int call = 0; call < calls; call++)
                    work();
                best[k] = Math.Min(best[k], (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency / calls);
            }
        }

        return best;
    }

    private static double Bytes(Action<Intersector> work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work(new Intersector());
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static void Print(string name, double over, double under, string unit = "µs", double scale = 1e6) =>
        Console.WriteLine($"{name,-50}{over / under,7:F2}×  ({over * scale:F3} / {under * scale:F3} {unit})");
}
