using System.Numerics;

namespace Ssi.Subdivision;

/// <summary>The conditions K ≥ 0 that may cut the curve in the domain of a <see cref="CellSystem"/>.</summary>
internal abstract class Trims
{
    /// <summary>A set of conditions is a mask of this many bits.</summary>
    protected const int MaxCount = 32;

    public uint All => (uint)((1L << Count) - 1);

    protected abstract int Count { get; }

    /// <summary>A value of the one condition that is left is in doubt unless it is farther than this from zero.</summary>
    public virtual double Margin(uint live) => 0;

    /// <summary>
    /// Drops the conditions that hold strictly on all of the box. False proves that one of them fails on all of it.
    /// </summary>
    public bool Narrow(in Box4 box, ref uint live)
    {
        for (uint rest = live; rest != 0; rest &= rest - 1)
        {
            int index = BitOperations.TrailingZeroCount(rest);
            Interval range = Range(index, box);
            if (range.IsNegative)
                return false;
            if (range.IsPositive)
                live &= ~(1u << index);
        }

        return true;
    }

    /// <summary>Whether only one condition is left, and it strictly rises or falls along the curve in a monotone cell.</summary>
    public bool IsMonotone(uint live, in Box4 cell, in Box4 slopes) =>
        BitOperations.IsPow2(live) && Rate(BitOperations.Log2(live), cell, slopes).Mignitude > 0;

    /// <summary>Encloses the one condition that is left, at a point.</summary>
    public Interval At(uint live, in Box4 point) => Near(BitOperations.Log2(live), point);

    /// <summary>Encloses the one zero of a monotone condition on an arc whose ends give it opposite signs.</summary>
    public bool TryCross(uint live, CellSystem system, int axis, in Box4 cell, in Box4 from, in Box4 to, out Box4 crossing)
    {
        double low = from[axis].Hi, high = to[axis].Lo, atLow = At(live, from).Mid, atHigh = At(live, to).Mid;
        double sign = atLow < 0 ? -1 : 1, x = low, rate = (atHigh - atLow) / (high - low);
        Interval value = default;
        crossing = from;

        // Regula falsi, with the Illinois rule against a stuck end. It only guesses.
        for (int step = 0, kept = 0; step < 60 && (step == 0 || value.Mignitude > 0); step++)
        {
            x = Math.Clamp(low - atLow * (high - low) / (atHigh - atLow), low, high);
            crossing = system.Locate(axis, x, cell, crossing);
            value = At(live, crossing);
            if (sign * value.Mid > 0)
                (low, atLow, atHigh, kept) = (x, value.Mid, kept > 0 ? atHigh / 2 : atHigh, 1);
            else
                (high, atHigh, atLow, kept) = (x, value.Mid, kept < 0 ? atLow / 2 : atLow, -1);
        }

        double reach = 4 * value.Magnitude / Math.Abs(rate) + 4 * Rounding.Unit;
        for (int attempt = 0; attempt < 4 && x - reach > from[axis].Hi && x + reach < to[axis].Lo; attempt++, reach *= 8)
        {
            if ((sign * At(live, system.Locate(axis, x - reach, cell, crossing))).IsPositive
                && (sign * At(live, system.Locate(axis, x + reach, cell, crossing))).IsNegative)
            {
                Box4 slopes = system.Slopes(axis);
                Interval run = new Interval(x - reach, x + reach) - x;
                for (int k = 0; k < system.Dimension; k++)
                    crossing[k] += slopes[k] * run;
                return true;
            }
        }

        return false;
    }

    /// <summary>Encloses a condition on a cell.</summary>
    protected abstract Interval Range(int index, in Box4 cell);

    /// <summary>Encloses a condition at a point.</summary>
    protected abstract Interval Near(int index, in Box4 point);

    /// <summary>Encloses the derivative of a condition along a curve with these slopes in a cell.</summary>
    protected abstract Interval Rate(int index, in Box4 cell, in Box4 slopes);
}
