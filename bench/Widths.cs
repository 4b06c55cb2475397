using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;

namespace Ssi.Bench;

/// <summary>A job for each width of lanes. The runtime decides the width once, from its environment.</summary>
public sealed class Widths : ManualConfig
{
    public Widths()
    {
        foreach ((string name, string? disabled) in Switches)
        {
            Job job = Job.Default.WithId(name).WithBaseline(name == Switches[0].Name);
            AddJob(disabled is null ? job : job.WithEnvironmentVariable(disabled, "0"));
        }
    }

    /// <summary>The variable to set to 0 for each width.</summary>
    internal static (string Name, string? Disabled)[] Switches { get; } =
    [
        ("scalar", "DOTNET_EnableHWIntrinsic"),
        ("128 bits", "DOTNET_EnableAVX2"),
        ("256 bits", "DOTNET_EnableAVX512"),
        ("widest", null),
    ];
}
