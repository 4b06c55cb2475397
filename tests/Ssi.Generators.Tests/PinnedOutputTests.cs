namespace Ssi.Generators.Tests;

/// <summary>
/// The emitted text is in <c>Pinned/</c>. After a deliberate change, run with <c>SSI_PIN=1</c> and review the diff.
/// </summary>
public sealed class PinnedOutputTests
{
    [Theory]
    [InlineData("Polynomial", """[Polynomial("v^5*t - t^2/10 + 3", "v", "t")] partial struct Curve;""")]
    [InlineData("Surface", """
        namespace Shapes;
        static partial class Outer
        {
            [ParametricSurface("r*(1-u^2)/(1+u^2)", "2*r*u/(1+u^2)", "h", "u closed", "h in [0, 1]"), RuntimeParameters("r")]
            readonly partial record struct Pipe;
        }
        """)]
    [InlineData("Pair", """
        [ImplicitSurface("z = level", "x <= 1/2"), ParametricSurface("u", "v", "u*v", "u in [-1, 1]", "v in [0, 0.1]")]
        [RuntimeParameters("level")]
        partial struct Waterline;
        """)]
    public void The_emitted_text_is_as_pinned(string name, string source)
    {
        string path = Path.Combine(TestData.Root, "tests", "Ssi.Generators.Tests", "Pinned", name + ".txt");
        string emitted = Assert.Single(Compiler.Generate(source));
        if (Environment.GetEnvironmentVariable("SSI_PIN") == "1")
            File.WriteAllText(path, emitted);
        Assert.Equal(File.ReadAllText(path), emitted);
    }

    [Theory]
    [InlineData("""[Polynomial("out*in + v*dv + T", "out", "in", "v", "dv", "T")] partial struct @event;""", 1)]
    [InlineData("""[Polynomial("r+R*v+Value", "v", "Value"), RuntimeParameters("r", "R", "a", "int")] partial struct S;""", 1)]
    [InlineData("""[Polynomial("0", "v"), RuntimeParameters("a")] partial struct S;""", 1)]
    [InlineData("""[Polynomial("v", "v")] partial struct Ab; [Polynomial("v", "v")] partial struct AB;""", 2)]
    [InlineData("""[ImplicitSurface("x = a")] partial struct S; [RuntimeParameters("a")] partial struct S;""", 1)]
    [InlineData("""partial record R { partial interface I { [ImplicitSurface("x = 1e400")] partial struct S; } }""", 1)]
    [InlineData("""[ParametricSurface("(u+v+1)^9", "u/(2+v^2)", "v", "u closed", "v closed")] partial struct Large;""", 1)]
    public void Awkward_names_and_nestings_compile(string source, int structs) =>
        Assert.Equal(structs, Compiler.Generate(source).Length);
}
