using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>Any polynomial in x, y and z, by its terms about a centre.</summary>
internal class PolynomialFunction : SpaceFunction
{
    private readonly Box3 _from;

    /// <summary>Sorted by falling powers of x, then of y, for Horner's rule.</summary>
    private readonly (int X, int Y, int Z, Interval Coefficient)[] _terms;

    public PolynomialFunction(Polynomial f, RationalVector center = default)
    {
        (Exact, Degree, Center, _from) = (f, Math.Max(f.TotalDegree, 0), center, center.ToCoordinates().Enclosure);
        Polynomial local = SpaceFormula.About(f, center);
        BigInteger scale = BigInteger.One << local.CoefficientBits;
        _terms = [.. local.Terms
            .Select(term => (X: term[0], Y: term[1], Z: term[2], Coefficient: Enclose(term.Coefficient)))
            .OrderByDescending(term => (term.X, term.Y))];

        Interval Enclose(BigInteger coefficient)
        {
            (double lo, double hi) = Rational.Enclose(coefficient, scale);
            return new Interval(lo, hi);
        }
    }

    public override Polynomial Exact { get; }

    /// <summary>For a function whose coefficients change.</summary>
    protected (int X, int Y, int Z, Interval Coefficient)[] Terms => _terms;

    public override int Degree { get; }

    public override RationalVector Center { get; }

    public override Interval SignOn(in Box3 box)
    {
        Box3 q = box - _from;
        Interval sum = 0;
        foreach ((int x, int y, int z, Interval coefficient) in _terms)
            sum += coefficient * Interval.Pow(q.X, x) * Interval.Pow(q.Y, y) * Interval.Pow(q.Z, z);
        return sum;
    }

    public override double Steepness(in Box3 box)
    {
        double reach = (box - _from).Magnitude, sum = 0;
        foreach ((int x, int y, int z, Interval coefficient) in _terms)
            sum += (x + y + z) * coefficient.Magnitude * Math.Pow(reach, x + y + z - 1);
        return sum;
    }

    public override Series On(RoundedMap patch, SeriesPool pool)
    {
        Series x = Offset(patch, 0, _from, pool), y = Offset(patch, 1, _from, pool), z = Offset(patch, 2, _from, pool);
        int powersOfZ = Powers(z, _terms.Length == 0 ? 0 : HighestZ(), pool), powersOfW = Powers(patch.W, Degree, pool);
        Series sum = pool.Zero(), inner = pool.Zero(), spare = pool.Zero();
        int next = 0;
        for (int i = _terms.Length == 0 ? -1 : _terms[0].X; i >= 0; i--)
        {
            inner.Clear(0, 0);
            for (int j = next < _terms.Length && _terms[next].X == i ? _terms[next].Y : -1; j >= 0; j--)
            {
                for (; next < _terms.Length && _terms[next].X == i && _terms[next].Y == j; next++)
                    inner.Add(_terms[next].Coefficient, pool[powersOfZ + _terms[next].Z],
                        pool[powersOfW + Degree - i - j - _terms[next].Z]);
                if (j > 0)
                    (inner, spare) = (spare.Clear(0, 0).Add(1, inner.Settle(), y), inner);
            }

            sum.Add(1, inner).Settle();
            if (i > 0)
                (sum, spare) = (spare.Clear(0, 0).Add(1, sum, x), sum);
        }

        return sum;
    }

    /// <summary>Puts the powers of a series from 0 up into the pool, and gives the index of the first.</summary>
    private static int Powers(Series series, int highest, SeriesPool pool)
    {
        int first = pool.Count;
        Series power = pool.Zero();
        power.Coefficients[0] = 1;
        power.Settle();
        for (int k = 1; k <= highest; k++)
            power = pool.Zero().Add(1, power, series).Settle();
        return first;
    }

    private int HighestZ()
    {
        int highest = 0;
        foreach ((_, _, int z, _) in _terms)
            highest = Math.Max(highest, z);
        return highest;
    }
}
