using Microsoft.CodeAnalysis;

namespace Ssi.Generators.Tests;

public sealed class CachingTests
{
    private const string First = """[Polynomial("v^2 - t", "v", "t")] partial struct First;""";
    private const string Second = """[Polynomial("v^3 - t", "v", "t")] partial struct Second;""";

    [Fact]
    public void An_edit_that_only_moves_declarations_repeats_no_algebra() => Assert.Equal(
        [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached],
        Rerun(First + Second, "class Unrelated;\n" + First + "\n" + Second));

    [Fact]
    public void An_edit_to_one_formula_regenerates_only_its_struct() => Assert.Equal(
        [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified],
        Rerun(First + Second, First + Second.Replace("^3", "^4")));

    [Fact]
    public void A_cached_mistake_is_reported_at_its_new_place()
    {
        string wrong = First.Replace("^2", "^^");
        GeneratorDriver driver = Compiler.NewDriver()
            .RunGenerators(Compiler.Parse(wrong))
            .RunGenerators(Compiler.Parse("\n\n" + wrong));
        Assert.Equal(3, Assert.Single(driver.GetRunResult().Diagnostics).Location.GetLineSpan().StartLinePosition.Line);
    }

    private static IEnumerable<IncrementalStepRunReason> Rerun(string before, string after) => Compiler.NewDriver()
        .RunGenerators(Compiler.Parse(before))
        .RunGenerators(Compiler.Parse(after))
        .GetRunResult().Results.Single().TrackedSteps["Generate"]
        .SelectMany(step => step.Outputs).Select(output => output.Reason);
}
