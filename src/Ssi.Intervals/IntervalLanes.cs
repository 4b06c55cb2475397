using System.Diagnostics.CodeAnalysis;

namespace Ssi.Intervals;

/// <summary>One <see cref="Interval"/> in each lane, with the same guarantees and no branch on the data.</summary>
/// <remarks>Only upper bounds are ever rounded: a lower bound of f is minus an upper bound of −f.</remarks>
[SuppressMessage("Design", "CA1000", Justification = "The static members implement IArithmetic.")]
[method: MethodImpl(AggressiveInlining)]
public readonly struct IntervalLanes<TLanes>(TLanes lo, TLanes hi) : IArithmetic<IntervalLanes<TLanes>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The lower bounds. A NaN is no bound at all.</summary>
    public TLanes Lo { get; } = lo;

    /// <summary>The upper bounds. A NaN is no bound at all.</summary>
    public TLanes Hi { get; } = hi;

    /// <summary>Bit i is set when all of lane i is proved to be above zero.</summary>
    public uint PositiveMask => TLanes.LessMask(default, Lo);

    /// <summary>Bit i is set when all of lane i is proved to be below zero.</summary>
    public uint NegativeMask => TLanes.LessMask(Hi, default);

    /// <summary>The largest |x|.</summary>
    public TLanes Magnitude
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.Max(TLanes.Abs(Lo), TLanes.Abs(Hi));
    }

    /// <summary>The smallest |x|.</summary>
    public TLanes Mignitude
    {
        [MethodImpl(AggressiveInlining)]
        get => TLanes.IfLess(default, Lo, Lo, TLanes.IfLess(Hi, default, -Hi, default));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> Broadcast(double value) => new(TLanes.Broadcast(value), TLanes.Broadcast(value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> Broadcast(double guess, Interval enclosure) =>
        new(TLanes.Broadcast(enclosure.Lo), TLanes.Broadcast(enclosure.Hi));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator -(IntervalLanes<TLanes> a) => new(-a.Hi, -a.Lo);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator +(IntervalLanes<TLanes> a, IntervalLanes<TLanes> b) =>
        new(-TLanes.AddUp(-a.Lo, -b.Lo), TLanes.AddUp(a.Hi, b.Hi));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator -(IntervalLanes<TLanes> a, IntervalLanes<TLanes> b) =>
        new(-TLanes.AddUp(-a.Lo, b.Hi), TLanes.AddUp(a.Hi, -b.Lo));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator *(IntervalLanes<TLanes> a, IntervalLanes<TLanes> b)
    {
        // The product is linear in b, so it is largest at an end of b; and so is its negative.
        TLanes minusLo = -b.Lo, minusHi = -b.Hi;
        return new(
            -TLanes.Max(TLanes.MultiplyUp(a.Maximizing(minusLo), minusLo), TLanes.MultiplyUp(a.Maximizing(minusHi), minusHi)),
            TLanes.Max(TLanes.MultiplyUp(a.Maximizing(b.Lo), b.Lo), TLanes.MultiplyUp(a.Maximizing(b.Hi), b.Hi)));
    }

    /// <summary>a·b for an exact b, at half the cost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator *(IntervalLanes<TLanes> a, TLanes b) =>
        new(-TLanes.MultiplyUp(a.Maximizing(-b), -b), TLanes.MultiplyUp(a.Maximizing(b), b));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> operator /(IntervalLanes<TLanes> a, IntervalLanes<TLanes> b)
    {
        // Move the divisor's sign to the dividend. Then a positive end grows most over the near end of |b|, a negative end
        // over the far one.
        TLanes near = b.Mignitude, far = b.Magnitude, infinity = TLanes.Broadcast(double.PositiveInfinity);
        TLanes top = TLanes.IfLess(b.Hi, default, -a.Lo, a.Hi), minusBottom = TLanes.IfLess(b.Hi, default, a.Hi, -a.Lo);
        TLanes hi = TLanes.DivideUp(top, TLanes.IfLess(top, default, far, near));
        TLanes minusLo = TLanes.DivideUp(minusBottom, TLanes.IfLess(minusBottom, default, far, near));
        return new(-TLanes.IfLess(default, near, minusLo, infinity), TLanes.IfLess(default, near, hi, infinity));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> MultiplyAdd(IntervalLanes<TLanes> a, IntervalLanes<TLanes> b, IntervalLanes<TLanes> c)
    {
        TLanes minusLo = -b.Lo, minusHi = -b.Hi, minusC = -c.Lo;
        return new(
            -TLanes.Max(
                TLanes.MultiplyAddUp(a.Maximizing(minusLo), minusLo, minusC),
                TLanes.MultiplyAddUp(a.Maximizing(minusHi), minusHi, minusC)),
            TLanes.Max(
                TLanes.MultiplyAddUp(a.Maximizing(b.Lo), b.Lo, c.Hi),
                TLanes.MultiplyAddUp(a.Maximizing(b.Hi), b.Hi, c.Hi)));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> Square(IntervalLanes<TLanes> a)
    {
        TLanes near = a.Mignitude, far = a.Magnitude;
        return new(ProductDown(near, near), TLanes.MultiplyUp(far, far));
    }

    /// <summary>aⁿ, with a⁰ = 1. A negative power of an interval that holds zero is the whole line.</summary>
    public static IntervalLanes<TLanes> Pow(IntervalLanes<TLanes> a, int exponent)
    {
        if (exponent == 0)
            return Broadcast(1);
        if (exponent < 0)
            a = Broadcast(1) / a;
        uint n = (uint)Math.Abs((long)exponent);
        if (n % 2 == 0)
            return PowOfNonNegative(a.Mignitude, a.Magnitude, n);

        // An odd power increases, and keeps the sign of each end.
        TLanes absLo = TLanes.Abs(a.Lo), absHi = TLanes.Abs(a.Hi);
        IntervalLanes<TLanes> low = PowOfNonNegative(absLo, absLo, n), high = PowOfNonNegative(absHi, absHi, n);
        return new(TLanes.IfLess(a.Lo, default, -low.Hi, low.Lo), TLanes.IfLess(a.Hi, default, -high.Lo, high.Hi));
    }

    /// <summary>The roots of the part of a that is not negative. Where there is no such part, the upper bound is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static IntervalLanes<TLanes> Sqrt(IntervalLanes<TLanes> a) =>
        new(TLanes.SqrtDown(TLanes.IfLess(default, a.Lo, a.Lo, default)), TLanes.SqrtUp(a.Hi));

    /// <summary>The end whose product with <paramref name="factor"/> is largest.</summary>
    [MethodImpl(AggressiveInlining)]
    private TLanes Maximizing(TLanes factor) => TLanes.IfLess(factor, default, Lo, Hi);

    /// <summary>A lower bound of a product of non-negative factors that underflow cannot make negative. NaN passes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TLanes ProductDown(TLanes a, TLanes b)
    {
        TLanes product = -TLanes.MultiplyUp(-a, b);
        return TLanes.IfLess(product, default, default, product);
    }

    /// <summary>Squares and multiplies, from the highest bit of n ≥ 1 down.</summary>
    private static IntervalLanes<TLanes> PowOfNonNegative(TLanes lo, TLanes hi, uint n)
    {
        TLanes down = lo, up = hi;
        for (int bit = (int)uint.Log2(n) - 1; bit >= 0; bit--)
        {
            (down, up) = (ProductDown(down, down), TLanes.MultiplyUp(up, up));
            if ((n >> bit & 1) != 0)
                (down, up) = (ProductDown(down, lo), TLanes.MultiplyUp(up, hi));
        }
        return new(down, up);
    }
}
