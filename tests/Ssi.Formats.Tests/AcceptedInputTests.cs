using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Json.Schema;
using Ssi.Cam;
using static Ssi.Formats.Tests.Files;

namespace Ssi.Formats.Tests;

public class AcceptedInputTests
{
    private static readonly string Clean = Pair(Ball, Cut, ",\n\"name\": \"Pièce\"");
    private static readonly string Expected = Answer(Problem.Parse(Clean));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void The_encoding_changes_nothing(string name, bool hasMark)
    {
        var problem = Problem.Read(new MemoryStream(Encoding.GetEncoding(name).GetBytes((hasMark ? "\uFEFF" : "") + Clean)));
        Assert.Equal(("Pièce", Expected), (problem.Name, Answer(problem)));
    }

    [Fact]
    public void Western_text_from_windows_is_not_taken_for_another_code_page()
    {
        const string name = "Größe Ø12 ±0.1 µm – “peça” à 45°, fixação, pää";
        string text = Pair(Ball, Cut, $", \"name\": \"{name}\", \"note\": \"fermé\\nouvert\"");
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text);
        Assert.Equal(name, Problem.Read(new MemoryStream(bytes)).Name);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", " // a comment\n /* and another */")]
    [InlineData("]", ",]")]
    [InlineData("}", ",}")]
    [InlineData("\"a\"", "\"A\"")]
    [InlineData("\"radius\"", "\"Radius\"")]
    [InlineData("sphere", "SPHERE")]
    [InlineData("2.5", "25E-1")]
    [InlineData("2.5", "\"5/2\"")]
    [InlineData("0.1", "\"1/10\"")]
    [InlineData("2.5", "2.5, \"transform\": null")]
    public void The_style_changes_nothing(string clean, string other) =>
        Assert.Equal(Expected, Answer(Problem.Parse(Clean.Replace(clean, other))));

    [Theory]
    [InlineData("x**2 + y**2 + z**2 = 2x + 1.5E-3")]
    [InlineData("x² + y² + z² − 2 x − 0.0015")]
    public void Formulas_may_be_typed_in_other_ways(string equation) => Assert.Equal(
        Answer(Problem.Parse(Pair("""{"type": "implicit", "equation": "x^2+y^2+z^2-2*x-3/2000"}"""))),
        Answer(Problem.Parse(Pair($$"""{"type": "implicit", "equation": "{{equation}}"}"""))));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")] // Its capital i has a dot.
    [InlineData("sv-SE")] // Its minus sign is not a hyphen.
    public void The_locale_changes_no_file(string locale)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string[] expected = AllFiles();
            CultureInfo.CurrentCulture = new CultureInfo(locale);
            Assert.Equal(expected, AllFiles());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        static string[] AllFiles()
        {
            var problem = Problem.Parse(Clean.Replace("radius", "RADIUS"));
            SectionList sections = Slicer.At(problem.A, [-0.5], new SliceOptions { Intersection = new() { Tolerance = 1e-4 } });
            return
            [
                Answer(problem), Written(s => SectionFile.WriteSvg(s, sections)),
                    Written(s => SectionFile.WriteDxf(s, sections, 1e-3)),
                Written(s => SectionFile.WriteGCode(s, sections, new GCodeOptions { Tolerance = 1e-3, Feed = 0.5 })),
            ];
        }
    }

    [Fact]
    public void A_decimal_is_that_decimal_and_not_its_double()
    {
        // In doubles 0.1 + 0.2 exceeds 0.3, so the plane would cut a circle.
        Intersection touch = Problem.Parse(Pair(
            """{"type": "sphere", "center": [0, 0, 0.1], "radius": 0.2}""",
                """{"type": "plane", "point": [0, 0, 0.3], "normal": [0, 0, 1]}""")).Solve();
        Assert.Equal([0], touch.Degrees);
    }

    [Fact]
    public void Either_side_may_be_a_part()
    {
        string row = $$"""{"surfaces": [{{Ball}}, {{Ball.Replace("[0, 0, 0]", "[9, 0, 0]")}}]}""";
        string rod = """{"surfaces": [{"type": "cylinder", "base": [-5, 0.1, 0.2], "top": [9, 0.1, 0.2], "radius": 1}]}""";
        Intersection curve = Problem.Parse(Pair(row, rod, ", \"tolerance\": 1e-3")).Solve();
        Assert.Equal((IntersectionStatus.Certified, "3 closed loops"), (curve.Status, ResultFile.Describe(curve)));
    }

    [Fact]
    public void Bezier_patches_may_have_comments_tabs_and_windows_line_ends() => Assert.Equal(
        Part.Read(Stream(Bpt)).Surface.Extent,
            Part.Read(Stream("\uFEFF# a twisted square\r\n" + Bpt.Replace("\n", " # x\r\n").Replace(' ', '\t'))).Surface.Extent);

    [Fact]
    public void A_saved_result_reads_back_bit_for_bit()
    {
        Intersection result = Problem.Parse(Pair(Patch, Ball, ", \"tolerance\": 1e-4")).Solve();
        string saved = Written(stream => ResultFile.WriteJson(stream, result));
        Intersection read = ResultFile.Read(Stream(saved));
        Assert.Equal(saved, Written(stream => ResultFile.WriteJson(stream, read)));
        Assert.Equal(result.Vertices, read.Vertices);
        Assert.Equal(result.Edges[0].Polyline.OnA.ToArray(), read.Edges[0].Polyline.OnA.ToArray());
    }

    [Fact]
    public void A_partial_result_reads_back_as_partial()
    {
        Intersection result = Problem.Parse(Pair(Patch, Ball)).Solve(new CancellationToken(true));
        Intersection read = ResultFile.Read(Stream(Written(stream => ResultFile.WriteJson(stream, result))));
        Assert.Equal(IntersectionStatus.Partial, read.Status);
        Assert.Equal(result.Unresolved, read.Unresolved);
    }

    [Fact]
    public void The_schema_accepts_the_samples_and_no_misspelling()
    {
        JsonSchema schema = JsonSchema.FromFile(Path.Combine(TestData.Root, "docs", "problem.schema.json"));
        string[] samples = Directory.GetFiles(Path.Combine(TestData.Root, "samples"), "*.json");
        Assert.NotEmpty(samples);
        Assert.All(samples.Select(File.ReadAllText).Append(Pair(Patch)),
            text => Assert.True(schema.Evaluate(JsonNode.Parse(text)).IsValid, text));
        Assert.False(schema.Evaluate(JsonNode.Parse(Clean.Replace("radius", "raduis"))).IsValid);
        Assert.False(schema.Evaluate(JsonNode.Parse(Clean.Replace("[0, 0, 0]", "[0, 0]"))).IsValid);
    }
}
