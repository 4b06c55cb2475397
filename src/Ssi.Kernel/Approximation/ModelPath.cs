using System.Runtime.CompilerServices;

namespace Ssi.Approximation;

/// <summary>
/// A polynomial path (X(τ), Y(τ)) in the square of a patch, with the means to bound a polynomial along all of it from that
/// polynomial's values at the check nodes.
/// </summary>
/// <remarks>
/// Along the path a polynomial f is an entire function of τ. If |f| ≤ M on the ellipse with foci ±1 and semi-axes that sum to ρ,
/// its Chebyshev coefficients are at most 2M·ρ^−k, so it is within 4M·ρ^−32/(1 − 1/ρ) of its interpolant at the 32 nodes. On that
/// ellipse |T_k| ≤ cosh(k·ln ρ), which gives radii for X and Y, and f's majorant at those radii is such an M. Seven lanes
/// try seven ellipses and the best one counts; lane 0 holds radii for real points within <see cref="Margin"/> of the path.
/// </remarks>
internal sealed class ModelPath
{
    /// <summary>Bounds on sizes and derivatives hold this far from the path, in each coordinate.</summary>
    public const double Margin = 1.0 / 64;

    public const int Lanes = Wide.Block;

    private const int Order = Chebyshev.Order, Checks = Chebyshev.Checks;

    private static readonly double[] Ellipses = [1, 1.6, 2, 2.5, 3, 3.8, 5, 7];
    private static readonly double[] Growth =
        [.. Enumerable.Range(0, Order * Lanes).Select(i => Cosh(i / Lanes, Ellipses[i % Lanes]))];
    private static readonly double[] Decay = [.. Ellipses.Select(rho => 4.001 / (Rounding.Power(rho, Checks) * (1 - 1 / rho)))];

    private readonly double[] _models = new double[2 * Order], _checks = new double[2 * Checks], _radii = new double[2 * Lanes];
    private double _wobble;

    /// <summary>The two models, to be written before <see cref="Prepare"/>.</summary>
    public Span<double> Model(int axis) => _models.AsSpan(axis * Order, Order);

    public ReadOnlySpan<double> AtChecks(int axis) => _checks.AsSpan(axis * Checks, Checks);

    /// <summary>Bounds on the absolute values of models on each ellipse: a row of <see cref="Lanes"/> for each.</summary>
    [SkipLocalsInit]
    public static void Radii(ReadOnlySpan<double> models, Span<double> radii)
    {
        Span<double> sizes = stackalloc double[3 * Order];
        Rows.Abs(models, sizes[..models.Length]);
        Matrix.Multiply(sizes, models.Length / Order, Order, Order, Growth, Lanes, radii);
    }

    /// <summary>The distance of a function from its interpolant, given bounds on it on the ellipses.</summary>
    public static double Tail(ReadOnlySpan<double> bounds)
    {
        double tail = double.PositiveInfinity;
        for (int lane = 1; lane < Lanes; lane++)
            tail = double.MinNumber(tail, bounds[lane] * Decay[lane]);
        return tail;
    }

    public void Prepare()
    {
        Chebyshev.AtChecks(_models, _checks);
        Radii(_models, _radii);
        _wobble = Chebyshev.CheckRounding * Math.Max(_radii[0], _radii[Lanes]);

        // At radii of at least 1, differentiating a majorant multiplies it by at most the degree.
        (_radii[0], _radii[Lanes]) = (Math.Max(1, _radii[0] + Margin), Math.Max(1, _radii[Lanes] + Margin));
    }

    /// <summary>
    /// Encloses one coordinate of the prepared path. As a function of the angle whose cosine is τ, a model is within
    /// (π/32)²/8·Σk²|c_k| of the chords between check nodes.
    /// </summary>
    public Interval Range(int axis) =>
        Rows.Range(AtChecks(axis)) + Interval.Around(0, Rounding.Up(0.00121 * Chebyshev.Slope(Model(axis)) + _wobble));

    /// <summary>Bounds for any series that has this majorant, along the path.</summary>
    /// <param name="majorant">The majorant.</param>
    /// <param name="onEllipses">
    /// Three rows of <see cref="Lanes"/>: gets bounds on the stored polynomial and its two derivatives.
    /// </param>
    public PathBounds Bound(Series majorant, Span<double> onEllipses)
    {
        majorant.Evaluate(
            _radii.AsSpan(0, Lanes), _radii.AsSpan(Lanes, Lanes), onEllipses[..Lanes], onEllipses.Slice(Lanes, Lanes),
            onEllipses.Slice(2 * Lanes, Lanes));
        int degree = majorant.DegreeX + majorant.DegreeY;
        double error = majorant.Error * Rounding.Power(_radii[0], majorant.DegreeX) * Rounding.Power(
            _radii[Lanes], majorant.DegreeY);
        double size = onEllipses[0];
        double slope = onEllipses[Lanes] + onEllipses[2 * Lanes];
        double rounding = (2 * degree + 2) * Rounding.Unit;
        return new PathBounds(
            Size: size + error,
            Slope: slope + degree * error,
            Degree: degree,
            Error: error,
            Noise: rounding * size + _wobble * slope,
            SlopeNoise: (rounding + _wobble * degree) * slope);
    }

    public void CopyTo(ref Trace trace, Patch? patch, double radius)
    {
        (trace.Patch, trace.Radius) = (patch, radius);
        Model(0).CopyTo(trace.X);
        Model(1).CopyTo(trace.Y);
    }

    /// <summary>At least cosh(k·ln ρ), with room for the rounding of the sums that it enters.</summary>
    private static double Cosh(int k, double rho) => Rounding.Up((Rounding.Power(rho, k) + 1 / Rounding.Power(rho, k)) / 2);
}

/// <summary>
/// Bounds for a series within <see cref="ModelPath.Margin"/> of a path. Their own rounding is the caller's to cover.
/// </summary>
/// <param name="Size">On the true polynomial.</param>
/// <param name="Slope">On the sum of its two absolute partial derivatives.</param>
/// <param name="Degree">Each further derivative multiplies that bound by at most this.</param>
/// <param name="Error">On the true polynomial less the stored one; times the degree, on a derivative of that.</param>
/// <param name="Noise">On the error of a value of the stored polynomial as computed at a check node.</param>
/// <param name="SlopeNoise">The same for a partial derivative.</param>
internal readonly record struct PathBounds(double Size, double Slope, int Degree, double Error, double Noise, double SlopeNoise)
{
    /// <summary>On the sum of the four absolute second derivatives.</summary>
    public double Bend => Degree * Slope;
}
