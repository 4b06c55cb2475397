using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace Ssi;

/// <summary>Repeats a call until the just-in-time compiler has had nothing to do for a while.</summary>
internal static class Warming
{
    /// <summary>The runtime waits up to 200 ms before it counts calls, and optimizes a method after 30 more.</summary>
    private const int QuietCalls = 40;

    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(600), Longest = TimeSpan.FromSeconds(4);

    /// <summary>Quiet is measured in processor time: on a busy machine the compiler may merely not have had its turn.</summary>
    private static TimeSpan Worked => Environment.CpuUsage.TotalTime;

    public static void Run(Action call, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        (long compiled, TimeSpan since, int calls) = (-1, TimeSpan.Zero, 0);
        do
        {
            call();
            long now = JitInfo.GetCompiledMethodCount();
            (compiled, since, calls) = now == compiled ? (compiled, since, calls + 1) : (now, Worked, 0);
        }
        while (RuntimeFeature.IsDynamicCodeCompiled && !cancellation.IsCancellationRequested && clock.Elapsed < Longest
            && (calls < QuietCalls || Worked - since < Quiet));
    }
}
