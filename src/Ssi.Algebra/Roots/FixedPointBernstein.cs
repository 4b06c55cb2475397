using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// The Bernstein coefficients of a positive multiple of a polynomial on an interval, rounded to integers of many limbs.
/// A limb holds 32 bits in a 64-bit word, so that de Casteljau's sums run in vectors and carry only now and then.
/// </summary>
/// <remarks>
/// Each coefficient starts less than 3 units from the truth. Halving takes means, which do not enlarge errors, and rounds
/// once. So at any depth that can be reached the error stays within the lowest limb, which no sign depends on.
/// </remarks>
internal sealed class FixedPointBernstein
{
    private const int LimbBits = 32;
    private const long LimbMask = uint.MaxValue;

    /// <summary>A round of sums at most doubles a limb, which must stay below 2^63.</summary>
    private const int RoundsBetweenCarries = 30;

    /// <summary>Coefficient after coefficient, least significant limb first. Only the last limb of each is signed.</summary>
    private readonly long[] _limbs;
    private readonly int _width;

    private FixedPointBernstein(int degree, int width) =>
        (Degree, _width, _limbs) = (degree, width, new long[(degree + 1) * width]);

    public int Degree { get; }

    /// <summary>The polynomial on [0, 2^exponent], to about <paramref name="precision"/> bits of its largest term.</summary>
    public static FixedPointBernstein Of(UniPolynomial p, int exponent, int precision)
    {
        int n = p.Degree, top = int.MinValue;
        for (int k = 0; k <= n; k++)
            top = p[k].IsZero ? top : Math.Max(top, p[k].BitLength() + k * exponent);
        // b_i = Σ C(i,k) · a_k / C(n,k). The sum multiplies rounding errors by up to 2^n, so it has n more bits.
        var terms = new FixedPointBernstein(n, (precision + 2 * n) / LimbBits + 2);
        BigInteger binomial = BigInteger.One;
        for (int k = 0; k <= n; binomial = binomial * (n - k) / ++k)
        {
            Budget.ChargeProducts(4, precision + n, n);
            terms.Set(k, (p[k] << k * exponent + precision + n - top) / binomial);
        }
        return terms.SumNeighbours().Shifted(static (_, degree) => degree);
    }

    /// <summary>The same polynomial on the two halves of the interval.</summary>
    public (FixedPointBernstein Left, FixedPointBernstein Right) Halve()
    {
        var right = new FixedPointBernstein(Degree, _width + Degree / LimbBits + 1);
        for (int i = 0; i <= Degree; i++)
            Array.Copy(_limbs, i * _width, right._limbs, i * right._width, _width);
        FixedPointBernstein left = right.SumNeighbours();
        return (left.Shifted(static (i, _) => i), right.Shifted(static (i, degree) => degree - i));
    }

    /// <summary>The sign of a true coefficient, or 0 where rounding hides it.</summary>
    public int Sign(int index)
    {
        int first = index * _width, last = first + _width - 1;
        bool negative = _limbs[last] < 0;
        for (int limb = last; limb > first; limb--)
        {
            if (_limbs[limb] != (!negative ? 0 : limb == last ? -1 : LimbMask))
                return negative ? -1 : 1;
        }
        return 0;
    }

    /// <summary>An upper bound on the changes of sign in the true coefficients. The signs at both ends must be known.</summary>
    public int MaxVariations()
    {
        int variations = 0, sign = Sign(0);
        for (int i = 1; i <= Degree; i++)
        {
            // Letting each hidden sign be a change gives the most.
            if (Sign(i) != sign)
                (variations, sign) = (variations + 1, -sign);
        }
        return variations;
    }

    private void Set(int index, BigInteger value)
    {
        ulong[] words = PrimeField.Words(value);
        for (int limb = 0; limb < Math.Min(2 * words.Length, _width); limb++)
            _limbs[index * _width + limb] = value.Sign * ((long)(words[limb / 2] >> limb % 2 * LimbBits) & LimbMask);
    }

    /// <summary>
    /// Adds to each entry its successor, round after round, in Pascal's triangle. This array ends as the triangle's right
    /// side, and the result is its left side.
    /// </summary>
    private FixedPointBernstein SumNeighbours()
    {
        var left = new FixedPointBernstein(Degree, _width);
        long[] limbs = _limbs;
        for (int round = 0; round <= Degree; round++)
        {
            if (round % RoundsBetweenCarries == 0)
                Carry(Degree + 1 - round);
            Array.Copy(limbs, 0, left._limbs, round * _width, _width);
            int end = (Degree - round) * _width, i = 0;
            Budget.Charge(end / 4 + 8 * _width + 20);
            for (; i <= end - Vector<long>.Count; i += Vector<long>.Count)
                (new Vector<long>(limbs, i) + new Vector<long>(limbs, i + _width)).CopyTo(limbs, i);
            for (; i < end; i++)
                limbs[i] += limbs[i + _width];
        }
        return left;
    }

    private void Carry(int count)
    {
        for (int first = 0; first < count * _width; first += _width)
        {
            long carry = 0;
            for (int limb = first; limb < first + _width - 1; limb++)
                (_limbs[limb], carry) = (_limbs[limb] + carry & LimbMask, _limbs[limb] + carry >> LimbBits);
            _limbs[first + _width - 1] += carry;
        }
    }

    /// <summary>Each entry over 2^shift(index, degree), rounded down, in as few limbs as hold them all.</summary>
    private FixedPointBernstein Shifted(Func<int, int, int> shift)
    {
        Carry(Degree + 1);
        int width = 2;
        for (int i = 0; i <= Degree; i++)
            width = Math.Max(width, (SignificantBits(i) - shift(i, Degree)) / LimbBits + 1);
        var result = new FixedPointBernstein(Degree, width);
        for (int i = 0; i <= Degree; i++)
        {
            (int skipped, int bits) = Math.DivRem(shift(i, Degree), LimbBits);
            for (int limb = 0; limb < width; limb++)
            {
                long window = (Limb(i, limb + skipped + 1) << LimbBits | Limb(i, limb + skipped)) >> bits;
                result._limbs[i * width + limb] = limb == width - 1 ? (int)window : window & LimbMask;
            }
        }
        return result;
    }

    /// <summary>A limb of an entry in two's complement, which continues upward with its sign.</summary>
    private long Limb(int index, int limb) =>
        (limb < _width ? _limbs[index * _width + limb] : _limbs[(index + 1) * _width - 1] >> 63) & LimbMask;

    /// <summary>The bits of an entry below the run of sign bits.</summary>
    private int SignificantBits(int index)
    {
        long fill = Limb(index, _width);
        int limb = _width - 1;
        while (limb > 0 && Limb(index, limb) == fill)
            limb--;
        return limb * LimbBits + 64 - BitOperations.LeadingZeroCount((ulong)(Limb(index, limb) ^ fill));
    }
}
