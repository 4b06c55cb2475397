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
            nuint rows = Rows, inner = Inner, width = Width, stride = LeftStride, lanes = (nuint)T.Count;
            ref double right = ref Right;

            // Four rows at a time share each load and hide the latency of the sums. The last ones may be the same row.
            for (nuint row = 0; row < rows; row += 4)
            {
                nuint row1 = Math.Min(row + 1, rows - 1), row2 = Math.Min(row + 2, rows - 1), row3 = Math.Min(row + 3, rows - 1);
                ref double a = ref Unsafe.Add(ref Left, row * stride), b = ref Unsafe.Add(ref Left, row1 * stride);
                ref double c = ref Unsafe.Add(ref Left, row2 * stride), d = ref Unsafe.Add(ref Left, row3 * stride);
                for (nuint column = 0; column < width; column += lanes)
                {
                    T sumA = default, sumB = default, sumC = default, sumD = default;
                    for (nuint k = 0, at = column; k < inner; k++, at += width)
                    {
                        T factor = T.Load(in right, at);
                        sumA = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref a, k)), factor, sumA);
                        sumB = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref b, k)), factor, sumB);
                        sumC = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref c, k)), factor, sumC);
                        sumD = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref d, k)), factor, sumD);
                    }

                    sumA.Store(ref Result, row * width + column);
                    sumB.Store(ref Result, row1 * width + column);
                    sumC.Store(ref Result, row2 * width + column);
                    sumD.Store(ref Result, row3 * width + column);
                }
            }
        }
    }
}
