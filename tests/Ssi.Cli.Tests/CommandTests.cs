using System.Text.Json.Nodes;

namespace Ssi.Cli.Tests;

public class CommandTests : Workbench
{
    private static readonly string Terrain = Sample("ball-and-terrain"), Boss = Sample("boss");

    [Fact]
    public void The_summary_says_what_the_curve_is()
    {
        (int status, string output, _) = Run(["intersect", Sample("viviani")]);
        Assert.Equal(0, status);
        Assert.StartsWith("Certified: 1 curve with 1 branch point and 2 loops.", output);
        Assert.Contains("4 branches meet at (2, 0, 0), where the surfaces touch", output);
    }

    // A length had seven digits at any tolerance, so two writings of one surface seemed to disagree.
    [Fact]
    public void The_summary_gives_no_digits_below_the_tolerance() =>
        Assert.Matches(@"length 146\.\d\d?\r?\n", Run(["intersect", Terrain, "--tolerance", "0.01"]).Output);

    [Theory]
    [InlineData("rounded/ball-resting-on-plane", true)]
    [InlineData("rounded/control-ball-sunk-into-plane", false)]
    [InlineData("classic/spheres-touching", false)]
    public void The_summary_names_snap_where_the_result_hangs_on_rounding(string name, bool hangs)
    {
        string path = Path.Combine(TestData.Root, "tests", "cases", $"{name}.json");
        Assert.Equal(hangs, Run(["intersect", path, "--snap", "0"]).Output.Contains("--snap", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Colour_is_only_for_a_terminal_that_wants_it(bool hasColour) =>
        Assert.Equal(hasColour, Run(["slice", Boss, "--z", "1"], hasColour: hasColour).Output.Contains('\e'));

    [Fact]
    public void Standard_input_standard_output_and_files_agree()
    {
        string expected = Run(["intersect", Terrain, "--json", "--tolerance", "1/1000"]).Output;
        Assert.Equal(1e-3, (double)JsonNode.Parse(expected)!["tolerance"]!);
        Assert.Equal(expected, Run(["intersect", "-", "--json", "--tolerance", "1e-3"], File.ReadAllText(Terrain)).Output);
        Assert.Equal(expected, File.ReadAllText(Make("résultat.JSON", "intersect", Terrain, "--tolerance", "0.001")));
    }

    [Fact]
    public void Repeat_adds_a_time_to_the_whole_result()
    {
        JsonNode result = JsonNode.Parse(Run(["intersect", Terrain, "--json", "--tolerance", "1e-2", "--repeat", "3"]).Output)!;
        Assert.InRange((double)result["seconds"]!, 1e-7, 5);
        Assert.NotEmpty(result["edges"]![0]!["polyline"]!["points"]!.AsArray());
    }

    [Fact]
    public void Sections_come_in_the_order_of_their_levels_and_know_their_parents()
    {
        string json = Run(["slice", Boss, "--z", "10,-1", "--z", "1/2", "--json"]).Output;
        JsonArray levels = JsonNode.Parse(json)!["levels"]!.AsArray();
        Assert.Equal(
            [(10, 2), (-1, 0), (0.5, 2)], levels.Select(level => ((double)level!["z"]!, level["contours"]!.AsArray().Count)));
        Assert.Equal([null, 0], levels[0]!["contours"]!.AsArray().Select(contour => (int?)contour!["parent"]));
    }

    [Theory]
    [InlineData("intersect nowhere.json", "nowhere.json: there is no such file")]
    [InlineData("intersect BOSS", "Unknown key 'surfaces'")]
    [InlineData("intersect TERRAIN --tolerance 0,1", "--tolerance: '0,1' has a comma")]
    [InlineData("intersect TERRAIN --tolerance -1", "must not be negative")]
    [InlineData("intersect TERRAIN --repeat 0", "--repeat")]
    [InlineData("intersect TERRAIN --jsno", "--jsno")]
    [InlineData("intersect TERRAIN -o curve.ngc", "must end in")]
    [InlineData("intersect TERRAIN -o no/such/folder.svg", "folder does not exist")]
    [InlineData("slice TERRAIN --z 1", "a part is needed")]
    [InlineData("slice BOSS", "--step")]
    [InlineData("slice BOSS --z 1 --step 1", "either")]
    [InlineData("slice BOSS --z 1,,2", "--z")]
    [InlineData("notch --diameter 10 --offset 20", "miss each other")]
    [InlineData("cut", "cut")]
    public void Bad_input_gets_status_2_and_one_line(string line, string message)
    {
        (int status, string output, string error) = Run(
            [.. line.Split(' ').Select(w => w switch { "BOSS" => Boss, "TERRAIN" => Terrain, _ => w })]);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(message, Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void A_partial_result_gets_status_3_and_a_reason()
    {
        (int status, string output, _) = Run(["intersect", Terrain, "--max-steps", "10"]);
        Assert.Equal(3, status);
        Assert.Contains("limit on steps", output);
    }

    [Theory]
    [InlineData("--max-steps", "10", false, 3)]
    [InlineData("--safe-height", "1", false, 2)]
    [InlineData("--feed", "0", false, 2)]
    [InlineData("--feed", "100", true, 130)]
    public void A_run_that_fails_leaves_the_old_program_alone(string option, string value, bool isInterrupted, int status)
    {
        File.WriteAllText(PathOf("old.ngc"), "M2");
        string[] arguments = ["slice", Boss, "--z", "3", option, value, "-o", PathOf("old.ngc")];
        Assert.Equal(status, Run(arguments, cancellation: new CancellationToken(isInterrupted)).Status);
        Assert.Equal("M2", File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));
    }

    [Fact]
    public void The_input_is_never_overwritten()
    {
        File.Copy(Terrain, PathOf("p.json"));
        Assert.Contains("overwrite", Run(["intersect", PathOf("p.json"), "-o", PathOf("p.json")]).Error);
    }

    [Theory]
    [InlineData("--help", "ssi notch --diameter")]
    [InlineData("slice --help", "ssi slice part.bpt")]
    [InlineData("notch -h", "--offset")]
    [InlineData("--version", ".")]
    public void Help_has_examples(string line, string expected)
    {
        (int status, string output, _) = Run(line.Split(' '));
        Assert.Equal(0, status);
        Assert.Contains(expected, output);
    }
}
