using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ssi.Generators.Tests;

/// <summary>Runs the generator on a source text, as a user's build would.</summary>
internal static class Compiler
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string[])
        [
            typeof(object).Assembly.Location, typeof(Surface).Assembly.Location, typeof(Interval).Assembly.Location,
            .. ((string[])["System.Runtime", "System.Runtime.Intrinsics"])
                .Select(name => System.Reflection.Assembly.Load(name).Location),
        ]).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new EvaluatorGenerator().AsSourceGenerator()], parseOptions: Language,
        driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    public static Compilation Parse(string source) => CSharpCompilation.Create(
        "User", [CSharpSyntaxTree.ParseText("using Ssi;\n" + source, Language, "User.cs")], References,
        new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>The generated texts, after checking that they compile without a warning.</summary>
    public static string[] Generate(string source)
    {
        GeneratorDriver driver =
            NewDriver().RunGeneratorsAndUpdateCompilation(Parse(source), out Compilation output, out var found);
        Assert.Empty(found);
        Assert.DoesNotContain(output.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return [.. driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];
    }
}
