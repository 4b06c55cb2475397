using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Ssi.Generators;

/// <summary>Where a text is in the source, without keeping the syntax tree alive.</summary>
/// <param name="Path">The file.</param>
/// <param name="Span">The whole expression.</param>
/// <param name="Lines">The same, in lines and columns.</param>
/// <param name="TextOffset">Where in the expression the text starts, if it stands there letter for letter on one line.</param>
internal sealed record Place(string Path, TextSpan Span, LinePositionSpan Lines, int? TextOffset = null)
{
    public static Place Of(Location location) =>
        new(location.GetLineSpan().Path, location.SourceSpan, location.GetLineSpan().Span);

    public static Place Of(SyntaxNode expression, string text)
    {
        Place whole = Of(expression.GetLocation());
        int offset = expression.ToString().IndexOf(text, StringComparison.Ordinal);
        return expression is LiteralExpressionSyntax && offset > 0 && whole.Lines.Start.Line == whole.Lines.End.Line
            ? whole with { TextOffset = offset }
            : whole;
    }

    /// <summary>One character of the text where it can be pointed at, and otherwise the whole expression.</summary>
    public Location At(int? position)
    {
        if (TextOffset + position is not int offset)
            return Location.Create(Path, Span, Lines);
        int line = Lines.Start.Line, column = Lines.Start.Character + offset;
        return Location.Create(Path, new(Span.Start + offset, 1), new(new(line, column), new(line, column + 1)));
    }
}
