using System.Numerics;

namespace Ssi.Algebra;

/// <summary>The interval from Index / 2^Depth to (Index + 1) / 2^Depth. Two cells are nested, or share no inner point.</summary>
internal readonly record struct DyadicCell(BigInteger Index, int Depth)
{
    public Rational Lo => Rational.Dyadic(Index, -Depth);

    public Rational Hi => Rational.Dyadic(Index + 1, -Depth);

    /// <summary>The cell of the negated numbers.</summary>
    public DyadicCell Mirror => new(-Index - 1, Depth);

    /// <summary>One of the 2^levels equal parts of this cell.</summary>
    public DyadicCell Part(int levels, BigInteger part) => new((Index << levels) + part, Depth + levels);

    /// <summary>−1 or +1 if this cell lies to the left or to the right of the other; 0 if they are nested.</summary>
    public int Order(DyadicCell other)
    {
        int depth = Math.Min(Depth, other.Depth);
        return Math.Sign((Index >> Depth - depth).CompareTo(other.Index >> other.Depth - depth));
    }
}
