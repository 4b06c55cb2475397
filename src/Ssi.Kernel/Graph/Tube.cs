namespace Ssi.Graph;

/// <summary>
/// A piece of the true curve, with a polynomial model c(τ) for τ in [-1, 1]. The promise: the piece has a continuous
/// parametrization γ(τ), from its start to its end and never turning back, with |γ(τ) − c(τ)| ≤ <see cref="Radius"/>.
/// </summary>
internal struct Tube
{
    /// <summary>The share of the tolerance that a tube's radius, and a node's, may take. Curves need the rest.</summary>
    public const double ToleranceShare = 1.0 / 8;

    public Model X, Y, Z;
    public double Radius;

    /// <summary>Where the piece runs on the surfaces, in either order. Parameters that no trace gives are searched for.</summary>
    public Trace First, Second;

    /// <summary>The straight tube between two enclosures, for a piece that lies within <paramref name="reach"/> of both.</summary>
    public static Tube Stub(Point3 from, Point3 to, double reach) => new()
    {
        X = Model.Line(from.X, to.X),
        Y = Model.Line(from.Y, to.Y),
        Z = Model.Line(from.Z, to.Z),
        Radius = Rounding.Up(reach + 4 * Rounding.Unit * Math.Max(from.Magnitude, to.Magnitude)),
    };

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

    /// <summary>Encloses the true start or end of the piece.</summary>
    public readonly Box3 End(bool high)
    {
        var point = new Point3(Chebyshev.End(X, high), Chebyshev.End(Y, high), Chebyshev.End(Z, high));
        double size = Math.Max(Rows.AbsSum(X), Math.Max(Rows.AbsSum(Y), Rows.AbsSum(Z)));
        return Box3.Around(point, Rounding.Up(Radius + Chebyshev.CheckRounding * size));
    }

    /// <summary>Bounds on the model over [-1, 1], from |T_k| ≤ 1 and the values of its derivatives at 1.</summary>
    public readonly TubeBounds Measure()
    {
        double second = 0, fourth = 0, noise = 0;
        for (int k = 1; k < Chebyshev.Order; k++)
        {
            double size = Math.Sqrt(X[k] * X[k] + Y[k] * Y[k] + Z[k] * Z[k]), k2 = k * k;
            double bend = k2 * (k2 - 1) * (1.0 / 3);
            second += size * bend;
            fourth += size * bend * (k2 - 4) * (k2 - 9) * (1.0 / 35);

            // The recurrences are off by less than 3k²u/2 in T_k and 4k⁴u in its derivative, and the sums by 16u of each term.
            noise += size * (4 * k2 + 18) * k2;
        }

        noise = 2 * Rounding.Unit * (noise + new Point3(X[0], Y[0], Z[0]).Length);
        return new TubeBounds(Rounding.Up(second), Rounding.Up(fourth), Rounding.Up(noise));
    }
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
