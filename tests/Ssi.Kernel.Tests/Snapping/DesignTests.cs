using Xunit.Abstractions;

namespace Ssi.Kernel.Tests.Snapping;

/// <summary>
/// Designed positions, exported as rounded NURBS, come back as designed. <c>SSI_LONG=50</c> takes 50 times as many exports.
/// </summary>
public sealed class DesignTests(ITestOutputHelper output)
{
    private static readonly int Rounds = new SeededPropertyAttribute(cases: 2).MaxTest;

    [Theory]
    [InlineData("classic")]
    [InlineData("cam")]
    public void An_export_has_the_graph_of_its_design(string group)
    {
        string[] paths = [.. Directory.GetFiles(Folder(group))
            .Where(path => !path.EndsWith(".expected.json", StringComparison.Ordinal)).Order()];
        List<string> misses = [];
        foreach (Export export in paths.SelectMany(Exports))
        {
            Intersection result = export.Solve();
            bool isPartial = result.Status == IntersectionStatus.Partial;
            Assert.True(isPartial || !export.Faults(result).Any(), $"{export}: {string.Join("; ", export.Faults(result))}");
            if ((isPartial ? "partial" : export.Displacements(result).FirstOrDefault()) is { } miss)
                misses.Add($"{export}: {miss}");
        }

        string report = $"{misses.Count} of {paths.Length * Rounds} are partial or displaced. {string.Join("; ", misses)}";
        output.WriteLine(report);
        Assert.True(misses.Count <= paths.Length * Rounds / 100, report);
    }

    /// <summary>Each row moves the second surface by 10 snaps, so that a contact opens, and gives what is left.</summary>
    [Theory]
    [InlineData("classic/spheres-touching", 1, 2, 2, 0, 0)]
    [InlineData("classic/spheres-touching", -1, -2, -2, 1, 1)]
    [InlineData("classic/spiric-tangent-point", 1, 0, 0, 0, 0)]
    [InlineData("classic/spiric-tangent-circle", 0, 0, 1, 0, 0)]
    [InlineData("classic/spiric-tangent-circle", 0, 0, -1, 2, 2)]
    [InlineData("classic/spiric-lemniscate", -1, 0, 0, 2, 2)]
    [InlineData("classic/spiric-lemniscate", 1, 0, 0, 1, 1)]
    [InlineData("classic/steinmetz", 0, 1, 0, 1, 1)]
    [InlineData("classic/viviani", -1, 0, 0, 2, 2)]
    [InlineData("classic/cone-apex-point", -1, 0, -3, 0, 0)]
    [InlineData("classic/boundary-rim-on-plane", 0, 0, -1, 0, 0)]
    [InlineData("classic/boundary-rim-touches-plane", 0, 0, -1, 0, 0)]
    [InlineData("classic/boundary-cylinders-end-to-end", 0, 0, 1, 0, 0)]
    [InlineData("cam/ball-touching", -3, 0, 4, 0, 0)]
    [InlineData("cam/fillet-wall-line", -1, 0, 0, 0, 0)]
    [InlineData("cam/waterline-crater-rim", 0, 0, 1, 0, 0)]
    [InlineData("reports/coplanar-faces-overlap", 0, 0, 1, 0, 0)]
    public void A_gap_of_ten_snaps_is_never_closed(string name, double x, double y, double z, int components, int cycles)
    {
        var direction = new Point3(x, y, z);
        foreach (Export export in Exports(Folder($"{name}.json")))
        {
            Intersection result = export.Solve(10 / direction.Length * direction);
            output.WriteLine($"{export}: {result.Status}");
            Assert.Empty(result.Overlaps);
            Assert.DoesNotContain(result.Edges, edge => edge.Contact != Contact.Transversal);
            Assert.DoesNotContain(result.Vertices, vertex => vertex.Degree != 2 && !vertex.Kinds.HasFlag(VertexKinds.Unresolved));
            if (result.Status != IntersectionStatus.Partial)
                Assert.Equal((components, cycles), (result.ComponentCount, result.CycleCount));
        }
    }

    private static string Folder(string name) => Path.Combine(TestData.Root, "tests", "cases", name);

    private static IEnumerable<Export> Exports(string path)
    {
        var seeds = new Random(Path.GetFileName(path).Sum(letter => letter));
        return Enumerable.Range(0, Rounds).Select(_ => new Export(path, seeds.Next()));
    }
}
