using System.Numerics;
using System.Runtime.CompilerServices;
using Ssi.Evaluation;

namespace Ssi.Numerics;

/// <summary>
/// An enclosure of a polynomial on the square [-1, 1]²: double coefficients of x^i·y^j, and a bound on the sum of the
/// absolute errors of those coefficients. That norm bounds values on the square, and is submultiplicative.
/// </summary>
/// <remarks>A series can be overwritten, and keeps its storage. Those of a patch never change once it is built.</remarks>
internal sealed partial class Series
{
    private double[] _coefficients = [];
    private double _bendX = double.NaN, _bendY = double.NaN; // Bounds on the second derivatives; NaN until measured.

    public int DegreeX { get; private set; }

    public int DegreeY { get; private set; }

    /// <summary>The length of a row, which is padded with zeros.</summary>
    public int Stride { get; private set; }

    /// <summary>At least Σ|true coefficient − stored one|. The true polynomial has no higher degrees.</summary>
    public double Error { get; private set; }

    /// <summary>At least Σ|stored coefficient|.</summary>
    public double Norm { get; private set; }

    /// <summary>The coefficient of x^i·y^j is at i·Stride + j.</summary>
    public Span<double> Coefficients => _coefficients.AsSpan(0, (DegreeX + 1) * Stride);

    public int Degree(int axis) => axis == 0 ? DegreeX : DegreeY;

    /// <summary>Encloses numerators[i, j] / denominator.</summary>
    public static Series Round(BigInteger[,] numerators, BigInteger denominator)
    {
        int degreeX = 0, degreeY = 0;
        for (int i = 0; i < numerators.GetLength(0); i++)
        {
            for (int j = 0; j < numerators.GetLength(1); j++)
            {
                if (!numerators[i, j].IsZero)
                    (degreeX, degreeY) = (i, Math.Max(degreeY, j));
            }
        }

        var series = new Series().Clear(degreeX, degreeY);
        for (int i = 0; i <= degreeX; i++)
        {
            for (int j = 0; j <= degreeY; j++)
                series._coefficients[i * series.Stride + j] = Rational.Divide(numerators[i, j], denominator);
        }

        return series.Settle().Widen(2 * Rounding.Unit * series.Norm);
    }

    /// <summary>Encloses p / 2^bits, ready for many calls of <see cref="Range"/>.</summary>
    public static Series Round(BiPolynomial p, int bits)
    {
        var coefficients = new BigInteger[Math.Max(p.DegreeV, 0) + 1, Math.Max(p.DegreeT, 0) + 1];
        for (int i = 0; i <= p.DegreeV; i++)
        {
            for (int j = 0; j <= p.DegreeT; j++)
                coefficients[i, j] = p[i, j];
        }

        return Round(coefficients, BigInteger.One << bits).MeasureBends();
    }

    /// <summary>Makes this the zero polynomial, with room for the given degrees.</summary>
    public Series Clear(int degreeX, int degreeY)
    {
        (DegreeX, DegreeY, Stride, Error, Norm) = (degreeX, degreeY, Wide.Pad(degreeY + 1), 0, 0);
        Shortcut = null;
        _bendX = _bendY = double.NaN;
        if (_coefficients.Length < (degreeX + 1) * Stride)
            _coefficients = new double[(degreeX + 1) * Stride];
        else
            Coefficients.Clear();
        return this;
    }

    /// <summary>Measures <see cref="Norm"/> afresh: after writing coefficients, or after a sum that cancels.</summary>
    public Series Settle()
    {
        Norm = Rounding.Up(Rows.AbsSum(Coefficients));
        return this;
    }

    public Series Widen(double error)
    {
        Error = Rounding.Up(Error + error);
        return this;
    }

