namespace Ssi.Formats.Pictures;

/// <summary>The template of a pipe notch at true scale: the outside of the tube, with the end that is kept at the top.</summary>
internal static class NotchPicture
{
    /// <summary>The drawing's unit is the millimetre, whatever the model's.</summary>
    private const double Margin = 12, Header = 26, Collar = 15, LeastWidth = 150;

    public static void Write(Stream stream, PipeNotch notch, Units units)
    {
        (double scale, string unit) = units == Units.Inches ? (25.4, "in") : (1, "mm");
        double[] lengths = [.. notch.Cuts.SelectMany(cut => cut).Select(point => point.Length).DefaultIfEmpty()];
        double width = Math.PI * notch.Diameter * scale;

        // The straight edge is at a round distance from the axis, so that it can be marked on the tube with a rule.
        double round = units == Units.Inches ? 0.25 : 5, datum = Math.Ceiling((lengths.Max() + Collar / scale) / round) * round;
        double bottom = Header + (datum - lengths.Min()) * scale + 4;
        string title = Invariant(
            $"Tube {notch.Diameter:G6} on {notch.MainDiameter:G6} {unit}, at {notch.Angle:G6}°, offset {notch.Offset:G6}");
        using var svg = new Svg(stream, Math.Max(width, LeastWidth) + 2 * Margin, bottom + 28, title, "mm") { Resolution = 0.02 };
        svg.Text(Margin, 10, title, 4.5);
        string distance = Invariant($"{datum} {unit}");
        if (notch.Curve.Status == IntersectionStatus.Partial)
            svg.Text(Margin, 16, "PARTIAL: some of the cut is missing. Do not use this template.", 3, colour: Palette.Unresolved);
        else
            svg.Text(Margin, 16, $"The straight edge is {distance} along the tube from the main tube's axis. Keep that side.", 3);
        for (int angle = 0; angle <= 360; angle += 30)
        {
            double x = Margin + width * angle / 360;
            svg.Line(x, Header, x, bottom, angle % 90 == 0 ? Palette.Muted : Palette.Grid, angle % 360 == 0 ? 0.25 : 0.12);
            if (angle % (width < 40 ? 180 : 90) == 0)
                svg.Text(x, Header - 1.5, Invariant($"{angle}°"), 2.6, "middle", Palette.Muted);
        }

        svg.Line(Margin, Header, Margin + width, Header, Palette.Text, 0.25);
        foreach (IReadOnlyList<NotchPoint> cut in notch.Cuts)
            svg.Path([.. cut.Select(Place)], Palette.Text, 0.35);
        DrawFooter(svg, bottom + 12, units);

        Point3 Place(NotchPoint p) => new(Margin + width * p.Angle / 360, Header + (datum - p.Length) * scale, 0);
    }

    private static void DrawFooter(Svg svg, double y, Units units)
    {
        const string caveat = "The line is the outside of the tube, with no allowance for wall, paper or kerf.";
        (double ruler, string label) = units == Units.Inches ? (50.8, "2 in") : (50, "50 mm");
        double end = Margin + ruler;
        svg.Path([new(Margin, y - 2, 0), new(Margin, y, 0), new(end, y, 0), new(end, y - 2, 0)], Palette.Text, 0.2);
        svg.Text(end + 3, y, $"Print at 100 %: this bar must measure {label}.", 3);
        svg.Text(Margin, y + 7, caveat, 3, colour: Palette.Muted);
    }
}
