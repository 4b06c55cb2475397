namespace Ssi.Cli;

/// <summary>What the commands share: the options for accuracy and output, and examples under the help.</summary>
internal abstract class SolvingCommand : Command
{
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON, in place of the summary." };
    private readonly Option<string> _units =
        new("--units") { Description = "What the model's numbers mean; nothing is scaled. Default: mm." };
    private readonly Option<string> _output = new("--output", "-o") { HelpName = "FILE" };
    private readonly string[] _extensions;

    protected SolvingCommand(
        string name, string description, string defaultTolerance, string[] extensions, Terminal terminal,
        CancellationToken cancellation)
        : base(name, description)
    {
        (_extensions, Terminal, Cancellation) = (extensions, terminal, cancellation);
        Tolerance = new NumberOption(
            "--tolerance", "T", $"The largest distance from the true curve. Default: {defaultTolerance}.");
        _output.Description = $"Write a file, by its extension: {string.Join(", ", extensions)}.";
        _units.AcceptOnlyFromAmong("mm", "inch");
        AddAll(_output, _json, Tolerance, _units);
        SetAction(Run);
    }

    public abstract string[] Examples { get; }

    protected Terminal Terminal { get; }

    protected CancellationToken Cancellation { get; }

    protected NumberOption Tolerance { get; }

    protected abstract int Run(ParseResult parsed);

    protected void AddAll(params ReadOnlySpan<Option> options)
    {
        foreach (Option option in options)
            Add(option);
    }

    /// <summary>Standard output gets either JSON and nothing else, or the summary.</summary>
    protected void Report(ParseResult parsed, OutputFile? written, Action<Stream> json, Action<Summary> summary)
    {
        if (parsed.GetValue(_json))
        {
            json(Terminal.Output);
            return;
        }

        summary(new Summary(Terminal));
        if (written is not null)
            Terminal.Text.WriteLine($"Wrote {written.Path}");
    }

    protected Units UnitsOf(ParseResult parsed) => parsed.GetValue(_units) == "inch" ? Units.Inches : Units.Millimeters;

    protected OutputFile? OutputOf(ParseResult parsed, string input = "") =>
        parsed.GetValue(_output) is { } path ? new OutputFile(path, input, _extensions) : null;

    /// <summary>Shows progress while work runs. An interrupted result is of no use to a command, so it ends here.</summary>
    protected T Watch<T>(string activity, Func<IProgress<double>, T> work)
    {
        using var progress = new ProgressLine(Terminal, activity);
        T result = work(progress);
        Cancellation.ThrowIfCancellationRequested();
        return result;
    }
}
