using System.Globalization;
using System.Text;

namespace Ssi.Formats.Writing;

/// <summary>Writes sections in the words that GRBL and LinuxCNC share.</summary>
internal sealed class GCodeWriter
{
    private const int LongestName = 60;
    private const double LargestSetting = 1e6;

    private readonly SectionList _sections;
    private readonly GCodeOptions _options;
    private readonly int _decimals;
    private readonly string _format;
    private readonly double _feed, _plungeFeed, _safeHeight;
    private readonly StringBuilder _text = new();

    public GCodeWriter(SectionList sections, GCodeOptions options)
    {
        if (sections.Status == IntersectionStatus.Partial)
            throw new ArgumentException("The sections are partial, and G-code is written only from a proved result.");
        Require.Positive(options.Tolerance, "The tolerance");
        bool isMetric = options.Units == Units.Millimeters;

        // An arc's two radii differ by at most 2 in the last digit, here 0.0005 mm: a tenth of what GRBL allows.
        _decimals = Math.Max(isMetric ? 4 : 5, (int)Math.Ceiling(-Math.Log10(options.Tolerance / 10) - 1e-9));
        (_sections, _options, _format) = (sections, options, "0." + new string('#', _decimals));
        _feed = Rate(options.Feed ?? (isMetric ? 600 : 24), "feed");
        _plungeFeed = Rate(options.PlungeFeed ?? Math.Max(Math.Round(_feed / 3, 1), Math.Min(_feed, 0.1)), "plunge feed");
        double usualHeight = isMetric ? Math.Ceiling(sections.Top + 5) : Math.Ceiling(10 * sections.Top + 2) / 10;
        _safeHeight = options.SafeHeight ?? usualHeight;
        bool isTooLow = sections.Any(level => level.Contours.Count > 0 && level.Z >= Math.Round(_safeHeight, 4));
        if (isTooLow || !(Math.Abs(_safeHeight) < 1e9))
            throw new ArgumentException("The safe height must be above every level, and below 1e9.");
    }

    /// <summary>The text is complete before the first byte is written, so a refusal leaves no half of a program.</summary>
    public void Write(Stream stream, string name)
    {
        Line($"(Part: {Harmless(name)})");
        Line("(Sections are geometry: there is no cutter offset and no gouge check.)");
        Line(Invariant($"(Every move is proved to be within {_options.Tolerance:G6} of the true section.)"));
        if (_sections.Status == IntersectionStatus.Snapped)
            Line("(Some places were snapped: the proof is for the snapped geometry.)");
        Line($"{(_options.Units == Units.Millimeters ? "G21" : "G20")} G17 G40 G61 G90 G91.1 G94");
        Line($"G0 Z{Digits(_safeHeight)}");
        if (_options.SpindleSpeed is { } speed)
            Line($"M3 S{Digits(Rate(speed, "spindle speed"))}");
        foreach (Section level in _sections.Where(level => level.Contours.Count > 0).OrderByDescending(level => level.Z))
        {
            Line($"(Level {Digits(level.Z)})");
            foreach (Contour contour in level.Contours)
                Follow(contour.ToMoves(_options.Tolerance, _decimals));
        }

        if (_options.SpindleSpeed is not null)
            Line("M5");
        Line("M2");
        stream.Write(Encoding.ASCII.GetBytes(_text.ToString()));
    }

    /// <summary>
    /// Brackets end a comment, a comma can make it a command to LinuxCNC, and GRBL obeys ! ~ ? and every byte above 127 even
    /// inside one. So only characters that are known to be harmless pass.
    /// </summary>
    private static string Harmless(string name) =>
        string.Concat(name.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) || c is ' ' or '.' or '-' ? c : '_'));

    private static double Rate(double value, string what) => value is >= 1e-3 and <= LargestSetting
        ? value
        : throw new ArgumentException(Invariant($"The {what} must be from 0.001 to {LargestSetting}, but is {value}."));

    /// <summary>A fitted number has at most 14 digits, so four of them fit in a line of 80 characters.</summary>
    private void Follow(MovePath path)
    {
        Point3 from = path.Start;
        Line($"G0 X{Digits(from.X)} Y{Digits(from.Y)}");
        Line($"G1 Z{Digits(from.Z)} F{Digits(_plungeFeed)}");
        Line($"F{Digits(_feed)}");
        foreach ((MoveKind kind, Point3 to, Point3 center) in path.Moves)
        {
            string end = $"X{Digits(to.X)} Y{Digits(to.Y)}";
            string offset = kind == MoveKind.Line ? "" : $" I{Digits(center.X - from.X)} J{Digits(center.Y - from.Y)}";
            Line($"{kind switch { MoveKind.Line => "G1", MoveKind.Clockwise => "G2", _ => "G3" }} {end}{offset}");
            from = to;
        }

        Line($"G0 Z{Digits(_safeHeight)}");
    }

    private string Digits(double value) =>
        value.ToString(_format, CultureInfo.InvariantCulture) is not "-0" and var text ? text : "0";

    private void Line(string text) => _text.Append(text).Append('\n');
}
