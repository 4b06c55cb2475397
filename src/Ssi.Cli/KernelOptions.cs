namespace Ssi.Cli;

/// <summary>The options that <c>intersect</c> and <c>slice</c> pass on to the kernel.</summary>
internal sealed class KernelOptions
{
    private const double LongestTime = 1e9;

    private readonly NumberOption _snap =
        new("--snap", "D", "For rounded input: take what is within D of a tangency or border to be on it.");
    private readonly NumberOption _steps =
        new("--max-steps", "N", "The work after which a result is partial; a step is about 1 ns.");
    private readonly NumberOption _time = new("--time-limit", "S", "The seconds after which a result, or a level, is partial.");

    public Option[] All => [_snap, _steps, _time];

    public IntersectionOptions Override(IntersectionOptions options, ParseResult parsed) => options with
    {
        Snap = _snap.Double(parsed) ?? options.Snap,
        MaxSteps = _steps.Double(parsed) is { } steps ? (long)Math.Min(steps, long.MaxValue / 4) : options.MaxSteps,
        TimeLimit = _time.Double(parsed) is { } time
            ? TimeSpan.FromSeconds(Math.Clamp(time, -1, LongestTime))
            : options.TimeLimit,
    };
}
