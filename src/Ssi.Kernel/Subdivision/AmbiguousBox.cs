using System.Runtime.CompilerServices;

namespace Ssi.Subdivision;

/// <summary>
/// A box of a patch that intervals have not decided. Where a neighbour was decided, the curve crosses the side between them only
/// at simple roots of G.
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

    /// <summary>What lies along a side: the patch's border, or a cut that the surface is smooth across.</summary>
    public Border Border(Side side) =>
        Math.Abs(Box.Level(side)) == 1 ? Patch.Border(side) : new Border(Lines[(int)side], IsSmooth: true, IsCollapsed: false);

    /// <summary>Encloses the patch coordinates of a range in the box's own square.</summary>
    public Interval Within(int axis, Interval range) => Box[axis].Mid + (Box[axis].Hi - Box[axis].Lo) / 2 * range;

    public Box2 Within(in Box2 part) => new(Within(0, part.X), Within(1, part.Y));

    /// <summary>The part on one side of a cut.</summary>
    public AmbiguousBox Cut(int axis, double level, Line line, bool isUpper)
    {
        PerSide<Line> lines = Lines;
        lines[(int)Sides.Of(axis, high: !isUpper)] = line;
        return new(Patch, Box.With(axis, isUpper ? new Interval(level, Box[axis].Hi) : new Interval(Box[axis].Lo, level)), lines);
    }
}

/// <summary>One value for each <see cref="Side"/>.</summary>
[InlineArray(4)]
internal struct PerSide<T>
{
    private T _left;
}
