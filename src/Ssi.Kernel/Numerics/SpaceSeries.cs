using System.Runtime.CompilerServices;

namespace Ssi.Numerics;

/// <summary>
/// An enclosure of a polynomial on the cube [-1, 1]³: double coefficients up to a total degree, and a bound on the sum of their
/// absolute errors. It is what a <see cref="Series"/> is on the square. It can be overwritten, and keeps its storage.
/// </summary>
internal sealed class SpaceSeries
{
    /// <summary>
    /// The coefficient of x^i·y^j·z^k is at (i·n + j)·n + k, with n one more than the degree. The rest is unused.
    /// </summary>
    private double[] _coefficients = [];
    private int _n;

    public int Degree => _n - 1;

    /// <summary>At least Σ|true coefficient − stored one|.</summary>
    public double Error { get; private set; }

    /// <summary>The roundings that a term passes in one evaluation or expansion, and in being stored, times the unit.</summary>
    public double RelativeNoise => (4 * Degree + 8) * Rounding.Unit;

    public int TermCount => _n * (_n + 1) * (_n + 2) / 6;

    public ref double this[int i, int j, int k] => ref _coefficients[(i * _n + j) * _n + k];

    /// <summary>The linear terms, for a degree of at least 1.</summary>
    public Point3 Linear => new(this[1, 0, 0], this[0, 1, 0], this[0, 0, 1]);

    /// <summary>Makes this the zero polynomial, with room for a total degree of at least 1.</summary>
    public SpaceSeries Clear(int degree, double error = 0)
    {
        Resize(Math.Max(degree, 1) + 1, error);
        Array.Clear(_coefficients);
        return this;
    }

    /// <summary>Overwrites this series with the absolute values of another's coefficients.</summary>
    public SpaceSeries SetMajorant(SpaceSeries a)
    {
        Resize(a._n, a.Error);
        for (int i = 0; i < _n * _n * _n; i++)
            _coefficients[i] = Math.Abs(a._coefficients[i]);
        return this;
    }

    /// <summary>Overwrites this series with a(center + radius·x), axis by axis.</summary>
    /// <remarks>
    /// The box must lie in the cube unless a's only errors are a rounding of each coefficient. The centre may be off by a
    /// rounding too. Each new coefficient is a sum of products with a small relative error each, and the sizes of all those
    /// products add up to the majorant at the box's farthest corner.
    /// </remarks>
    public SpaceSeries SetExpansion(SpaceSeries a, Point3 center, Point3 radius)
    {
        Point3 corner = new(Math.Abs(center.X) + radius.X, Math.Abs(center.Y) + radius.Y, Math.Abs(center.Z) + radius.Z);
        Resize(a._n, Rounding.Up(a.Error + a.RelativeNoise * a.SizeAt(corner)));
        int n = _n;
        a._coefficients.AsSpan(0, n * n * n).CopyTo(_coefficients);
        ExpandAxis(center.X, radius.X, n * n, n, 1);
        ExpandAxis(center.Y, radius.Y, n, n * n, 1);
        ExpandAxis(center.Z, radius.Z, 1, n * n, n);
        return this;
    }

    /// <summary>Overwrites this series with another on a box of its cube, or on one a rounding larger.</summary>
    public SpaceSeries SetExpansion(SpaceSeries a, in Box4 box) =>
        SetExpansion(a, new Point3(box[0].Mid, box[1].Mid, box[2].Mid), new Point3(box[0].Radius, box[1].Radius, box[2].Radius));

    /// <summary>Overwrites this series with α·a + β·b, where a's degree is not the lower one.</summary>
    public SpaceSeries SetCombination(double alpha, SpaceSeries a, double beta, SpaceSeries b)
    {
        Resize(a._n, Math.Abs(alpha) * a.Error + Math.Abs(beta) * b.Error);
        double size = 0;
        for (int i = 0; i < _n; i++)
        {
            for (int j = 0; i + j < _n; j++)
            {
                for (int k = 0; i + j + k < _n; k++)
                {
                    double first = alpha * a[i, j, k], second = i + j + k < b._n ? beta * b[i, j, k] : 0;
                    (this[i, j, k], size) = (first + second, size + Math.Abs(first) + Math.Abs(second));
                }
            }
        }

        Error = Rounding.Up(Error + 2 * Rounding.Unit * size);
        return this;
    }

    /// <summary>Encloses the values on the cube. A term with only even powers lies between 0 and its coefficient.</summary>
    public Interval Range()
    {
        double below = 0, above = 0;
        for (int i = 0; i < _n; i++)
        {
            for (int j = 0; i + j < _n; j++)
            {
                for (int k = i + j == 0 ? 1 : 0; i + j + k < _n; k++)
                {
                    double size = Math.Abs(this[i, j, k]), signed = ((i | j | k) & 1) == 0 ? this[i, j, k] : 0;
                    (below, above) = (below + (signed > 0 ? 0 : size), above + (signed < 0 ? 0 : size));
                }
            }
        }

        return _coefficients[0] + new Interval(-Rounding.Up(below + Error), Rounding.Up(above + Error));
    }

