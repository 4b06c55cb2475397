using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>The SVG picture of sections: stacked in space and seen from above, coloured by height.</summary>
internal static class SectionPicture
{
    private const double Width = 1100, Top = 70, ViewHeight = 480, Margin = 24;

    public static void Write(Stream stream, SectionList sections, string name)
    {
        Section[] levels = [.. sections.OrderBy(level => level.Z)];
        (double low, double high) = levels.Length > 0 ? (levels[0].Z, levels[^1].Z) : default;
        Point3[] subject =
            [.. levels.SelectMany(level => level.Contours.SelectMany(c => c.Points.ToArray()).Concat(level.Touches))];
        var region = Around(subject) ?? default;
        string title = name.Length > 0 ? name : "Sections";
        using var svg = new Svg(stream, Width, Top + ViewHeight + 70, title);
        svg.Heading(Margin, title, sections.Status, sections.Tolerance, Description.Of(sections));
        Point3[][] unresolved = [.. from level in levels from box in level.Unresolved select Mark(level, box.Min, box.Max)];
        Point3[][] snapped = [.. from level in levels from box in level.Snaps select Mark(level, box.Min, box.Max)];
        Camera[] views = [new(-70, 24, subject, Margin, Top, 600, ViewHeight), new(-90, 90, subject, 650, Top, 430, ViewHeight)];
        foreach (Camera camera in views)
        {
            foreach (Section level in levels)
                DrawLevel(svg, camera, level, Colour(level), levels.Length > 20 ? 1 : 1.8);
            svg.Highlight(unresolved.Select(corners => camera.Project(corners)), Palette.Unresolved);
            svg.Highlight(snapped.Select(corners => camera.Project(corners)), Palette.Snapped);
        }

        double y = Top + ViewHeight + 22;
        foreach (Section level in levels)
            svg.Line(Margin + 300 * Share(level), y - 8, Margin + 300 * Share(level), y + 8, Colour(level), 2.5);
        svg.Text(Margin, y + 28, Invariant($"z = {low:G6}"));
        svg.Text(Margin + 300, y + 28, high > low ? Invariant($"{high:G6}") : "", anchor: "end");
        svg.Text(865, y, Invariant($"from above, {region.X.Width:0.###} by {region.Y.Width:0.###}"), anchor: "middle");
        svg.Text(Width - Margin, y + 28, "A section is geometry: no cutter offset, no gouge check.", 13, "end", Palette.Muted);

        Point3[] Mark(Section level, Point3 min, Point3 max) =>
            Corners((Box(min, max) is { IsFinite: true } box ? box : region) with { Z = level.Z });

        double Share(Section level) => high > low ? (level.Z - low) / (high - low) : 0;

        string Colour(Section level) => Palette.Ramp(Share(level));
    }

    private static void DrawLevel(Svg svg, Camera camera, Section level, string colour, double width)
    {
        foreach (Contour contour in level.Contours)
            svg.Path(camera.Project(contour.Points), colour, width);
        foreach (Point3 touch in level.Touches)
            svg.Dot(camera.Project(touch), colour, 3.5);
    }
}
