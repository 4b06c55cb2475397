using System.Xml.Linq;

namespace Ssi.Peers;

/// <summary>Draws Ssi's time against the fastest peer's, a dot for each case and a colour for each folder of cases.</summary>
internal static class Plot
{
    /// <summary>Both axes run from 1 µs to 10 s.</summary>
    private const int Decades = 7;

    private const int Left = 70, Top = 20, StepX = 84, StepY = 54, Right = Left + Decades * StepX, Bottom = Top + Decades * StepY;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Ticks = ["1 µs", "10 µs", "0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s"];
    private static readonly string[] Colours = ["#e69f00", "#cc79a7", "#0072b2", "#009e73", "#d55e00", "#56b4e9"];

    public static void Save(string path, IEnumerable<(string Folder, string Case, double Ours, double Theirs)> times)
    {
        XElement svg = Element(
            "svg", ("viewBox", $"0 0 {Right + 30} {Bottom + 56}"), ("font-family", "sans-serif"), ("font-size", 13));
        svg.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")), Axes());
        foreach ((int k, var folder) in times.GroupBy(time => time.Folder).Index())
        {
            string colour = Colours[k % Colours.Length];
            double row = 6.6 - 0.36 * k;
            svg.Add(Dot(0.25, row, colour, folder.Key), Text(X(0.25) + 10, Y(row) + 4, "start", folder.Key));
            svg.Add(folder.Select(time => Dot(Decade(time.Theirs), Decade(time.Ours), colour, time.Case)));
        }

        svg.Save(path);
    }

    private static IEnumerable<XElement> Axes()
    {
        foreach ((int k, string tick) in Ticks.Index())
        {
            yield return Line(k, 0, k, Decades, "#e8e8e8");
            yield return Line(0, k, Decades, k, "#e8e8e8");
            yield return Text(X(k), Bottom + 18, "middle", tick);
            yield return Text(Left - 6, Y(k) + 4, "end", tick);
        }

        foreach ((int k, string label) in ((string[])["as fast", "10× as fast", "100× as fast"]).Index())
        {
            yield return Line(k, 0, Decades, Decades - k, k == 0 ? "#333" : "#aaa");
            yield return Text(Right - 4, Y(Decades - k) + 18, "end", label, degrees: -33);
        }

        yield return Text((Left + Right) / 2, Bottom + 42, "middle", "time of the fastest peer whose curve has the right length");
        yield return Text(16, (Top + Bottom) / 2, "middle", "time of Ssi", degrees: -90);
    }

    private static double Decade(double seconds) => Math.Clamp(Math.Log10(seconds) + 6, 0, Decades);

    private static double X(double decade) => Math.Round(Left + StepX * decade, 1);

    private static double Y(double decade) => Math.Round(Bottom - StepY * decade, 1);

    private static XElement Line(double x1, double y1, double x2, double y2, string colour) =>
        Element("line", ("x1", X(x1)), ("y1", Y(y1)), ("x2", X(x2)), ("y2", Y(y2)), ("stroke", colour));

    private static XElement Dot(double x, double y, string colour, string title)
    {
        XElement dot = Element("circle", ("cx", X(x)), ("cy", Y(y)), ("r", 4.5), ("fill", colour), ("fill-opacity", 0.85));
        dot.Add(new XElement(Svg + "title", title));
        return dot;
    }

    private static XElement Text(double x, double y, string anchor, string words, double degrees = 0)
    {
        XElement text = Element("text", ("transform", $"translate({x} {y}) rotate({degrees})"), ("text-anchor", anchor));
        text.Add(words);
        return text;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
