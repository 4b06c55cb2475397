using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Running;
using Ssi.Bench;

switch (args)
{
    case ["ratios"]:
        Ratios.PrintAll();
        return 0;
    case ["snap", var cases]:
        Ratios.PrintSnap(cases);
        return 0;
    case ["cam", var terrain, var slow]:
        CamLoop.PrintAll(terrain, slow);
        return 0;
    case [Ratios.SubdivisionCommand]:
        Console.WriteLine(Ratios.SubdivisionSeconds());
        return 0;
    default:
        IConfig config = DefaultConfig.Instance
            .AddDiagnoser(MemoryDiagnoser.Default)
            .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"))
            .WithBuildTimeout(TimeSpan.FromMinutes(10));
        var summaries = BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args, config);
        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(run => !run.Success)) ? 1 : 0;
}
