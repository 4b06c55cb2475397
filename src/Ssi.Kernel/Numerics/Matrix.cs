using System.Runtime.CompilerServices;

namespace Ssi.Numerics;

/// <summary>The one linear kernel: every change of basis, subdivision and transform is a small matrix product.</summary>
internal static class Matrix
{
    /// <summary>
    /// product = left·right, for row-major matrices. The rows of right and product are <paramref name="width"/> long, a
    /// multiple of <see cref="Wide.Block"/>. An entry is off by at most (inner + 1)·u·Σ|left||right|.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(
        ReadOnlySpan<double> left, int rows, int inner, int leftStride, ReadOnlySpan<double> right, int width,
        Span<double> product)
    {
        var loop = new Product
        {
            Left = ref Wide.First(left, (rows - 1) * leftStride + inner),
            Right = ref Wide.First(right, inner * width),
            Result = ref Wide.First(product, rows * width),
            Rows = (nuint)rows,
            Inner = (nuint)inner,
            LeftStride = (nuint)leftStride,
            Width = (nuint)width,
        };
        Wide.Run(ref loop);
    }

    private ref struct Product : ILaneLoop
    {
        public ref double Left, Right, Result;
        public nuint Rows, Inner, LeftStride, Width;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            nuint rows = Rows, inner = Inner, width = Width, stride = LeftStride;
            nuint lanes = (nuint)T.Count, step = T.Count < Wide.Block ? 2 * lanes : lanes;

            // Four rows at a time share each load, and so do two vectors where a block holds two: eight sums hide the latency
            // of a multiply-add on two ports. The last rows may be the same row.
            for (nuint row = 0; row < rows; row += 4)
            {
                nuint row1 = Math.Min(row + 1, rows - 1), row2 = Math.Min(row + 2, rows - 1), row3 = Math.Min(row + 3, rows - 1);
                ref double a = ref Unsafe.Add(ref Left, row * stride), b = ref Unsafe.Add(ref Left, row1 * stride);
                ref double c = ref Unsafe.Add(ref Left, row2 * stride), d = ref Unsafe.Add(ref Left, row3 * stride);
                for (nuint column = 0; column < width; column += step)
                {
                    Sums<T> sumA = default, sumB = default, sumC = default, sumD = default;
                    ref double right = ref Unsafe.Add(ref Right, column);
                    for (nuint k = 0, at = 0; k < inner; k++, at += width)
                    {
                        T first = T.Load(in right, at), second = T.Count < Wide.Block ? T.Load(in right, at + lanes) : default;
                        sumA.Add(Unsafe.Add(ref a, k), first, second);
                        sumB.Add(Unsafe.Add(ref b, k), first, second);
                        sumC.Add(Unsafe.Add(ref c, k), first, second);
                        sumD.Add(Unsafe.Add(ref d, k), first, second);
                    }

                    ref double result = ref Unsafe.Add(ref Result, column);
                    sumA.Store(ref result, row * width);
                    sumB.Store(ref result, row1 * width);
                    sumC.Store(ref result, row2 * width);
                    sumD.Store(ref result, row3 * width);
                }
            }
        }
    }

    /// <summary>Two neighbouring vectors of a row of the product, or one where that is a whole block.</summary>
    private struct Sums<T> where T : unmanaged, ILanes<T>
    {
        private T _first, _second;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double factor, T first, T second)
        {
            T broadcast = T.Broadcast(factor);
            _first = T.MultiplyAdd(broadcast, first, _first);
            if (T.Count < Wide.Block)
                _second = T.MultiplyAdd(broadcast, second, _second);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref double row, nuint offset)
        {
            _first.Store(ref row, offset);
            if (T.Count < Wide.Block)
                _second.Store(ref row, offset + (nuint)T.Count);
        }
    }
}
