using System.Text;
using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Formats.Reading;

/// <summary>Parses JSON with comments and trailing commas, and explains a syntax error in a user's terms.</summary>
internal static class JsonSyntax
{
    public const int MaxNesting = 64;

    private static readonly JsonDocumentOptions Options = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = MaxNesting,
    };

    public static JsonDocument Parse(ReadOnlyMemory<byte> text)
    {
        if (text.Span.Trim(" \t\r\n"u8).IsEmpty)
            throw new ArgumentException("The file is empty.");
        try
        {
            return JsonDocument.Parse(text, Options);
        }
        catch (JsonException error)
        {
            throw new ArgumentException(Explain(text.Span, error), error);
        }
    }

    private static string Explain(ReadOnlySpan<byte> text, JsonException error)
    {
        const int context = 60;
        int start = 0;
        for (long line = 0; line < error.LineNumber; line++)
            start += text[start..].IndexOf((byte)'\n') + 1;
        int at = (int)Math.Min(text.Length, start + (error.BytePositionInLine ?? 0));
        string before = Encoding.UTF8.GetString(text[Math.Max(0, at - context)..at]);
        string after = Encoding.UTF8.GetString(text[at..Math.Min(text.Length, at + context)]);
        string cause = error.Message.Contains("depth of", StringComparison.Ordinal)
            ? Invariant($"the nesting is deeper than the limit of {MaxNesting}")
            : Cause(before, after);
        return Invariant($"Line {error.LineNumber + 1}, column {Encoding.UTF8.GetCharCount(text[start..at]) + 1}: {cause}.");
    }

    private static string Cause(string before, string after)
    {
        string word = string.Concat(before.Reverse().TakeWhile(char.IsLetter).Reverse().Concat(after.TakeWhile(char.IsLetter)));
        if (word.ToUpperInvariant() is "NAN" or "INF" or "INFINITY")
            return $"{Excerpt.Quote(word)} is not a finite number";
        return (before, after.TrimEnd()) switch
        {
            (_, "") => "the JSON ends too early; a bracket, brace or quote is not closed",
            ([.., >= '0' and <= '9', ','], [>= '0' and <= '9', ..]) => "a decimal comma is ambiguous; write a decimal point",
            ([.., >= '0' and <= '9', '/'], _) or ([.., >= '0' and <= '9'], ['/', ..]) => "write a fraction in quotes, as \"1/3\"",
            (_, ['\'' or '“' or '”' or '‘' or '’' or '„', ..]) => "JSON needs plain double quotes (\")",
            (_, ['`', '`', '`', ..]) => "remove the Markdown fence (```) around the JSON",
            (_, ['−' or '–', ..]) => "a JSON number needs a plain minus (-)",
            (_, ['.', >= '0' and <= '9', ..]) => "a JSON number needs a digit before its decimal point",
            (_, ['\r' or '\n', ..]) => "the line ends inside a text or number",
            _ => $"this is not valid JSON at {Excerpt.Quote(after.Split('\r', '\n')[0])}; a comma or quote may be missing",
        };
    }
}
