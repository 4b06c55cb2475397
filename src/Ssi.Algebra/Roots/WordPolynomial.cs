using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Ssi.Algebra;

/// <summary>
/// A polynomial laid out for evaluation at dyadic points. Horner's rule on big integers allocates four times for each
/// coefficient, which costs ten times the arithmetic; here it runs in place, on machine words.
/// </summary>
internal sealed class WordPolynomial
{
    private const int WordsOnStack = 128;

    /// <summary>The coefficients in two's complement, each as many words long.</summary>
    private readonly ulong[] _words;
    private readonly int _width, _degree, _bits;

    /// <summary>The coefficients over 2^bits, each off by at most 2^−52 of itself or by underflow.</summary>
    private readonly double[] _scaled;

    public WordPolynomial(UniPolynomial p)
    {
        (_degree, _bits, _width) = (p.Degree, p.CoefficientBits, p.CoefficientBits / 64 + 1);
        (_words, _scaled) = (new ulong[(_degree + 1) * _width], new double[_degree + 1]);
        Budget.Charge(_words.Length + 40L * _degree);
        for (int k = 0; k <= _degree; k++)
        {
            Write(p[k], _words.AsSpan(k * _width, _width));
            _scaled[k] = Scale(p[k], _bits);
        }
    }

    /// <summary>value / 2^shift, off by at most 2^−51 of itself or by underflow.</summary>
    public static double Scale(BigInteger value, int shift)
    {
        int excess = value.BitLength() is > 1000 and int bits ? bits - 64 : 0;
        return Math.ScaleB((double)(value >> excess), excess - shift);
    }

    /// <summary>An integer that is at least bound · 2^shift, and exceeds it by little more than a millionth or by 1.</summary>
    /// <remarks>The millionth covers the rounding of a sum of products that led to the bound.</remarks>
    public static BigInteger Above(double bound, int shift)
    {
        if (bound == 0)
            return BigInteger.Zero;
        int exponent = Math.ILogB(bound) - 20;
        BigInteger mantissa = (int)Math.ScaleB(bound, -exponent) + 2;
        return exponent + shift >= 0 ? mantissa << exponent + shift : (mantissa >> -exponent - shift) + 1;
    }

    /// <summary>Encloses the value at x / 2^depth, to at least the given bits after the point.</summary>
    public Ball At(BigInteger x, int depth, int bits)
    {
        // Step k of Horner's rule drops less than a unit, which grows to at most |x|^k.
        int growth = _degree * Math.Max(x.BitLength() - depth, 0) + BitOperations.Log2((uint)_degree + 1) + 1;
        int fraction = (int)((Math.Min(bits + growth, (long)_degree * depth) + 63) / 64), dropped = (depth + 63) / 64;
        int width = fraction + (_bits + growth) / 64 + 1, length = (x.BitLength() + 64 * dropped - depth) / 64 + 1;
        int total = 2 * width + dropped + length;
        Span<ulong> space = total <= WordsOnStack ? stackalloc ulong[total] : new ulong[total];
        Span<ulong> sum = space[..width], factor = space.Slice(width, length), product = space[(width + length)..];
        Write(BigInteger.Abs(x) << 64 * dropped - depth, factor);
        factor = factor.TrimEnd(0UL);
        for (int k = _degree; k >= 0; k--)
        {
            Budget.Charge((long)product.Length * factor.Length + 10);
            Multiply(sum, factor, product);
            product[dropped..].CopyTo(sum);
            Add(sum[fraction..], _words.AsSpan(k * _width, _width), negate: x.Sign < 0 && k % 2 == 1);
        }

        ToLittleEndian(sum);
        bool isExact = 64L * fraction >= (long)_degree * depth;
        return new Ball(new BigInteger(MemoryMarshal.AsBytes(sum)), isExact ? 0 : BigInteger.One << growth, 64 * fraction);
    }

    /// <summary>
    /// At least the largest |p′| / 2^CoefficientBits within a distance of 0, but for rounding. It may be infinite.
    /// </summary>
    public double SlopeBound(double distance)
    {
        double bound = 0;
        for (int k = _degree; k > 0; k--)
            bound = bound * distance + k * (Math.Abs(_scaled[k]) + 1e-300);
        return bound;
    }

    private static void Write(BigInteger value, Span<ulong> words)
    {
        words.Fill(value.Sign < 0 ? ulong.MaxValue : 0);
        value.TryWriteBytes(MemoryMarshal.AsBytes(words), out _);
        ToLittleEndian(words);
    }

    private static void ToLittleEndian(Span<ulong> words)
    {
        if (!BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(words, words);
    }

    /// <summary>The lower words of a signed number times an unsigned one.</summary>
    private static void Multiply(ReadOnlySpan<ulong> signed, ReadOnlySpan<ulong> factor, Span<ulong> product)
    {
        product.Clear();
        ulong fill = (ulong)((long)signed[^1] >> 63);
        for (int j = 0; j < factor.Length; j++)
        {
            ulong carry = 0;
            for (int i = 0; i + j < product.Length; i++)
            {
                ulong word = i < signed.Length ? signed[i] : fill, first = word * factor[j] + carry,
                    second = first + product[i + j];
                carry = Portable.MultiplyHigh(word, factor[j]) + (first < carry ? 1UL : 0) + (second < first ? 1UL : 0);
                product[i + j] = second;
            }
        }
    }

    private static void Add(Span<ulong> sum, ReadOnlySpan<ulong> signed, bool negate)
    {
        ulong fill = (ulong)((long)signed[^1] >> 63), flip = negate ? ulong.MaxValue : 0, carry = flip & 1;
        for (int i = 0; i < sum.Length; i++)
        {
            ulong first = ((i < signed.Length ? signed[i] : fill) ^ flip) + carry;
            sum[i] += first;
            carry = (first < carry ? 1UL : 0) + (sum[i] < first ? 1UL : 0);
        }
    }
}

internal sealed partial class UniPolynomial
{
    private WordPolynomial? _inWords;

    /// <summary>For a polynomial that is not zero. Two threads may both build one; they are equal.</summary>
    public WordPolynomial InWords => _inWords ??= new WordPolynomial(this);
}
