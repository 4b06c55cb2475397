using Microsoft.CodeAnalysis;

namespace Ssi.Generators;

/// <summary>What can be wrong with a declaration. Each message is the cause, as found.</summary>
internal static class Diagnostics
{
    private const string Category = "Ssi";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;

    public static readonly DiagnosticDescriptor BadFormula =
        new("SSI001", "A formula cannot be read", "The formula cannot be read: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor BadStruct =
        new("SSI002", "The struct cannot take generated members", "Nothing can be generated here: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor BadName =
        new("SSI003", "A name cannot be used", "The name cannot be used: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor BadDomain =
        new("SSI004", "A domain cannot be read", "The domain cannot be read: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor BadCombination =
        new("SSI005", "The attributes do not go together", "The attributes do not go together: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor TooLarge =
        new("SSI006", "The evaluator would be too large", "The evaluator would be too large: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor Degenerate =
        new("SSI007", "The declaration is degenerate", "The declaration is degenerate: {0}", Category, Error, true);

    public static readonly DiagnosticDescriptor NoEquation =
        new("SSI008", "Neither surface can be implicitized", "Neither surface can be implicitized: {0}", Category, Error, true);
}

/// <summary>A mistake in a declaration, at a character of one of its texts.</summary>
/// <param name="Rule">Its number and wording.</param>
/// <param name="Cause">Completes the rule's message.</param>
/// <param name="Text">The <see cref="Argument.Index"/> of the text, or <see cref="AtStructName"/>.</param>
/// <param name="Position">The index of the character, or null for the whole text.</param>
internal sealed record Mistake(DiagnosticDescriptor Rule, string Cause, int Text = Mistake.AtStructName, int? Position = null)
{
    public const int AtStructName = 0;
}

/// <summary>Ends the modelling of a declaration at its first mistake.</summary>
internal sealed class MistakeException(Mistake mistake) : Exception(mistake.Cause)
{
    public MistakeException(DiagnosticDescriptor rule, string cause, Argument? at = null, int? position = null)
        : this(new Mistake(rule, cause, at?.Index ?? Mistake.AtStructName, position))
    {
    }

    public Mistake Mistake { get; } = mistake;
}
