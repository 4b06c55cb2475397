using Ssi.Algebra;

namespace Ssi.Formats.Reading;

/// <summary>Matches a user's word to a known one.</summary>
internal static class Spelling
{
    private const int LongestWord = 40;

    /// <summary>The index of the word among the known ones, in any letter case; or −1.</summary>
    public static int IndexOf(string word, string[] known) =>
        Array.FindIndex(known, candidate => word.AsSpan().Trim().Equals(candidate, StringComparison.OrdinalIgnoreCase));

    /// <summary>Quotes an unknown word, and suggests the nearest known one, or else all of them.</summary>
    public static string Unknown(string what, string word, string[] known)
    {
        string start = word[..Math.Min(word.Length, LongestWord)];
        string nearest = known.MinBy(candidate => Edits(start, candidate))!;
        return $"unknown {what} {Excerpt.Quote(word)}; " + (Edits(start, nearest) <= (nearest.Length + 1) / 3
            ? $"did you mean '{nearest}'?"
            : $"expected one of {string.Join(", ", known)}.");
    }

    /// <summary>
    /// The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int Edits(string a, string b)
    {
        (a, b) = (a.ToUpperInvariant(), b.ToUpperInvariant());
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int replacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replacing, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}
