using System.Runtime.CompilerServices;

namespace Ssi.Numerics;

// A series is built as a sum of terms. Each call adds the norm of its term to Norm, and to Error what the term inherits
// from its operands and what its roundings add: k additions into one coefficient cost at most (k + 2)·u·Norm in all.
internal sealed partial class Series
{
    private double[] _shifted = [];

    /// <summary>Adds scale·a. The degrees grow as needed.</summary>
    public Series Add(Interval scale, Series a)
    {
        if (scale.Lo == 0 && scale.Hi == 0)
            return this;
        Grow(a.DegreeX, a.DegreeY);
        var loop = new ScaledSum { Target = this, Source = a, Scale = scale.Mid };
        Wide.Run(ref loop);
        return Account(scale, a.Norm, a.Error, 1);
    }

    /// <summary>Adds scale·a·b. Neither factor may be this series.</summary>
    public Series Add(Interval scale, Series a, Series b)
    {
        if (a.DegreeY > b.DegreeY)
            (a, b) = (b, a);
        Grow(a.DegreeX + b.DegreeX, a.DegreeY + b.DegreeY);

        // Each row of b gets zeros on both sides, so that multiplying it by y^j is a load at an offset.
        int width = Wide.Pad(a.DegreeY + b.DegreeY + 1), stride = a.DegreeY + width, size = (b.DegreeX + 1) * stride;
        if (_shifted.Length < size)
            _shifted = new double[size];
        _shifted.AsSpan(0, size).Clear();
        for (int i = 0; i <= b.DegreeX; i++)
            b._coefficients.AsSpan(i * b.Stride, b.DegreeY + 1).CopyTo(_shifted.AsSpan(i * stride + a.DegreeY));
        var loop = new Convolution { Target = this, A = a, RowsOfB = b.DegreeX + 1, Width = width, Scale = scale.Mid };
        Wide.Run(ref loop);
        double inherited = a.Error * b.Norm + a.Norm * b.Error + a.Error * b.Error;
        return Account(scale, a.Norm * b.Norm, inherited, (a.DegreeX + 1) * (a.DegreeY + 1) + 1);
    }

    /// <summary>Overwrites this series with a partial derivative of another.</summary>
    public Series SetDerivative(Series a, int axis)
    {
        Clear(Math.Max(a.DegreeX - (1 - axis), 0), Math.Max(a.DegreeY - axis, 0));
        for (int i = 1 - axis; i <= a.DegreeX; i++)
        {
            for (int j = axis; j <= a.DegreeY; j++)
                _coefficients[(i - (1 - axis)) * Stride + j - axis] = (axis == 0 ? i : j) * a._coefficients[i * a.Stride + j];
        }

        return Settle().Widen(a.Degree(axis) * a.Error + Rounding.Unit * Norm);
    }

    /// <summary>Overwrites this series with another on a box inside the square, stretched over the square.</summary>
    /// <remarks>
    /// Horner's rule in middle + half·x, on coefficients. As |middle| + |half| ≤ 1, that substitution never raises a norm, so
    /// errors do not grow, and each of its steps adds at most 6u of the norm: 4u for the rounding of the middle and the
    /// half-width.
    /// </remarks>
    public Series SetZoom(Series a, in Box2 box)
    {
        Span<double> c = Clear(a.DegreeX, a.DegreeY).Coefficients;
        a.Coefficients.CopyTo(c);
        for (int i = 0; i <= DegreeX; i++)
            Substitute(c[(i * Stride)..], 1, DegreeY, box.Y);
        for (int j = 0; j <= DegreeY; j++)
            Substitute(c[j..], Stride, DegreeX, box.X);
        return Settle().Widen(a.Error + 7 * (DegreeX + DegreeY) * Rounding.Unit * a.Norm);

        static void Substitute(Span<double> c, int step, int degree, Interval range)
        {
            double middle = range.Mid, half = (range.Hi - range.Lo) / 2;
            for (int top = degree - 1; top >= 0; top--) // The sum so far lies from top + 1 on, lowest power first.
            {
                c[top * step] += middle * c[(top + 1) * step];
                for (int k = top + 1; k <= degree; k++)
                    c[k * step] = half * c[k * step] + (k < degree ? middle * c[(k + 1) * step] : 0);
            }
        }
    }

