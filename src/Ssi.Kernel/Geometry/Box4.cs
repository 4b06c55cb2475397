using System.Runtime.CompilerServices;

namespace Ssi.Geometry;

/// <summary>
/// A box in the parameters of one patch (axes 0 and 1) or of two (axes 2 and 3 as well), or an enclosure of a point there.
/// </summary>
[InlineArray(4)]
internal struct Box4
{
    private Interval _first;

    public static Box4 Of(in Box2 first, in Box2 second = default)
    {
        Box4 box = default;
        (box[0], box[1], box[2], box[3]) = (first.X, first.Y, second.X, second.Y);
        return box;
    }

    /// <summary>[-1, 1] along the first axes, and 0 along the others.</summary>
    public static Box4 Domain(int dimension)
    {
        Box4 box = default;
        box[..dimension].Fill(new Interval(-1, 1));
        return box;
    }

    /// <summary>The part that belongs to patch 0 or patch 1.</summary>
    public readonly Box2 On(int patch) => new(this[2 * patch], this[2 * patch + 1]);

    /// <summary>True proves that the boxes share no point.</summary>
    public readonly bool IsApartFrom(in Box4 b) =>
        !(this[0].Overlaps(b[0]) && this[1].Overlaps(b[1]) && this[2].Overlaps(b[2]) && this[3].Overlaps(b[3]));

    public readonly Box4 With(int axis, Interval value)
    {
        Box4 box = this;
        box[axis] = value;
        return box;
    }
}
