using System.Runtime.CompilerServices;

namespace Ssi.Subdivision;

/// <summary>
/// A box of a patch that intervals could not decide. The curve crosses a side that lies inside the patch only at simple
/// roots of G, and not at its ends.
/// </summary>
/// <param name="Patch">The patch.</param>
/// <param name="Box">The box; its corners are exact as doubles.</param>
/// <param name="Lines">The line that each <see cref="Side"/> lies on, for <see cref="PortList.Add"/>.</param>
internal readonly record struct AmbiguousBox(Patch Patch, Box2 Box, PerSide<Line> Lines)
{
    public bool IsWholePatch => Box.X.Lo == -1 && Box.X.Hi == 1 && Box.Y.Lo == -1 && Box.Y.Hi == 1;

    /// <summary>Holds its image in space.</summary>
    public Box3 Enclosure => Patch.IsBounded && !IsWholePatch ? Patch.Enclose(Box) : Patch.Box;

    public static AmbiguousBox Whole(Patch patch)
    {
        PerSide<Line> lines = default;
        foreach (Side side in Sides.All)
            lines[(int)side] = patch.Border(side).Line;
        return new AmbiguousBox(patch, Box2.Square, lines);
    }
}

/// <summary>One value for each <see cref="Side"/>.</summary>
[InlineArray(4)]
internal struct PerSide<T>
{
    private T _left;
}
