using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ssi.Algebra;

/// <summary>
/// Arithmetic modulo an odd prime below 2^62. The residue of x is held in Montgomery's form, x · 2^64 mod p, so only zero
/// stands for itself: enter through <c>From</c> and leave through <see cref="ToSigned"/>.
/// </summary>
internal readonly struct PrimeField
{
    /// <summary>Every prime of <see cref="At"/> is above 2 to this power.</summary>
    public const double BitsPerPrime = 61.99;

    private static readonly List<PrimeField> Known = [];

    /// <summary>p⁻¹ mod 2^64.</summary>
    private readonly ulong _inverse;

    /// <summary>2^128 mod p.</summary>
    private readonly ulong _radixSquared;

    public PrimeField(ulong prime)
    {
        Prime = prime;
        // Each Newton step doubles the correct bits, and p is its own inverse modulo 8.
        _inverse = prime;
        for (int i = 0; i < 5; i++)
            _inverse *= 2 - prime * _inverse;
        One = (0 - prime) % prime;
        _radixSquared = One;
        for (int i = 0; i < 64; i++)
            _radixSquared = Add(_radixSquared, _radixSquared);
    }

    public ulong Prime { get; }

    public ulong One { get; }

    /// <summary>The fields of the largest primes below 2^62, in descending order.</summary>
    public static PrimeField At(int index)
    {
        lock (Known)
        {
            for (ulong n = Known.Count == 0 ? (1UL << 62) - 1 : Known.Last().Prime - 2; Known.Count <= index; n -= 2)
            {
                if (IsPrime(n))
                    Known.Add(new PrimeField(n));
            }
            return Known[index];
        }
    }

    /// <summary>For odd n from 39 to 2^62. The Miller–Rabin test to the first twelve prime bases is a proof below 2^64.</summary>
    public static bool IsPrime(ulong n)
    {
        int[] bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        if (bases.Any(b => n % (ulong)b == 0))
            return false;
        var ring = new PrimeField(n);
        int twos = new BigInteger(n - 1).TrailingZeros();
        return bases.All(b =>
        {
            ulong power = ring.Pow(ring.From(b), n - 1 >> twos);
            bool passes = power == ring.One;
            for (int i = 0; i < twos && !passes; i++, power = ring.Multiply(power, power))
                passes = power == ring.Negate(ring.One);
            return passes;
        });
    }

    /// <summary>The words of |value|, least significant first.</summary>
    public static ulong[] Words(BigInteger value)
    {
        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        var words = new ulong[(value.BitLength() + 63) / 64];
        Buffer.BlockCopy(bytes, 0, words, 0, Math.Min(bytes.Length, 8 * words.Length));
        return words;
    }

    public ulong From(long value) =>
        value < 0 ? Negate(Multiply((ulong)-value, _radixSquared)) : Multiply((ulong)value, _radixSquared);

    public ulong From(BigInteger value) => From(Words(value), value.Sign);

    public ulong From(ulong[] words, int sign)
    {
        ulong residue = 0;
        for (int i = words.Length - 1; i >= 0; i--)
            residue = Add(Multiply(residue, _radixSquared), Multiply(words[i], _radixSquared));
        return sign < 0 ? Negate(residue) : residue;
    }

    /// <summary>The integer of least magnitude with this residue.</summary>
    public long ToSigned(ulong residue)
    {
        ulong value = Multiply(residue, 1);
        return (long)(value > Prime / 2 ? value - Prime : value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => Subtract(a + b, Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b)
    {
        ulong difference = a - b;
        return difference + (Prime & (ulong)((long)difference >> 63));
    }

    public ulong Negate(ulong a) => Subtract(0, a);

    /// <summary>a · b − m · p has a zero lower word for m = a · b · p⁻¹, so the upper words subtract exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b) =>
        Subtract(Portable.MultiplyHigh(a, b), Portable.MultiplyHigh(a * b * _inverse, Prime));

    public ulong Pow(ulong a, ulong exponent)
    {
        ulong power = (exponent & 1) == 0 ? One : a;
        while ((exponent >>= 1) != 0)
        {
            a = Multiply(a, a);
            if ((exponent & 1) != 0)
                power = Multiply(power, a);
        }
        return power;
    }

    public ulong Inverse(ulong a) => Pow(a, Prime - 2);

    /// <summary>Inverts nonzero residues in place, for one inversion and three products each.</summary>
    public void InvertAll(ulong[] values)
    {
        var before = new ulong[values.Length];
        ulong product = One;
        for (int i = 0; i < values.Length; i++)
            (before[i], product) = (product, Multiply(product, values[i]));
        product = Inverse(product);
        for (int i = values.Length - 1; i >= 0; i--)
            (values[i], product) = (Multiply(product, before[i]), Multiply(product, values[i]));
    }
}
