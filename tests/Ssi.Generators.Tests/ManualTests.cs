using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ssi.Generators.Tests;

/// <summary>The C# blocks of each page of the manual, read in order as one program, compile against the public API.</summary>
public sealed partial class ManualTests
{
    private const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Linq; "
        + "using System.Threading; using Ssi; using Ssi.Cam; using Ssi.Formats;";

    public static TheoryData<string> Pages => [.. Directory.EnumerateFiles(Path.Combine(TestData.Root, "docs"), "*.md")
        .Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md").Where(page => Blocks(page).Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_of_a_page_compiles(string page)
    {
        IEnumerable<MemberDeclarationSyntax> members = Blocks(page)
            .SelectMany(block => SyntaxFactory.ParseCompilationUnit(block).Members)
            .OrderBy(member => member is not GlobalStatementSyntax);
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        Compilation program = Compiler.Parse(Usings + string.Concat(members.Select(member => member.ToFullString())))
            .WithOptions(new CSharpCompilationOptions(OutputKind.ConsoleApplication))
            .WithReferences(
                assemblies.Where(path => !Path.GetFileName(path).StartsWith("Ssi.Generators", StringComparison.Ordinal))
                .Select(path => MetadataReference.CreateFromFile(path)));
        Compiler.NewDriver().RunGeneratorsAndUpdateCompilation(program, out Compilation output, out var found);
        Assert.DoesNotContain(
            found.Concat(output.GetDiagnostics()), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    private static IEnumerable<string> Blocks(string page) =>
        CSharpBlock().Matches(File.ReadAllText(Path.Combine(TestData.Root, page))).Select(match => match.Groups[1].Value);

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();
}
