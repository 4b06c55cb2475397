using System.Text;

namespace Ssi.Formats.Tests;

internal static class Files
{
    public const string Ball = """{"type": "sphere", "center": [0, 0, 0], "radius": 2.5}""";
    public const string Cut = """{"type": "plane", "point": [0, 0, 0.1], "normal": [0, 0.3, 1]}""";

    public const string Patch = """
        {"type": "nurbs", "degree": [1, 1], "knots": [[0, 0, 1, 1], [0, 0, 1, 1]],
         "points": [[[0, 0, 0], [0, 3, 1]], [[3, 0, 1], [3, 3, -1]]], "weights": [[1, 2], [1, 1]]}
        """;

    public const string Bpt = "1\n1 1\n0 0 0\n0 3 1\n3 0 1\n3 3 -1.5\n";

    public static string Pair(string a, string b = Cut, string more = "") => $$"""{"a": {{a}}, "b": {{b}}{{more}}}""";

    public static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    public static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static string Answer(Problem problem) =>
        Written(stream => ResultFile.WriteJson(
            stream, (problem with { Options = problem.Options with { Tolerance = 1e-3 } }).Solve()));
}
