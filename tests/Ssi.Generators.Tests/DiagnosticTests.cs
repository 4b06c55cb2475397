using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Ssi.Generators.Tests;

/// <summary>In each source, « and » mark where the diagnostic must be.</summary>
public sealed class DiagnosticTests
{
    private const string Flat = """[ParametricSurface("u", "v", "0", "u in [0, 1]", "v in [0, 1]")]""";

    [Theory]
    [InlineData("SSI001", "w", """[Polynomial("v + «w»^2", "v")] partial struct S;""")]
    [InlineData("SSI001", "end", """[Polynomial("v +«"», "v")] partial struct S;""")]
    [InlineData("SSI001", "w", """[Polynomial(variables: ["v"], formula: @"2*«w»")] partial struct S;""")]
    [InlineData("SSI001", "w", """[Polynomial(«F + "w"», "v")] partial struct S { const string F = "v + "; }""")]
    [InlineData("SSI001", "empty", """[Polynomial(«""», "v")] partial struct S;""")]
    [InlineData("SSI001", "empty", """[«Polynomial(null, "v")»] partial struct S;""")]
    [InlineData("SSI001", "divide", """[Polynomial(«"1/v"», "v")] partial struct S;""")]
    [InlineData("SSI001", "exponent", """[Polynomial("v«^»9999999999", "v")] partial struct S;""")]
    [InlineData("SSI001", "q", """[ImplicitSurface("x = y", "z >= «q»")] partial struct S;""")]
    [InlineData("SSI002", "partial", """[Polynomial("v", "v")] struct «S»;""")]
    [InlineData("SSI002", "'C' must be partial", """class C { [Polynomial("v", "v")] partial struct «S»; }""")]
    [InlineData("SSI002", "generic", """[Polynomial("v", "v")] partial struct «S»<T>;""")]
    [InlineData("SSI002", "constructor", """[Polynomial("v", "v")] partial struct «S»(double r);""")]
    [InlineData("SSI003", "two things", """[ImplicitSurface("x = y"), RuntimeParameters(«"z"»)] partial struct S;""")]
    [InlineData("SSI003", "letter", """[Polynomial("v", "v", «"2t"»)] partial struct S;""")]
    [InlineData("SSI003", "at least one", """[Polynomial(«"1"»)] partial struct S;""")]
    [InlineData("SSI004", "u in [0, 1]", """[ParametricSurface("u", "v", "0", «"u: 0..1"», "v closed")] partial struct S;""")]
    [InlineData("SSI004", "below", """[ParametricSurface("u", "v", "0", «"u in [1, 0]"», "v closed")] partial struct S;""")]
    [InlineData("SSI004", "pi", """[ParametricSurface("u", "v", "0", "u in [0,«p»i]", "v closed")] partial struct S;""")]
    [InlineData("SSI005", "one polynomial", """[RuntimeParameters("r")] partial struct «S»;""")]
    [InlineData("SSI005", "one polynomial", Flat + """[Polynomial("v", "v")] partial struct «S»;""")]
    [InlineData("SSI005", "only an implicit", """
        [ImplicitSurface("z"), ParametricSurface("u", «"r*v"», "u", "u closed", "v closed")]
        [RuntimeParameters("r")] partial struct S;
        """)]
    [InlineData("SSI006", "limit is 1000", """[Polynomial("(1+v)^50*(1+t)^50", "v", "t")] partial struct «S»;""")]
    [InlineData("SSI006", "range of doubles", """[Polynomial("1e400*v", "v")] partial struct «S»;""")]
    [InlineData("SSI007", "x, y or z", """[ImplicitSurface(«"1 = 2"»)] partial struct S;""")]
    [InlineData("SSI007", "curve", """[ParametricSurface(«"u+v"», "(u+v)^2", "0", "u closed", "v closed")] partial struct S;""")]
    [InlineData("SSI007", "carrier", Flat + """[ImplicitSurface("z = 0")] partial struct «S»;""")]
    [InlineData("SSI008", "degree above", """
        [ParametricSurface("u", "v", "u^9 + v^9", "u closed", "v closed")]
        [ParametricSurface("u", "v", "u^5*v^5", "u closed", "v closed")] partial struct «S»;
        """)]
    public void A_mistake_is_one_numbered_error_at_its_place(string id, string cause, string marked)
    {
        Compilation compilation = Compiler.Parse(marked.Replace("«", "").Replace("»", ""));
        GeneratorDriverRunResult result = Compiler.NewDriver().RunGenerators(compilation).GetRunResult();

        Diagnostic diagnostic = Assert.Single(result.Diagnostics);
        TextSpan span = diagnostic.Location.SourceSpan;
        string found = compilation.SyntaxTrees.Single().ToString().Insert(span.End, "»").Insert(span.Start, "«");
        Assert.Equal((id, DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
        Assert.Contains(cause, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.EndsWith(marked, found);
        Assert.Empty(result.GeneratedTrees);
    }

    [Theory]
    [InlineData("[Polynomial] partial struct S;")]
    [InlineData("""[ParametricSurface("u", 2)] partial struct S;""")]
    [InlineData("""[Polynomial("v", "v")] partial class S;""")]
    public void What_the_compiler_rejects_by_itself_is_left_to_it(string source)
    {
        GeneratorDriverRunResult result = Compiler.NewDriver().RunGenerators(Compiler.Parse(source)).GetRunResult();
        Assert.Empty(result.Diagnostics);
        Assert.Empty(result.GeneratedTrees);
    }
}
