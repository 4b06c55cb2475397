namespace Ssi.Intervals;

/// <summary>
/// A vector of doubles whose lanes are independent problems. Code that is generic over this interface is compiled once for
/// each width. Operators round to nearest; the methods named Up and Down bound the exact result instead.
/// </summary>
/// <remarks>Do not implement it: a later version may add members.</remarks>
public interface ILanes<TSelf> : IArithmetic<TSelf> where TSelf : unmanaged, ILanes<TSelf>
{
    /// <summary>The number of lanes: 8, 4, 2 or 1.</summary>
    static abstract int Count { get; }

    /// <summary>Reads <see cref="Count"/> doubles from <paramref name="offset"/> on, with no bounds check.</summary>
    static abstract TSelf Load(ref readonly double source, nuint offset);

    /// <summary>Writes <see cref="Count"/> doubles from <paramref name="offset"/> on, with no bounds check.</summary>
    void Store(ref double destination, nuint offset);

    /// <summary>|a|.</summary>
    static abstract TSelf Abs(TSelf a);

    /// <summary>The smaller of each pair, or NaN if either is NaN.</summary>
    static abstract TSelf Min(TSelf a, TSelf b);

    /// <summary>The larger of each pair, or NaN if either is NaN.</summary>
    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>The smaller of each pair in one instruction. If either is NaN, either may come back.</summary>
    static abstract TSelf MinNative(TSelf a, TSelf b);

    /// <summary>The larger of each pair in one instruction. If either is NaN, either may come back.</summary>
    static abstract TSelf MaxNative(TSelf a, TSelf b);

    /// <summary>√a, rounded to nearest.</summary>
    static abstract TSelf Sqrt(TSelf a);

    /// <summary>In each lane, <c>a &lt; b ? less : otherwise</c>. A NaN is not less.</summary>
    static abstract TSelf IfLess(TSelf a, TSelf b, TSelf less, TSelf otherwise);

    /// <summary>Bit i is set when a &lt; b in lane i. A NaN is not less.</summary>
    static abstract uint LessMask(TSelf a, TSelf b);

    /// <summary>The smallest lane, or NaN if any is NaN.</summary>
    static abstract double MinAcross(TSelf a);

    /// <summary>The largest lane, or NaN if any is NaN.</summary>
    static abstract double MaxAcross(TSelf a);

    /// <summary>The sum of the lanes, added in no stated order.</summary>
    static abstract double Sum(TSelf a);

    /// <summary>At least a + b.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf AddUp(TSelf a, TSelf b) => Widened<TSelf>.AddUp(a, b);

    /// <summary>At least a·b.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf MultiplyUp(TSelf a, TSelf b) => Widened<TSelf>.MultiplyUp(a, b);

    /// <summary>At least a·b + c.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf MultiplyAddUp(TSelf a, TSelf b, TSelf c) => Widened<TSelf>.MultiplyAddUp(a, b, c);

    /// <summary>At least a / b.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf DivideUp(TSelf a, TSelf b) => Widened<TSelf>.DivideUp(a, b);

    /// <summary>At least √a.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf SqrtUp(TSelf a) => Widened<TSelf>.SqrtUp(a);

    /// <summary>At most √a.</summary>
    [MethodImpl(AggressiveInlining)]
    static virtual TSelf SqrtDown(TSelf a) => Widened<TSelf>.SqrtDown(a);
}
