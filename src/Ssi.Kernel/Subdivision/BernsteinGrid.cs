using System.Runtime.CompilerServices;

namespace Ssi.Subdivision;

/// <summary>
/// The Bernstein coefficients of a polynomial on a box. The polynomial lies between the smallest and the largest of them,
/// and each partial derivative, but for a positive factor, between their differences along that axis.
/// </summary>
internal sealed class BernsteinGrid
{
    private double[] _coefficients = [];
    private BernsteinMatrices _alongX = null!, _alongY = null!;
    private int _rows, _columns, _stride;

    /// <summary>Each coefficient is within this of the true one on the box as its corners name it.</summary>
    public double Error { get; private set; }

    /// <summary>
    /// What one change of basis adds to <see cref="Error"/>. With n the degree and N the norm, which bounds every coefficient on
    /// every box: the product rounds by (n + 2)u·N, the matrix by u·N, and a cut that is 3u from where its level says changes a
    /// coefficient, a blossom of powers, by 3n·u·N.
    /// </summary>
    public double ErrorOfStep { get; private set; }

    public int Degree(int axis) => (axis == 0 ? _rows : _columns) - 1;

    /// <summary>The grid of a series on the square.</summary>
    public void Load(Series g, BernsteinGrid scratch)
    {
        (_rows, _columns) = (Math.Max(g.DegreeX, 1) + 1, Math.Max(g.DegreeY, 1) + 1);
        (_alongX, _alongY, _stride) = (BernsteinMatrices.Of(_rows - 1), BernsteinMatrices.Of(_columns - 1), Wide.Pad(_columns));
        ErrorOfStep = 4 * (Math.Max(_rows, _columns) + 1) * Rounding.Unit * (g.Norm + g.Error);
        Error = Rounding.Up(g.Error + 2 * ErrorOfStep);
        scratch.Resemble(this);
        Resemble(this);
        Matrix.Multiply(
            g.Coefficients, g.DegreeX + 1, g.DegreeY + 1, g.Stride, _alongY.FromPowers.Right, _stride, scratch._coefficients);
        Matrix.Multiply(_alongX.FromPowers.Left, _rows, g.DegreeX + 1, _rows, scratch._coefficients, _stride, _coefficients);
    }

    /// <summary>Makes every test that follows hold for all coefficients within a margin of these.</summary>
    public void Widen(double margin) => Error += margin;

    /// <summary>The grid on one side of a cut through another.</summary>
    public void LoadHalf(BernsteinGrid whole, int axis, int cut, bool high)
    {
        Resemble(whole);
        Error = Rounding.Up(whole.Error + ErrorOfStep);
        if (axis == 0)
            Matrix.Multiply(_alongX.Half(cut, high).Left, _rows, _rows, _rows, whole._coefficients, _stride, _coefficients);
        else
            Matrix.Multiply(whole._coefficients, _rows, _columns, _stride, _alongY.Half(cut, high).Right, _stride, _coefficients);
    }

    /// <summary>The coefficients along one side, which are those of the polynomial on that side.</summary>
    public Span<double> CopySide(Side side, Span<double> destination)
    {
        bool isRow = side.FixedAxis() == 0;
        int first = !side.IsHigh() ? 0 : isRow ? (_rows - 1) * _stride : _columns - 1, step = isRow ? 1 : _stride;
        destination = destination[..(isRow ? _columns : _rows)];
        for (int k = 0; k < destination.Length; k++)
            destination[k] = _coefficients[first + k * step];
        return destination;
    }

    /// <summary>Encloses the true coefficients, and their differences along each axis.</summary>
    public (Interval Values, Interval StepsX, Interval StepsY) Ranges()
    {
        var loop = new RangeLoop { Grid = this };
        Wide.Run(ref loop);

        // The rounding of a difference is far below a step's error.
        Interval slack = new(-Error, Error), twice = new(-3 * Error, 3 * Error);
        return (loop.Values + slack, loop.StepsX + twice, loop.StepsY + twice);
    }

    private void Resemble(BernsteinGrid other)
    {
        (_rows, _columns, _stride, ErrorOfStep) = (other._rows, other._columns, other._stride, other.ErrorOfStep);
        if (_alongX != other._alongX || _alongY != other._alongY)
            (_alongX, _alongY) = (other._alongX, other._alongY);
        if (_coefficients.Length <= _rows * _stride) // A difference along y reads one entry past the last row.
            _coefficients = new double[_rows * _stride + 1];
    }

    /// <summary>The norm of the series is finite and far from overflow, so there is no NaN here.</summary>
    private struct RangeLoop : ILaneLoop
    {
        public BernsteinGrid Grid;
        public Interval Values, StepsX, StepsY;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            ref double c = ref Grid._coefficients[0];
            nuint stride = (nuint)Grid._stride, end = (nuint)Grid._rows * stride, columns = (nuint)Grid._columns;
            T above = T.Broadcast(double.PositiveInfinity), below = -above, index = Wide.Index<T>();
            T low = above, high = below, lowX = above, highX = below, lowY = above, highY = below;
            for (nuint column = 0; column < columns; column += (nuint)T.Count)
            {
                T value = T.Load(in c, column), stepY = T.Load(in c, column + 1) - value, least = stepY, most = stepY;
                (low, high) = (T.MinNative(low, value), T.MaxNative(high, value));
                for (nuint at = column + stride; at < end; at += stride)
                {
                    T next = T.Load(in c, at), stepX = next - value;
                    (value, stepY) = (next, T.Load(in c, at + 1) - next);
                    (low, high) = (T.MinNative(low, value), T.MaxNative(high, value));
                    (lowX, highX) = (T.MinNative(lowX, stepX), T.MaxNative(highX, stepX));
                    (least, most) = (T.MinNative(least, stepY), T.MaxNative(most, stepY));
                }

                // The last column, and the padding, have no difference along y.
                T count = T.Broadcast((int)(columns - 1 - column));
                lowY = T.MinNative(lowY, T.IfLess(index, count, least, above));
                highY = T.MaxNative(highY, T.IfLess(index, count, most, below));
            }

            Values = new Interval(T.MinAcross(low), T.MaxAcross(high));
            StepsX = new Interval(T.MinAcross(lowX), T.MaxAcross(highX));
            StepsY = new Interval(T.MinAcross(lowY), T.MaxAcross(highY));
        }
    }
}
