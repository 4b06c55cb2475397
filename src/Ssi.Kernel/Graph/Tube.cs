using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Ssi.Graph;

/// <summary>
/// A piece of the true curve, with a polynomial model c(τ) for τ in [-1, 1]. The promise: the piece has a continuous
/// parametrization γ(τ), from its start to its end and never turning back, with |γ(τ) − c(τ)| ≤ <see cref="Radius"/>.
/// </summary>
internal struct Tube
{
    /// <summary>The share of the tolerance that a tube's radius, and a node's, may take. Curves need the rest.</summary>
    public const double ToleranceShare = 1.0 / 8;

    /// <summary>T_k and its derivative at −1, then at 1. T_0 is added last, as it may be far larger than the rest.</summary>
    private static readonly double[] AtEnds = Columns(
        k => k == 0 ? [] : [k % 2 == 0 ? 1 : -1, k % 2 == 0 ? -k * k : k * k, 1, k * k]);

    /// <summary>
    /// T_k″(1), T_k⁗(1), and the noise of term k: the recurrences are off by less than 3k²u/2 in T_k and 4k⁴u in its derivative,
    /// the sums by 16u of each term, and τ by 2u.
    /// </summary>
    private static readonly double[] Weights = Columns(k => [
        k * k * (k * k - 1) / 3, k * k * (k * k - 1) * (k * k - 4) * (k * k - 9) / 105,
            2 * Rounding.Unit * (1 + (4 * k * k + 18) * k * k)]);

    public Model X, Y, Z;
    public double Radius;

    /// <summary>Where the piece runs on the surfaces, in either order. Parameters that no trace gives are searched for.</summary>
    public Trace First, Second;

    /// <summary>
    /// The straight tube between two enclosures, for a piece that lies within <paramref name="reach"/> of both.
    /// </summary>
    public static Tube Stub(Point3 from, Point3 to, double reach) => new()
    {
        X = Model.Line(from.X, to.X),
        Y = Model.Line(from.Y, to.Y),
        Z = Model.Line(from.Z, to.Z),
        Radius = Rounding.Up(reach + 4 * Rounding.Unit * Math.Max(from.Magnitude, to.Magnitude)),
    };

    /// <summary>The trace on an atlas, or one whose patch the atlas does not own. A surface against itself has both.</summary>
    [UnscopedRef]
    public readonly ref readonly Trace TraceOn(Atlas atlas, bool prefersSecond) =>
        ref atlas.Owns(Second.Patch) && (prefersSecond || !atlas.Owns(First.Patch)) ? ref Second : ref First;

    /// <summary>c(τ) and c′(τ). Each is off by at most <see cref="TubeBounds.Noise"/>.</summary>
    public readonly (Point3 Point, Point3 Velocity) At(double at)
    {
        double previous = 1, current = at, previousSlope = 0, slope = 1, twice = 2 * at;
        double x = 0, y = 0, z = 0, dx = 0, dy = 0, dz = 0;
        for (int k = 1; k < Chebyshev.Order; k++)
        {
            (x, y, z) = (x + X[k] * current, y + Y[k] * current, z + Z[k] * current);
            (dx, dy, dz) = (dx + X[k] * slope, dy + Y[k] * slope, dz + Z[k] * slope);
            (previousSlope, slope) = (slope, 2 * current + twice * slope - previousSlope);
            (previous, current) = (current, twice * current - previous);
        }

        return (new Point3(X[0] + x, Y[0] + y, Z[0] + z), new Point3(dx, dy, dz));
    }

    /// <summary>Swaps start and end, exactly: T_k(−τ) = ±T_k(τ).</summary>
    public void Reverse()
    {
        for (int k = 1; k < Chebyshev.Order; k += 2)
        {
            (X[k], Y[k], Z[k]) = (-X[k], -Y[k], -Z[k]);
            (First.X[k], First.Y[k], Second.X[k], Second.Y[k]) = (-First.X[k], -First.Y[k], -Second.X[k], -Second.Y[k]);
        }
    }

    /// <summary>Encloses the true piece between two values of τ.</summary>
    public readonly Box3 Enclose(Interval range) =>
        new Box3(Chebyshev.Range(X, range), Chebyshev.Range(Y, range), Chebyshev.Range(Z, range)).Widen(Radius);

    /// <summary>Encloses the true start or end of the piece.</summary>
    public readonly Box3 End(bool high)
    {
        var point = new Point3(Chebyshev.End(X, high), Chebyshev.End(Y, high), Chebyshev.End(Z, high));
        double size = Math.Max(Rows.AbsSum(X), Math.Max(Rows.AbsSum(Y), Rows.AbsSum(Z)));
        return Box3.Around(point, Rounding.Up(Radius + Chebyshev.CheckRounding * size));
    }

    /// <summary>c and c′ at both ends, with the noise of <see cref="At"/>.</summary>
    [SkipLocalsInit]
    public readonly (Point3 Start, Point3 StartVelocity, Point3 End, Point3 EndVelocity) Ends()
    {
        Span<double> models = stackalloc double[3 * Chebyshev.Order], e = stackalloc double[3 * Wide.Block];
        Matrix.Multiply(CopyModels(models), 3, Chebyshev.Order, Chebyshev.Order, AtEnds, Wide.Block, e);
        return (new Point3(X[0] + e[0], Y[0] + e[8], Z[0] + e[16]), new Point3(e[1], e[9], e[17]),
            new Point3(X[0] + e[2], Y[0] + e[10], Z[0] + e[18]), new Point3(e[3], e[11], e[19]));
    }

    /// <summary>Bounds on the model over [-1, 1]: each derivative of T_k is largest at 1.</summary>
    [SkipLocalsInit]
    public readonly TubeBounds Measure()
    {
        Span<double> sizes = stackalloc double[3 * Chebyshev.Order], sums = stackalloc double[3 * Wide.Block];
        Rows.Abs(CopyModels(sizes), sizes);
        Matrix.Multiply(sizes, 3, Chebyshev.Order, Chebyshev.Order, Weights, Wide.Block, sums);
        return new TubeBounds(Length(sums), Length(sums[1..]), Length(sums[2..]));

        static double Length(Span<double> sums) =>
            Rounding.Up(new Point3(sums[0], sums[Wide.Block], sums[2 * Wide.Block]).Length);
    }

    private readonly Span<double> CopyModels(Span<double> models)
    {
        ((ReadOnlySpan<double>)X).CopyTo(models);
        ((ReadOnlySpan<double>)Y).CopyTo(models[Chebyshev.Order..]);
        ((ReadOnlySpan<double>)Z).CopyTo(models[(2 * Chebyshev.Order)..]);
        return models;
    }

    private static double[] Columns(Func<double, double[]> row) =>
        [.. Enumerable.Range(0, Chebyshev.Order).SelectMany(k => row(k).Concat(new double[Wide.Block]).Take(Wide.Block))];
}

/// <param name="Second">At least |c″|.</param>
/// <param name="Fourth">At least |c⁗|.</param>
/// <param name="Noise">At least the rounding error of a computed point or velocity.</param>
internal readonly record struct TubeBounds(double Second, double Fourth, double Noise);

/// <summary>
/// The path of a tube in the square of a patch. With the tube's γ, the true parameters at τ are within
/// <see cref="Radius"/> of (X(τ), Y(τ)) in each coordinate.
/// </summary>
internal struct Trace
{
    /// <summary>Null where there is no trace.</summary>
    public Patch? Patch;
    public Model X, Y;
    public double Radius;
}
