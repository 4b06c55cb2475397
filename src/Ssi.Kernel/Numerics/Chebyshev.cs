using System.Runtime.CompilerServices;

namespace Ssi.Numerics;

/// <summary>A polynomial on [-1, 1], as the coefficients of the Chebyshev polynomials T0 to T15.</summary>
[InlineArray(Chebyshev.Order)]
internal struct Model
{
    private double _first;

    /// <summary>The straight line that has these values at −1 and at 1, up to rounding.</summary>
    public static Model Line(double start, double end)
    {
        Model line = default;
        (line[0], line[1]) = (0.5 * start + 0.5 * end, 0.5 * end - 0.5 * start);
        return line;
    }
}

/// <summary>Interpolation at the roots of Chebyshev polynomials: 16 nodes to fit a model, and 32 to check one.</summary>
/// <remarks>Every table entry is within <see cref="TableError"/> of its true value, which a test proves exactly.</remarks>
internal static class Chebyshev
{
    public const int Order = 16;
    public const int Checks = 32;
    public const double TableError = 4 * Rounding.Unit;

    /// <summary>
    /// The interpolant at the check nodes is at most this times its largest value there: 1 + (2/π)·ln 32 &lt; 3.21.
    /// </summary>
    public const double Lebesgue = 3.21;

    /// <summary>A value from <see cref="AtChecks"/> or <c>Evaluate</c> is off by at most this times Σ|coefficient|.</summary>
    public const double CheckRounding = (Order + 2) * Rounding.Unit + TableError;

    /// <summary>The same for <see cref="Evaluate"/>, whose recurrence is off by at most 3k²u/2 in T_k.</summary>
    public const double PointRounding = 2 * Order * Order * Rounding.Unit;

    /// <summary>The roots of T16, ascending.</summary>
    public static readonly double[] FitNodes = Table(1, Order, (_, j) => T(1, j, Order));

    /// <summary>The roots of T32, ascending.</summary>
    public static readonly double[] CheckNodes = Table(1, Checks, (_, j) => T(1, j, Checks));

    /// <summary>T_k at check node j is at k·Checks + j.</summary>
    public static readonly double[] ValuesAtChecks = Table(Order, Checks, (k, j) => T(k, j, Checks));

    private static readonly double[] FromFitNodes = Table(Order, Order, (j, k) => Weight(k, j, Order));
    private static readonly double[] LeadingFromChecks = Table(Checks, Order, (j, k) => Weight(k, j, Checks));
    private static readonly double[] AllFromChecks = Table(Checks, Checks, (j, k) => Weight(k, j, Checks));

    /// <summary>
    /// Models through the values at <see cref="FitNodes"/>; a guess. Each span holds whole rows, one a function.
    /// </summary>
    public static void Fit(ReadOnlySpan<double> values, Span<double> models) =>
        Matrix.Multiply(values, models.Length / Order, Order, Order, FromFitNodes, Order, models);

    /// <summary>The least-squares models of the values at <see cref="CheckNodes"/>; a guess.</summary>
    public static void FitChecks(ReadOnlySpan<double> values, Span<double> models) =>
        Matrix.Multiply(values, models.Length / Order, Checks, Checks, LeadingFromChecks, Order, models);

    /// <summary>The values of models at <see cref="CheckNodes"/>.</summary>
    public static void AtChecks(ReadOnlySpan<double> models, Span<double> values) =>
        Matrix.Multiply(models, models.Length / Order, Order, Order, ValuesAtChecks, Checks, values);

    /// <summary>
    /// A lower bound on |p| over [-1, 1], for the interpolant p of these values at the check nodes. It may be negative.
    /// </summary>
    [SkipLocalsInit]
    public static double LeastMagnitude(ReadOnlySpan<double> values)
    {
        Interval range = Rows.Range(values[..Checks]);
        double quick = Math.Abs(range.Mid) - Rounding.Up(Lebesgue * range.Radius + 4 * Rounding.Unit * range.Magnitude);
        if (quick > 0.5 * range.Mignitude)
            return quick;

        // |p| ≥ |c0| − Σ|ck|. Each of the 32 coefficients is off by less than 2·(34u + TableError)·max|value|.
        Span<double> coefficients = stackalloc double[Checks];
        Matrix.Multiply(values, 1, Checks, Checks, AllFromChecks, Checks, coefficients);
        return 2 * Math.Abs(coefficients[0]) - Rounding.Up(Rows.AbsSum(coefficients) + 4096 * Rounding.Unit * range.Magnitude);
    }

    public static double Evaluate(ReadOnlySpan<double> model, double at)
    {
        double previous = 1, current = at, sum = model[0];
        for (int k = 1; k < Order; k++)
            (sum, previous, current) = (sum + model[k] * current, current, 2 * at * current - previous);
        return sum;
    }

    /// <summary>Encloses a model on part of [-1, 1]: it is within h²/8·max|c″| of its chord, and |T_k″| ≤ k²(k² − 1)/3.</summary>
    public static Interval Range(ReadOnlySpan<double> model, Interval part)
    {
        double size = Rows.AbsSum(model), bend = 0;
        if (part.Width >= 2)
            return Interval.Around(model[0], Rounding.Up(size - Math.Abs(model[0]) + PointRounding * size));
        for (int k = 2; k < Order; k++)
            bend += k * k * (k * k - 1) * Math.Abs(model[k]);
        return Interval.Hull(Evaluate(model, part.Lo), Evaluate(model, part.Hi))
            + Interval.Around(0, Rounding.Up(part.Width * part.Width * bend / 24 + PointRounding * size));
    }

    /// <summary>A bound on the model's derivative over [-1, 1], since |T_k′| ≤ k².</summary>
    public static double Slope(ReadOnlySpan<double> model)
    {
        double sum = 0;
        for (int k = 1; k < Order; k++)
            sum += k * k * Math.Abs(model[k]);
        return Rounding.Up(sum);
    }

    /// <summary>The value at −1 or at 1, off by at most <see cref="CheckRounding"/> times Σ|coefficient|.</summary>
    public static double End(ReadOnlySpan<double> model, bool high)
    {
        double even = 0, odd = 0;
        for (int k = Order - 2; k >= 0; k -= 2)
            (even, odd) = (even + model[k], odd + model[k + 1]);
        return high ? even + odd : even - odd;
    }

    /// <summary>T_k at the j-th root of T_n from the left. The argument of the cosine is exact.</summary>
    private static double T(int k, int j, int n) => double.CosPi(k * (2 * (n - 1 - j) + 1) % (4 * n) / (2.0 * n));

    private static double Weight(int k, int j, int n) => (k == 0 ? 1.0 : 2.0) / n * T(k, j, n);

    private static double[] Table(int rows, int columns, Func<int, int, double> entry)
    {
        var table = new double[rows * columns];
        for (int i = 0; i < table.Length; i++)
            table[i] = entry(i / columns, i % columns);
        return table;
    }
}
