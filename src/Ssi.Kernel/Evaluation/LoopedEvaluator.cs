using System.Runtime.CompilerServices;

namespace Ssi.Evaluation;

/// <summary>Horner's rule for any degree. The error bounds are those of <see cref="Dense"/>.</summary>
/// <remarks>
/// Two vectors of points go through the loops together, so that one's multiplication runs while the other's result is awaited.
/// An odd vector at the end is paired with itself.
/// </remarks>
internal static class LoopedEvaluator<T> where T : unmanaged, ILanes<T>
{
    public static void Values(in Batch batch)
    {
        for (nuint a = 0; a < batch.Count; a += 2 * (nuint)T.Count)
        {
            nuint b = Math.Min(a + (nuint)T.Count, batch.Count - (nuint)T.Count);
            T xa = T.Load(in batch.X, a), ya = T.Load(in batch.Y, a), xb = T.Load(in batch.X, b), yb = T.Load(in batch.Y, b);
            T pa = default, pb = default;
            for (int i = batch.DegreeX; i >= 0; i--)
            {
                ref double row = ref batch.Row(i);
                T ra = T.Broadcast(Unsafe.Add(ref row, batch.DegreeY)), rb = ra;
                for (nint j = batch.DegreeY - 1; j >= 0; j--)
                {
                    T c = T.Broadcast(Unsafe.Add(ref row, j));
                    (ra, rb) = (T.MultiplyAdd(ra, ya, c), T.MultiplyAdd(rb, yb, c));
                }
                (pa, pb) = (T.MultiplyAdd(pa, xa, ra), T.MultiplyAdd(pb, xb, rb));
            }
            pa.Store(ref batch.Value, a);
            pb.Store(ref batch.Value, b);
        }
    }

    public static void Gradients(in Batch batch)
    {
        for (nuint a = 0; a < batch.Count; a += 2 * (nuint)T.Count)
        {
            nuint b = Math.Min(a + (nuint)T.Count, batch.Count - (nuint)T.Count);
            T xa = T.Load(in batch.X, a), ya = T.Load(in batch.Y, a), xb = T.Load(in batch.X, b), yb = T.Load(in batch.Y, b);
            T pa = default, pb = default, dxa = default, dxb = default, dya = default, dyb = default;
            for (int i = batch.DegreeX; i >= 0; i--)
            {
                ref double row = ref batch.Row(i);
                T ra = T.Broadcast(Unsafe.Add(ref row, batch.DegreeY)), rb = ra, slopeA = default, slopeB = default;
                for (nint j = batch.DegreeY - 1; j >= 0; j--)
                {
                    T c = T.Broadcast(Unsafe.Add(ref row, j));
                    (slopeA, slopeB) = (T.MultiplyAdd(slopeA, ya, ra), T.MultiplyAdd(slopeB, yb, rb));
                    (ra, rb) = (T.MultiplyAdd(ra, ya, c), T.MultiplyAdd(rb, yb, c));
                }
                (dxa, dxb) = (T.MultiplyAdd(dxa, xa, pa), T.MultiplyAdd(dxb, xb, pb));
                (dya, dyb) = (T.MultiplyAdd(dya, xa, slopeA), T.MultiplyAdd(dyb, xb, slopeB));
                (pa, pb) = (T.MultiplyAdd(pa, xa, ra), T.MultiplyAdd(pb, xb, rb));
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
