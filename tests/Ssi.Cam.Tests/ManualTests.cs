using System.Text.RegularExpressions;
using Ssi.Formats;

namespace Ssi.Cam.Tests;

/// <summary>The code of docs/cam.md and docs/formats.md.</summary>
public class ManualTests
{
    [Theory]
    [InlineData("cam.md")]
    [InlineData("formats.md")]
    public void All_code_of_the_page_is_in_this_file(string page)
    {
        string source = Squeezed(File.ReadAllText(Path.Combine(TestData.Root, "tests", "Ssi.Cam.Tests", "ManualTests.cs")));
        MatchCollection blocks = Regex.Matches(
            File.ReadAllText(Path.Combine(TestData.Root, "docs", page)), "```csharp([^`]*)```");
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(Squeezed(block.Groups[1].Value), source));

        static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));
    }

    [Fact]
    public void Cutters()
    {
        var part = Surface.Sphere((0, 0, -30), 30);
        var cutter = new CutterIntersector(Cutter.BullNose(diameter: 6, cornerRadius: 1, length: 20));
        CutterContact contact = cutter.Intersect(part, tip: (1, 2, -0.4), axis: (0, 0, 1));
        ReadOnlySpan<Point3> curve = contact.Path(0);
        Assert.Equal(curve[0], curve[^1]);
    }

    [Fact]
    public void Sections()
    {
        var part = Surface.Sphere((0, 0, 0.1), 3);
        var options = new SliceOptions { Intersection = new IntersectionOptions { Tolerance = 0.00025 } };
        SectionList sections = Slicer.Every(part, step: 0.5m, options);
        MovePath path = sections[0].Contours[0].ToMoves(tolerance: 0.002, decimals: 4);
        Assert.Equal(-2.5, path.Start.Z);
    }

    [Fact]
    public void Files()
    {
        string path = Path.Combine(TestData.Root, "samples", "viviani.json");
        using FileStream input = File.OpenRead(path);
        Problem problem = Problem.Read(input);
        Intersection curve = problem.Solve();

        using var saved = new MemoryStream();
        ResultFile.WriteJson(saved, curve);
        saved.Position = 0;
        Intersection again = ResultFile.Read(saved); // The same doubles. Its status is taken on trust.
        Assert.True(again.IsHomeomorphicTo(curve));
    }
}
