namespace Ssi.Invariants;

/// <summary>Decides whether two multigraphs are isomorphic, by colour refinement and a search where that stalls.</summary>
internal static class Isomorphism
{
    public static bool Exists(Multigraph a, Multigraph b)
    {
        // Isomorphism is an equivalence, so any partner of a component is as good as any other.
        List<Multigraph> unmatched = b.Components();
        foreach (Multigraph component in a.Components())
        {
            int partner = unmatched.FindLastIndex(candidate => Match(component, candidate));
            if (partner < 0)
                return false;
            unmatched.RemoveAt(partner);
        }

        return unmatched.Count == 0;
    }

    private static bool Match(Multigraph a, Multigraph b) => a.Count == b.Count && Extends(
        [.. a.Neighbours, .. b.Neighbours.Select(list => list.ConvertAll(vertex => vertex + a.Count))], new int[2 * a.Count]);

    /// <summary>Whether some isomorphism from the first half of the vertices to the second keeps the colours.</summary>
    private static bool Extends(List<int>[] neighbours, int[] colours)
    {
        colours = Refine(neighbours, colours);
        int half = colours.Length / 2;
        if (!colours[..half].Order().SequenceEqual(colours[half..].Order()))
            return false;

        // With one vertex of each colour in each half, equal colours are a bijection; stable colours make it keep the edges.
        ILookup<int, int> classes = Enumerable.Range(0, colours.Length).ToLookup(vertex => colours[vertex]);
        if (classes.Where(members => members.Count() > 2).MinBy(members => members.Count()) is not { } undecided)
            return true;
        return undecided.Where(vertex => vertex >= half).Any(image =>
        {
            int[] guess = [.. colours];
            guess[undecided.First()] = guess[image] = classes.Count;
            return Extends(neighbours, guess);
        });
    }

    /// <summary>Splits colours until vertices of one colour see each colour equally often.</summary>
    private static int[] Refine(List<int>[] neighbours, int[] colours)
    {
        for (int before = 0; ;)
        {
            var names = new Dictionary<string, int>();
            int[] next = new int[colours.Length];
            for (int vertex = 0; vertex < next.Length; vertex++)
            {
                IEnumerable<int> seen = neighbours[vertex].Select(other => other == vertex ? -1 : colours[other]).Order();
                string signature = string.Join(',', seen.Prepend(colours[vertex]));
                names.TryAdd(signature, names.Count);
                next[vertex] = names[signature];
            }

            if (names.Count == before)
                return next;
            (colours, before) = (next, names.Count);
        }
    }
}
