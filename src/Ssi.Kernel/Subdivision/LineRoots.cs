using System.Runtime.CompilerServices;

namespace Ssi.Subdivision;

/// <summary>Isolates the roots of G on a side of a box, or fails unless all of them are simple and none is at an end.</summary>
internal sealed class LineRoots
{
    private const int MaxDepth = 48, MaxPieces = 400;

    private readonly double[] _powers = new double[Wide.Pad(BernsteinMatrices.MaxDegree + 1)];
    private readonly double[] _pieces = new double[(2 * MaxDepth + 3) * (BernsteinMatrices.MaxDegree + 1)];
    private readonly List<Interval> _roots = [];
    private double[] _transposed = [];
    private Series _g = null!;
    private int _fixedAxis, _piecesLeft;
    private double _level, _errorOfStep;
    private bool _hasPowers, _hasTransposed;

    /// <summary>Tight enclosures, disjoint and in order, after a success.</summary>
    public List<Interval> Roots => _roots;

    public void Load(Series g) => (_g, _hasTransposed) = (g, false);

    public bool TryIsolate(BernsteinGrid grid, in Box2 box, Side side)
    {
        (_fixedAxis, _level, _errorOfStep) = (side.FixedAxis(), box.Level(side), 2 * grid.ErrorOfStep);
        (_hasPowers, _piecesLeft) = (false, MaxPieces);
        _roots.Clear();
        return TryIsolate(grid.CopySide(side, _pieces), box[1 - _fixedAxis], grid.Error, 0);
    }

    /// <remarks>
    /// By Descartes' rule, the roots inside, counted with multiplicity, number the sign changes of the Bernstein coefficients
    /// less an even count. One doubtful coefficient between the two signs makes one change whatever it is.
    /// </remarks>
    private bool TryIsolate(ReadOnlySpan<double> c, Interval range, double error, int depth)
    {
        if (!(Math.Abs(c[0]) > error && Math.Abs(c[^1]) > error))
            return false;
        double sign = c[0] < 0 ? -1 : 1;
        int same = 1, opposite = c.Length;
        while (same < c.Length && sign * c[same] > error)
            same++;
        if (same == c.Length)
            return true;
        while (sign * c[opposite - 1] < -error)
            opposite--;
        if (opposite < c.Length && opposite - same <= 1)
        {
            // The control polygon crosses zero near the root.
            double crossing = (same - 1 + (opposite - same + 1) * c[same - 1] / (c[same - 1] - c[opposite])) / (c.Length - 1);
            return TryRefine(range, range.Lo + crossing * (range.Hi - range.Lo), sign);
        }

        if (depth == MaxDepth || --_piecesLeft < 0)
            return false;
        Span<double> low = _pieces.AsSpan((2 * depth + 1) * c.Length, c.Length);
        Span<double> high = _pieces.AsSpan((2 * depth + 2) * c.Length, c.Length);
        error += _errorOfStep;
        for (int cut = 0; cut < Cuts.Numerators.Length; cut++)
        {
            Split(c, Cuts.Ratio(cut), low, high);
            if (Math.Abs(high[0]) > error)
            {
                double level = Cuts.Level(range, cut);
                return TryIsolate(low, new Interval(range.Lo, level), error, depth + 1)
                    && TryIsolate(high, new Interval(level, range.Hi), error, depth + 1);
            }
        }

        return false;
    }

    /// <summary>De Casteljau's algorithm: n convex combinations, each off by at most 3u of the largest coefficient.</summary>
    private static void Split(ReadOnlySpan<double> c, double ratio, Span<double> low, Span<double> high)
    {
        c.CopyTo(high);
        for (int level = 0; level < c.Length; level++)
        {
            low[level] = high[0];
            for (int k = 0; k < c.Length - 1 - level; k++)
                high[k] = (1 - ratio) * high[k] + ratio * high[k + 1];
        }
    }

    /// <summary>Narrows the one root in a range by Newton's method, and proves the result by the signs at its two ends.</summary>
    private bool TryRefine(Interval range, double x, double signBelow)
    {
        ReadOnlySpan<double> powers = Powers();
        double low = range.Lo, high = range.Hi, noise = _g.Noise, value = 0, slope = 0;
        for (int step = 0; step < 60; step++)
        {
            (value, slope) = Evaluate(powers, x);
            if (Math.Abs(value) <= noise)
                break;
            (low, high) = signBelow * value > 0 ? (x, high) : (low, x);
            x -= value / slope;
            x = x > low && x < high ? x : 0.5 * (low + high);
        }

        double reach = 3 * noise / Math.Abs(slope) + 4 * Rounding.Unit;
        for (int attempt = 0; attempt < 3; attempt++, reach *= 8)
        {
            if (x - reach > range.Lo && x + reach < range.Hi
                && signBelow * Evaluate(powers, x - reach).Value > noise
                && signBelow * Evaluate(powers, x + reach).Value < -noise)
            {
                _roots.Add(new Interval(x - reach, x + reach));
                return true;
            }
        }

        return false;
    }

    /// <summary>G on the line, by Horner's rule across it. With Horner's rule along it, a value has G's usual noise.</summary>
    private ReadOnlySpan<double> Powers()
    {
        int count = _g.Degree(1 - _fixedAxis) + 1;
        if (!_hasPowers)
            Rows.Horner(_fixedAxis == 0 ? _g.Coefficients : Transposed(), _level, _powers.AsSpan(0, Wide.Pad(count)));
        _hasPowers = true;
        return _powers.AsSpan(0, count);
    }

    /// <summary>A row for each power of y. Its padding is stale, and reaches only the padding of the powers.</summary>
    private ReadOnlySpan<double> Transposed()
    {
        int stride = Wide.Pad(_g.DegreeX + 1), length = (_g.DegreeY + 1) * stride;
        if (_transposed.Length < length)
            _transposed = new double[length];
        Span<double> transposed = _transposed.AsSpan(0, length);
        for (int i = 0; !_hasTransposed && i <= _g.DegreeX; i++)
        {
            ReadOnlySpan<double> row = _g.Coefficients.Slice(i * _g.Stride, _g.DegreeY + 1);
            for (int j = 0; j < row.Length; j++)
                transposed[j * stride + i] = row[j];
        }

        _hasTransposed = true;
        return transposed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Value, double Slope) Evaluate(ReadOnlySpan<double> powers, double x)
    {
        double value = 0, slope = 0;
        for (int k = powers.Length - 1; k >= 0; k--)
            (value, slope) = (double.MultiplyAddEstimate(value, x, powers[k]), double.MultiplyAddEstimate(slope, x, value));
        return (value, slope);
    }
}
