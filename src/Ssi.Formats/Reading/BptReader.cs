using System.Text;
using Ssi.Algebra;
using Ssi.Surfaces;

namespace Ssi.Formats.Reading;

/// <summary>Reads Bézier patches: their count, then for each its two degrees and its control points, row by row.</summary>
internal sealed class BptReader(ReadOnlyMemory<byte> utf8)
{
    private readonly string _text = Encoding.UTF8.GetString(utf8.Span).ReplaceLineEndings("\n");
    private int _position;
    private int _line = 1;
    private int _controlPoints;

    /// <summary>A JSON part starts with a brace or a comment in slashes.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> text) =>
        text.TrimStart(" \t\r\n"u8) is [>= (byte)'0' and <= (byte)'9' or (byte)'#', ..];

    public Surface Read()
    {
        var patches = new Surface[Integer("the number of patches", SurfaceReader.MaxFaces)];
        for (int i = 0; i < patches.Length; i++)
            patches[i] = Patch(Invariant($"patch {i + 1}"));
        return NextWord() is { } extra
            ? throw Error(Invariant($"{Excerpt.Quote(extra)} follows the last of the {patches.Length} patches."))
            : Surface.Part(patches);
    }

    private Surface Patch(string name)
    {
        int p = Integer($"a degree of {name}", NurbsChart.MaxDegree), q = Integer($"a degree of {name}", NurbsChart.MaxDegree);
        var points = new Coordinates[(p + 1) * (q + 1)];
        if ((_controlPoints += points.Length) > SurfaceReader.MaxControlPoints)
            throw Error(Invariant($"the file has more control points than the limit of {SurfaceReader.MaxControlPoints}."));
        string what = $"a coordinate of {name}";
        for (int i = 0; i < points.Length; i++)
            points[i] = new Coordinates(Number(what), Number(what), Number(what));
        try
        {
            return Surface.Nurbs(p, q, Knots(p), Knots(q), points);
        }
        catch (ArgumentException error)
        {
            throw Error($"{name}: {error.Message}");
        }

        static Number[] Knots(int degree) => [.. Enumerable.Range(0, 2 * degree + 2).Select(i => (Number)(i / (degree + 1)))];
    }

    private int Integer(string what, int max) =>
        Number(what).ToDouble() is var value && double.IsInteger(value) && value >= 1 && value <= max
            ? (int)value
            : throw Error(Invariant($"{what} must be a whole number from 1 to the limit of {max}."));

    private Number Number(string what) =>
        ExactNumber.TryRead(NextWord() ?? throw Error($"the file ends before {what}."), out Number number, out string cause)
            ? number
            : throw Error(cause);

    /// <summary>Skips white space, and comments from # to the end of the line.</summary>
    private string? NextWord()
    {
        for (bool inComment = false; _position < _text.Length; _position++)
        {
            char c = _text[_position];
            inComment = c == '#' || (inComment && c != '\n');
            _line += c == '\n' ? 1 : 0;
            if (!inComment && !char.IsWhiteSpace(c))
                break;
        }

        int start = _position;
        while (_position < _text.Length && !char.IsWhiteSpace(_text[_position]) && _text[_position] != '#')
            _position++;
        return _position > start ? _text[start.._position] : null;
    }

    private ArgumentException Error(string cause) => new(Invariant($"Line {_line}: {cause}"));
}
