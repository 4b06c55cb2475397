using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ssi.Generators;

/// <summary>Parse, model, emit: completes each struct that declares a polynomial, a surface or a pair of surfaces.</summary>
[Generator]
public sealed class EvaluatorGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in DeclarationReader.Attributes)
        {
            IncrementalValuesProvider<LocatedDeclaration> found = context.SyntaxProvider
                .ForAttributeWithMetadataName(
                    attribute, static (node, _) => node is TypeDeclarationSyntax, DeclarationReader.Read)
                .Where(static located => located is not null)!;

            // The places are left behind first, so that an edit which only moves a declaration repeats no algebra.
            IncrementalValuesProvider<Outcome> outcomes = found
                .Select(static (located, _) => located.Declaration)
                .Select(Generate)
                .WithTrackingName(nameof(Generate));

            context.RegisterSourceOutput(outcomes.Where(static outcome => outcome.Source is not null), AddSource);
            context.RegisterSourceOutput(
                outcomes.Where(static outcome => outcome.Source is null).Combine(found.Collect()), Report);
        }
    }

    private static Outcome Generate(Declaration declaration, CancellationToken cancellation)
    {
        try
        {
            Evaluator evaluator = Modeller.Build(declaration, cancellation);
            return new(declaration.Type.HintName, StructEmitter.Emit(declaration.Type, evaluator), null);
        }
        catch (MistakeException failure)
        {
            return new(declaration.Type.HintName, null, failure.Mistake);
        }
    }

    private static void AddSource(SourceProductionContext output, Outcome outcome) =>
        output.AddSource(outcome.HintName, outcome.Source!);

    private static void Report(SourceProductionContext output, (Outcome Outcome, ImmutableArray<LocatedDeclaration> All) input)
    {
        Mistake mistake = input.Outcome.Mistake!;
        Place place = input.All
            .First(located => located.Declaration.Type.HintName == input.Outcome.HintName)
            .Places[mistake.Text];
        output.ReportDiagnostic(Diagnostic.Create(mistake.Rule, place.At(mistake.Position), mistake.Cause));
    }

    private sealed record Outcome(string HintName, string? Source, Mistake? Mistake);
}
