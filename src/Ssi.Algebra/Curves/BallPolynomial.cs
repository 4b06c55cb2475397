using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Encloses a polynomial in one variable with real coefficients, given from the constant term up.</summary>
internal readonly struct BallPolynomial(Ball[] coefficients)
{
    public int Degree => coefficients.Length - 1;

    public Ball this[int power] => coefficients[power];

    /// <summary>Encloses p(α, t).</summary>
    public static BallPolynomial Above(RealAlgebraic v, BiPolynomial p, int bits)
    {
        Ball line = v.ToBall(bits);
        return new([.. p.Rows.Select(row => row.Evaluate(line).WithBits(bits))]);
    }

    /// <summary>Encloses p(α, t) over its leading coefficient, which must not be zero.</summary>
    public static BallPolynomial MonicAbove(RealAlgebraic v, BiPolynomial p, int bits)
    {
        for (; ; bits *= 2)
        {
            BallPolynomial above = Above(v, p, bits);
            if (above[above.Degree] is { Sign: not 0 } lead)
                return new([.. Enumerable.Range(0, above.Degree).Select(k => above[k] / lead), BigInteger.One]);
        }
    }

    public Ball Evaluate(Ball x)
    {
        Ball sum = coefficients[^1];
        for (int k = Degree - 1; k >= 0; k--)
            sum = sum * x + coefficients[k];
        return sum;
    }

    public BallPolynomial Derivative() => new([.. coefficients.Skip(1).Select((c, k) => c * new BigInteger(k + 1))]);

    /// <summary>Encloses the quotient by a monic polynomial that divides this one.</summary>
    public BallPolynomial DivideExactly(BallPolynomial monic)
    {
        Ball[] rest = [.. coefficients];
        for (int i = Degree; i > monic.Degree; i--)
        {
            for (int k = 1; k <= Math.Min(monic.Degree, i - monic.Degree); k++)
                rest[i - k] -= rest[i] * monic[monic.Degree - k];
        }
        return new(rest[monic.Degree..]);
    }

    public static BallPolynomial operator *(BallPolynomial a, BallPolynomial b)
    {
        var product = new Ball[a.Degree + b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            for (int k = 0; k <= b.Degree; k++)
                product[i + k] += a[i] * b[k];
        }
        return new(product);
    }

    /// <summary>Encloses the Bernstein coefficients on the interval of a ball, times the factorial of the degree.</summary>
    public Ball[] Bernstein(Ball interval)
    {
        Ball start = new(interval.Mid - interval.Radius, 0, interval.Bits), width = new(2 * interval.Radius, 0, interval.Bits);
        Ball[] c = [.. coefficients];
        for (int i = 0; i < Degree; i++)
        {
            for (int k = Degree - 1; k >= i; k--)
                c[k] += c[k + 1] * start;
        }

        // The power x^k adds C(i, k) / C(n, k) to the i-th coefficient. The scale is n! / C(n, k) · width^k, kept exact.
        BigInteger scale = Enumerable.Range(1, Degree).Aggregate(BigInteger.One, (product, k) => product * k);
        for (int k = 0; k <= Degree; k++)
        {
            c[k] *= new Ball(scale, 0, k * width.Bits);
            scale = k < Degree ? scale * (k + 1) / (Degree - k) * width.Mid : scale;
        }
        for (int i = 1; i <= Degree; i++)
        {
            for (int k = Degree; k >= i; k--)
                c[k] += c[k - 1];
        }
        return c;
    }
}
