using System.Numerics;

namespace Ssi.Exact;

/// <summary>
/// An exact polynomial in (x, y) and its coefficients, over a power of two, as doubles. Unlike in a <see cref="Series"/>, each
/// has a small error relative to itself, so the values near the origin are as accurate as they are small.
/// </summary>
internal sealed class LocalPolynomial
{
    /// <summary>A rounded coefficient is off by at most this times itself, or else by underflow.</summary>
    public const double CoefficientError = 4 * Rounding.Unit;

    /// <summary>
    /// Added to a majorant at each step, this covers that step's underflow once it is multiplied by the unit roundoff.
    /// </summary>
    public const double Floor = 1e-280;

    private readonly double[] _coefficients;
    private LocalPolynomial? _transposed;

    public LocalPolynomial(BiPolynomial exact)
    {
        (Exact, DegreeX, DegreeY, int scale) = (exact, exact.DegreeV, exact.DegreeT, exact.CoefficientBits);
        _coefficients = new double[(DegreeX + 1) * (DegreeY + 1)];
        for (int j = 0; j <= DegreeY; j++)
        {
            for (int i = 0; i <= DegreeX; i++)
            {
                // The shift keeps 62 bits, and the conversion rounds them once.
                BigInteger c = exact[i, j];
                int dropped = Math.Max(c.BitLength() - 62, 0);
                _coefficients[j * (DegreeX + 1) + i] = Math.ScaleB((long)(c >> dropped), dropped - scale);
            }
        }
    }

    public BiPolynomial Exact { get; }

    public int DegreeX { get; }

    public int DegreeY { get; }

    /// <summary>The polynomial in x that multiplies y^j.</summary>
    public ReadOnlySpan<double> Row(int j) => _coefficients.AsSpan(j * (DegreeX + 1), DegreeX + 1);

    /// <summary>This polynomial with the given axis as its x.</summary>
    public LocalPolynomial Along(int axis) => axis == 0 ? this : _transposed ??= new LocalPolynomial(Exact.Transpose());

    /// <summary>The value and gradient in plain floating point, and the sum of the magnitudes of the terms.</summary>
    public (double Value, double Dx, double Dy, double Size) At(double x, double y)
    {
        double value = 0, dx = 0, dy = 0, size = 0, absX = Math.Abs(x);
        for (int j = DegreeY; j >= 0; j--)
        {
            ReadOnlySpan<double> row = Row(j);
            double sum = 0, slope = 0, terms = 0;
            for (int i = row.Length - 1; i >= 0; i--)
                (sum, slope, terms) = (sum * x + row[i], slope * x + sum, terms * absX + Math.Abs(row[i]));
            (value, dx, dy, size) = (value * y + sum, dx * y + slope, dy * y + value, size * Math.Abs(y) + terms);
        }

        return (value, dx, dy, size);
    }

    /// <summary>
    /// Interval Newton in y on one vertical line. The result holds every root that the interval holds; it is the same interval
    /// where the slope may vanish.
    /// </summary>
    public Interval Narrow(double x, Interval y)
    {
        Span<Interval> rows = new Interval[DegreeY + 1];
        for (int j = 0; j <= DegreeY; j++)
        {
            for (int i = DegreeX; i >= 0; i--)
                rows[j] = rows[j] * x + Interval.Around(Row(j)[i], Math.Abs(Row(j)[i]) * CoefficientError + Floor);
        }

        for (double before = double.PositiveInfinity; y.Width < before / 4;)
        {
            (before, double middle) = (y.Width, y.Mid);
            Interval value = 0, slope = 0;
            for (int j = DegreeY; j >= 0; j--)
                (value, slope) = (value * middle + rows[j], j > 0 ? slope * y + rows[j] * j : slope);
            if (slope.IsPositive || slope.IsNegative)
                y = Interval.Intersect(y, middle - value / slope);
        }

        return y;
    }
}
