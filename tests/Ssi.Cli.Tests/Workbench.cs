using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Ssi.Cli.Tests;

/// <summary>A scratch folder in which to run the command, and other people's programs on its files.</summary>
public abstract class Workbench : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("ssi-é-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Sample(string name) => Path.Combine(TestData.Root, "samples", name + ".json");

    protected static (int Status, string Output, string Error) Run(
        string[] arguments, string input = "", bool hasColour = false, CancellationToken cancellation = default)
    {
        using MemoryStream output = new(), error = new();
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error) { HasColour = hasColour };
        int status = SsiCommand.Run(arguments, terminal, cancellation);
        return (status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Runs the command with <c>-o</c>, and gives the path of the file.</summary>
    protected string Make(string name, params string[] arguments)
    {
        (int status, string output, string error) = Run([.. arguments, "-o", PathOf(name)]);
        Assert.True(status == 0, output + error);
        return PathOf(name);
    }

    /// <summary>Skips the test where the program is absent, or where it exits with 77 for want of a library.</summary>
    protected string Reader(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.WorkingDirectory = Folder;
        start.Environment["HOME"] = Folder;
        string modules = Path.Combine(TestData.Root, "artifacts", "node_modules");
        start.Environment["NODE_PATH"] = modules + Path.PathSeparator + Environment.GetEnvironmentVariable("NODE_PATH");
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Skip.If(process.ExitCode == 77, error.Result);
            Assert.True(process.ExitCode == 0, error.Result + output[Math.Max(0, output.Length - 1000)..]);
            return output;
        }
        catch (Win32Exception)
        {
            throw new SkipException($"{program} is not installed.");
        }
    }
}
