namespace Ssi.Space;

/// <summary>Short searches by bisection, which spare most exact questions. True is a proof, and false proves nothing.</summary>
internal static class Exclusion
{
    private const int MaxDepth = 28;
    private const int MaxBoxes = 2000;
    private const int StepsPerBox = 1000;

    /// <summary>Whether the box can be cut into parts that all pass a test.</summary>
    public static bool Covers(Box2 box, Func<Box2, bool> passes)
    {
        int boxesLeft = MaxBoxes;
        return Search(box, 0);

        bool Search(Box2 part, int depth)
        {
            Budget.Charge(StepsPerBox);
            if (passes(part))
                return true;
            int axis = depth % 2;
            Interval range = part[axis];
            return depth < MaxDepth && --boxesLeft > 0
                && Search(part.With(axis, new Interval(range.Lo, range.Mid)), depth + 1)
                && Search(part.With(axis, new Interval(range.Mid, range.Hi)), depth + 1);
        }
    }

    /// <summary>Whether the polynomials have no common zero in a box of the square.</summary>
    public static bool HaveNoCommonZero(Box2 box, params IEnumerable<BiPolynomial> polynomials)
    {
        Series[] rounded = [.. polynomials.Where(p => !p.IsZero).Select(p => Series.Round(p, p.CoefficientBits))];
        return Covers(box, part => Array.Exists(rounded, series => HasSign(series.Range(part))));
    }

    public static bool HasSign(Interval range) => range.IsPositive || range.IsNegative;
}
