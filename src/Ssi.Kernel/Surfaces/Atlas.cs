namespace Ssi.Surfaces;

/// <summary>All the patches of a surface or a part, with their shared borders, under a tree of boxes.</summary>
internal sealed class Atlas
{
    private readonly List<List<(Patch Patch, Side Side)>> _lines;

    public Atlas(params IEnumerable<Chart> charts)
    {
        var borders = new BorderMatcher();
        Sheets = [.. charts.Select((chart, face) => new Sheet(chart, face, borders))];
        borders.Finish();
        _lines = borders.Lines;
        Patches = [.. Sheets.SelectMany(sheet => sheet.Patches)];
        for (int i = 0; i < Patches.Length; i++)
            Patches[i].Index = i;
        var tree = new List<BoxNode>();
        Grow(tree, [.. Patches]);
        Tree = [.. tree];
    }

    public Sheet[] Sheets { get; }

    public Patch[] Patches { get; }

    /// <summary>In depth-first order: the children of node i are i + 1 and the node after that one's subtree.</summary>
    public BoxNode[] Tree { get; }

    public Box3 Box => Tree[0].Box;

    /// <summary>The ids from here on are free for lines inside patches.</summary>
    public int LineCount => _lines.Count;

    public bool IsExact => Array.TrueForAll(Sheets, static sheet => sheet.Chart.IsExact);

    public bool Owns(Patch? patch) => patch is not null && patch.Index < Patches.Length && Patches[patch.Index] == patch;

    /// <summary>The sides of patches that lie on a shared border.</summary>
    public IReadOnlyList<(Patch Patch, Side Side)> SidesOn(Line line) => _lines[(int)line.Id];

    /// <summary>The patches whose boxes meet a box.</summary>
    public IEnumerable<Patch> PatchesMeeting(Box3 box)
    {
        for (int i = 0; i < Tree.Length; i++)
        {
            if (Tree[i].Box.IsApartFrom(box))
                i = Tree[i].End - 1;
            else if (Tree[i].Patch is { } patch)
                yield return patch;
        }
    }

    private static void Grow(List<BoxNode> tree, Span<Patch> patches)
    {
        int index = tree.Count;
        tree.Add(new BoxNode(patches[0].Box, index + 1, patches[0]));
        if (patches.Length == 1)
            return;
        Box3 origins = patches[0].Origin;
        foreach (Patch patch in patches)
            origins = origins.Hull(patch.Origin);
        int axis = Enumerable.Range(0, 3).MaxBy(i => origins[i].Width);
        patches.Sort((a, b) => (a.Origin[axis], a.Index).CompareTo((b.Origin[axis], b.Index)));
        Grow(tree, patches[..(patches.Length / 2)]);
        int second = tree.Count;
        Grow(tree, patches[(patches.Length / 2)..]);
        tree[index] = new BoxNode(tree[index + 1].Box.Hull(tree[second].Box), tree.Count, null);
    }
}

/// <param name="Box">Holds all the patches below.</param>
/// <param name="End">The index of the first node after its subtree.</param>
/// <param name="Patch">The patch of a leaf.</param>
internal readonly record struct BoxNode(Box3 Box, int End, Patch? Patch);
