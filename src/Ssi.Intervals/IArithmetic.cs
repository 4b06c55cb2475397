namespace Ssi.Intervals;

/// <summary>
/// What a polynomial formula needs, so that one formula serves points and boxes, single and in lanes.
/// Lanes of doubles round to nearest and give a guess; intervals round outward and give an enclosure.
/// </summary>
public interface IArithmetic<TSelf> where TSelf : unmanaged, IArithmetic<TSelf>
{
    /// <summary>The same exact value in every lane.</summary>
    static abstract TSelf Broadcast(double value);

    /// <summary>A constant that no double equals: points take <paramref name="guess"/>, intervals the enclosure.</summary>
    static abstract TSelf Broadcast(double guess, Interval enclosure);

    /// <summary>a·b + c, rounded once where the processor can fuse the two steps, and twice elsewhere.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf c);

    /// <summary>a², which for an interval is never negative.</summary>
    static abstract TSelf Square(TSelf a);

    /// <summary>a + b.</summary>
    static abstract TSelf operator +(TSelf a, TSelf b);

    /// <summary>a − b.</summary>
    static abstract TSelf operator -(TSelf a, TSelf b);

    /// <summary>a·b.</summary>
    static abstract TSelf operator *(TSelf a, TSelf b);

    /// <summary>a / b. An interval divisor that holds zero gives the whole line.</summary>
    static abstract TSelf operator /(TSelf a, TSelf b);

    /// <summary>−a, exactly.</summary>
    static abstract TSelf operator -(TSelf a);
}
