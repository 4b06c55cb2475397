using System.Numerics;
using Ssi.Algebra;
using Ssi.Geometry;
using Ssi.Intervals;
using Ssi.Numerics;
using Ssi.Subdivision;

namespace Ssi.Kernel.Tests.Numerics;

/// <summary>Rounded polynomials against exact ones. The denominator is odd, so that every coefficient is rounded.</summary>
[Trait("Width", "Every")]
public sealed class SeriesTests
{
    private const int Denominator = 997;

    [SeededProperty]
    public void A_sum_of_products_stays_within_its_error_and_that_error_is_small(int seed)
    {
        var random = new Random(seed);
        ((Series a, BiPolynomial p), (Series b, BiPolynomial q), (Series c, BiPolynomial r)) =
            (Sample(random), Sample(random), Sample(random));
        Series sum = new Series().Clear(0, 0).Add(3, c).Add(-2, a, b).Add(1, c, c);
        BiPolynomial exact = 3 * Denominator * r - 2 * (p * q) + r * r;
        Rational error = 0;
        for (int i = 0; i <= sum.DegreeX; i++)
        {
            for (int j = 0; j < sum.Stride; j++)
                error += (new Rational(exact[i, j], Denominator * Denominator)
                    - Rational.FromDouble(sum.Coefficients[i * sum.Stride + j])).Abs();
        }

        Assert.InRange(error.ToDouble(), 0, sum.Error);
        Assert.InRange(sum.Error, 0, 1e-13 * sum.Norm);
    }

    [SeededProperty]
    public void Enclosures_on_boxes_and_at_points_hold_the_exact_value(int seed)
    {
        var random = new Random(seed);
        (Series series, BiPolynomial exact) = Sample(random);
        Interval Part() => Interval.Hull(2.2 * random.NextDouble() - 1.1, 2.2 * random.NextDouble() - 1.1);
        var box = new Box2(Part(), Part());
        for (int i = 0; i < 8; i++)
        {
            (double x, double y) = (box.X.Lo + random.NextDouble() * box.X.Width, box.Y.Lo + random.NextDouble() * box.Y.Width);
            Assert.True(Holds(series.MeasureBends().Range(box), exact, x, y));
            (x, y) = (Math.Clamp(x, -1, 1), Math.Clamp(y, -1, 1));
            Assert.True(Holds(series.Near(new Box2(x, y)), exact, x, y));
        }
    }

    [SeededProperty]
    public void Bernstein_coefficients_hold_the_exact_value_at_any_depth(int seed)
    {
        var random = new Random(seed);
        (Series series, BiPolynomial exact) = Sample(random);
        (BernsteinGrid grid, BernsteinGrid next, Box2 box) = (new(), new(), Box2.Square);
        grid.Load(series, next);
        for (int depth = 0; depth < 100; depth++)
        {
            Assert.True(Holds(grid.Ranges().Values, exact, box.X.Lo, box.Y.Hi)
                && Holds(grid.Ranges().Values, exact, box.X.Mid, box.Y.Mid));
            (int axis, int cut, bool high) = (depth % 2, random.Next(3), random.Next(2) == 0);
            double level = Cuts.Level(box[axis], cut);
            next.LoadHalf(grid, axis, cut, high);
            (grid, next, box) =
                (next, grid, box.With(axis, high ? new Interval(level, box[axis].Hi) : new Interval(box[axis].Lo, level)));
        }
    }

    [SeededProperty]
    public void A_zoom_holds_the_exact_values_on_its_box(int seed)
    {
        var random = new Random(seed);
        (Series series, BiPolynomial exact) = Sample(random);
        Interval Part() => Interval.Hull(random.Next(-64, 0) / 64.0, random.Next(0, 65) / 64.0);
        var box = new Box2(Part(), Part());
        Series zoom = new Series().SetZoom(series, box);
        Assert.True(Holds(zoom.Near(new Box2(-1, 1)), exact, box.X.Lo, box.Y.Hi));
        Assert.True(Holds(zoom.Near(new Box2(0, 0.5)), exact, box.X.Mid, (box.Y.Mid + box.Y.Hi) / 2));
        Assert.InRange(zoom.Error, 0, 1e-13 * series.Norm);
    }

    private static bool Holds(Interval range, BiPolynomial numerator, double x, double y)
    {
        Rational value = numerator.Evaluate(Rational.FromDouble(x), Rational.FromDouble(y)) / Denominator;
        return Rational.FromDouble(range.Lo) <= value && value <= Rational.FromDouble(range.Hi);
    }

    private static (Series Rounded, BiPolynomial Numerator) Sample(Random random)
    {
        var grid = new BigInteger[random.Next(1, 7), random.Next(1, 11)];
        for (int k = 0; k < grid.Length; k++)
            grid[k / grid.GetLength(1), k % grid.GetLength(1)] = random.Next(1, 1000) * (2 * random.Next(2) - 1);
        return (Series.Round(grid, Denominator), new BiPolynomial(grid));
    }
}
