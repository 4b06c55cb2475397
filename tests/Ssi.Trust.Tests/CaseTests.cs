using System.Text.Json;
using Ssi.Formats;

namespace Ssi.Trust.Tests;

/// <summary>Problems with answers that were found without the kernel: NAME.json, beside NAME.expected.json.</summary>
[Trait("Width", "Every")]
public sealed class CaseTests
{
    /// <summary>
    /// The usual tolerance is raised to this, which keeps the polylines short. Finer ones are there for a reason.
    /// </summary>
    private const double Quick = 1e-4;

    private static readonly string Folder = Path.Combine(TestData.Root, "tests", "cases");

    private static readonly JsonSerializerOptions Lenient = new(JsonSerializerDefaults.Web);

    public static TheoryData<string> Cases => [.. Problems(Folder).Select(path => Path.GetRelativePath(Folder, path))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_answer_is_the_expected_one(string name) => Judge(Path.Combine(Folder, name));

    [SkippableFact]
    public void Faces_of_real_parts_need_no_exact_arithmetic() =>
        Assert.All(
            Problems(TestData.Outside("cases/parts")), path => Assert.Equal(0, Judge(path, tolerance: 1e-6).ExactBoxCount));

    private static IEnumerable<string> Problems(string folder) =>
        Directory.EnumerateFiles(folder, "*.json", SearchOption.AllDirectories)
        .Where(path => !path.EndsWith(".expected.json", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    private static Intersection Judge(string path, double? tolerance = null)
    {
        Problem problem = Problem.Parse(File.ReadAllText(path));
        Expected expected = JsonSerializer.Deserialize<Expected>(
            File.ReadAllText(Path.ChangeExtension(path, ".expected.json")), Lenient)!;
        double reach = tolerance ?? (problem.Options.Tolerance == 1e-6 ? Quick : problem.Options.Tolerance);
        Intersection result = Intersection.Of(problem.A, problem.B, problem.Options with { Tolerance = reach });
        Assert.Empty(result.Unresolved);
        Assert.Equal(expected.Overlap, result.Overlaps.Count > 0);
        if (expected.Overlap)
            return result;
        Assert.Equal((expected.Components, expected.Cycles), (result.ComponentCount, result.CycleCount));
        Assert.Equal((expected.Nodes ?? []).Select(node => node.Degree).Order(), result.Degrees);
        foreach (Node node in (expected.Nodes ?? []).Concat((expected.Corners ?? []).Select(corner => new Node(corner, 2))))
            Assert.Contains(
                result.Vertices, vertex => vertex.Degree == node.Degree && (ToVec(node.Point) - vertex.Point).Length <= reach);
        foreach (Vec witness in (expected.Witnesses ?? []).Where((_, index) => index % 4 == 0).Select(ToVec))
        {
            // The witnesses of a rounded problem lie on the curve as it was designed.
            double slack = 4e-15 * witness.Length + (problem.Options.Snap > 0 ? reach : 0);
            Assert.InRange(Measures.ExcessOverPolylines(result, witness), double.NegativeInfinity, slack);
            Assert.InRange(Measures.ExcessOverSplines(result, witness), double.NegativeInfinity, slack);
        }

        double allowance = 100 * reach * result.Edges.Count;
        Assert.Equal(expected.Length, Length(result.Edges), allowance);
        Assert.Equal(
            expected.TangentialLength, Length(result.Edges.Where(edge => edge.Contact == Contact.Tangential)), allowance);
        Assert.True(ExactEmbedding.Holds(result));
        return result;
    }

    private static Vec ToVec(double[] p) => new(p[0], p[1], p[2]);

    private static double Length(IEnumerable<Edge> edges) =>
        edges.Select(edge => edge.Polyline.Points.ToArray()).Sum(
            points => points.Zip(points.Skip(1), (a, b) => a.DistanceTo(b)).Sum());

    public sealed record Node(double[] Point, int Degree);

    public sealed record Expected(
        int Components, int Cycles, Node[]? Nodes, double[][]? Corners, double Length, double TangentialLength,
        double[][]? Witnesses, bool Overlap);
}
