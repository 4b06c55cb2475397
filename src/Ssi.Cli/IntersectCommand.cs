using System.Diagnostics;

namespace Ssi.Cli;

/// <summary><c>ssi intersect</c>.</summary>
internal sealed class IntersectCommand : SolvingCommand
{
    private const int MaxRepeat = 10_000_000;

    private readonly Argument<string> _problem =
        new("PROBLEM") { Description = "A problem file (JSON), or - for standard input." };
    private readonly Option<int?> _repeat =
        new("--repeat") { HelpName = "N", Description = "Report the median time of N warm calls." };
    private readonly KernelOptions _kernel = new();

    public IntersectCommand(Terminal terminal, CancellationToken cancellation)
        : base("intersect", "Find the curve in which two surfaces or parts meet.", "the file's, or 1e-6",
            [".json", ".svg", ".glb", ".dxf"], terminal, cancellation)
    {
        Add(_problem);
        AddAll([.. _kernel.All, _repeat]);
    }

    public override string[] Examples =>
    [
        "ssi intersect problem.json -o curve.svg",
        "ssi intersect problem.json --json --tolerance 1e-9",
        "ssi intersect exported.json --snap 1e-9 -o curve.dxf",
    ];

    protected override int Run(ParseResult parsed)
    {
        int? repeat = parsed.GetValue(_repeat);
        if (repeat is < 1 or > MaxRepeat)
            throw new ArgumentException($"--repeat must be from 1 to {MaxRepeat}.");
        string path = parsed.GetRequiredValue(_problem);
        OutputFile? output = OutputOf(parsed, path);
        Problem problem = Terminal.Read(path, Problem.Read);
        IntersectionOptions options = _kernel.Override(problem.Options, parsed);
        problem = problem with { Options = options with { Tolerance = Tolerance.Double(parsed) ?? options.Tolerance } };

        Intersection result = Watch("intersecting", _ => problem.Solve(Cancellation));
        double? seconds = repeat is { } count ? Time(problem, count) : null;
        output?.Write(
            output.Extension switch
            {
                ".svg" => stream => ResultFile.WriteSvg(stream, problem, result),
                ".glb" => stream => ResultFile.WriteGlb(stream, problem, result),
                ".dxf" => stream => ResultFile.WriteDxf(stream, result, UnitsOf(parsed)),
                _ => stream => ResultFile.WriteJson(stream, result, seconds),
            },
            Cancellation);
        Report(parsed, output, stream => ResultFile.WriteJson(stream, result, seconds), summary =>
        {
            summary.Of(result, seconds);
            summary.Hint(SnapHint.For(problem, result, Cancellation));
        });
        return ExitStatus.Of(result.Status);
    }

    private double Time(Problem problem, int count)
    {
        var intersector = new Intersector();
        IntersectionOptions options = problem.Options with { Curves = Curves.Splines };
        intersector.WarmUp(problem.A, problem.B, options, Cancellation);
        double[] seconds = new double[count];
        for (int i = 0; i < count; i++)
        {
            long start = Stopwatch.GetTimestamp();
            intersector.Intersect(problem.A, problem.B, options, Cancellation);
            seconds[i] = (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
            Cancellation.ThrowIfCancellationRequested();
        }

        Array.Sort(seconds);
        return (seconds[(count - 1) / 2] + seconds[count / 2]) / 2;
    }
}
