using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Peers;

/// <summary>One kernel's result on one case.</summary>
internal readonly record struct Entry(Verdict Verdict, double Seconds = double.NaN)
{
    /// <summary>A time counts once the curve has the right length.</summary>
    public bool Counts => Verdict >= Verdict.Length;

    /// <summary>A peer is credited with the best verdict of its methods, and with the best time that counts.</summary>
    public static Entry Best(params Entry[] methods) => new(
        methods.Max(entry => entry.Verdict),
        methods.Where(entry => entry.Counts).Select(entry => entry.Seconds).DefaultIfEmpty(double.NaN).Min());

    public override string ToString() => $"{Verdict.ToString().ToLowerInvariant(),-7} {(Counts ? $"{Seconds * 1e3:F3}" : ""),9}";
}

/// <summary>Runs the kernels on one case.</summary>
internal sealed class Contest(string path, double tolerance, TimeSpan timeout)
{
    private readonly JsonElement _problem = JsonElement.Parse(File.ReadAllText(path));
    private readonly JsonElement _expected = JsonElement.Parse(File.ReadAllText(ExpectedPath(path)));

    public static string ExpectedPath(string path) => Path.ChangeExtension(path, ".expected.json");

    public Entry RunSsi(string command)
    {
        string[] arguments = ["intersect", path, "--json", "--tolerance", $"{tolerance}", "--repeat", "21"];
        if (Driver.Execute(command, arguments, "", 21 * timeout) is not string output)
            return new(Verdict.Fails);
        var result = JsonElement.Parse(output);
        List<Vec[]> curves =
        [
            .. result.GetProperty("vertices").Map(vertex => (Vec[])[Point(vertex.GetProperty("point"))]),
            .. result.GetProperty("edges").Map(edge => edge.GetProperty("polyline").GetProperty("points").Map(Point)),
        ];
        bool overlap = result.GetProperty("overlaps").GetArrayLength() > 0;
        return new(Judge.Compare(curves, overlap, _expected, tolerance), result.GetProperty("seconds").GetDouble());

        static Vec Point(JsonElement json) => Vec.Of(axis => json[axis].GetDouble());
    }

    public Entry RunOpenCascade() => Entry.Best(
        Run(Driver.OpenCascade, "surfaces", (a, b) => $"{Simplest(a)} {Simplest(b)}"),
        Run(Driver.OpenCascade, "faces", (a, b) => $"{Simplest(a)} {Simplest(b)}"));

    public Entry RunSisl() => Entry.Best(
        Run(Driver.Sisl, "any", (a, b) => $"{a.Net} {Simplest(b)}"),
        Run(Driver.Sisl, "any", (a, b) => $"{b.Net} {Simplest(a)}"),
        Run(Driver.Sisl, "any", (a, b) => $"{a.Net} {b.Net}"));

    /// <summary>CGAL takes an implicit surface against the plane (u, v, 0). Its answer is exact, and is not judged.</summary>
    public Entry RunCgal()
    {
        JsonElement[] surfaces = [_problem.GetProperty("a"), _problem.GetProperty("b")];
        JsonElement? equation = surfaces[0].Find("equation") ?? surfaces[1].Find("equation");
        bool isMoved = surfaces.Any(surface => surface.Find("transform") is not null);
        if (equation is null || isMoved || !surfaces.Any(surface => surface.Find("z")?.ToString() == "0"))
            return new(Verdict.Skipped);
        Polynomial curve = Formula.ParseEquation(equation.Value.GetString()!, ["x", "y", "z"]).Restrict(2, 0);
        if (curve.IsConstant)
            return new(Verdict.Skipped);
        string job = string.Concat(curve.SquareFreePart().Terms.Select(term => $"{term[0]} {term[1]} {term.Coefficient}\n"));
        double[] times = [.. Enumerable.Range(0, 3).Select(_ => Driver.Cgal.Run(job, timeout)?.Seconds ?? double.NaN).Order()];
        return double.IsNaN(times[0]) ? new(Verdict.Fails) : new(Verdict.Right, times[1]);
    }

    private static string Simplest(Face face) => face.Analytic ?? face.Net.ToString();

    /// <summary>Intersects face with face, and adds up the times.</summary>
    private Entry Run(Driver driver, string method, Func<Face, Face, string> describe)
    {
        (Face[] A, Face[] B) faces;
        try
        {
            faces = Face.ReadPair(_problem);
        }
        catch (NotSupportedException)
        {
            return new(Verdict.Skipped);
        }

        (double seconds, bool overlap) = (0, false);
        List<Vec[]> curves = [];
        foreach ((Face a, Face b) in faces.A.SelectMany(_ => faces.B, (a, b) => (a, b)))
        {
            if (driver.Run($"{method} {tolerance} {describe(a, b)}\n", timeout) is not { } answer)
                return new(Verdict.Fails);
            (seconds, overlap) = (seconds + answer.Seconds, overlap || answer.Overlap);
            IEnumerable<Vec[]> trimmed = a.Trims.Concat(b.Trims).Aggregate(
                answer.Curves.AsEnumerable(), (found, trim) => found.SelectMany(curve => Judge.Trim(curve, trim, tolerance)));
            curves.AddRange([.. trimmed.Where(curve => !Judge.Repeats(curve, curves, 2 * tolerance))]);
        }
        return new(Judge.Compare(curves, overlap, _expected, tolerance), seconds);
    }
}
