using Ssi.Approximation;

namespace Ssi.Implicit;

/// <summary>
/// Traces an arc of f = g = 0 in a cube. The path is its own tube; <see cref="ModelPath"/> explains the bounds along it.
/// </summary>
internal sealed class SpaceTracer(Budget budget) : ArcTracer(budget)
{
    private const int Order = Chebyshev.Order, Checks = Chebyshev.Checks, Lanes = ModelPath.Lanes;

    private readonly double[] _models = new double[3 * Order], _points = new double[3 * Checks], _radii = new double[3 * Lanes];
    private readonly Along _f = new(), _g = new();
    private Cube _cube;

    public long StepsPerTube => 3000 + 60L * (_f.Series.TermCount + _g.Series.TermCount);

    protected override long Cost => StepsPerTube;

    public void Load(SpaceSeries f, SpaceSeries g, Cube cube)
    {
        _f.Load(f);
        _g.Load(g);
        _cube = cube;
    }

    protected override double TryTube(int axis, in BaseRange range, in Box4 guide, CurveGraph graph, ref Box4 start)
    {
        if (!TryFit(axis, range, start, guide))
            return double.PositiveInfinity;
        (int first, int second) = ((axis + 1) % 3, (axis + 2) % 3);
        double drift = Math.Max(range.Drift(Model(first)), range.Drift(Model(second)));
        double gap = Math.Max(StartGap(Model(first), start[first], drift), StartGap(Model(second), start[second], drift));
        double reach = Rounding.Up(Math.Max(range.Slack, Prove(first, second, gap) + drift));

        // Scaling rounds each coefficient, and adding the centre rounds once more.
        double size = _cube.Center.Magnitude + 2 * _cube.Radius * Math.Max(_radii[0], Math.Max(_radii[Lanes], _radii[2 * Lanes]));
        double radius = Rounding.Up(1.7321 * (_cube.Radius * reach + Rounding.Unit * size));
        if (radius <= Radius)
        {
            ref Tube tube = ref graph.AddTube();
            (tube.X, tube.Y, tube.Z, tube.Radius) = (InSpace(0), InSpace(1), InSpace(2), radius);
            (start[first], start[second]) = (EndOf(Model(first), reach), EndOf(Model(second), reach));
        }

        return radius / Radius;
    }

    private Span<double> Model(int axis) => _models.AsSpan(axis * Order, Order);

    private Model InSpace(int axis)
    {
        Model model = default;
        Rows.Affine(Model(axis), _cube.Radius, 0, model);
        model[0] += _cube.Center[axis];
        return model;
    }

