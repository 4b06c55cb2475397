using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// Narrows a cell around one simple root, by Abbott's quadratic interval refinement: the secant picks one of 2^k parts, signs
/// confirm it, and k doubles with each success.
/// </summary>
/// <param name="polynomial">Has one root inside the cell, which is simple, and none at its ends.</param>
/// <param name="cell">The isolating cell.</param>
internal sealed class RootRefiner(UniPolynomial polynomial, DyadicCell cell)
{
    private int _levels = 2;
    private bool _hasLeapt;
    private (Ball Lo, Ball Hi)? _ends;

    public UniPolynomial Polynomial { get; } = polynomial;

    public DyadicCell Cell { get; private set; } = cell;

    /// <summary>The root, once a step has hit it exactly.</summary>
    public Rational? Hit { get; private set; }

    /// <summary>Refines until the cell is at most 2^−depth wide, or the root is hit.</summary>
    public void RefineTo(int depth)
    {
        if (Cell.Depth < depth && !_hasLeapt)
        {
            DyadicCell part = RootLeap.Narrow(Polynomial, Cell);
            (_levels, Cell, _hasLeapt) = (Math.Max(_levels, part.Depth - Cell.Depth - 8), part, true);
        }
        while (Cell.Depth < depth && Hit is null)
            _levels = TryStep(Math.Min(_levels, depth - Cell.Depth)) ? Math.Min(2 * _levels, depth + 64) : _levels / 2;
    }

    /// <summary>The value at the left end of a cell, with its sign known unless it is exactly 0.</summary>
    public static Ball ValueAt(UniPolynomial p, DyadicCell at, int bits)
    {
        for (int depth = Math.Max(at.Depth, 0); ; bits *= 2)
        {
            Ball value = p.InWords.At(at.Index << depth - at.Depth, depth, bits);
            if (value.Sign != 0 || value.Radius.IsZero)
                return value;
        }
    }

    /// <summary>With one level this is bisection, which cannot fail.</summary>
    private bool TryStep(int levels)
    {
        // The values should be good enough for the next, longer step too.
        int bits = Math.Max(Cell.Depth, 0) + 3 * levels + 32;
        (Ball lo, Ball hi) = _ends ??= (ValueAt(Polynomial, Cell, bits), ValueAt(Polynomial, Cell.Part(0, 1), bits));
        BigInteger parts = BigInteger.One << levels;
        Ball drop = lo - hi;
        BigInteger twice = (lo.WithBits(drop.Bits).Mid << levels + 1) / drop.Mid;
        BigInteger guess = BigInteger.Clamp(twice + 1 >> 1, 1, parts - 1);
        Ball near = Probe(guess);
        bool rightward = near.Sign == lo.Sign;
        Ball far = Hit is null ? Probe(rightward ? guess + 1 : guess - 1) : near;
        if (Hit is not null || near.Sign == far.Sign)
            return false;
        Cell = Cell.Part(levels, rightward ? guess : guess - 1);
        _ends = rightward ? (near, far) : (far, near);
        return true;

        Ball Probe(BigInteger part)
        {
            Ball value = part.IsZero ? lo : part == parts ? hi : ValueAt(Polynomial, Cell.Part(levels, part), bits);
            if (value.Sign == 0)
                Hit = Cell.Part(levels, part).Lo;
            return value;
        }
    }
}
