namespace Ssi.Algebra;

/// <summary>Puts a user's text into a message.</summary>
internal static class Excerpt
{
    private const int MaxLength = 40;

    /// <summary>The text in quotes, on one line and cut short if it is long.</summary>
    public static string Quote(string text) =>
        "'" + string.Concat(text.Take(MaxLength).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c))
        + (text.Length > MaxLength ? "…'" : "'");
}
