using System.Runtime.CompilerServices;

namespace Ssi.Evaluation;

/// <summary>
/// Horner's rule in x over the rows of a batch, compiled for one lane width and one kind of row. Vectors of points go in pairs,
/// and an odd one at the end is paired with itself.
/// </summary>
internal interface IBatchJob
{
    static abstract void Run<T, TRow>(in Batch batch) where T : unmanaged, ILanes<T> where TRow : IRow;
}

internal readonly struct ValueJob : IBatchJob
{
    // Unoptimized code would make a call of each lane operation.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Run<T, TRow>(in Batch batch) where T : unmanaged, ILanes<T> where TRow : IRow
    {
        for (nuint a = 0; a < batch.Count; a += 2 * (nuint)T.Count)
        {
            nuint b = Math.Min(a + (nuint)T.Count, batch.Count - (nuint)T.Count);
            T xa = T.Load(in batch.X, a), ya = T.Load(in batch.Y, a), xb = T.Load(in batch.X, b), yb = T.Load(in batch.Y, b);
            T pa = default, pb = default;
            for (int i = batch.DegreeX; i >= 0; i--)
            {
                TRow.Evaluate(ref batch.Row(i), batch.DegreeY, ya, yb, out T rowA, out T rowB);
                (pa, pb) = (T.MultiplyAdd(pa, xa, rowA), T.MultiplyAdd(pb, xb, rowB));
            }
            pa.Store(ref batch.Value, a);
            pb.Store(ref batch.Value, b);
        }
    }
}

internal readonly struct GradientJob : IBatchJob
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Run<T, TRow>(in Batch batch) where T : unmanaged, ILanes<T> where TRow : IRow
    {
        for (nuint a = 0; a < batch.Count; a += 2 * (nuint)T.Count)
        {
            nuint b = Math.Min(a + (nuint)T.Count, batch.Count - (nuint)T.Count);
            T xa = T.Load(in batch.X, a), ya = T.Load(in batch.Y, a), xb = T.Load(in batch.X, b), yb = T.Load(in batch.Y, b);
            T pa = default, pb = default, dxa = default, dxb = default, dya = default, dyb = default;
            for (int i = batch.DegreeX; i >= 0; i--)
            {
                TRow.Evaluate(ref batch.Row(i), batch.DegreeY, ya, yb, out T rowA, out T rowB, out T slopeA, out T slopeB);
                (dxa, dxb) = (T.MultiplyAdd(dxa, xa, pa), T.MultiplyAdd(dxb, xb, pb));
                (dya, dyb) = (T.MultiplyAdd(dya, xa, slopeA), T.MultiplyAdd(dyb, xb, slopeB));
                (pa, pb) = (T.MultiplyAdd(pa, xa, rowA), T.MultiplyAdd(pb, xb, rowB));
            }
            pa.Store(ref batch.Value, a);
            pb.Store(ref batch.Value, b);
            dxa.Store(ref batch.Dx, a);
            dxb.Store(ref batch.Dx, b);
            dya.Store(ref batch.Dy, a);
            dyb.Store(ref batch.Dy, b);
        }
    }
}
