using System.Text;

namespace Ssi.Cli;

/// <summary>The standard streams, which tests replace.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    public Stream Input => input;

    public Stream Output => output;

    public TextWriter Text { get; } = Writer(output);

    public TextWriter Error { get; } = Writer(error);

    /// <summary>Whether <see cref="Text"/> may carry colour codes.</summary>
    public bool HasColour { get; init; }

    /// <summary>Whether a person watches <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }

    public static Terminal OfConsole()
    {
        bool isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            HasColour = isCapable && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = isCapable && !Console.IsErrorRedirected,
        };
    }

    /// <summary>Reads a file, or standard input for "-", and names it in a refusal.</summary>
    public T Read<T>(string path, Func<Stream, T> read)
    {
        if (path != "-" && !File.Exists(path))
        {
            string cause = Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file";
            throw new ArgumentException($"{path}: {cause}.");
        }

        using Stream? file = path == "-" ? null : File.OpenRead(path);
        try
        {
            return read(file ?? Input);
        }
        catch (ArgumentException refusal)
        {
            throw new ArgumentException($"{(file is null ? "standard input" : path)}: {refusal.Message}", refusal);
        }
    }

    private static StreamWriter Writer(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
