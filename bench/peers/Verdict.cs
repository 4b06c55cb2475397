using System.Text.Json;

namespace Ssi.Peers;

/// <summary>How an answer compares with the expected one, from worst to best.</summary>
internal enum Verdict
{
    /// <summary>The comparison has no form of the problem that this kernel takes.</summary>
    Skipped,

    /// <summary>An error, a crash, a timeout, or an answer that says it is partial.</summary>
    Fails,

    /// <summary>The length is off by more than 0.1 %, or an overlap is missed or invented.</summary>
    Wrong,

    /// <summary>The length is right, but not the number of components, cycles or nodes. The time counts.</summary>
    Length,

    Right,
}

/// <summary>Judges loose polylines, by one standard for Ssi and its peers.</summary>
internal static class Judge
{
    public static Verdict Compare(List<Vec[]> curves, bool overlap, JsonElement expected, double tolerance)
    {
        bool expectsOverlap = expected.Find("overlap")?.GetBoolean() ?? false;
        if (overlap || expectsOverlap)
            return overlap == expectsOverlap ? Verdict.Right : Verdict.Wrong;
        double length = expected.GetProperty("length").Number();
        bool hasLength = Math.Abs(curves.Sum(Length) - length) <= 1e-3 * length + 10 * tolerance;
        if (!hasLength || (curves.Count == 0 && Count("components") > 0))
            return Verdict.Wrong;
        return Topology(curves, 2 * tolerance)
            == (Count("components"), Count("cycles"), expected.GetProperty("nodes").GetArrayLength())
            ? Verdict.Right
            : Verdict.Length;

        int Count(string key) => expected.GetProperty(key).GetInt32();
    }

    /// <summary>The stretches of a polyline on which a trim is not negative, allowing for the tolerance along a border.</summary>
    public static IEnumerable<Vec[]> Trim(Vec[] curve, Func<Vec, double> trim, double tolerance)
    {
        double[] values = [.. curve.Select(trim)];
        List<Vec> kept = [];
        for (int k = 0; k < curve.Length; k++)
        {
            bool inside = values[k] >= -tolerance;
            if (k > 0 && inside != kept.Count > 0)
            {
                double share = Math.Clamp(values[k - 1] / (values[k - 1] - values[k]), 0, 1);
                kept.Add(curve[k - 1] + share * (curve[k] - curve[k - 1]));
            }
            if (inside)
                kept.Add(curve[k]);
            if (kept.Count > 0 && (!inside || k == curve.Length - 1))
            {
                yield return [.. kept];
                kept.Clear();
            }
        }
    }

    /// <summary>True if the curve runs along those found before, as it does on the border of two faces.</summary>
    public static bool Repeats(Vec[] curve, List<Vec[]> before, double reach) =>
        Enumerable.Range(0, 5).All(k => before.Any(other => Nearest(other, curve[k * (curve.Length - 1) / 4]).Distance <= reach));

    private static double Length(Vec[] curve) => curve.Zip(curve.Skip(1), (from, to) => (to - from).Length).Sum();

    /// <summary>Ends within reach of each other are one vertex, and a curve that passes a vertex is cut there.</summary>
    private static (int Components, int Cycles, int Nodes) Topology(List<Vec[]> curves, double reach)
    {
        List<Vec> vertices = [];
        foreach (Vec end in curves.SelectMany(curve => (Vec[])[curve[0], curve[^1]]))
        {
            if (VertexAt(end) < 0)
                vertices.Add(end);
        }

        int[] component = [.. Enumerable.Range(0, vertices.Count)], degree = new int[vertices.Count];
        foreach (Vec[] curve in curves.Where(curve => Length(curve) > reach))
        {
            int first = VertexAt(curve[0]), last = VertexAt(curve[^1]);
            int[] path =
            [
                first,
                .. from vertex in Enumerable.Range(0, vertices.Count)
                   where vertex != first && vertex != last
                   let nearest = Nearest(curve, vertices[vertex])
                   where nearest.Distance <= reach
                   orderby nearest.Along
                   select vertex,
                last,
            ];
            foreach ((int from, int to) in path.Zip(path.Skip(1)))
            {
                degree[from]++;
                degree[to]++;
                component.AsSpan().Replace(component[from], component[to]);
            }
        }
        int components = component.Distinct().Count();
        return (components, degree.Sum() / 2 - vertices.Count + components, degree.Count(d => d != 2));

        int VertexAt(Vec point) => vertices.FindIndex(vertex => (vertex - point).Length <= reach);
    }

    private static (double Distance, double Along) Nearest(Vec[] curve, Vec point)
    {
        (double Distance, double Along) best = ((curve[0] - point).Length, 0);
        for (int k = 1; k < curve.Length; k++)
        {
            Vec chord = curve[k] - curve[k - 1];
            double share = Math.Clamp(chord.Dot(point - curve[k - 1]) / chord.Dot(chord), 0, 1);
            double distance = (curve[k - 1] + share * chord - point).Length;
            if (distance < best.Distance)
                best = (distance, k - 1 + share);
        }
        return best;
    }
}
