using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Finds the real roots of polynomials.</summary>
internal static class RealRoots
{
    /// <summary>The distinct real roots of a nonzero polynomial from lo to hi, ends included, in ascending order.</summary>
    /// <remarks>
    /// Null sets no limit. Each root's polynomial divides one square-free factor, and lacks the small rational roots in the
    /// range.
    /// </remarks>
    public static RealAlgebraic[] Isolate(UniPolynomial p, Rational? lo = null, Rational? hi = null) =>
        [.. WithMultiplicities(p, lo, hi).Select(pair => pair.Root)];

    /// <inheritdoc cref="Isolate"/>
    public static List<(RealAlgebraic Root, int Multiplicity)> WithMultiplicities(
        UniPolynomial p, Rational? lo = null, Rational? hi = null)
    {
        if (p.IsZero)
            throw new ArgumentException("Every number is a root of the zero polynomial.", nameof(p));
        var roots = new List<(RealAlgebraic Root, int Multiplicity)>();
        foreach ((UniPolynomial factor, int multiplicity) in p.SquareFree())
        {
            foreach (RealAlgebraic root in OfSquareFree(factor, lo, hi))
            {
                // Array.Sort would wrap the budget's exception in one of its own.
                if ((lo is not { } low || root >= low) && (hi is not { } high || root <= high))
                    roots.Insert(roots.FindLastIndex(other => other.Root < root) + 1, (root, multiplicity));
            }
        }
        return roots;
    }

    /// <summary>The roots from lo to hi, and perhaps others.</summary>
    private static List<RealAlgebraic> OfSquareFree(UniPolynomial p, Rational? lo, Rational? hi)
    {
        if (p.Degree == 1)
            return [new Rational(-p[0], p[1])];
        if (p.Degree == 2)
        {
            // Conics are everywhere, and the discriminant tells at once if their roots are absent or rational.
            BigInteger discriminant = p[1] * p[1] - 4 * p[0] * p[2];
            if (discriminant.Sign < 0)
                return [];
            if (Integers.Sqrt(discriminant) is var root && root * root == discriminant)
                return [new Rational(-p[1] - root, 2 * p[2]), new Rational(-p[1] + root, 2 * p[2])];
        }
        var exact = new List<Rational>();
        var cells = new List<DyadicCell>();
        if (!(lo >= 0))
        {
            var negative = new DescartesSearch(p.Mirror(), -hi, -lo);
            exact.AddRange(negative.ExactRoots.Select(root => -root));
            cells.AddRange(Enumerable.Reverse(negative.Cells).Select(cell => cell.Mirror));
            p = negative.Deflated.Mirror();
        }
        if (!(hi < 0))
        {
            var positive = new DescartesSearch(p, lo, hi);
            exact.AddRange(positive.ExactRoots);
            cells.AddRange(positive.Cells);
            p = positive.Deflated;
        }
        List<RealAlgebraic> roots = RealAlgebraic.RootsInCells(p, cells);
        roots.AddRange(exact.Select(root => (RealAlgebraic)root));
        return roots;
    }
}