    /// <summary>
    /// Overwrites this series with the majorant of another: the absolute values of its coefficients. At radii (r, s) it bounds
    /// the stored polynomial, and its derivatives bound those of that polynomial, for all complex |x| ≤ r and |y| ≤ s.
    /// </summary>
    public Series SetMajorant(Series a)
    {
        Rows.Abs(a.Coefficients, Clear(a.DegreeX, a.DegreeY).Coefficients);
        (Norm, Error) = (a.Norm, a.Error);
        return this;
    }

    /// <summary>Raises this majorant until it is one of <paramref name="a"/> too.</summary>
    public Series Dominate(Series a)
    {
        Grow(a.DegreeX, a.DegreeY);
        for (int i = 0; i <= a.DegreeX; i++)
        {
            for (int j = 0; j <= a.DegreeY; j++)
                _coefficients[i * Stride + j] = Math.Max(
                    _coefficients[i * Stride + j], Math.Abs(a._coefficients[i * a.Stride + j]));
        }

        Error = Math.Max(Error, a.Error);
        return Settle();
    }

    private Series Account(Interval scale, double norm, double inherited, int additions)
    {
        Norm = Rounding.Up(Norm + scale.Magnitude * norm);
        return Widen(scale.Radius * norm + scale.Magnitude * inherited + (additions + 2) * Rounding.Unit * Norm);
    }

    private void Grow(int degreeX, int degreeY)
    {
        if (degreeX <= DegreeX && degreeY <= DegreeY)
            return;
        (int rows, int stride, double[] old) = (DegreeX + 1, Stride, _coefficients);
        (DegreeX, DegreeY) = (Math.Max(DegreeX, degreeX), Math.Max(DegreeY, degreeY));
        Stride = Wide.Pad(DegreeY + 1);
        if (old.Length < (DegreeX + 1) * Stride)
            _coefficients = new double[(DegreeX + 1) * Stride];
        Coefficients[(rows * Stride)..].Clear();
        for (int i = rows - 1; i >= 0 && (Stride != stride || old != _coefficients); i--) // Backward, as rows may move in place.
        {
            old.AsSpan(i * stride, stride).CopyTo(_coefficients.AsSpan(i * Stride));
            _coefficients.AsSpan(i * Stride + stride, Stride - stride).Clear();
        }
    }

    private struct ScaledSum : ILaneLoop
    {
        public Series Target, Source;
        public double Scale;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            ref double target = ref Target._coefficients[0], source = ref Source._coefficients[0];
            nuint rows = (nuint)Source.DegreeX + 1, width = (nuint)Source.Stride, stride = (nuint)Target.Stride;
            T scale = T.Broadcast(Scale);
            for (nuint i = 0; i < rows; i++)
            {
                for (nuint j = 0; j < width; j += (nuint)T.Count)
                    T.MultiplyAdd(scale, T.Load(in source, i * width + j), T.Load(in target, i * stride + j)).Store(
                        ref target, i * stride + j);
            }
        }
    }

    private struct Convolution : ILaneLoop
    {
        public Series Target, A;
        public int RowsOfB, Width;
        public double Scale;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            ref double target = ref Target._coefficients[0], a = ref A._coefficients[0], b = ref Target._shifted[0];
            int degreeX = A.DegreeX, degreeY = A.DegreeY, strideA = A.Stride, strideB = degreeY + Width;
            for (int row = 0; row < degreeX + RowsOfB; row++)
            {
                for (int column = 0; column < Width; column += T.Count)
                {
                    T sum = default;
                    for (int i = Math.Max(0, row - RowsOfB + 1); i <= Math.Min(row, degreeX); i++)
                    {
                        T part = default;
                        ref double factors = ref Unsafe.Add(ref a, i * strideA);
                        nuint unshifted = (nuint)((row - i) * strideB + degreeY + column);
                        for (nuint j = 0; j <= (nuint)degreeY; j++)
                            part = T.MultiplyAdd(T.Broadcast(Unsafe.Add(ref factors, j)), T.Load(in b, unshifted - j), part);
                        sum += part;
                    }

                    nuint at = (nuint)(row * Target.Stride + column);
                    T.MultiplyAdd(T.Broadcast(Scale), sum, T.Load(in target, at)).Store(ref target, at);
                }
            }
        }
    }
}
