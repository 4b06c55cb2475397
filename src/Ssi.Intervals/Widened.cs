using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Ssi.Intervals;

/// <summary>Upper bounds without directed rounding: round to nearest, then step past the error, with no branch.</summary>
/// <remarks>
/// A result r that was rounded to nearest is within half a gap of the truth, so the next double up is a bound. For a normal r,
/// |r|·2^-52 is at least the gap above r; rounding is monotone and that gap is a double, so the computed step is too, and
/// r + step rounds to at least the next double. Below the normal range sums are exact, and other results are off by less than
/// 2^-1074, which a floor under the step covers. The floor is dropped for an operand of zero, so that zero stays exact.
/// </remarks>
internal static class Widened<T> where T : unmanaged, ILanes<T>
{
    private const double Gap = 2.220446049250313E-16; // 2^-52

    // Not 2^-1074: a subnormal operand costs some processors a hundred cycles.
    private const double SmallestNormal = 2.2250738585072014E-308;

    [MethodImpl(AggressiveInlining)]
    public static T AddUp(T a, T b)
    {
        T sum = AboveNegativeInfinity(a + b);
        return T.MultiplyAdd(T.Abs(sum), T.Broadcast(Gap), sum);
    }

    [MethodImpl(AggressiveInlining)]
    public static T MultiplyUp(T a, T b) => StepUp(a * b, T.MinNative(T.Abs(a), T.Abs(b)));

    [MethodImpl(AggressiveInlining)]
    public static T MultiplyAddUp(T a, T b, T c) => Fma.IsSupported || AdvSimd.Arm64.IsSupported
        ? StepUp(T.MultiplyAdd(a, b, c), T.MinNative(T.Abs(a), T.Abs(b)))
        : AddUp(MultiplyUp(a, b), c);

    [MethodImpl(AggressiveInlining)]
    public static T DivideUp(T a, T b) => StepUp(a / b, T.Abs(a));

    // A square root neither overflows nor underflows, and 1 ± 2^-52 are doubles.
    [MethodImpl(AggressiveInlining)]
    public static T SqrtUp(T a) => T.Sqrt(a) * T.Broadcast(1 + Gap);

    [MethodImpl(AggressiveInlining)]
    public static T SqrtDown(T a) => T.Sqrt(a) * T.Broadcast(1 - Gap);

    /// <param name="rounded">The result, rounded to nearest once.</param>
    /// <param name="zeroIfExact">Not negative, and zero only if the result cannot have underflowed.</param>
    [MethodImpl(AggressiveInlining)]
    private static T StepUp(T rounded, T zeroIfExact)
    {
        T r = AboveNegativeInfinity(rounded);
        return r + T.MultiplyAdd(T.Abs(r), T.Broadcast(Gap), T.MinNative(zeroIfExact, T.Broadcast(SmallestNormal)));
    }

    // What overflowed to −∞ is below the least double, which bounds it. A NaN passes through.
    [MethodImpl(AggressiveInlining)]
    private static T AboveNegativeInfinity(T r)
    {
        T least = T.Broadcast(double.MinValue);
        return T.IfLess(r, least, least, r);
    }
}