    private bool TryFit(int axis, in BaseRange range, in Box4 start, in Box4 guide)
    {
        (int first, int second) = ((axis + 1) % 3, (axis + 2) % 3);
        Span<double> points = stackalloc double[3 * Order], f = stackalloc double[4 * Order], g = stackalloc double[4 * Order];
        Span<double> nodes = points.Slice(axis * Order, Order), a = points.Slice(first * Order, Order);
        Span<double> b = points.Slice(second * Order, Order);
        Rows.Affine(Chebyshev.FitNodes, range.Half, range.Middle, nodes);
        Point3 from = Cube.ToBox3(start).Mid, tangent = _f.Series.At(from).Gradient.Cross(_g.Series.At(from).Gradient);
        Guess(nodes, from[axis], from[first], tangent[first] / tangent[axis], guide[axis].Mid, guide[first].Mid, a);
        Guess(nodes, from[axis], from[second], tangent[second] / tangent[axis], guide[axis].Mid, guide[second].Mid, b);
        (int alongA, int alongB) = ((first + 1) * Order, (second + 1) * Order);
        for (var progress = new NewtonProgress(Radius / _cube.Radius); progress.MayGoOn;)
        {
            _f.Series.Evaluate(points, f);
            _g.Series.Evaluate(points, g);
            double change = 0;
            for (int j = 0; j < Order; j++)
            {
                double inverse = 1 / (f[alongA + j] * g[alongB + j] - f[alongB + j] * g[alongA + j]);
                double stepA = (f[j] * g[alongB + j] - g[j] * f[alongB + j]) * inverse;
                double stepB = (g[j] * f[alongA + j] - f[j] * g[alongA + j]) * inverse;
                (a[j], b[j], change) = (a[j] - stepA, b[j] - stepB, change + Math.Abs(stepA) + Math.Abs(stepB));
            }

            if (progress.HasConverged(change))
            {
                Chebyshev.Fit(points, _models);
                range.CopyTo(Model(axis));
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Proves that the arc stays near the models, and says how near in each coordinate; infinite where it cannot.
    /// </summary>
    /// <remarks>
    /// Let J be the Jacobian across the base at a point of the path, with |det J| ≥ m and rows whose absolute sums are at most
    /// Sf and Sg. Then J⁻¹ takes (a, b) to a length of at most (Sg·|a| + Sf·|b|)/m. Within U of the point the rows change by at
    /// most Lf·U and Lg·U, so the Newton map with J contracts by 1/2 if 2U·(Sg·Lf + Sf·Lg) &lt; m. If its first step is at most
    /// U/2, there is exactly one solution within U, and it is within twice that step. Those solutions form a continuous branch
    /// that nothing else comes near, so an arc that starts within U of the path is that branch.
    /// </remarks>
    private double Prove(int first, int second, double startGap)
    {
        Chebyshev.AtChecks(_models, _points);
        ModelPath.Radii(_models, _radii);
        double wobble = Chebyshev.CheckRounding * Math.Max(_radii[0], Math.Max(_radii[Lanes], _radii[2 * Lanes]));
        for (int axis = 0; axis < 3; axis++)
            _radii[axis * Lanes] = Math.Max(1, _radii[axis * Lanes] + ModelPath.Margin);
        _f.Measure(_points, _radii, wobble, first, second);
        _g.Measure(_points, _radii, wobble, first, second);

        Span<double> determinants = stackalloc double[Checks], bounds = stackalloc double[Lanes];
        for (int j = 0; j < Checks; j++)
            determinants[j] =
                _f.Derivative(first, j) * _g.Derivative(second, j) - _f.Derivative(second, j) * _g.Derivative(first, j);
        for (int lane = 0; lane < Lanes; lane++)
            bounds[lane] = _f.Bound(first, lane) * _g.Bound(second, lane) + _f.Bound(second, lane) * _g.Bound(first, lane);

        // The determinant is bilinear in the rows, and Slope covers the true, stored and computed row alike.
        double noise = _f.SlopeNoise * _g.Slope + _g.SlopeNoise * _f.Slope + 2 * Rounding.Unit * _f.Slope * _g.Slope;
        double error = _f.SlopeError * _g.Slope + _g.SlopeError * _f.Slope;
        double least =
            Chebyshev.LeastMagnitude(determinants) - Rounding.Up(Chebyshev.Lebesgue * noise + ModelPath.Tail(bounds) + error);
        double radius = Rounding.Up(2 * (_g.Slope * _f.Residual + _f.Slope * _g.Residual) / least);
        double needed = Rounding.Up(Math.Max(radius, startGap));
        return least > 0 && needed < ModelPath.Margin
            && Rounding.Up(2 * needed * (_g.Slope * _f.Bend + _f.Slope * _g.Bend)) < least
            ? radius
            : double.PositiveInfinity;
    }

    /// <summary>Bounds on one equation along the path. Their own rounding is the caller's to cover.</summary>
    private sealed class Along
    {
        private readonly SpaceSeries _majorant = new();
        private readonly double[] _values = new double[4 * Checks], _onEllipses = new double[4 * Lanes];

        public SpaceSeries Series { get; private set; } = null!;

        /// <summary>On the true polynomial.</summary>
        public double Residual { get; private set; }

        /// <summary>On the sum of its two absolute derivatives across the base.</summary>
        public double Slope { get; private set; }

        /// <summary>On the error of one stored derivative as computed at a check node.</summary>
        public double SlopeNoise { get; private set; }

        /// <summary>On a true derivative less the stored one.</summary>
        public double SlopeError { get; private set; }

        /// <summary>On the sum of all absolute second derivatives, within <see cref="ModelPath.Margin"/> of the path.</summary>
        public double Bend { get; private set; }

        public void Load(SpaceSeries series) => _majorant.SetMajorant(Series = series);

        public double Derivative(int axis, int node) => _values[(axis + 1) * Checks + node];

        public double Bound(int axis, int lane) => _onEllipses[(axis + 1) * Lanes + lane];

        public void Measure(ReadOnlySpan<double> points, ReadOnlySpan<double> radii, double wobble, int first, int second)
        {
            Series.Evaluate(points, _values);
            _majorant.Evaluate(radii, _onEllipses);
            double error = Series.Error, widest = Math.Max(radii[0], Math.Max(radii[Lanes], radii[2 * Lanes]));
            for (int k = 0; k < Series.Degree; k++)
                error *= widest;

            // At radii of at least 1, differentiating a majorant along every axis multiplies it by at most the degree.
            double slopes = Bound(0, 0) + Bound(1, 0) + Bound(2, 0);
            (SlopeNoise, SlopeError) = ((Series.RelativeNoise + wobble * Series.Degree) * slopes, Series.Degree * error);
            Bend = Series.Degree * (slopes + SlopeError);
            Residual = Greatest(0, Series.RelativeNoise * _onEllipses[0] + wobble * slopes) + error;
            Slope = Greatest(first + 1, SlopeNoise) + Greatest(second + 1, SlopeNoise) + 2 * SlopeError;
        }

        private double Greatest(int row, double noise) =>
            Chebyshev.Lebesgue * (Rows.Range(_values.AsSpan(row * Checks, Checks)).Magnitude + noise)
            + ModelPath.Tail(_onEllipses.AsSpan(row * Lanes, Lanes));
    }
}
