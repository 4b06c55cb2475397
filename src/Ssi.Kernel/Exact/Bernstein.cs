using System.Numerics;
using System.Runtime.InteropServices;

namespace Ssi.Exact;

/// <summary>
/// Polynomials Σ c_k·s^k·(1 − s)^(n − k) on [0, 1]. This is Bernstein's basis without its binomials, in which a product is a
/// convolution. A polynomial whose coefficients all have one sign has that sign on the whole interval.
/// </summary>
/// <typeparam name="T">Doubles, or integers for an exact result.</typeparam>
internal static class Bernstein<T> where T : struct, INumber<T>
{
    /// <summary>
    /// The polynomial Σ c_i·x^i, where x runs straight from one value to another. A term is rounded 3 times a degree.
    /// </summary>
    public static T[] OnLine(ReadOnlySpan<T> c, T from, T to)
    {
        T[] sum = new T[c.Length], one = new T[c.Length];
        (sum[0], one[0]) = (c[^1], T.One);
        for (int degree = 1; degree < c.Length; degree++)
        {
            T next = c[^(degree + 1)];
            for (int k = degree; k > 0; k--)
            {
                one[k] += one[k - 1];
                sum[k] = sum[k] * from + sum[k - 1] * to + next * one[k];
            }

            sum[0] = sum[0] * from + next;
        }

        return sum;
    }

    /// <summary>
    /// The polynomials Σ rows_j·y^j for several y of one degree, by Horner's rule. The rows share a degree too. At each step a
    /// term is rounded at most twice for each coefficient of y, and a new one also once for each degree that it is raised by.
    /// </summary>
    public static T[][] Compose(T[][] rows, params T[][] ys)
    {
        int step = ys[0].Length - 1, length = rows[0].Length;
        T[][] sums = Array.ConvertAll(ys, _ => rows[^1]);
        T[] one = new T[(rows.Length - 1) * step + 1];
        one[0] = T.One;
        for (int j = rows.Length - 2, degree = 0; j >= 0; j--)
        {
            for (int raised = degree + step; degree < raised; degree++)
            {
                for (int k = degree + 1; k > 0; k--)
                    one[k] += one[k - 1];
            }

            var row = new T[degree + length];
            AddProduct(rows[j], one.AsSpan(0, degree + 1), row);
            for (int i = 0; i < ys.Length; i++)
            {
                T[] next = [.. row];
                AddProduct(ys[i], sums[i], next);
                sums[i] = next;
            }
        }

        return sums;
    }

    /// <summary>True proves p &gt; 0 on [0, 1]. Each halving of the interval rounds a term once for each degree.</summary>
    public static bool IsPositive(T[] p, int halvings)
    {
        if (!(p[0] > T.Zero && p[^1] > T.Zero) || !Array.TrueForAll(p, T.IsFinite))
            return false;
        return Array.TrueForAll(p, c => c > T.Zero)
            || (halvings > 0 && IsPositive(LowerHalf([.. p]), halvings - 1)
                && IsPositive(LowerHalf([.. Enumerable.Reverse(p)]), halvings - 1));
    }

    /// <summary>Overwrites p with 2^n·p(s/2), where s and 1 − s become s and s + 2(1 − s).</summary>
    private static T[] LowerHalf(T[] p)
    {
        Budget.Charge((long)p.Length * p.Length * (Vector<T>.IsSupported ? 1 : 40));
        for (int end = p.Length - 1; end > 0; end--)
        {
            for (int k = 1; k <= end; k++)
                p[k] += p[k - 1];
        }

        T scale = T.One;
        for (int k = p.Length - 1; k >= 0; k--, scale += scale)
            p[k] *= scale;
        return p;
    }

    private static void AddProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> sum)
    {
        Budget.Charge((long)a.Length * b.Length * (Vector<T>.IsSupported ? 1 : 200));
        for (int i = 0; i < a.Length; i++)
        {
            Span<T> target = sum.Slice(i, b.Length);
            int k = 0;
            if (Vector<T>.IsSupported)
            {
                ref T from = ref MemoryMarshal.GetReference(b), to = ref MemoryMarshal.GetReference(target);
                for (; k + Vector<T>.Count <= b.Length; k += Vector<T>.Count)
                    (Vector.LoadUnsafe(ref to, (nuint)k) + Vector.LoadUnsafe(ref from, (nuint)k) * a[i]).StoreUnsafe(
                        ref to, (nuint)k);
            }

            for (; k < b.Length; k++)
                target[k] += b[k] * a[i];
        }
    }
}
