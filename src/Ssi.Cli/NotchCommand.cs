namespace Ssi.Cli;

/// <summary><c>ssi notch</c>.</summary>
internal sealed class NotchCommand : SolvingCommand
{
    private readonly NumberOption _diameter =
        new("--diameter", "D", "The outside diameter of the tube to cut.") { Required = true };
    private readonly NumberOption _main =
        new("--main-diameter", "D", "The outside diameter of the tube that it meets. Default: the same.");
    private readonly NumberOption _angle = new("--angle", "A", "The angle between the axes, in degrees. Default: 90.");
    private readonly NumberOption _offset = new("--offset", "E", "The distance between the axes. Default: 0.");

    public NotchCommand(Terminal terminal, CancellationToken cancellation)
        : base("notch", "Make the template for cutting a tube to fit against another.", "1e-4",
            [".json", ".svg", ".dxf"], terminal, cancellation) =>
        AddAll(_diameter, _main, _angle, _offset);

    public override string[] Examples =>
    [
        "ssi notch --diameter 28.6 --main-diameter 34.9 --angle 73 -o template.svg",
        "ssi notch --diameter 1.5 --angle 45 --units inch -o template.dxf",
    ];

    protected override int Run(ParseResult parsed)
    {
        OutputFile? output = OutputOf(parsed);
        Number diameter = _diameter.Exact(parsed)!.Value;
        PipeNotch notch = Watch("intersecting", _ => PipeNotch.Of(
            diameter, _main.Exact(parsed) ?? diameter, _angle.Double(parsed) ?? 90,
            _offset.Exact(parsed) ?? 0, Tolerance.Double(parsed) ?? 1e-4, Cancellation));
        output?.Write(
            output.Extension switch
            {
                ".svg" => stream => NotchFile.WriteSvg(stream, notch, UnitsOf(parsed)),
                ".dxf" => stream => NotchFile.WriteDxf(stream, notch, UnitsOf(parsed)),
                _ => stream => NotchFile.WriteJson(stream, notch),
            },
            Cancellation);
        Report(parsed, output, stream => NotchFile.WriteJson(stream, notch), summary => summary.Of(notch));
        return ExitStatus.Of(notch.Curve.Status);
    }
}
