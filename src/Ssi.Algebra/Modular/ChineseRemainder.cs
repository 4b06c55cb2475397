using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Rebuilds a vector of integers, or of fractions, from its residues modulo distinct primes.</summary>
internal sealed class ChineseRemainder(int count)
{
    private readonly List<ulong> _primes = [];

    /// <summary>Entry i is digits[0][i] + p₀ · (digits[1][i] + p₁ · …), with digits of least magnitude.</summary>
    private readonly List<long[]> _digits = [];

    public int PrimeCount => _primes.Count;

    public BigInteger Modulus => _primes.Aggregate(BigInteger.One, (product, prime) => product * prime);

    /// <summary>The value of least magnitude that has all the residues so far.</summary>
    public BigInteger this[int index]
    {
        get
        {
            Budget.ChargeProducts(2L * PrimeCount, 31L * PrimeCount, 62);
            BigInteger value = BigInteger.Zero;
            for (int k = PrimeCount - 1; k >= 0; k--)
                value = value * _primes[k] + _digits[k][index];
            return value;
        }
    }

    /// <summary>
    /// The fraction with this residue whose numerator and denominator are at most √(modulus / 2). There is at most one.
    /// </summary>
    public static bool TryReconstruct(BigInteger residue, BigInteger modulus, out Rational value)
    {
        BigInteger bound = Integers.Sqrt(modulus / 2);
        // Euclid's algorithm keeps remainder ≡ factor · residue.
        (BigInteger previous, BigInteger remainder) = (modulus, (residue % modulus + modulus) % modulus);
        (BigInteger previousFactor, BigInteger factor) = (0, 1);
        while (remainder > bound)
        {
            Budget.ChargeProducts(4, remainder.BitLength(), 0);
            BigInteger quotient = BigInteger.DivRem(previous, remainder, out BigInteger next);
            (previous, remainder, previousFactor, factor) = (remainder, next, factor, previousFactor - quotient * factor);
        }
        value = new Rational(remainder, factor);
        return BigInteger.Abs(factor) == value.Denominator && value.Denominator <= bound;
    }

    /// <returns>True if the values so far had these residues already, which suggests that they are final.</returns>
    public bool Add(PrimeField field, ulong[] residues)
    {
        ulong[] rest = [.. residues];
        ulong radix = field.One;
        for (int k = 0; k < PrimeCount; k++)
        {
            Budget.Charge(4L * count);
            long[] known = _digits[k];
            for (int i = 0; i < count; i++)
                rest[i] = field.Subtract(rest[i], field.Multiply(radix, field.From(known[i])));
            radix = field.Multiply(radix, field.From((long)_primes[k]));
        }
        ulong inverse = field.Inverse(radix);
        _primes.Add(field.Prime);
        _digits.Add(Array.ConvertAll(rest, residue => field.ToSigned(field.Multiply(residue, inverse))));
        return Array.TrueForAll(rest, residue => residue == 0);
    }

    /// <summary>True if the modulus exceeds every value by this many bits, which suggests that they are final.</summary>
    public bool HasSpareBits(int bits) =>
        Array.TrueForAll(_digits.Last(), digit => Math.Abs(digit) <= (long)(_primes.Last() >> bits));

    public BigInteger[] ToIntegers() => [.. Enumerable.Range(0, count).Select(i => this[i])];
}
