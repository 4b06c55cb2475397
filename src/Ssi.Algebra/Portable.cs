using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ssi.Algebra;

/// <summary>What netstandard2.0 lacks. The source generator targets it, and compiles parts of this project.</summary>
internal static class Portable
{
    /// <summary>The least n with |value| &lt; 2^n.</summary>
    public static int BitLength(this BigInteger value)
    {
#if NET
        return (int)BigInteger.Abs(value).GetBitLength();
#else
        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        int bits = 8 * (bytes.Length - 1);
        for (int top = bytes[bytes.Length - 1]; top != 0; top >>= 1)
            bits++;
        return bits;
#endif
    }

    /// <summary>The exponent of the largest power of two that divides a nonzero value.</summary>
    public static int TrailingZeros(this BigInteger value) =>
#if NET
        (int)BigInteger.TrailingZeroCount(value);
#else
        (value & -value).BitLength() - 1;
#endif

    /// <summary>The upper 64 bits of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MultiplyHigh(ulong a, ulong b)
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported)
            return System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b);
        return Math.BigMul(a, b, out _);
#else
        ulong lowA = (uint)a, highA = a >> 32, lowB = (uint)b, highB = b >> 32;
        ulong middle = highA * lowB + (lowA * lowB >> 32);
        return highA * highB + (middle >> 32) + (lowA * highB + (uint)middle >> 32);
#endif
    }
}
