using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ssi.Evaluation;

/// <summary>
/// The arguments of one call of <see cref="Dense"/>, checked once so that the evaluators need no bounds checks.
/// </summary>
internal readonly ref struct Batch
{
    public readonly ref readonly double Coefficients, X, Y;
    public readonly ref double Value, Dx, Dy;
    public readonly int DegreeX, DegreeY;
    public readonly nuint Stride, Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Batch(
        ReadOnlySpan<double> c, int degreeX, int degreeY, int stride,
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy)
    {
        int count = x.Length;
        if ((degreeX | degreeY | stride) < 0 || (long)degreeX * stride + degreeY >= c.Length
            || count % Dense.PointMultiple != 0
            || y.Length < count || value.Length < count || dx.Length < count || dy.Length < count)
        {
            ThrowMismatch();
        }
        Coefficients = ref MemoryMarshal.GetReference(c);
        X = ref MemoryMarshal.GetReference(x);
        Y = ref MemoryMarshal.GetReference(y);
        Value = ref MemoryMarshal.GetReference(value);
        Dx = ref MemoryMarshal.GetReference(dx);
        Dy = ref MemoryMarshal.GetReference(dy);
        (DegreeX, DegreeY, Stride, Count) = (degreeX, degreeY, (nuint)stride, (nuint)count);
    }

    /// <summary>The coefficients of x^i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(int i) => ref Unsafe.Add(ref Unsafe.AsRef(in Coefficients), (nuint)i * Stride);

    private static void ThrowMismatch() =>
        throw new ArgumentException("The spans are too short for the degrees, or the points do not fill whole vectors.");
}
