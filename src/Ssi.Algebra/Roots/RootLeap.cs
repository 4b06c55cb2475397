using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// Gets the first forty or so bits of a simple root from doubles, with signs that are proved in spite of rounding.
/// </summary>
internal static class RootLeap
{
    /// <summary>Cells whose index is at most this long have ends that are doubles.</summary>
    private const int IndexBits = 50;

    /// <summary>Cells beyond this depth, either way, are left to exact arithmetic.</summary>
    private const int MaxDepth = 200;

    private const int MaxSteps = 40;
    private const double Unit = 1.0 / (1L << 53);

    /// <summary>A part of an isolating cell that holds the root inside it, or the cell itself.</summary>
    public static DyadicCell Narrow(UniPolynomial p, DyadicCell cell)
    {
        if (cell.Index.BitLength() > IndexBits / 2 || Math.Abs(cell.Depth) > MaxDepth)
            return cell;
        Budget.Charge(100L * p.Degree);
        double[] c = Round(p);
        double lo = Math.ScaleB((long)cell.Index, -cell.Depth), hi = Math.ScaleB((long)cell.Index + 1, -cell.Depth);
        int signBelow = Sign(c, lo);
        if (signBelow == 0)
            return cell;

        (double root, double doubt) = Guess(c, lo, hi, signBelow);
        int depth = Math.Min(cell.Depth + IndexBits - 1 - cell.Index.BitLength(), -Math.ILogB(doubt + 1e-100) - 4);
        for (int attempt = 0; attempt < 2 && double.IsFinite(doubt) && depth > cell.Depth; attempt++, depth -= 4)
        {
            // Opposite signs at the ends of a part put a root inside it, and the cell has only one.
            var part = new DyadicCell((long)Math.Floor(Math.ScaleB(root, depth)), depth);
            (lo, hi) = (Math.ScaleB((long)part.Index, -depth), Math.ScaleB((long)part.Index + 1, -depth));
            if (part.Order(cell) == 0 && Sign(c, lo) * Sign(c, hi) < 0)
                return part;
        }
        return cell;
    }

    /// <summary>The coefficients over a power of two. Each is off by less than 2u of itself, or by underflow.</summary>
    private static double[] Round(UniPolynomial p)
    {
        var c = new double[p.Degree + 1];
        for (int k = 0; k < c.Length; k++)
        {
            BigInteger exact = p[k];
            int dropped = Math.Max(exact.BitLength() - 62, 0);
            c[k] = Math.ScaleB((long)(exact >> dropped), dropped - p.CoefficientBits);
        }
        return c;
    }

    /// <summary>Newton's method, kept within the bracket, and how far rounding leaves the result in doubt.</summary>
    private static (double Root, double Doubt) Guess(double[] c, double lo, double hi, int signBelow)
    {
        double x = (lo + hi) / 2;
        for (int step = 0; step < MaxSteps; step++)
        {
            (double value, double slope, double error) = Evaluate(c, x);
            if (!(Math.Abs(value) > error))
                return (x, error / Math.Abs(slope));
            (lo, hi) = Math.Sign(value) == signBelow ? (x, hi) : (lo, x);
            double next = x - value / slope;
            x = next > lo && next < hi ? next : (lo + hi) / 2;
        }
        return (x, hi - lo);
    }

    /// <summary>The sign of the exact polynomial, or 0 where it is in doubt.</summary>
    private static int Sign(double[] c, double x) =>
        Evaluate(c, x) is var (value, _, error) && Math.Abs(value) > error ? Math.Sign(value) : 0;

    /// <summary>Horner's rule rounds a term at most 2n times. What each step adds to the size covers its underflow.</summary>
    private static (double Value, double Slope, double Error) Evaluate(double[] c, double x)
    {
        double value = 0, slope = 0, size = 0;
        for (int k = c.Length - 1; k >= 0; k--)
            (value, slope, size) = (value * x + c[k], slope * x + value, size * Math.Abs(x) + Math.Abs(c[k]) + 1e-280);
        return (value, slope, (2 * c.Length + 4) * Unit * size);
    }
}
