using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Ssi.Intervals;

/// <summary>One double, for single points and for processors without SIMD.</summary>
[method: MethodImpl(AggressiveInlining)]
public readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private const FloatRoundingMode Up = FloatRoundingMode.ToPositiveInfinity;
    private const FloatRoundingMode Down = FloatRoundingMode.ToNegativeInfinity;

    /// <summary>The double itself.</summary>
    public double Value { get; } = value;

    /// <inheritdoc/>
    public static int Count => 1;

    private Vector128<double> Low
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector128.CreateScalarUnsafe(Value);
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Broadcast(double value) => new(value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Broadcast(double guess, Interval enclosure) => Broadcast(guess);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Load(ref readonly double source, nuint offset) => new(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public void Store(ref double destination, nuint offset) => Unsafe.Add(ref destination, offset) = Value;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.Value + b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.Value - b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.Value * b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.Value / b.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 a) => new(-a.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MultiplyAdd(Lanes1 a, Lanes1 b, Lanes1 c) => new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Square(Lanes1 a) => new(a.Value * a.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Abs(Lanes1 a) => new(Math.Abs(a.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Sqrt(Lanes1 a) => new(Math.Sqrt(a.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Min(Lanes1 a, Lanes1 b) => new(double.Min(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Max(Lanes1 a, Lanes1 b) => new(double.Max(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MinNative(Lanes1 a, Lanes1 b) => new(double.MinNative(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MaxNative(Lanes1 a, Lanes1 b) => new(double.MaxNative(a.Value, b.Value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 IfLess(Lanes1 a, Lanes1 b, Lanes1 less, Lanes1 otherwise) => Vector128.IsHardwareAccelerated
        ? new(Vector128.ConditionalSelect(Vector128.LessThan(a.Low, b.Low), less.Low, otherwise.Low).ToScalar())
        : new(a.Value < b.Value ? less.Value : otherwise.Value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint LessMask(Lanes1 a, Lanes1 b) => a.Value < b.Value ? 1u : 0u;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double MinAcross(Lanes1 a) => a.Value;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double MaxAcross(Lanes1 a) => a.Value;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static double Sum(Lanes1 a) => a.Value;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 AddUp(Lanes1 a, Lanes1 b) => Avx512F.IsSupported
        ? new(Avx512F.AddScalar(a.Low, b.Low, Up).ToScalar())
        : Widened<Lanes1>.AddUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MultiplyUp(Lanes1 a, Lanes1 b) => Avx512F.IsSupported
        ? new(Avx512F.MultiplyScalar(a.Low, b.Low, Up).ToScalar())
        : Widened<Lanes1>.MultiplyUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MultiplyAddUp(Lanes1 a, Lanes1 b, Lanes1 c) => Avx512F.IsSupported
        ? new(Avx512F.FusedMultiplyAddScalar(a.Low, b.Low, c.Low, Up).ToScalar())
        : Widened<Lanes1>.MultiplyAddUp(a, b, c);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 DivideUp(Lanes1 a, Lanes1 b) => Avx512F.IsSupported
        ? new(Avx512F.DivideScalar(a.Low, b.Low, Up).ToScalar())
        : Widened<Lanes1>.DivideUp(a, b);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 SqrtUp(Lanes1 a) => Avx512F.IsSupported
        ? new(Avx512F.SqrtScalar(a.Low, a.Low, Up).ToScalar())
        : Widened<Lanes1>.SqrtUp(a);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes1 SqrtDown(Lanes1 a) => Avx512F.IsSupported
        ? new(Avx512F.SqrtScalar(a.Low, a.Low, Down).ToScalar())
        : Widened<Lanes1>.SqrtDown(a);
}
