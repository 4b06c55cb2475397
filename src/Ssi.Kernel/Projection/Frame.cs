using System.Numerics;

namespace Ssi.Projection;

/// <summary>
/// Coordinates (v, t, w) in which curves are projected along w. The axes have about unit length, and dull directions.
/// </summary>
internal sealed class Frame
{
    /// <summary>Row i holds the factors of v, t and w in the i-th space coordinate, times 2^shift.</summary>
    private readonly BigInteger[][] _rows;
    private readonly int _shift;

    /// <param name="attempt">
    /// The first frame is a shear, since small numbers keep the resultants small. The others are ever more arbitrary rotations.
    /// </param>
    public Frame(int attempt)
    {
        (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (5 * attempt - 4, 9 - 7 * attempt, 2 + attempt * attempt, -7);
        _rows = attempt == 0 ? [[8, 0, 2], [0, 8, -3], [0, 0, 8]] :
        [
            [a * a + b * b - c * c - d * d, 2 * (b * c - a * d), 2 * (b * d + a * c)],
            [2 * (b * c + a * d), a * a - b * b + c * c - d * d, 2 * (c * d - a * b)],
            [2 * (b * d - a * c), 2 * (c * d + a * b), a * a - b * b - c * c + d * d],
        ];
        _shift = Integers.MaxBitLength(_rows.SelectMany(row => row)) - 1;
        Stretch = Rounding.Up(Math.Sqrt(Enumerable.Range(0, 3).Sum(i => Row(i).Dot(Row(i)))));
    }

    /// <summary>No distance is longer in space than this times its length in the frame.</summary>
    public double Stretch { get; }

    /// <summary>A polynomial in (v, t, w) with the sign that f has at the same point.</summary>
    public Polynomial Pull(Polynomial f) => f.SubstituteHomogeneous(
        [.. _rows.Select(row => Polynomial.FromTerms(3, row.Select((entry, axis) => new Term(Monomial.Power(axis, 1), entry))))],
        Polynomial.Constant(3, BigInteger.One << _shift)).Primitive();

    /// <summary>X, Y, Z and W of the point above (v, t).</summary>
    public BiPolynomial[] Map(Lift lift) =>
    [
        .. _rows.Select(row => (BiPolynomial.V * row[0] + BiPolynomial.T * row[1]) * lift.Denominator + lift.Numerator * row[2]),
        lift.Denominator * (BigInteger.One << _shift),
    ];

    public Box3 ToSpace(Ball[] point) => LiftedPoint.ToBox([.. _rows
        .Select(row => point[0] * row[0] + point[1] * row[1] + point[2] * row[2])
        .Select(scaled => scaled with { Bits = scaled.Bits + _shift })]);

    /// <summary>Turns a tube around a curve in (v, t, w) into one around the same curve in space.</summary>
    public void MoveToSpace(ref Tube tube)
    {
        // Each new coefficient is a sum of three products with exact factors.
        double size = Rows.AbsSum(tube.X) + Rows.AbsSum(tube.Y) + Rows.AbsSum(tube.Z);
        tube.Radius = Rounding.Up(Stretch * (tube.Radius + 3 * Rounding.Unit * size));
        Point3[] rows = [Row(0), Row(1), Row(2)];
        for (int k = 0; k < Chebyshev.Order; k++)
        {
            var old = new Point3(tube.X[k], tube.Y[k], tube.Z[k]);
            (tube.X[k], tube.Y[k], tube.Z[k]) = (rows[0].Dot(old), rows[1].Dot(old), rows[2].Dot(old));
        }
    }

    /// <summary>A rectangle with short corners that has the projection of a finite box strictly inside.</summary>
    public RationalBox Shadow(in Box3 box)
    {
        RationalVector[] axes =
            [.. Enumerable.Range(0, 3).Select(i => new RationalVector(_rows[0][i], _rows[1][i], _rows[2][i]))];
        Rational scale = Rational.Dyadic(1, _shift) / axes[0].Dot(axes[1].Cross(axes[2]));
        (Rational minV, Rational maxV) = Range(box, scale * axes[1].Cross(axes[2]));
        (Rational minT, Rational maxT) = Range(box, scale * axes[2].Cross(axes[0]));
        return PlaneExtent.Pad(minV, maxV, minT, maxT);
    }

    private Point3 Row(int i) =>
        Math.ScaleB(1, -_shift) * new Point3((double)_rows[i][0], (double)_rows[i][1], (double)_rows[i][2]);

    private static (Rational Lo, Rational Hi) Range(in Box3 box, RationalVector factors)
    {
        Rational lo = 0, hi = 0;
        for (int i = 0; i < 3; i++)
        {
            Rational first = factors[i] * Rational.FromDouble(box[i].Lo), second = factors[i] * Rational.FromDouble(box[i].Hi);
            (lo, hi) = (lo + Rational.Min(first, second), hi + Rational.Max(first, second));
        }

        return (lo, hi);
    }
}

/// <summary>The direction of projection is special for this curve. All but a thin set of directions are not.</summary>
internal sealed class SpecialDirectionException : Exception;
