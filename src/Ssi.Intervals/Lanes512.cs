using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Ssi.Intervals;

/// <summary>Eight doubles: AVX-512, which rounds up or down in one instruction.</summary>
[method: MethodImpl(AggressiveInlining)]
public readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private const FloatRoundingMode Up = FloatRoundingMode.ToPositiveInfinity;
    private const FloatRoundingMode Down = FloatRoundingMode.ToNegativeInfinity;

    /// <summary>The vector itself.</summary>
    public Vector512<double> Value { get; } = value;

    /// <inheritdoc/>
    public static int Count => 8;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Broadcast(double value) => new(Vector512.Create(value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Broadcast(double guess, Interval enclosure) => Broadcast(guess);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ref readonly double source, nuint offset) => new(Vector512.LoadUnsafe(in source, offset));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public void Store(ref double destination, nuint offset) => Value.StoreUnsafe(ref destination, offset);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.Value + b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.Value - b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.Value * b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.Value / b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a) => new(-a.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Square(Lanes512 a) => new(a.Value * a.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.Min(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.Max(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MinNative(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MaxNative(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 less, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.Value, b.Value), less.Value, otherwise.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint LessMask(Lanes512 a, Lanes512 b) =>
        (uint)Vector512.LessThan(a.Value, b.Value).ExtractMostSignificantBits();

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double MinAcross(Lanes512 a) => Lanes256.MinAcross(new(Vector256.Min(a.Value.GetLower(), a.Value.GetUpper())));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double MaxAcross(Lanes512 a) => Lanes256.MaxAcross(new(Vector256.Max(a.Value.GetLower(), a.Value.GetUpper())));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double Sum(Lanes512 a) => Vector512.Sum(a.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddUp(Lanes512 a, Lanes512 b) => Avx512F.IsSupported
        ? new(Avx512F.Add(a.Value, b.Value, Up))
        : Widened<Lanes512>.AddUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyUp(Lanes512 a, Lanes512 b) => Avx512F.IsSupported
        ? new(Avx512F.Multiply(a.Value, b.Value, Up))
        : Widened<Lanes512>.MultiplyUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAddUp(Lanes512 a, Lanes512 b, Lanes512 c) => Avx512F.IsSupported
        ? new(Avx512F.FusedMultiplyAdd(a.Value, b.Value, c.Value, Up))
        : Widened<Lanes512>.MultiplyAddUp(a, b, c);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 DivideUp(Lanes512 a, Lanes512 b) => Avx512F.IsSupported
        ? new(Avx512F.Divide(a.Value, b.Value, Up))
        : Widened<Lanes512>.DivideUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SqrtUp(Lanes512 a) => Avx512F.IsSupported
        ? new(Avx512F.Sqrt(a.Value, Up))
        : Widened<Lanes512>.SqrtUp(a);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SqrtDown(Lanes512 a) => Avx512F.IsSupported
        ? new(Avx512F.Sqrt(a.Value, Down))
        : Widened<Lanes512>.SqrtDown(a);
}
