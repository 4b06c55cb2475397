using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Descartes' method for a polynomial whose coefficients are only enclosed.</summary>
internal static class BallRoots
{
    /// <summary>
    /// Cells that each hold one simple root, from the bottom up, with the sign of p below it. There is no other root in the
    /// range, and none at the end of a cell. Null means that the precision or the depth did not suffice.
    /// </summary>
    public static List<(Ball Cell, int SignBelow)>? TryIsolate(BallPolynomial p, Ball range, int depth)
    {
        Ball[] bernstein = p.Bernstein(range);
        int bits = bernstein.Max(c => c.Bits);
        bernstein = Array.ConvertAll(bernstein, c => c.WithBits(bits));
        List<(Ball, int)> cells = [];
        return TrySearch(Array.ConvertAll(bernstein, c => c.Mid), bernstein.Max(c => c.Radius), range, depth, cells)
            ? cells
            : null;
    }

    private static bool TrySearch(BigInteger[] c, BigInteger error, Ball cell, int depth, List<(Ball, int)> cells)
    {
        int[] signs = Array.ConvertAll(c, value => BigInteger.Abs(value) > error ? value.Sign : 0);
        if (signs[0] == 0 || signs[^1] == 0)
            return false;

        // The roots, counted with multiplicity, are as many as the changes of sign, or fewer by an even number.
        int changes = signs.Contains(0) ? 2 : signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
        if (changes == 1)
            cells.Add((cell, signs[0]));
        if (changes <= 1 || depth == 0)
            return changes <= 1;

        // De Casteljau's averages keep the error, and each of the n rounds of them drops at most half a unit.
        int n = c.Length - 1;
        Budget.Charge(20L * n * n + n * n * c[0].BitLength() / 32);
        var lower = new BigInteger[n + 1];
        for (int round = 0; round <= n; round++)
        {
            lower[round] = c[0];
            for (int k = 0; k < n - round; k++)
                c[k] = c[k] + c[k + 1] >> 1;
        }
        return TrySearch(lower, error + n, new Ball(2 * cell.Mid - cell.Radius, cell.Radius, cell.Bits + 1), depth - 1, cells)
            && TrySearch(c, error + n, new Ball(2 * cell.Mid + cell.Radius, cell.Radius, cell.Bits + 1), depth - 1, cells);
    }
}
