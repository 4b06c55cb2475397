using System.Text.Json;

namespace Ssi.Formats;

/// <summary>Writes the sections of a part. Streams stay open.</summary>
public static class SectionFile
{
    /// <summary>Writes one line of JSON with the polylines of every level.</summary>
    public static void WriteJson(Stream stream, SectionList sections) =>
        JsonOutput.Write(stream, sections.Status, sections.Tolerance, json => json.WriteObjects("levels", sections, level =>
        {
            json.WriteNumber("z", level.Z);
            json.WriteString("status", Words.Statuses[(int)level.Status]);
            json.WriteObjects("contours", level.Contours, contour => WriteContour(json, contour));
            json.WritePoints("touches", [.. level.Touches]);
            json.WritePoints("flats", [.. level.Flats]);
            json.WriteUnresolved(level.Unresolved);
            json.WriteSnaps(level.Snaps);
        }));

    /// <summary>
    /// Writes a DXF drawing with a layer for each level. Contours made of lines and circles become those; others, splines.
    /// </summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="sections">
    /// Sliced with about an eighth of the tolerance; with no room left, all contours become splines.
    /// </param>
    /// <param name="tolerance">The largest distance of lines and arcs from the true contours.</param>
    /// <param name="units">The unit of the model's numbers.</param>
    /// <param name="arcsOnly">Whether to write lines and arcs for every contour, for readers that know no splines.</param>
    /// <exception cref="ArgumentException">Only arcs are asked for, and the tolerance leaves no room for them.</exception>
    public static void WriteDxf(
        Stream stream, SectionList sections, double tolerance, Units units = Units.Millimeters, bool arcsOnly = false) =>
        DxfDrawings.Of(sections, tolerance, units, arcsOnly).Save(stream);

    /// <summary>Draws the sections from above, and stacked in space.</summary>
    public static void WriteSvg(Stream stream, SectionList sections, string name = "") =>
        SectionPicture.Write(stream, sections, name);

    /// <summary>
    /// Writes G-code that follows each contour, from the top level down. It has no cutter offset and no gouge check.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The sections are partial, or an option is invalid. Nothing is then written.
    /// </exception>
    public static void WriteGCode(Stream stream, SectionList sections, GCodeOptions options, string name = "") =>
        new GCodeWriter(sections, options).Write(stream, name);

    private static void WriteContour(Utf8JsonWriter json, Contour contour)
    {
        json.WriteBoolean("closed", contour.IsClosed);
        if (contour.Parent is { } parent)
            json.WriteNumber("parent", parent);
        else
            json.WriteNull("parent");
        json.WriteNumber("depth", contour.Depth);
        json.WriteString("contact", Words.Contacts[(int)contour.Contact]);
        json.WriteNumber("errorBound", contour.ErrorBound);
        json.WritePoints("points", contour.Points);
    }
}
