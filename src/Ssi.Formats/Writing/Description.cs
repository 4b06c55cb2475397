using Ssi.Invariants;

namespace Ssi.Formats.Writing;

/// <summary>Says in plain words what a result is.</summary>
internal static class Description
{
    public static string Of(Intersection result)
    {
        List<string> parts =
        [
            .. Multigraph.Of(result).Smoothed().Components().CountBy(Name).OrderBy(kind => kind.Key.Noun, StringComparer.Ordinal)
                .Select(kind => Count(kind.Value, kind.Key.Noun) + kind.Key.Detail),
        ];
        if (result.Overlaps.Count > 0)
            return Count(result.Overlaps.Count, "shared region") + (parts.Count > 0 ? ", and " + Series(parts) : "");
        return parts.Count > 0 ? Series(parts)
            : result.Status == IntersectionStatus.Partial ? "nothing was found outside the unresolved boxes"
            : "the surfaces do not meet";
    }

    public static string Of(SectionList sections) =>
        $"{Count(sections.Sum(level => level.Contours.Count), "contour")} on {Count(sections.Count, "level")}";

    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private static (string Noun, string Detail) Name(Multigraph component)
    {
        int[] degrees = [.. component.Neighbours.Select(list => list.Count)];
        (int Count, string Noun)[] features =
        [
            (degrees.Count(degree => degree > 2), "branch point"),
            (degrees.Sum() / 2 - degrees.Length + 1, "loop"),
            (degrees.Count(degree => degree == 1), "end"),
        ];
        return degrees switch
        {
            [0] => ("isolated point", ""),
            [2] => ("closed loop", ""),
            [1, 1] => ("open arc", ""),
            _ => ("curve", " with " + Series([.. features.Where(f => f.Count > 0).Select(f => Count(f.Count, f.Noun))])),
        };
    }

    private static string Series(List<string> parts) =>
        parts.Count == 1 ? parts[0] : $"{string.Join(", ", parts[..^1])} and {parts[^1]}";
}
