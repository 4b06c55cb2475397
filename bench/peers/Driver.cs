using System.ComponentModel;
using System.Diagnostics;

namespace Ssi.Peers;

/// <summary>A small C++ program around one peer. It runs in a process of its own, so no peer is linked with Ssi.</summary>
internal sealed record Driver(string Name, string Packages, string Flags)
{
    public static Driver OpenCascade { get; } = new(
        "occt", "libocct-foundation-dev libocct-modeling-data-dev libocct-modeling-algorithms-dev",
        "-isystem/usr/include/opencascade "
        + "-lTKernel -lTKMath -lTKG2d -lTKG3d -lTKGeomBase -lTKGeomAlgo -lTKBRep -lTKTopAlgo -lTKBO");

    public static Driver Sisl { get; } = new("sisl", "libsisl-dev", "-DSISLNEEDPROTOTYPES -lsisl");

    public static Driver Cgal { get; } = new(
        "cgal", "libcgal-dev libgmp-dev libmpfr-dev libmpfi-dev", "-w -DCGAL_USE_MPFI -lmpfi -lmpfr -lgmp");

    private static string Folder => Path.Combine(AppContext.BaseDirectory, "drivers");

    private string Program => Path.Combine(Folder, Name);

    /// <summary>The standard output of a program that succeeds in time, or else null.</summary>
    public static string? Execute(
        string program, IEnumerable<string> arguments, string input, TimeSpan timeout, bool quiet = true)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = quiet,
            })!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            if (quiet)
                process.BeginErrorReadLine();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            if (process.WaitForExit(timeout))
                return process.ExitCode == 0 ? output.Result : null;
            process.Kill(entireProcessTree: true);
            return null;
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            return null;
        }
    }

    /// <summary>Compiles the driver unless it is newer than its sources. False after saying what to install.</summary>
    public bool TryBuild()
    {
        string source = Program + ".cpp";
        string[] inputs = [source, Path.Combine(Folder, "protocol.h")];
        if (inputs.Max(File.GetLastWriteTimeUtc) < File.GetLastWriteTimeUtc(Program))
            return true;
        Console.Error.WriteLine($"Building the driver for {Name}...");
        string[] arguments = ["-std=c++17", "-O2", "-DNDEBUG", "-o", Program, source, .. Flags.Split(' ')];
        if (Execute("g++", arguments, "", TimeSpan.FromMinutes(20), quiet: false) is not null)
            return true;
        Console.Error.WriteLine(
            $"The driver for {Name} did not build. On Debian 12 it needs:\n  sudo apt-get install g++ {Packages}");
        return false;
    }

    /// <summary>
    /// Runs a job in the protocol of <c>drivers/protocol.h</c>. Null if the peer fails, crashes or takes too long.
    /// </summary>
    public (double Seconds, List<Vec[]> Curves, bool Overlap)? Run(string job, TimeSpan timeout)
    {
        if (Execute(Program, [], job, timeout) is not string output)
            return null;
        string[][] lines = [.. output.Split('\n').Select(line => line.Split(' '))];
        return (
            double.Parse(lines.Last(words => words[0] == "seconds")[1], null),
            [.. lines.Where(words => words is ["curve", _, ..]).Select(words => words.Skip(1).Chunk(3).Select(Point).ToArray())],
            lines.Any(words => words is ["overlap"]));

        static Vec Point(string[] words) => Vec.Of(axis => double.TryParse(words[axis], out double value) ? value : double.NaN);
    }
}
