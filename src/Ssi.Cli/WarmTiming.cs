using System.Diagnostics;
using System.Runtime;

namespace Ssi.Cli;

/// <summary>Times a call as a long-running program would see it: with optimized code, and scratch memory already grown.</summary>
internal static class WarmTiming
{
    /// <summary>The runtime waits 100 ms before it counts calls, and optimizes a method after 30 of them.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan LongestWarmUp = TimeSpan.FromSeconds(4);

    private const int QuietCalls = 40;

    public static double MedianSeconds(Action call, int count)
    {
        WarmUp(call);
        double[] seconds = new double[count];
        for (int i = 0; i < count; i++)
        {
            long start = Stopwatch.GetTimestamp();
            call();
            seconds[i] = (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
        }

        Array.Sort(seconds);
        return (seconds[(count - 1) / 2] + seconds[count / 2]) / 2;
    }

    /// <summary>Calls until the compiler has had nothing to do for a while.</summary>
    private static void WarmUp(Action call)
    {
        var clock = Stopwatch.StartNew();
        (long compiled, TimeSpan since, int calls) = (-1, TimeSpan.Zero, 0);
        while (clock.Elapsed < LongestWarmUp && (calls < QuietCalls || clock.Elapsed - since < Quiet))
        {
            call();
            long now = JitInfo.GetCompiledMethodCount();
            (compiled, since, calls) = now == compiled ? (compiled, since, calls + 1) : (now, clock.Elapsed, 0);
        }
    }
}
