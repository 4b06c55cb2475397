using System.Numerics;

namespace Ssi.Projection;

/// <summary>
/// Coordinates (v, t, w) in which curves are projected along w. The axes are at right angles and equally long, with integer
/// components, and point in dull directions.
/// </summary>
internal sealed class Frame
{
    /// <summary>Row i holds the factors of v, t and w in the i-th space coordinate.</summary>
    private readonly BigInteger[][] _rows;
    private readonly BigInteger _lengthSquared;

    /// <param name="attempt">Picks the rotation, from a quaternion that grows with it.</param>
    public Frame(int attempt)
    {
        (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (1 + 5 * attempt, 2 - 7 * attempt, 3 + attempt * attempt, -7);
        _rows =
        [
            [a * a + b * b - c * c - d * d, 2 * (b * c - a * d), 2 * (b * d + a * c)],
            [2 * (b * c + a * d), a * a - b * b + c * c - d * d, 2 * (c * d - a * b)],
            [2 * (b * d - a * c), 2 * (c * d + a * b), a * a - b * b - c * c + d * d],
        ];
        _lengthSquared = BigInteger.Pow(a * a + b * b + c * c + d * d, 2);
    }

    /// <summary>A polynomial in (v, t, w) with the sign that f has at the same point.</summary>
    public Polynomial Pull(Polynomial f) => f.Substitute([.. _rows.Select(row => Polynomial.FromTerms(
        3, row.Select((entry, axis) => new Term(Monomial.Power(axis, 1), entry))))]).Primitive();

    /// <summary>X, Y, Z and W of the point above (v, t).</summary>
    public BiPolynomial[] Map(Lift lift) =>
    [
        .. _rows.Select(row => (BiPolynomial.V * row[0] + BiPolynomial.T * row[1]) * lift.Denominator + lift.Numerator * row[2]),
        lift.Denominator,
    ];

    public Box3 ToSpace(Ball[] point)
    {
        Interval[] xyz = [.. _rows
            .Select(row => (point[0] * row[0] + point[1] * row[1] + point[2] * row[2]).Enclose())
            .Select(ends => new Interval(ends.Lo, ends.Hi))];
        return new Box3(xyz[0], xyz[1], xyz[2]);
    }

    /// <summary>A rectangle with short corners that has the projection of a finite box strictly inside.</summary>
    public RationalBox Shadow(in Box3 box)
    {
        ((Rational minV, Rational maxV), (Rational minT, Rational maxT)) = (Range(box, 0), Range(box, 1));
        return PlaneExtent.Pad(minV, maxV, minT, maxT);
    }

    private (Rational Lo, Rational Hi) Range(in Box3 box, int axis)
    {
        Rational lo = 0, hi = 0;
        for (int i = 0; i < 3; i++)
        {
            Rational factor = new(_rows[i][axis], _lengthSquared);
            Rational first = factor * Rational.FromDouble(box[i].Lo), second = factor * Rational.FromDouble(box[i].Hi);
            (lo, hi) = (lo + Rational.Min(first, second), hi + Rational.Max(first, second));
        }
        return (lo, hi);
    }
}

/// <summary>The direction of projection is special for this curve. All but a thin set of directions are not.</summary>
internal sealed class SpecialDirectionException : Exception;
