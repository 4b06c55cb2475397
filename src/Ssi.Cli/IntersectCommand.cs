namespace Ssi.Cli;

/// <summary><c>ssi intersect</c>.</summary>
internal sealed class IntersectCommand : Command
{
    private const int MaxRepeat = 10_000_000;

    private readonly Argument<string> _problem = new("PROBLEM") { Description = "A problem file (JSON), or - for standard input." };
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON." };
    private readonly NumberOption _tolerance = new("--tolerance", "T", "The largest distance from the true curve.");
    private readonly NumberOption _snap = new("--snap", "D", "Take surfaces within D of a tangency or border to be on it.");
    private readonly Option<int?> _repeat = new("--repeat") { HelpName = "N", Description = "Report the median time of N warm calls." };

    public IntersectCommand(Terminal terminal, CancellationToken cancellation)
        : base("intersect", "Find the curve in which two surfaces or parts meet.")
    {
        Add(_problem);
        foreach (Option option in (Option[])[_json, _tolerance, _snap, _repeat])
            Add(option);
        SetAction(parsed => Run(parsed, terminal, cancellation));
    }

    private int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        int? repeat = parsed.GetValue(_repeat);
        if (repeat is < 1 or > MaxRepeat)
            throw new ArgumentException($"--repeat must be from 1 to {MaxRepeat}.");
        Problem problem = terminal.Read(parsed.GetRequiredValue(_problem), Problem.Read);
        IntersectionOptions options = problem.Options with
        {
            Tolerance = _tolerance.Double(parsed) ?? problem.Options.Tolerance,
            Snap = _snap.Double(parsed) ?? problem.Options.Snap,
        };
        problem = problem with { Options = options };
        Intersection result = problem.Solve(cancellation);
        cancellation.ThrowIfCancellationRequested();
        double? seconds = repeat is { } count ? Time(problem, count, cancellation) : null;
        if (parsed.GetValue(_json))
            ResultFile.WriteJson(terminal.Output, result, seconds);
        else
            terminal.Text.WriteLine($"{result.Status}: {result.Vertices.Count} vertices, {result.Edges.Count} edges, {result.ExactBoxes} exact boxes {seconds} {string.Join("; ", result.Unresolved.Select(box => box.Reason).Distinct())}");
        return ExitStatus.Of(result.Status);
    }

    private static double Time(Problem problem, int count, CancellationToken cancellation)
    {
        var intersector = new Intersector();
        IntersectionOptions options = problem.Options with { Curves = Curves.Splines };
        return WarmTiming.MedianSeconds(Call, count);

        void Call()
        {
            intersector.Intersect(problem.A, problem.B, options, cancellation);
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
