namespace Ssi.Algebra;

/// <summary>A closed rectangle of the (v, t) plane.</summary>
internal readonly record struct RationalBox(Rational MinV, Rational MaxV, Rational MinT, Rational MaxT)
{
    public bool Contains(PlanePoint point) =>
        point.V >= MinV && point.V <= MaxV && point.CompareT(MinT) >= 0 && point.CompareT(MaxT) <= 0;

    /// <summary>The sides on which a point of the box lies.</summary>
    public BoxSides SidesOf(PlanePoint point) =>
        (point.V.CompareTo(MinV) == 0 ? BoxSides.Left : BoxSides.None)
        | (point.V.CompareTo(MaxV) == 0 ? BoxSides.Right : BoxSides.None)
        | (point.CompareT(MinT) == 0 ? BoxSides.Bottom : BoxSides.None)
        | (point.CompareT(MaxT) == 0 ? BoxSides.Top : BoxSides.None);
}

/// <summary>Sides of a <see cref="RationalBox"/>. On the left and the right, v is constant.</summary>
[Flags]
internal enum BoxSides
{
    None = 0,
    Left = 1,
    Right = 2,
    Bottom = 4,
    Top = 8,
}
