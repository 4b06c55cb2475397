namespace Ssi.Formats;

/// <summary>The names in files of the kernel's enumerations, in the order of their values or bits.</summary>
internal static class Words
{
    public static readonly string[] Statuses = ["partial", "certified", "snapped"];

    public static readonly string[] Contacts = ["transversal", "tangential", "overlap"];

    public static readonly string[] Kinds =
    [
        "boundary", "seam", "isolated", "self-intersection", "tangent", "cusp", "singular", "irregular", "base-point",
        "unresolved",
    ];

    public static IEnumerable<string> Of(VertexKinds kinds) => Kinds.Where((_, bit) => ((int)kinds >> bit & 1) != 0);
}
