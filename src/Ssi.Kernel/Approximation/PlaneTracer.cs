using System.Runtime.CompilerServices;

namespace Ssi.Approximation;

/// <summary>Traces an arc of a plane curve G = 0, and maps it into space.</summary>
internal sealed class PlaneTracer(Budget budget) : ArcTracer(budget)
{
    private const int Order = Chebyshev.Order, Checks = Chebyshev.Checks, Lanes = ModelPath.Lanes;

    private readonly Series _majorant = new();
    private readonly ModelPath _path = new();
    private readonly PathImage _image = new();
    private Series _g = null!;
    private RoundedMap _map = null!;

    protected override long Cost => 1000 + 10 * (_g.DegreeX + 1) * (_g.DegreeY + 1);

    /// <summary>Sets the curve and the map. Where the map is a patch, tubes get a trace on it.</summary>
    public void Load(Series g, RoundedMap map)
    {
        (_g, _map) = (g, map);
        _majorant.SetMajorant(g);
    }

    protected override double TryTube(int axis, in BaseRange range, in Box4 guide, CurveGraph graph, ref Box4 start)
    {
        Span<double> model = _path.Model(1 - axis);
        if (!TryFit(axis, range, start, guide, model))
            return double.PositiveInfinity;
        range.CopyTo(_path.Model(axis));
        _path.Prepare();
        double drift = range.Drift(model);
        double reach = Rounding.Up(Math.Max(range.Slack, Prove(axis, StartGap(model, start[1 - axis], drift)) + drift));
        if (!(reach <= ModelPath.Margin))
            return double.PositiveInfinity;
        _image.Fit(_map, _path);
        if (IsStrained)
            _image.Sharpen(_map, _path);
        double excess = _image.Radius(reach) / Allowed;
        if (excess <= 1)
        {
            ref Tube tube = ref graph.AddTube();
            _image.CopyTo(ref tube, reach);
            _path.CopyTo(ref tube.First, _map as Patch, reach);
            start[1 - axis] = EndOf(model, reach);
        }

        return excess;
    }

    [SkipLocalsInit]
    private bool TryFit(int axis, in BaseRange range, in Box4 start, in Box4 guide, Span<double> model)
    {
        Span<double> space = stackalloc double[5 * Order];
        Span<double> nodes = space[..Order], roots = space.Slice(Order, Order), values = space.Slice(2 * Order, Order);
        Span<double> dx = space.Slice(3 * Order, Order), dy = space.Slice(4 * Order, Order);
        Rows.Affine(Chebyshev.FitNodes, range.Half, range.Middle, nodes);
        (_, double gx, double gy) = _g.At(start[0].Mid, start[1].Mid);
        Guess(nodes, start[axis].Mid, start[1 - axis].Mid, axis == 0 ? -gx / gy : -gy / gx, guide[axis].Mid, guide[1 - axis].Mid,
            roots);
        for (var newton = new NewtonProgress(Radius / _map.MapMajorant.Norm); newton.MayGoOn;)
        {
            _g.Guess(axis == 0 ? nodes : roots, axis == 0 ? roots : nodes, values, dx, dy);
            Rows.Divide(values, axis == 0 ? dy : dx, values);
            Rows.Subtract(roots, values, roots);
            if (newton.HasConverged(Rows.AbsSum(values)))
            {
                Chebyshev.Fit(roots, model);
                return true;
            }
        }

        return false;
    }

    /// <summary>Proves that the arc stays near the model h, and says how near; infinite where it cannot.</summary>
    /// <remarks>
    /// Let y be the parameter that is not the base. Along the path, |G| ≤ ρ and |∂G/∂y| ≥ m; near it, |∂²G/∂y²| ≤ L. So within
    /// U = m/2L of h the derivative keeps its sign and exceeds m/2. If 2ρ/m &lt; U, then over each value of the base G has
    /// exactly one root within U of h, and it is within 2ρ/m. Those roots form a continuous branch that nothing else comes near,
    /// so an arc that starts within U of h is that branch.
    /// </remarks>
    [SkipLocalsInit]
    private double Prove(int axis, double startGap)
    {
        Span<double> space = stackalloc double[3 * Checks + 3 * Lanes];
        Span<double> values = space[..Checks], onEllipses = space[(3 * Checks)..];
        _g.Evaluate(_path.AtChecks(0), _path.AtChecks(1), values, space.Slice(Checks, Checks), space.Slice(2 * Checks, Checks));
        PathBounds g = _path.Bound(_majorant, onEllipses);
        double residual = Chebyshev.Lebesgue * (Rows.Range(values).Magnitude + g.Noise) + ModelPath.Tail(onEllipses) + g.Error;
        double slope = Chebyshev.LeastMagnitude(space.Slice((2 - axis) * Checks, Checks))
            - Rounding.Up(
                Chebyshev.Lebesgue * g.SlopeNoise + ModelPath.Tail(onEllipses[((2 - axis) * Lanes)..]) + g.Degree * g.Error);
        double radius = Rounding.Up(2 * residual / slope), needed = Rounding.Up(Math.Max(radius, startGap));
        return slope > 0 && needed < ModelPath.Margin && Rounding.Up(2 * g.Bend * needed) < slope
            ? radius
            : double.PositiveInfinity;
    }
}
