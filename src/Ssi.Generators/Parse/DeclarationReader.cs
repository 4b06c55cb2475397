using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ssi.Generators;

/// <summary>The only stage that sees symbols: it copies the attributes' strings and their places.</summary>
internal static class DeclarationReader
{
    private const string Polynomial = "Ssi.PolynomialAttribute";
    private const string Implicit = "Ssi.ImplicitSurfaceAttribute";
    private const string Parametric = "Ssi.ParametricSurfaceAttribute";
    private const string Parameters = "Ssi.RuntimeParametersAttribute";

    public static IReadOnlyList<string> Attributes { get; } = [Polynomial, Implicit, Parametric, Parameters];

    /// <summary>
    /// A struct is met once for each kind of attribute on each of its parts, and is read at the first. Null elsewhere, and where
    /// the compiler itself reports the attribute.
    /// </summary>
    public static LocatedDeclaration? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Struct } type)
            return null;
        AttributeData[] ours = [.. type.GetAttributes().Where(attribute => Attributes.Contains(NameOf(attribute)))];
        if (!context.Attributes.Contains(ours[0]) || ours.Any(attribute => attribute.AttributeConstructor is null))
            return null;

        List<Place> places = [Place.Of(((TypeDeclarationSyntax)context.TargetNode).Identifier.GetLocation())];
        var declaration = new Declaration(
            ReadType(type, cancellation), new(ReadAll(Parameters).SelectMany(names => names)),
            ReadAll(Polynomial), ReadAll(Implicit), ReadAll(Parametric));
        return new(declaration, new(places));

        EquatableArray<EquatableArray<Argument>> ReadAll(string name) =>
            new(ours.Where(attribute => NameOf(attribute) == name).Select(ReadArguments));

        EquatableArray<Argument> ReadArguments(AttributeData attribute)
        {
            SyntaxNode syntax = attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);
            SemanticModel model = context.SemanticModel.Compilation.GetSemanticModel(syntax.SyntaxTree);
            List<(SyntaxNode Node, string? Text)> unclaimed = [.. Strings(syntax, model, cancellation)];
            List<Argument> arguments = [];
            foreach (string text in attribute.ConstructorArguments.SelectMany(Flatten))
            {
                // Arguments may be named, reordered or inside an array, so they are found by value.
                int found = unclaimed.FindIndex(candidate => candidate.Text == text);
                arguments.Add(new(text, places.Count));
                places.Add(Place.Of(found < 0 ? syntax : unclaimed[found].Node, text));
                if (found >= 0)
                    unclaimed.RemoveAt(found);
            }
            return new(arguments);
        }
    }

    private static string? NameOf(AttributeData attribute) => attribute.AttributeClass?.ToDisplayString();

    private static IEnumerable<string> Flatten(TypedConstant constant) => constant.Kind != TypedConstantKind.Array
        ? [constant.Value as string ?? ""]
        : constant.IsNull ? [] : constant.Values.SelectMany(Flatten);

    /// <summary>The outermost constant strings under a node.</summary>
    private static IEnumerable<(SyntaxNode, string?)> Strings(
        SyntaxNode node, SemanticModel model, CancellationToken cancellation) =>
        node is ExpressionSyntax && model.GetConstantValue(node, cancellation).Value is string text
            ? [(node, text)]
            : node.ChildNodes().SelectMany(child => Strings(child, model, cancellation));

    private static TargetType ReadType(INamedTypeSymbol type, CancellationToken cancellation)
    {
        List<string> headers = [];
        string? obstacle = null;
        for (INamedTypeSymbol? level = type; level is not null; level = level.ContainingType)
        {
            var syntax = (TypeDeclarationSyntax)level.DeclaringSyntaxReferences[0].GetSyntax(cancellation);
            string keyword = level.IsRecord && level.IsValueType ? "record struct" : syntax.Keyword.Text;
            headers.Insert(0, $"partial {keyword} {syntax.Identifier.Text}");
            obstacle ??= !syntax.Modifiers.Any(SyntaxKind.PartialKeyword) ? $"'{level.Name}' must be partial"
                : level.Arity > 0 ? $"'{level.Name}' must not be generic"
                : level.IsFileLocal ? $"'{level.Name}' must not be file-local"
                : null;
        }
        if (type.IsRefLikeType || type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared))
            obstacle ??= $"'{type.Name}' must be a plain struct with no constructor: name its inputs with [RuntimeParameters]";

        // The compiler compares file names without case, and C# names have it.
        string fullName = type.ToDisplayString();
        uint checksum = fullName.Aggregate(0u, (sum, letter) => unchecked(sum * 31 + letter));
        return new(
            $"{string.Concat(type.Name.Where(char.IsLetterOrDigit))}.{checksum:x8}.g.cs",
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            new(headers), headers[headers.Count - 1].Split(' ').Last(), obstacle);
    }
}