    /// <summary>Encloses the gradient on the cube.</summary>
    public Box3 Gradient()
    {
        double x = Degree * Error, y = x, z = x;
        for (int i = 0; i < _n; i++)
        {
            for (int j = 0; i + j < _n; j++)
            {
                for (int k = Math.Max(2 - i - j, 0); i + j + k < _n; k++)
                {
                    double size = Math.Abs(this[i, j, k]);
                    (x, y, z) = (x + i * size, y + j * size, z + k * size);
                }
            }
        }

        return new Box3(
            Interval.Around(Linear.X, Rounding.Up(x)),
            Interval.Around(Linear.Y, Rounding.Up(y)),
            Interval.Around(Linear.Z, Rounding.Up(z)));
    }

    /// <summary>Encloses the value at a point of the cube, and guesses the gradient.</summary>
    public (Interval Value, Point3 Gradient) At(Point3 p)
    {
        (Lanes1 value, Lanes1 dx, Lanes1 dy, Lanes1 dz) =
            Horner(Lanes1.Broadcast(p.X), Lanes1.Broadcast(p.Y), Lanes1.Broadcast(p.Z));
        double noise = Rounding.Up(Error + RelativeNoise * SizeAt(new(Math.Abs(p.X), Math.Abs(p.Y), Math.Abs(p.Z))));
        return (Interval.Around(Lanes1.Sum(value), noise), new Point3(Lanes1.Sum(dx), Lanes1.Sum(dy), Lanes1.Sum(dz)));
    }

    /// <summary>
    /// From rows of x, y and z to rows of the stored polynomial and its three derivatives. Each is off by at most
    /// <see cref="RelativeNoise"/> times what the majorant gives. A row's length is a multiple of <see cref="Wide.Block"/>.
    /// </summary>
    public void Evaluate(ReadOnlySpan<double> points, Span<double> results)
    {
        int count = points.Length / 3;
        var loop = new EvaluationLoop
        {
            Series = this,
            Points = ref Wide.First(points, 3 * count),
            Results = ref Wide.First(results, 4 * count),
            Count = (nuint)count,
        };
        Wide.Run(ref loop);
    }

    private void Resize(int n, double error)
    {
        (_n, Error) = (n, error);
        if (_coefficients.Length < n * n * n)
            _coefficients = new double[n * n * n];
    }

    /// <summary>The majorant at a point. The floor covers underflow, in a coefficient and on the way.</summary>
    private double SizeAt(Point3 p)
    {
        const double Floor = 1e-280;
        double sum = 0;
        for (int i = Degree; i >= 0; i--)
        {
            double plane = 0;
            for (int j = Degree - i; j >= 0; j--)
            {
                double line = 0;
                for (int k = Degree - i - j; k >= 0; k--)
                    line = line * p.Z + (Math.Abs(this[i, j, k]) + Floor);
                plane = plane * p.Y + line;
            }

            sum = sum * p.X + plane;
        }

        return sum;
    }

    /// <summary>Horner's rule with the polynomial center + radius·x for its argument, on each line along one axis.</summary>
    private void ExpandAxis(double center, double radius, int stride, int strideA, int strideB)
    {
        double[] c = _coefficients;
        for (int a = 0; a < Degree; a++)
        {
            for (int b = 0; a + b < Degree; b++)
            {
                int first = a * strideA + b * strideB, last = first + (Degree - a - b) * stride;
                for (int low = last - stride; low >= first; low -= stride)
                {
                    for (int at = low; at < last; at += stride)
                        (c[at], c[at + stride]) = (c[at] + center * c[at + stride], radius * c[at + stride]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Value, T Dx, T Dy, T Dz) Horner<T>(T x, T y, T z) where T : unmanaged, ILanes<T>
    {
        T value = default, dx = default, dy = default, dz = default;
        for (int i = Degree; i >= 0; i--)
        {
            T plane = default, planeDy = default, planeDz = default;
            for (int j = Degree - i; j >= 0; j--)
            {
                T line = default, lineDz = default;
                for (int k = Degree - i - j; k >= 0; k--)
                {
                    lineDz = T.MultiplyAdd(lineDz, z, line);
                    line = T.MultiplyAdd(line, z, T.Broadcast(this[i, j, k]));
                }

                planeDy = T.MultiplyAdd(planeDy, y, plane);
                planeDz = T.MultiplyAdd(planeDz, y, lineDz);
                plane = T.MultiplyAdd(plane, y, line);
            }

            dx = T.MultiplyAdd(dx, x, value);
            dy = T.MultiplyAdd(dy, x, planeDy);
            dz = T.MultiplyAdd(dz, x, planeDz);
            value = T.MultiplyAdd(value, x, plane);
        }

        return (value, dx, dy, dz);
    }

    private ref struct EvaluationLoop : ILaneLoop
    {
        public SpaceSeries Series;
        public ref double Points, Results;
        public nuint Count;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            for (nuint i = 0; i < Count; i += (nuint)T.Count)
            {
                (T value, T dx, T dy, T dz) =
                    Series.Horner(T.Load(in Points, i), T.Load(in Points, Count + i), T.Load(in Points, 2 * Count + i));
                value.Store(ref Results, i);
                dx.Store(ref Results, Count + i);
                dy.Store(ref Results, 2 * Count + i);
                dz.Store(ref Results, 3 * Count + i);
            }
        }
    }
}
