using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Ssi.Cli.Tests;

/// <summary>Our files, before the programs that have to accept them.</summary>
public class MachineFileTests : Workbench
{
    private const string HostileName = "MSG, x)\nG0 Z-99 (!~?\u0018\u0085 é %</title><script>&";

    public static TheoryData<string> Problems { get; } = ["ball-and-terrain", "viviani", "villarceau", "saddle-and-cone"];

    private static string Readers => Path.Combine(TestData.Root, "tests", "Ssi.Cli.Tests", "readers");

    [SkippableTheory]
    [InlineData("mm", "G21", 1)]
    [InlineData("inch", "G20", 25.4)]
    public void LinuxCnc_and_the_rules_of_GRBL_accept_a_program(string units, string code, double millimetres)
    {
        string path = Make(
            "part.ngc", "slice", NamedTerrain(), "--step", "1.7", "--units", units, "--feed", "450", "--spindle", "9000");
        string[] lines = File.ReadAllLines(path);
        Assert.Contains(lines, line => line.Contains("no cutter offset and no gouge check", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.StartsWith(code, StringComparison.Ordinal));
        Assert.Contains("F450", lines);
        int arcs = CheckForGrbl(lines, millimetres);
        Assert.InRange(arcs, 50, int.MaxValue);
        string motions = Reader("rs274", "-g", path);
        Assert.Equal(arcs, motions.AsSpan().Count("ARC_FEED"));
        Assert.DoesNotContain("MESSAGE", motions);
        Assert.DoesNotContain("-99.0", motions);
    }

    [SkippableFact]
    public void Most_moves_on_the_teapot_are_arcs()
    {
        string path = Make(
            "teapot.ngc", "slice", TestData.Outside("outside/teapot.bpt"), "--step", "0.05", "--tolerance", "0.002");
        string[] lines = File.ReadAllLines(path);
        Assert.InRange(
            CheckForGrbl(lines, 1), lines.Count(line => line.StartsWith("G1 ", StringComparison.Ordinal)) + 1, int.MaxValue);
        Assert.Contains("PROGRAM_END", Reader("rs274", "-g", path));
    }

    [SkippableFact]
    public void Ezdxf_reads_circles_as_arcs_on_a_layer_for_each_level()
    {
        var entities = Audit(Make("boss.dxf", "slice", Sample("boss"), "--z", "3,10.5"));
        Assert.Equal(["Z_3", "Z_10.5"], entities.Select(entity => entity.Layer).Distinct());
        Assert.Equal(["ARC"], entities.Select(entity => entity.Type).Distinct());
        Assert.Equal(Math.Tau * (19.5 + 15 + 6 + 6), entities.Sum(entity => entity.Length), 1e-2);
    }

    [SkippableFact]
    public void Ezdxf_reads_free_forms_as_splines_or_as_arcs_of_the_same_length()
    {
        var splines = Audit(Make("splines.dxf", "slice", NamedTerrain(), "--z", "-1,6"));
        var arcs = Audit(Make("arcs.dxf", "slice", NamedTerrain(), "--z", "-1,6", "--arcs", "--reverse", "--tolerance", "1e-3"));
        Assert.All(splines, entity => Assert.Equal("SPLINE", entity.Type));
        Assert.DoesNotContain(arcs, entity => entity.Type == "SPLINE");
        Assert.Equal(splines.Sum(entity => entity.Length), arcs.Sum(entity => entity.Length), 2e-2);
    }

    [SkippableFact]
    public void Ezdxf_reads_a_space_curve_and_a_template()
    {
        Assert.Equal(
            2 * Math.Tau * 5, Audit(Make("curve.dxf", "intersect", Sample("villarceau"))).Sum(entity => entity.Length), 1e-2);
        var template = Audit(Make("notch.dxf", "notch", "--diameter", "20", "--main-diameter", "30"));
        Assert.Equal(20 * Math.PI, template.Single(entity => entity.Layer == "DATUM").Length, 1e-9);
    }

    [SkippableTheory]
    [MemberData(nameof(Problems))]
    public void Every_sample_renders(string sample) =>
        Renders(Make("curve.svg", "intersect", Sample(sample), "--tolerance", "1e-3"));

    [SkippableTheory]
    [MemberData(nameof(Problems))]
    public void Khronos_validates_every_sample(string sample)
    {
        string path = Make("curve.glb", "intersect", Sample(sample), "--tolerance", "1e-3");
        Assert.InRange(Number(Reader("node", Path.Combine(Readers, "validate_glb.js"), path)), 1000, 1e6);
    }

    [Fact]
    public void Unresolved_places_stand_out()
    {
        Assert.Equal(3, Run(["intersect", Sample("viviani"), "--max-steps", "10", "-o", PathOf("partial.svg")]).Status);
        Assert.Contains(XDocument.Load(PathOf("partial.svg")).Descendants(), element => element.Value == "unresolved");
    }

    [SkippableFact]
    public void A_name_stays_text_in_a_picture()
    {
        string path = Make("sections.svg", "slice", NamedTerrain(), "--step", "2.3", "--tolerance", "1e-3");
        XElement[] elements = [.. XDocument.Load(path).Descendants()];
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "script");
        Assert.Contains(elements, element => element.Name.LocalName == "text"
            && element.Value.EndsWith("<script>&", StringComparison.Ordinal));
        Renders(path);
    }

