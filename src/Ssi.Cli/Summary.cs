using Ssi.Formats.Writing;

namespace Ssi.Cli;

/// <summary>Results in plain words.</summary>
internal sealed class Summary(Terminal terminal)
{
    private const int LongestList = 12;

    public void Of(Intersection result, double? seconds)
    {
        Headline(result.Status, ResultFile.Describe(result));
        if (result.Edges.Count > 0)
        {
            double length = LengthOf(result.Edges, result.Tolerance);
            double tangential = LengthOf(result.Edges.Where(edge => edge.Contact == Contact.Tangential), result.Tolerance);
            Line($"length {length:G7}{If(tangential > 0, $", of which {tangential:G7} is tangential")}");
            int points = result.Edges.Sum(edge => edge.Polyline.Points.Length);
            int controls = result.Edges.Sum(edge => edge.Spline.Points.Length);
            Line($"{points} polyline points and {controls} spline control points, proved within {result.Tolerance:0.###e0}");
        }

        List(
            from vertex in result.Vertices
            where vertex.Degree != 2 || vertex.Kinds.HasFlag(VertexKinds.Cusp)
            where !vertex.Kinds.HasFlag(VertexKinds.Unresolved)
            let touch = If(vertex.Kinds.HasFlag(VertexKinds.Tangent), ", where the surfaces touch")
            select $"{Name(vertex)} at {Place(vertex.Point, result.Tolerance)}{touch}");
        Doubts(result.Unresolved, result.Snaps, result.Tolerance);
        if (seconds is { } time)
            Line($"a warm call takes {(time < 1e-3 ? $"{time * 1e6:0.0} µs" : $"{time * 1e3:0.00} ms")} in the median");
    }

    public void Of(SectionList sections)
    {
        Headline(sections.Status, Description.Of(sections));
        List(
            from level in sections
            let closed = level.Contours.Count(contour => contour.IsClosed)
            select $"z = {level.Z:G10}: {closed} closed, {level.Contours.Count - closed} open, "
                + $"length {Round(level.Contours.Sum(contour => contour.Length), sections.Tolerance):G7}"
                + If(level.Touches.Count > 0, $", touches in {Description.Count(level.Touches.Count, "point")}")
                + If(level.Flats.Count > 0, $", lies on {Description.Count(level.Flats.Count, "flat")}"));
        Doubts(sections.SelectMany(level => level.Unresolved), sections.SelectMany(level => level.Snaps), sections.Tolerance);
    }

    public void Of(PipeNotch notch)
    {
        double[] lengths = [.. notch.Cuts.SelectMany(cut => cut).Select(point => point.Length).DefaultIfEmpty()];
        Headline(notch.Curve.Status,
            $"a notch {lengths.Max() - lengths.Min():0.###} deep, on a template {Math.PI * notch.Diameter:0.###} wide");
        List(notch.Cuts.Select(cut => $"the cut runs from {cut[0].Angle:0.#}° to {cut[^1].Angle:0.#}°"));
        Doubts(notch.Curve.Unresolved, notch.Curve.Snaps, notch.Curve.Tolerance);
    }

    public void Hint(string? hint) => List(hint is null ? [] : [hint]);

    private static string Name(Vertex vertex) => vertex.Degree switch
    {
        0 => "isolated point",
        1 => "end",
        2 => "cusp or corner",
        _ => $"{vertex.Degree} branches meet",
    };

    private static double LengthOf(IEnumerable<Edge> edges, double tolerance) => Round(edges.Sum(Length), tolerance);

    private static double Length(Edge edge)
    {
        double length = 0;
        for (int i = 1; i < edge.Polyline.Points.Length; i++)
            length += edge.Polyline.Points[i].DistanceTo(edge.Polyline.Points[i - 1]);
        return length;
    }

    private static string If(bool condition, string text) => condition ? text : "";

    /// <summary>Digits below the tolerance are noise.</summary>
    private static double Round(double value, double tolerance) =>
        Math.Round(value, (int)Math.Clamp(Math.Round(-Math.Log10(tolerance)), 0, 15)) + 0.0; // Adding zero turns -0 into 0.

    private static string Place(Point3 p, double tolerance) =>
        $"({Round(p.X, tolerance):G10}, {Round(p.Y, tolerance):G10}, {Round(p.Z, tolerance):G10})";

    private void Doubts(IEnumerable<UnresolvedBox> unresolved, IEnumerable<SnappedBox> snaps, double tolerance)
    {
        List(unresolved.Select(box => $"unresolved from {At(box.Min)} to {At(box.Max)}: {box.Reason}"));
        List(snaps.Select(box => $"snapped near {At(0.5 * (box.Min + box.Max))}, across a gap of at most {box.Gap:0.##e0}"));

        string At(Point3 point) => Place(point, tolerance);
    }

    private void Headline(IntersectionStatus status, string text)
    {
        int colour = status switch { IntersectionStatus.Certified => 32, IntersectionStatus.Snapped => 33, _ => 31 };
        terminal.Text.WriteLine((terminal.HasColour ? $"\e[1;{colour}m{status}\e[0m" : $"{status}") + $": {text}.");
    }

    private void List(IEnumerable<string> lines)
    {
        string[] all = [.. lines];
        if (all.Length > LongestList)
            all = [.. all[..(LongestList - 1)], $"and {all.Length - LongestList + 1} more; --json lists all"];
        foreach (string line in all)
            Line(line);
    }

    private void Line(string text) => terminal.Text.WriteLine($"  {text}");
}
