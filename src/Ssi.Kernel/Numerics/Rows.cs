using System.Runtime.CompilerServices;

namespace Ssi.Numerics;

/// <summary>Element-wise work on spans whose length is a multiple of <see cref="Wide.Block"/>. A NaN always shows.</summary>
internal static class Rows
{
    private interface IStep
    {
        static abstract T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T>;
    }

    /// <summary>result = |a|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Abs(ReadOnlySpan<double> a, Span<double> result) => Map<AbsStep>(a, a, a, result);

    /// <summary>result = a / b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Divide(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result) =>
        Map<DivideStep>(a, b, b, result);

    /// <summary>result = a − b·c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProduct(
        ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c, Span<double> result) =>
        Map<SubtractProductStep>(a, b, c, result);

    /// <summary>result = a − b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result) =>
        Map<SubtractStep>(a, b, b, result);

    /// <summary>result = offset + scale·a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Affine(ReadOnlySpan<double> a, double scale, double offset, Span<double> result)
    {
        var loop = new AffineLoop
        {
            A = ref Wide.First(a, result.Length),
            Result = ref Wide.First(result, result.Length),
            Count = (nuint)result.Length,
            Scale = scale,
            Offset = offset,
        };
        Wide.Run(ref loop);
    }

    /// <summary>result = Σ x^i·(row i), by Horner's rule. The rows are as long as the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Horner(ReadOnlySpan<double> rows, double x, Span<double> result)
    {
        var loop = new HornerLoop
        {
            Rows = ref Wide.First(rows, rows.Length),
            Result = ref Wide.First(result, result.Length),
            Length = rows.Length,
            Width = result.Length,
            X = x,
        };
        Wide.Run(ref loop);
    }

    /// <summary>Σ|a|, in no stated order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AbsSum(ReadOnlySpan<double> a)
    {
        var loop = new AbsSumLoop { A = ref Wide.First(a, a.Length), Count = (nuint)a.Length };
        Wide.Run(ref loop);
        return loop.Sum;
    }

    /// <summary>The smallest and the largest entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Range(ReadOnlySpan<double> a)
    {
        var loop = new RangeLoop { A = ref Wide.First(a, Math.Max(a.Length, Wide.Block)), Count = (nuint)a.Length };
        Wide.Run(ref loop);
        return loop.Range;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Map<TStep>(ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c, Span<double> result)
        where TStep : struct, IStep
    {
        var loop = new MapLoop<TStep>
        {
            A = ref Wide.First(a, result.Length),
            B = ref Wide.First(b, result.Length),
            C = ref Wide.First(c, result.Length),
            Result = ref Wide.First(result, result.Length),
            Count = (nuint)result.Length,
        };
        Wide.Run(ref loop);
    }

    private readonly struct AbsStep : IStep
    {
        public static T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.Abs(a);
    }

    private readonly struct DivideStep : IStep
    {
        public static T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a / b;
    }

    private readonly struct SubtractStep : IStep
    {
        public static T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a - b;
    }

    private readonly struct SubtractProductStep : IStep
    {
        public static T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.MultiplyAdd(-b, c, a);
    }

    private ref struct MapLoop<TStep> : ILaneLoop where TStep : struct, IStep
    {
        public ref double A, B, C, Result;
        public nuint Count;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            for (nuint i = 0; i < Count; i += (nuint)T.Count)
                TStep.Apply(T.Load(in A, i), T.Load(in B, i), T.Load(in C, i)).Store(ref Result, i);
        }
    }

    private ref struct AffineLoop : ILaneLoop
    {
        public ref double A, Result;
        public nuint Count;
        public double Scale, Offset;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            T scale = T.Broadcast(Scale), offset = T.Broadcast(Offset);
            for (nuint i = 0; i < Count; i += (nuint)T.Count)
                T.MultiplyAdd(T.Load(in A, i), scale, offset).Store(ref Result, i);
        }
    }

    private ref struct HornerLoop : ILaneLoop
    {
        public ref double Rows, Result;
        public nint Length, Width;
        public double X;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            T x = T.Broadcast(X);
            for (nint column = 0, width = Width; column < width; column += T.Count)
            {
                T sum = default;
                for (nint at = Length - width + column; at >= 0; at -= width)
                    sum = T.MultiplyAdd(sum, x, T.Load(in Rows, (nuint)at));
                sum.Store(ref Result, (nuint)column);
            }
        }
    }

    private ref struct AbsSumLoop : ILaneLoop
    {
        public ref double A;
        public nuint Count;
        public double Sum;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            T sum = default;
            for (nuint i = 0; i < Count; i += (nuint)T.Count)
                sum += T.Abs(T.Load(in A, i));
            Sum = T.Sum(sum);
        }
    }

    private ref struct RangeLoop : ILaneLoop
    {
        public ref double A;
        public nuint Count;
        public Interval Range;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            // The native minimum is quicker but may drop a NaN, so a sum that any NaN or infinity spoils goes beside it.
            T low = T.Load(in A, 0), high = low, spoiled = low - low;
            for (nuint i = (nuint)T.Count; i < Count; i += (nuint)T.Count)
            {
                T value = T.Load(in A, i);
                (low, high, spoiled) = (T.MinNative(low, value), T.MaxNative(high, value), spoiled + (value - value));
            }

            Range = new Interval(T.MinAcross(low + spoiled), T.MaxAcross(high + spoiled));
        }
    }
}
