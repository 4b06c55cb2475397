using System.Runtime.CompilerServices;

namespace Ssi.Approximation;

/// <summary>A model c of the image of a path under a rational map P/W, with a proved bound on its error.</summary>
internal sealed class PathImage
{
    private const int Order = Chebyshev.Order, Checks = Chebyshev.Checks, Lanes = ModelPath.Lanes;

    private readonly double[] _models = new double[3 * Order];
    private readonly double[] _numerators = new double[3 * Checks], _w = new double[Checks], _points = new double[3 * Checks];
    private readonly double[] _onEllipses = new double[6 * Lanes], _radii = new double[3 * Lanes];
    private Point3 _origin;
    private double _residual, _leastW, _slope, _bend;

    /// <summary>Bounds on the three numerators.</summary>
    public PathBounds Numerators { get; private set; }

    public PathBounds W { get; private set; }

    /// <summary>A bound on each coordinate of c, from the map's origin.</summary>
    public double Size { get; private set; }

    /// <summary>The model of one coordinate, from the map's origin.</summary>
    public ReadOnlySpan<double> Model(int axis) => _models.AsSpan(axis * Order, Order);

    /// <summary>Fits c, and bounds the polynomial P − c·W from above and |W| from below along the prepared path.</summary>
    [SkipLocalsInit]
    public void Fit(RoundedMap map, ModelPath path)
    {
        ReadOnlySpan<double> x = path.AtChecks(0), y = path.AtChecks(1);
        Span<double> numerators = _numerators, points = _points, w = _w, bounds = _onEllipses, radii = _radii;
        _origin = map.Origin;
        Numerators = path.Bound(map.MapMajorant, bounds);
        for (int axis = 0; axis < 3; axis++)
            map.Map[axis].Evaluate(x, y, numerators.Slice(axis * Checks, Checks));
        if (map.IsPolynomial)
        {
            // W is exactly 1, as its one coefficient was divided by itself.
            (W, _leastW) = (new PathBounds(1, 0, 0, 0, 0, 0), 1);
            bounds.Slice(3 * Lanes, Lanes).Fill(1);
            Chebyshev.FitChecks(numerators, _models);
            Chebyshev.AtChecks(_models, points);
            Rows.Subtract(numerators, points, points);
        }
        else
        {
            W = path.Bound(map.WMajorant, bounds[(3 * Lanes)..]);
            map.W.Evaluate(x, y, w);
            _leastW = Chebyshev.LeastMagnitude(w) - Rounding.Up(
                Chebyshev.Lebesgue * W.Noise + ModelPath.Tail(bounds[(3 * Lanes)..]) + W.Error);
            for (int at = 0; at < 3 * Checks; at += Checks)
                Rows.Divide(numerators.Slice(at, Checks), w, points.Slice(at, Checks));
            Chebyshev.FitChecks(points, _models);
            Chebyshev.AtChecks(_models, points);
            for (int at = 0; at < 3 * Checks; at += Checks)
                Rows.SubtractProduct(numerators.Slice(at, Checks), points.Slice(at, Checks), w, points.Slice(at, Checks));
        }

        ModelPath.Radii(_models, radii);
        for (int lane = 0; lane < Lanes; lane++)
        {
            radii[lane] = Math.Max(radii[lane], Math.Max(radii[Lanes + lane], radii[2 * Lanes + lane]));
            bounds[lane] += radii[lane] * bounds[3 * Lanes + lane];
        }

        Size = radii[0];
        double noise = Numerators.Noise + Size * (W.Noise + (Chebyshev.CheckRounding + 2 * Rounding.Unit) * W.Size);
        _residual = Chebyshev.Lebesgue * (Rows.Range(points).Magnitude + noise) + ModelPath.Tail(bounds) + Numerators.Error
            + Size * W.Error;
        (_slope, _bend) = (Numerators.Slope + Size * W.Slope, 0);
    }

    /// <summary>
    /// Bounds the derivatives of P − c·W along the path itself, in place of the majorant's bound on the whole square. That pays
    /// where a patch swings far out somewhere else. It follows <see cref="Fit"/>, with the same arguments.
    /// </summary>
    public void Sharpen(RoundedMap map, ModelPath path)
    {
        Span<double> w = stackalloc double[3 * Checks], p = stackalloc double[3 * Checks], tails = stackalloc double[Lanes];
        map.W.Evaluate(path.AtChecks(0), path.AtChecks(1), w[..Checks], w.Slice(Checks, Checks), w[(2 * Checks)..]);
        Chebyshev.AtChecks(_models, _points);
        double largest = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            map.Map[axis].Evaluate(path.AtChecks(0), path.AtChecks(1), p[..Checks], p.Slice(Checks, Checks), p[(2 * Checks)..]);
            for (int at = Checks; at < 3 * Checks; at += Checks)
                Rows.SubtractProduct(
                    p.Slice(at, Checks), _points.AsSpan(axis * Checks, Checks), w.Slice(at, Checks), p.Slice(at, Checks));
            largest = Math.Max(largest, Rows.Range(p[Checks..]).Magnitude);
        }

        ReadOnlySpan<double> e = _onEllipses;
        for (int lane = 0; lane < Lanes; lane++)
            tails[lane] = e[Lanes + lane] + e[2 * Lanes + lane]
                + (map.IsPolynomial ? 0 : _radii[lane] * (e[4 * Lanes + lane] + e[5 * Lanes + lane]));
        double noise = Numerators.SlopeNoise + Size * (W.SlopeNoise + (Chebyshev.CheckRounding + 2 * Rounding.Unit) * W.Slope);
        double each = Chebyshev.Lebesgue * (largest + noise) + ModelPath.Tail(tails) + Numerators.Degree * Numerators.Error
            + Size * W.Degree * W.Error;
        if (2 * each < _slope)
            (_slope, _bend) = (2 * each, Numerators.Bend + Size * W.Bend);
    }

    /// <summary>A lower bound on |W| within a reach of the path. It may be negative.</summary>
    public double LeastW(double reach) => _leastW * (1 - 4 * Rounding.Unit) - Rounding.Up(reach * W.Slope);

    /// <summary>
    /// A bound on each coordinate of S(p) − c(τ), for every p within a reach of the path's point at τ; infinite or NaN where
    /// there is none. Moving to p changes P − c·W and W by at most the reach times their slopes.
    /// </summary>
    public double Error(double reach) => reach <= ModelPath.Margin && LeastW(reach) is > 0 and double w
        ? Rounding.Up((_residual + reach * (_slope + reach * _bend)) / w)
        : double.PositiveInfinity;

    /// <summary>The radius of the tube that <see cref="CopyTo"/> makes, which rounds once more to add the origin.</summary>
    public double Radius(double reach) => Rounding.Up(1.7321 * (Error(reach) + Rounding.Unit * (_origin.Magnitude + Size)));

    /// <summary>Makes the tube of an arc whose parameters stay within a reach of the path.</summary>
    public void CopyTo(ref Tube tube, double reach)
    {
        Model(0).CopyTo(tube.X);
        Model(1).CopyTo(tube.Y);
        Model(2).CopyTo(tube.Z);
        tube.X[0] += _origin.X;
        tube.Y[0] += _origin.Y;
        tube.Z[0] += _origin.Z;
        tube.Radius = Radius(reach);
    }
}
