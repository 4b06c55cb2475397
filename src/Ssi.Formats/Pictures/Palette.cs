using System.Globalization;
using System.Numerics;

namespace Ssi.Formats.Pictures;

/// <summary>The colours of all pictures, and what they mean.</summary>
internal static class Palette
{
    public const string Text = "#1f2933", Muted = "#6b7785", Grid = "#d9dee4";
    public const string Unresolved = "#e11d1d", Snapped = "#0d9f6e";

    public static readonly string[] Surfaces = ["#7fb2e0", "#f5b85f"];

    /// <summary>By <see cref="Contact"/>.</summary>
    public static readonly (string Label, string Colour)[] Edges =
        [("crossing curve", "#14213d"), ("tangential curve", "#b5179e"), ("outline of a shared region", "#007f73")];

    /// <summary>Null for a vertex that only the parametrization needs.</summary>
    public static (string Label, string Colour)? Of(Vertex vertex) => vertex.Degree switch
    {
        _ when vertex.Kinds.HasFlag(VertexKinds.Unresolved) => null,
        0 => ("isolated point", "#7b2ff7"),
        1 => ("end", "#52606d"),
        2 => vertex.Kinds.HasFlag(VertexKinds.Cusp) ? ("cusp or corner", "#0096c7")
            : vertex.Kinds.HasFlag(VertexKinds.Singular) ? ("singular point of a surface", "#8a5a00")
            : null,
        _ => ("branch point", "#e5383b"),
    };

    /// <summary>Red, green and blue from 0 to 1.</summary>
    public static Vector3 Rgb(string colour)
    {
        int bits = int.Parse(colour.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return new Vector3(bits >> 16, bits >> 8 & 255, bits & 255) / 255;
    }

    /// <summary>From blue at 0, through green, to orange at 1.</summary>
    public static string Ramp(double share)
    {
        Vector3 rgb = 255 * (share < 0.5
            ? Vector3.Lerp(Rgb("#27408b"), Rgb("#1b9e8f"), (float)(2 * share))
            : Vector3.Lerp(Rgb("#1b9e8f"), Rgb("#e8890c"), (float)(2 * share - 1)));
        return Invariant($"#{(int)rgb.X:x2}{(int)rgb.Y:x2}{(int)rgb.Z:x2}");
    }
}