    public void Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value) =>
        Dense.Evaluate(_coefficients, DegreeX, DegreeY, Stride, x, y, value);

    public void Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy) =>
        Dense.EvaluateWithGradient(_coefficients, DegreeX, DegreeY, Stride, x, y, value, dx, dy);

    /// <summary>How far a value from <c>Evaluate</c> can be from the true one, anywhere on the square.</summary>
    public double Noise => Rounding.Up(Error + (2 * (DegreeX + DegreeY) + 2) * Rounding.Unit * Norm);

    /// <summary>A bound on a partial derivative of the true polynomial on the square.</summary>
    public double Slope(int axis) => Rounding.Up(Degree(axis) * (Norm + Error));

    /// <summary>The value and gradient at one point, with the rounding errors of <c>Evaluate</c>.</summary>
    public (double Value, double Dx, double Dy) At(double x, double y)
    {
        double value = 0, dx = 0, dy = 0;
        for (int i = DegreeX; i >= 0; i--)
        {
            ReadOnlySpan<double> row = _coefficients.AsSpan(i * Stride, DegreeY + 1);
            double sum = 0, slope = 0;
            for (int j = row.Length - 1; j >= 0; j--)
                (sum, slope) = (double.MultiplyAddEstimate(sum, y, row[j]), double.MultiplyAddEstimate(slope, y, sum));
            dx = double.MultiplyAddEstimate(dx, x, value);
            dy = double.MultiplyAddEstimate(dy, x, slope);
            value = double.MultiplyAddEstimate(value, x, sum);
        }

        return (value, dx, dy);
    }

    /// <summary>Encloses the values on a small box inside the square, by the mean value theorem.</summary>
    public Interval Near(in Box2 box) => Interval.Around(
        At(box.X.Mid, box.Y.Mid).Value, Rounding.Up(Noise + Slope(0) * box.X.Radius + Slope(1) * box.Y.Radius));

    /// <summary>Prepares <see cref="Range(in Box2)"/>, once the coefficients are final.</summary>
    public Series MeasureBends()
    {
        (_bendX, _bendY) = (0, 0);
        for (int i = 0; i <= DegreeX; i++)
        {
            for (int j = 0; j <= DegreeY; j++)
            {
                double size = Math.Abs(_coefficients[i * Stride + j]);
                (_bendX, _bendY) = (_bendX + i * (i - 1) * size, _bendY + j * (j - 1) * size);
            }
        }

        return this;
    }

    /// <summary>Encloses the values on any box; the excess shrinks with the square of its size.</summary>
    [SkipLocalsInit]
    public Interval Range(in Box2 box)
    {
        Span<double> x = stackalloc double[SampleGrid.Count], y = stackalloc double[SampleGrid.Count];
        Span<double> values = stackalloc double[SampleGrid.Count];
        SampleGrid.Fill(box, x, y);
        Evaluate(x, y, values);
        return Rows.Range(values) + Interval.Around(0, GridSlack(box));
    }

    /// <summary>
    /// How far the true polynomial can be, on a box, from the bilinear interpolant of its computed values on the
    /// <see cref="SampleGrid"/>. For steps hx and hy the interpolation error is at most (hx²·|fxx| + hy²·|fyy|)/8, and each grid
    /// point is misplaced by at most 8u. Past the square, each of these bounds grows at most as the highest term does.
    /// </summary>
    public double GridSlack(in Box2 box)
    {
        double stepX = box.X.Width / 3, stepY = box.Y.Width / 3, reachX = box.X.Magnitude, reachY = box.Y.Magnitude;
        double slack = (stepX * stepX * _bendX + stepY * stepY * _bendY) / 8
            + 8 * Rounding.Unit * (DegreeX + DegreeY) * (Norm + Error) + Noise;
        if (!(reachX <= 1 && reachY <= 1))
            slack *= Rounding.Power(Math.Max(1, reachX), DegreeX) * Rounding.Power(Math.Max(1, reachY), DegreeY);
        return Rounding.Up(slack);
    }
}

/// <summary>A 4 × 4 grid of points that spans a box.</summary>
internal static class SampleGrid
{
    public const int Count = 16;

    public static void Fill(in Box2 box, Span<double> x, Span<double> y)
    {
        Rows.Affine([0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3], box.X.Width / 3, box.X.Lo, x);
        Rows.Affine([0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3], box.Y.Width / 3, box.Y.Lo, y);
    }
}
