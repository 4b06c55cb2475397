using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>Checks a NURBS surface and writes it as a chart.</summary>
internal static class NurbsChart
{
    public const int MaxDegree = 25;
    public const int MaxPoints = 250_000;

    /// <summary>For the common denominator of a net, and for that times the size of the net, which is its memory.</summary>
    private const long MaxDenominatorDigits = 10_000, MaxNetDigits = 200_000_000;

    public static Chart Of(
        int degreeU, int degreeV, ReadOnlySpan<Number> knotsU, ReadOnlySpan<Number> knotsV,
        ReadOnlySpan<Coordinates> points, ReadOnlySpan<Number> weights)
    {
        Rational[] u = Knots(degreeU, knotsU, "first"), v = Knots(degreeV, knotsV, "second");
        int columns = u.Length - degreeU - 1, rows = v.Length - degreeV - 1;
        if ((long)columns * rows != points.Length)
        {
            throw new ArgumentException(
                $"The knots and degrees ask for {columns} × {rows} control points, but there are {points.Length}. " +
                "Each knot vector needs count + degree + 1 entries.");
        }

        if (points.Length > MaxPoints)
            throw new ArgumentException($"The surface has {points.Length} control points; the limit is {MaxPoints}.");
        if (!weights.IsEmpty && weights.Length != points.Length)
            throw new ArgumentException($"There are {weights.Length} weights for {points.Length} control points.");
        BigInteger[] integers = Integers.ClearDenominators(WithinLimit(Homogeneous(points, weights)), out _);
        BigInteger[][,] net = [.. Enumerable.Range(0, 4).Select(_ => new BigInteger[columns, rows])];
        for (int k = 0; k < integers.Length; k++)
            net[k % 4][k / 4 / rows, k / 4 % rows] = integers[k];
        return new Chart(
            net,
            ChartAxis.OfKnots(degreeU, u, i => net.All(c => Enumerable.Range(0, rows).All(j => c[i, j] == c[i - 1, j]))),
            ChartAxis.OfKnots(degreeV, v, j => net.All(c => Enumerable.Range(0, columns).All(i => c[i, j] == c[i, j - 1]))))
        {
            HasParameters = true,
        };
    }

    private static Rational[] Homogeneous(ReadOnlySpan<Coordinates> points, ReadOnlySpan<Number> weights)
    {
        var entries = new Rational[4 * points.Length];
        for (int k = 0; k < points.Length; k++)
        {
            Number weight = weights.IsEmpty ? 1 : weights[k];
            Require.Finite(points[k], "A control point");
            Require.Positive(weight, "A weight");
            RationalVector point = weights.IsEmpty ? points[k].Exact : weight.Exact * points[k].Exact;
            (entries[4 * k], entries[4 * k + 1], entries[4 * k + 2], entries[4 * k + 3]) =
                (point.X, point.Y, point.Z, weight.Exact);
        }

        return entries;
    }

    /// <summary>Many unrelated denominators multiply, so a small file could ask for numbers of any size.</summary>
    private static Rational[] WithinLimit(Rational[] entries)
    {
        long limit = Math.Min(MaxDenominatorDigits, MaxNetDigits / entries.Length);
        BigInteger common = BigInteger.One;
        foreach (BigInteger denominator in entries.Select(entry => entry.Denominator).Distinct())
        {
            common = Integers.Lcm(common, denominator);
            if (BigInteger.Log10(common) > limit)
                throw new ArgumentException($"The control points' common denominator grows past the limit of {limit} digits.");
        }

        return entries;
    }

    private static Rational[] Knots(int degree, ReadOnlySpan<Number> given, string which)
    {
        if (degree is < 1 or > MaxDegree)
            throw new ArgumentException($"The {which} degree is {degree}, but must be from 1 to the limit of {MaxDegree}.");
        if (given.Length < 2 * degree + 2)
            throw new ArgumentException(
                $"The {which} knot vector has {given.Length} knots, but degree {degree} needs at least {2 * degree + 2}.");
        var knots = new Rational[given.Length];
        for (int i = 0; i < knots.Length; i++)
        {
            Require.Finite(given[i], "A knot");
            knots[i] = given[i].Exact;
            if (i > 0 && knots[i] < knots[i - 1])
                throw new ArgumentException($"The {which} knot vector decreases at index {i}; knots must be in order.");
        }

        return knots[degree] < knots[^(degree + 1)]
            ? knots
            : throw new ArgumentException($"The {which} knot vector leaves an empty domain.");
    }
}