    [SkippableTheory]
    [InlineData("mm", "60", 60)]
    [InlineData("inch", "2", 50.8)]
    public void A_template_is_at_true_scale(string units, string diameter, double millimetres)
    {
        string path = Make("notch.svg", "notch", "--diameter", diameter, "--angle", "50", "--units", units);
        XElement svg = XDocument.Load(path).Root!;
        Assert.Equal((string?)svg.Attribute("width"), ((string)svg.Attribute("viewBox")!).Split(' ')[2] + "mm");
        string cut = svg.Elements().Select(element => (string?)element.Attribute("d") ?? "").MaxBy(data => data.Length)!;
        double[] xs = [.. cut[1..].Split('L').Select(point => Number(point.Split(' ')[0]))];
        Assert.Equal(Math.PI * millimetres, xs[^1] - xs[0], 1e-3);
        Renders(path);
    }

    /// <returns>The number of arcs.</returns>
    private static int CheckForGrbl(string[] lines, double millimetres)
    {
        (double x, double y, int arcs) = (0, 0, 0);
        foreach (string line in lines)
        {
            Assert.InRange(line.Length, 1, 79);
            Assert.Matches(@"^(\([\w .:,-]*\)|([GMXYZIJFS]-?\d+(\.\d+)? ?)+)$", line);
            if (line[0] == '(' || !line.Contains('X'))
                continue;
            Dictionary<char, double> words = line.Split(' ').ToDictionary(word => word[0], word => Number(word[1..]));
            if (words['G'] >= 2)
            {
                double start = double.Hypot(words['I'], words['J']),
                    end = double.Hypot(x + words['I'] - words['X'], y + words['J'] - words['Y']);
                Assert.InRange(Math.Abs(start - end) * millimetres, 0, 0.005);
                Assert.NotEqual((x, y), (words['X'], words['Y']));
                arcs++;
            }

            (x, y) = (words['X'], words['Y']);
        }

        return arcs;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private string NamedTerrain()
    {
        JsonNode terrain = JsonNode.Parse(File.ReadAllText(Sample("ball-and-terrain")))!["a"]!.DeepClone();
        File.WriteAllText(
            PathOf("part.json"), new JsonObject { ["name"] = HostileName, ["surfaces"] = new JsonArray(terrain) }.ToJsonString());
        return PathOf("part.json");
    }

    /// <summary>Debian's ezdxf belongs to its own Python, which need not be the first on the path.</summary>
    private (string Type, string Layer, double Length)[] Audit(string path) =>
    [
        .. Reader(File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3", Path.Combine(Readers, "audit_dxf.py"), path)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
            .Select(words => (words[0], words[1], Number(words[2]))),
    ];

    private void Renders(string path)
    {
        Reader("rsvg-convert", path, "-o", "picture.png");
        Assert.InRange(new FileInfo(PathOf("picture.png")).Length, 10_000, long.MaxValue);
    }
}
