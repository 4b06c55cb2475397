using System.Globalization;
using System.Text;
using System.Xml;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>Writes SVG through an XML writer, so that no text can become markup. A point's Z is ignored.</summary>
internal sealed class Svg : IDisposable
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const int LongestText = 150;

    private readonly XmlWriter _xml;

    /// <summary>One unit of the drawing is one pixel, or one of the given unit on paper.</summary>
    public Svg(Stream stream, double width, double height, string title, string unit = "")
    {
        _xml = XmlWriter.Create(
            stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        Open("svg", ("width", Digits(width) + unit), ("height", Digits(height) + unit),
            ("viewBox", $"0 0 {Digits(width)} {Digits(height)}"),
            ("font-family", "Helvetica, Arial, sans-serif"), ("stroke-linecap", "round"), ("stroke-linejoin", "round"));
        _xml.WriteElementString("title", Namespace, Printable(title));
        Element("rect", ("width", width), ("height", height), ("fill", "white"));
    }

    /// <summary>Points of a path that are closer than this to the one before are left out.</summary>
    public double Resolution { get; init; } = 1.5;

    public void Element(string name, params ReadOnlySpan<(string Name, object Value)> attributes)
    {
        Open(name, attributes);
        _xml.WriteEndElement();
    }

    public void Text(double x, double y, string text, double size = 13, string anchor = "start", string colour = Palette.Text)
    {
        Open("text", ("x", x), ("y", y), ("font-size", size), ("text-anchor", anchor), ("fill", colour));
        _xml.WriteString(Printable(text));
        _xml.WriteEndElement();
    }

    public void Heading(double left, string title, IntersectionStatus status, double tolerance, string contents)
    {
        Text(left, 34, title, 20);
        Text(left, 56, Invariant($"{Words.Statuses[(int)status]} at tolerance {tolerance:0.###e0}: {contents}"), 14,
            colour: status == IntersectionStatus.Partial ? Palette.Unresolved : Palette.Muted);
    }

    public void Path(IReadOnlyList<Point3> points, string colour, double width, string dashes = "none")
    {
        if (points.Count < 2)
            return;
        var data = new StringBuilder();
        Point3 last = default;
        int decimals = Resolution < 1 ? 4 : 1;
        for (int i = 0; i < points.Count; i++)
        {
            if (i > 0 && i < points.Count - 1 && double.Hypot(points[i].X - last.X, points[i].Y - last.Y) < Resolution)
                continue;
            last = points[i];
            data.Append(i == 0 ? 'M' : 'L').Append(Digits(Math.Round(last.X, decimals))).Append(' ')
                .Append(Digits(Math.Round(last.Y, decimals)));
        }

        Element("path", ("d", data), ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("stroke-dasharray", dashes));
    }

    public void Line(double x1, double y1, double x2, double y2, string colour, double width, string dashes = "none") =>
        Path([new Point3(x1, y1, 0), new Point3(x2, y2, 0)], colour, width, dashes);

    public void Dot(Point3 at, string colour, double radius = 5) =>
        Element("circle", ("cx", at.X), ("cy", at.Y), ("r", radius),
            ("fill", colour), ("stroke", "white"), ("stroke-width", 1.5));

    /// <summary>
    /// A rectangle around each set of points, with a margin so that a tiny one shows. One path, so tints do not add up.
    /// </summary>
    public void Highlight(IEnumerable<Point3[]> sets, string colour)
    {
        const double margin = 7;
        string data = string.Concat(sets.Select(points => Around(points)!.Value.Widen(margin))
            .Select(box => Invariant($"M{box.X.Lo:0.#} {box.Y.Lo:0.#}H{box.X.Hi:0.#}V{box.Y.Hi:0.#}H{box.X.Lo:0.#}Z"))
            .Distinct());
        if (data.Length > 0)
            Element("path", ("d", data), ("fill", colour), ("fill-opacity", 0.15), ("stroke", colour), ("stroke-width", 1.6));
    }

    public void Image(double x, double y, double width, double height, byte[] png)
    {
        Open("image", ("x", x), ("y", y), ("width", width), ("height", height));
        _xml.WriteAttributeString(
            "xlink", "href", "http://www.w3.org/1999/xlink", "data:image/png;base64," + Convert.ToBase64String(png));
        _xml.WriteEndElement();
    }

    public void Dispose()
    {
        _xml.WriteEndDocument();
        _xml.Dispose();
    }

    /// <summary>XML cannot hold every character, even escaped.</summary>
    private static string Printable(string text) => string.Concat(text.EnumerateRunes().Take(LongestText)
        .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));

    private static string Digits(double value) => value.ToString("0.####", CultureInfo.InvariantCulture);

    private void Open(string name, params ReadOnlySpan<(string Name, object Value)> attributes)
    {
        _xml.WriteStartElement(name, Namespace);
        foreach ((string key, object value) in attributes)
            _xml.WriteAttributeString(key, value is double number ? Digits(number) : Invariant($"{value}"));
    }
}
