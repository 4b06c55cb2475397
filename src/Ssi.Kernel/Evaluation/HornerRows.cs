using System.Runtime.CompilerServices;

namespace Ssi.Evaluation;

/// <summary>Horner's rule for row[0] + row[1]·y + … at two vectors of points, whose steps fill each other's waits.</summary>
internal interface IRow
{
    static abstract void Evaluate<T>(ref double row, int degree, T ya, T yb, out T a, out T b) where T : unmanaged, ILanes<T>;

    static abstract void Evaluate<T>(ref double row, int degree, T ya, T yb, out T a, out T b, out T slopeA, out T slopeB)
        where T : unmanaged, ILanes<T>;
}

/// <summary>Asks the generator for an <see cref="IRow"/> of each degree up to this one.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class GenerateRowsAttribute(int maxDegree) : Attribute
{
    public int MaxDegree { get; } = maxDegree;
}

/// <summary>The generated rows. Degree 20 is a quadric against a face of degree 10, or a torus against a quintic one.</summary>
[GenerateRows(maxDegree: 20)]
internal static partial class HornerRows
{
    /// <summary>Runs the job with the generated row of the batch's degree, or else with <see cref="LoopedRow"/>.</summary>
    public static partial void Run<TJob, T>(in Batch batch) where TJob : IBatchJob where T : unmanaged, ILanes<T>;
}

/// <summary>A row of any degree.</summary>
internal readonly struct LoopedRow : IRow
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Evaluate<T>(ref double row, int degree, T ya, T yb, out T a, out T b) where T : unmanaged, ILanes<T>
    {
        a = b = T.Broadcast(Unsafe.Add(ref row, degree));
        for (nint j = degree - 1; j >= 0; j--)
        {
            T c = T.Broadcast(Unsafe.Add(ref row, j));
            (a, b) = (T.MultiplyAdd(a, ya, c), T.MultiplyAdd(b, yb, c));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Evaluate<T>(ref double row, int degree, T ya, T yb, out T a, out T b, out T slopeA, out T slopeB)
        where T : unmanaged, ILanes<T>
    {
        a = b = T.Broadcast(Unsafe.Add(ref row, degree));
        slopeA = slopeB = default;
        for (nint j = degree - 1; j >= 0; j--)
        {
            T c = T.Broadcast(Unsafe.Add(ref row, j));
            (slopeA, slopeB) = (T.MultiplyAdd(slopeA, ya, a), T.MultiplyAdd(slopeB, yb, b));
            (a, b) = (T.MultiplyAdd(a, ya, c), T.MultiplyAdd(b, yb, c));
        }
    }
}
