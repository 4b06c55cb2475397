namespace Ssi.Cli;

/// <summary><c>ssi slice</c>.</summary>
internal sealed class SliceCommand : SolvingCommand
{
    /// <summary>Where lines and arcs are fitted, the sections get this share of the tolerance, and the fit the rest.</summary>
    private const double SectionShare = 1 / 8.0;

    private readonly Argument<string> _part =
        new("PART") { Description = "A part file (JSON or .bpt), or - for standard input." };
    private readonly Option<string[]> _levels = new("--z") { HelpName = "Z,Z,…", Description = "The heights to cut at." };
    private readonly NumberOption _step = new("--step", "S", "Cut at every multiple of S that meets the part.");
    private readonly Option<bool> _reverse =
        new("--reverse") { Description = "Run outer contours clockwise, for climb milling." };
    private readonly Option<int> _threads =
        new("--threads") { HelpName = "N", Description = "Levels to cut at once. Default: all processors." };
    private readonly Option<bool> _arcs = new("--arcs") { Description = "DXF: write lines and arcs only, no splines." };
    private readonly NumberOption _feed = new("--feed", "F", "G-code: the feed per minute. Default: 600 mm or 24 in.");
    private readonly NumberOption _plunge = new("--plunge-feed", "F", "G-code: the feed downward. Default: a third of the feed.");
    private readonly NumberOption _safe =
        new("--safe-height", "Z", "G-code: the z of rapid moves. Default: 5 mm or 0.2 in above the part.");
    private readonly NumberOption _spindle = new("--spindle", "RPM", "G-code: start the spindle, and stop it at the end.");
    private readonly KernelOptions _kernel = new();

    public SliceCommand(Terminal terminal, CancellationToken cancellation)
        : base("slice", "Cut a part with horizontal planes. A section is geometry: no cutter offset, no gouge check.",
            "1e-6; for G-code 0.001 mm or 0.0001 in", [".json", ".svg", ".dxf", ".ngc"], terminal, cancellation)
    {
        Add(_part);
        AddAll([_levels, _step, _reverse, _threads, .. _kernel.All, _arcs, _feed, _plunge, _safe, _spindle]);
    }

    public override string[] Examples =>
    [
        "ssi slice part.json --step 0.5 -o sections.svg",
        "ssi slice part.bpt --z 0.5,1.5 --json",
        "ssi slice part.json --step 1 --tolerance 0.002 --feed 800 --safe-height 40 -o part.ngc",
    ];

    protected override int Run(ParseResult parsed)
    {
        string[] lists = parsed.GetValue(_levels) ?? [];
        Number[] levels = [.. lists.SelectMany(list => list.Split(',')).Select(z => NumberOption.Parse("--z", z))];
        Number? step = _step.Exact(parsed);
        if (levels.Length > 0 == step.HasValue)
            throw new ArgumentException("Give either the levels, as in --z 0.5,1.5, or their spacing, as in --step 0.1.");
        string path = parsed.GetRequiredValue(_part);
        OutputFile? output = OutputOf(parsed, path);
        Part part = Terminal.Read(path, Part.Read);
        bool isProgram = output?.Extension == ".ngc";
        double tolerance = Tolerance.Double(parsed) ?? (!isProgram ? 1e-6 : UnitsOf(parsed) == Units.Inches ? 1e-4 : 1e-3);
        double share = tolerance > 0 && (isProgram || output?.Extension == ".dxf") ? SectionShare : 1;
        var options = new SliceOptions
        {
            Intersection = _kernel.Override(new IntersectionOptions { Tolerance = share * tolerance }, parsed),
            Reverse = parsed.GetValue(_reverse),
            Threads = parsed.GetValue(_threads),
        };

        SectionList sections = Watch("slicing", progress => step is { } distance
            ? Slicer.Every(part.Surface, distance, options with { Progress = progress }, Cancellation)
            : Slicer.At(part.Surface, levels, options with { Progress = progress }, Cancellation));
        if (isProgram && sections.Status == IntersectionStatus.Partial)
        {
            Terminal.Error.WriteLine($"ssi: {output!.Path} was not written: G-code is never made from a partial result.");
            output = null;
        }

        string name = part.Name.Length > 0 || path == "-" ? part.Name : Path.GetFileName(path);
        output?.Write(Writer(parsed, output.Extension, sections, tolerance, name), Cancellation);
        Report(parsed, output, stream => SectionFile.WriteJson(stream, sections), summary =>
        {
            summary.Of(sections);
            summary.Hint(SnapHint.For(part.Surface, options, sections, Cancellation));
        });
        return ExitStatus.Of(sections.Status);
    }

    private Action<Stream> Writer(ParseResult parsed, string extension, SectionList levels, double tolerance, string name) =>
        extension switch
        {
            ".svg" => stream => SectionFile.WriteSvg(stream, levels, name),
            ".dxf" => stream => SectionFile.WriteDxf(stream, levels, tolerance, UnitsOf(parsed), parsed.GetValue(_arcs)),
            ".ngc" => stream => SectionFile.WriteGCode(stream, levels, Machine(parsed, tolerance), name),
            _ => stream => SectionFile.WriteJson(stream, levels),
        };

    private GCodeOptions Machine(ParseResult parsed, double tolerance) => new()
    {
        Units = UnitsOf(parsed),
        Tolerance = tolerance,
        Feed = _feed.Double(parsed),
        PlungeFeed = _plunge.Double(parsed),
        SafeHeight = _safe.Double(parsed),
        SpindleSpeed = _spindle.Double(parsed),
    };
}
