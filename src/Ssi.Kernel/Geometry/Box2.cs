namespace Ssi.Geometry;

/// <summary>A closed rectangle in a parameter plane, or an enclosure of a point there.</summary>
internal readonly record struct Box2(Interval X, Interval Y)
{
    /// <summary>The domain of every patch.</summary>
    public static Box2 Square => new(new Interval(-1, 1), new Interval(-1, 1));

    public Interval this[int axis] => axis == 0 ? X : Y;

    public Box2 With(int axis, Interval value) => axis == 0 ? new Box2(value, Y) : new Box2(X, value);

    public Box2 Hull(in Box2 b) => new(Interval.Hull(X, b.X), Interval.Hull(Y, b.Y));

    /// <summary>The value of the coordinate that is constant along a side.</summary>
    public double Level(Side side) => side.IsHigh() ? this[side.FixedAxis()].Hi : this[side.FixedAxis()].Lo;
}

/// <summary>A side of a <see cref="Box2"/>. X is constant on the left and the right.</summary>
internal enum Side
{
    Left,
    Right,
    Bottom,
    Top,
}

internal static class Sides
{
    public static ReadOnlySpan<Side> All => [Side.Left, Side.Right, Side.Bottom, Side.Top];

    public static Side Of(int fixedAxis, bool high) => (Side)(2 * fixedAxis + (high ? 1 : 0));

    public static int FixedAxis(this Side side) => (int)side >> 1;

    public static bool IsHigh(this Side side) => ((int)side & 1) != 0;

    public static Side Opposite(this Side side) => (Side)((int)side ^ 1);
}
