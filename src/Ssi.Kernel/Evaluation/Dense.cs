using System.Runtime.Intrinsics;

namespace Ssi.Evaluation;

/// <summary>Evaluates p = Σ c[i·stride + j]·x^i·y^j at a batch of points, in the widest lanes the processor has.</summary>
/// <remarks>
/// <para>
/// Horner's rule runs in y along each row and then in x. A term passes through at most n = degreeX + degreeY steps, each
/// rounding twice or, fused, once, so with u = 2^-53 the value is off by at most γ(2n)·Σ|c_ij||x|^i|y|^j, where
/// γ(k) = ku/(1 − ku) and γ(2n) ≤ (2n + 2)u for any degree that fits in memory.
/// </para>
/// <para>
/// A derivative is carried along by d ← d·x + p. Each of the i copies of a term in ∂p/∂x passes through no more steps than in
/// the value, so its error is at most (2n + 2)u·Σ i|c_ij||x|^(i−1)|y|^j, and likewise for ∂p/∂y.
/// </para>
/// <para>
/// Underflow adds at most 2^-1075 in a step. For |x|, |y| ≤ 1 and degrees below 1000 the total is below 2^-1000.
/// </para>
/// </remarks>
internal static class Dense
{
    /// <summary>The number of points must be a multiple of this.</summary>
    public const int PointMultiple = 8;

    /// <summary>Writes p(x[k], y[k]) to value[k]. The outputs must not overlap the inputs.</summary>
    public static void Evaluate(
        ReadOnlySpan<double> c, int degreeX, int degreeY, int stride,
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value) =>
        RunWidest<ValueJob>(new Batch(c, degreeX, degreeY, stride, x, y, value, value, value));

    /// <summary>Writes p, ∂p/∂x and ∂p/∂y at each point. The outputs must not overlap the inputs.</summary>
    public static void EvaluateWithGradient(
        ReadOnlySpan<double> c, int degreeX, int degreeY, int stride,
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy) =>
        RunWidest<GradientJob>(new Batch(c, degreeX, degreeY, stride, x, y, value, dx, dy));

    private static void RunWidest<TJob>(in Batch batch) where TJob : IBatchJob
    {
        if (Vector512.IsHardwareAccelerated)
            HornerRows.Run<TJob, Lanes512>(batch);
        else if (Vector256.IsHardwareAccelerated)
            HornerRows.Run<TJob, Lanes256>(batch);
        else if (Vector128.IsHardwareAccelerated)
            HornerRows.Run<TJob, Lanes128>(batch);
        else
            HornerRows.Run<TJob, Lanes1>(batch);
    }
}
