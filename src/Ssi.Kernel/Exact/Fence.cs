using System.Numerics;

namespace Ssi.Exact;

/// <summary>
/// Two rails y = h(x) ± δ over a stretch of x. If a curve f(x, y) = 0 meets neither, then a continuous branch that starts between
/// them stays between them. Other branches may run in there too, however close: nothing needs to be separated.
/// </summary>
internal sealed class Fence
{
    /// <summary>Terms of h are dropped while they add up to less than this share of δ.</summary>
    private const double NegligibleShare = 1.0 / 16;

    /// <summary>The error of h oscillates, and Bernstein coefficients overstate that much less on a short interval.</summary>
    private const int Halvings = 3;

    private readonly double _from, _to, _halfWidth, _slip;
    private readonly int _degree = Chebyshev.Order - 1;
    private readonly Model _center;

    /// <param name="from">The x at which the model's parameter is −1.</param>
    /// <param name="to">The x at which it is 1.</param>
    /// <param name="center">The model of h.</param>
    /// <param name="halfWidth">δ.</param>
    public Fence(double from, double to, in Model center, double halfWidth)
    {
        (_from, _to, _center, _halfWidth) = (from, to, center, halfWidth);
        double dropped = 0;
        while (_degree > 1 && dropped + Math.Abs(center[_degree]) < NegligibleShare * halfWidth)
            dropped += Math.Abs(center[_degree--]);

        // The rails are the polynomials that Rail returns, taken exactly. A term of theirs is rounded at most 2·degree + 3 times,
        // and the magnitudes of the terms of T_k add up to at most 2^k anywhere. So each is within this of h ± δ, as is a
        // computed end.
        double size = halfWidth;
        for (int k = 0; k <= _degree; k++)
            size += Math.Abs(center[k]) * (1 << k);
        _slip = Rounding.Up(dropped + (Chebyshev.CheckRounding + (2 * _degree + 4) * Rounding.Unit) * size);
    }

    /// <summary>Encloses the y between the rails where they end.</summary>
    public Interval Exit => Interval.Around(Chebyshev.End(_center, high: true), Rounding.Up(_halfWidth + _slip));

    /// <summary>
    /// True proves that a point is between the rails, given that its x is within <paramref name="lag"/> after their start.
    /// </summary>
    public bool Admits(Interval y, double lag) =>
        Rounding.Up((y - Chebyshev.End(_center, high: false)).Magnitude + Rise(lag) + _slip) < _halfWidth;

    /// <summary>
    /// How far a branch between the rails is from the model in y, when it starts up to <paramref name="lag"/> late
    /// and is slowed evenly to arrive with it.
    /// </summary>
    public double Radius(double lag) => Rounding.Up(_halfWidth + _slip + Rise(lag));

    /// <summary>True proves that f has no zero on either rail.</summary>
    public bool Holds(LocalPolynomial f)
    {
        double[] upper = Rail(_halfWidth), lower = Rail(-_halfWidth), larger = new double[upper.Length];
        for (int k = 0; k < larger.Length; k++)
            larger[k] = Math.Max(Math.Abs(upper[k]), Math.Abs(lower[k]));
        double[][] rows = new double[f.DegreeY + 1][], sizes = new double[f.DegreeY + 1][];
        Span<double> magnitudes = new double[f.DegreeX + 1];
        for (int j = 0; j <= f.DegreeY; j++)
        {
            for (int i = 0; i <= f.DegreeX; i++)
                magnitudes[i] = Math.Abs(f.Row(j)[i]) + LocalPolynomial.Floor;
            rows[j] = Bernstein<double>.OnLine(f.Row(j), _from, _to);
            sizes[j] = Bernstein<double>.OnLine(magnitudes, Math.Abs(_from), Math.Abs(_to));
        }

        // Each coefficient is a sum of products, every one of which is rounded at most this many times. The same sum of their
        // magnitudes bounds what those roundings add up to. Taking that off first covers the halvings too.
        int roundings = 5 * f.DegreeX + f.DegreeY * (2 * _degree + 2) + 8 + Halvings * (f.DegreeX + f.DegreeY * _degree);
        double error = Rounding.Up(LocalPolynomial.CoefficientError + roundings * Rounding.Unit);
        double[] majorant = Bernstein<double>.Compose(sizes, larger)[0];
        foreach (double[] values in Bernstein<double>.Compose(rows, upper, lower))
        {
            double sign = Math.CopySign(1, values[0]);
            if (!Bernstein<double>.IsPositive([.. values.Select((value, k) => sign * value - error * majorant[k])], Halvings))
                return false;
        }

        return true;
    }

    /// <summary>The same test without rounding, for where f is lost in the noise of doubles.</summary>
    public bool HoldsExactly(BiPolynomial f)
    {
        // In units of 1/scale the ends and the rails are integers, and f becomes f(x/scale, y/scale) · scale^degree.
        double[] numbers = [_from, _to, .. Rail(_halfWidth), .. Rail(-_halfWidth)];
        BigInteger[] whole = Integers.ClearDenominators(Array.ConvertAll(numbers, Rational.FromDouble), out BigInteger scale);
        int shift = scale.BitLength() - 1, degree = f.TotalDegree;
        BigInteger[][] rows =
        [
            .. Enumerable.Range(0, f.DegreeT + 1).Select(j => Bernstein<BigInteger>.OnLine(
                [.. Enumerable.Range(0, f.DegreeV + 1).Select(i => f[i, j] << shift * (degree - i - j))], whole[0], whole[1])),
        ];
        return Bernstein<BigInteger>.Compose(rows, whole[2..(_degree + 3)], whole[(_degree + 3)..])
            .All(values => Bernstein<BigInteger>.IsPositive(Array.ConvertAll(values, value => value * values[0].Sign), Halvings));
    }

    /// <summary>A bound on the change of h over a length of x.</summary>
    private double Rise(double length) => length == 0 ? 0 : 2 * Chebyshev.Slope(_center) * length / Math.Abs(_to - _from);

    /// <summary>h + offset in the basis of <see cref="Bernstein{T}"/>, where T_k has the coefficients ±C(2k, 2i).</summary>
    private double[] Rail(double offset)
    {
        var rail = new double[_degree + 1];
        rail[0] = _center[0] + offset;
        for (int k = 1; k <= _degree; k++)
        {
            double binomial = 1;
            for (int i = k; i >= 0; i--)
            {
                rail[i] = rail[i] + (i > 0 ? rail[i - 1] : 0) + _center[k] * binomial;
                // Exact: integers below 2^53.
                binomial = -binomial * (2 * i * (2 * i - 1)) / ((2 * (k - i) + 1) * (2 * (k - i) + 2));
            }
        }

        return rail;
    }
}
