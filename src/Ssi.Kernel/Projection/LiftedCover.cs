using Ssi.Approximation;
using Ssi.Exact;
using Ssi.Implicit;

namespace Ssi.Projection;

/// <summary>
/// Covers lifted arcs with tubes. Where a pair meets at an angle it is traced in space, which is quick and does not notice the
/// crossings of the projection, at which the lift is 0/0. Into singular points and along contacts, the plane edge is mapped.
/// </summary>
internal sealed class LiftedCover(Frame frame, LiftedCurve curve, double tolerance, CurveGraph graph)
{
    /// <summary>
    /// Tubes resolve a run to this share of its size even where the tolerance is wider, so tiny loops keep their shape.
    /// </summary>
    private const double Detail = 1e-5;

    /// <summary>A run that needs more tubes than this is nearly singular, and is better mapped from the plane.</summary>
    private const int MostAttempts = 120;

    private const int EndBits = 64;

    private readonly Dictionary<Lift, EdgeCover> _covers = [];
    private readonly Dictionary<Polynomial, RoundedFunction> _rounded = [];
    private readonly Budget _share = new();
    private readonly SpaceSeries _p = new(), _q = new();
    private SpaceTracer? _tracer;

    /// <returns>False, with nothing added, if doubles cannot hold the tubes to the tolerance.</returns>
    public bool TryCover(LiftedArc arc)
    {
        if (!_covers.TryGetValue(arc.Strand.Lift, out EdgeCover? cover))
            _covers[arc.Strand.Lift] = cover = new EdgeCover(frame.Map(arc.Strand.Lift), curve.Graph.Box, tolerance);
        return cover.TryCover(arc.Edge, graph, (run, inner, end) => MayBeRegular(arc, end) && TryTrace(arc, run, inner, end));
    }

    /// <summary>Saves an attempt that would fail. The tracer proves what it needs itself.</summary>
    private bool MayBeRegular(LiftedArc arc, PlanePoint end)
    {
        PlaneVertex? vertex = end == arc.Edge.From.Point ? arc.Edge.From : end == arc.Edge.To.Point ? arc.Edge.To : null;
        return arc.Strand.Multiplicity == 1 && (vertex is not { IsSingular: true } || curve.Candidates(arc, vertex).Count > 1);
    }

    /// <summary>
    /// A run is a graph over each coordinate that changes along it, so the branch from its inner point is the run.
    /// </summary>
    private bool TryTrace(LiftedArc arc, MonotoneRun run, PlanePoint inner, PlanePoint end)
    {
        Box3 from = LiftedPoint.ToBox(new LiftedPoint(inner, arc.Strand.Lift).Enclose(EndBits));
        Box3 to = LiftedPoint.ToBox([end.V.ToBall(EndBits), end.BallT(EndBits), default]) with { Z = from.Z };
        Cube cube = Cube.Around(from.Hull(to));
        cube.Expand(Rounded(arc.Strand.Pair.P, from.Mid), _p);
        cube.Expand(Rounded(arc.Strand.Pair.Q, from.Mid), _q);
        (from, to) = (cube.FromSpace(from), cube.FromSpace(to));

        // The end's tangent tells a fold, over which the run is too steep. The end's height is only guessed at.
        Point3 tangent = _p.At(from.Mid).Gradient.Cross(_q.At(from.Mid).Gradient);
        int axis = run.DirectionV == 0 || (run.DirectionT != 0 && IsSteep(run.Factor, inner, end)) ? 1 : 0;
        double height = from.Z.Mid + tangent.Z / tangent[axis] * (to[axis].Mid - from[axis].Mid);
        Box4[] waypoints = [Box4.Of(new(from.X, from.Y), new(from.Z, 0)), Box4.Of(new(to.X, to.Y), new(height, 0))];
        _tracer ??= new SpaceTracer(_share);
        _tracer.Load(_p, _q, cube);
        _tracer.Radius = Math.Min(ArcTracer.ToleranceShare * tolerance / frame.Stretch, Detail * cube.Radius);
        _share.Reset(MostAttempts * _tracer.StepsPerTube);
        GraphMark mark = graph.Mark;
        bool isCovered = _tracer.Cover(axis, waypoints, graph);
        Budget.Charge(_share.Spent);
        foreach (ref Tube tube in graph.Tubes[mark.Tubes..])
        {
            frame.MoveToSpace(ref tube);
            isCovered &= tube.Radius <= Tube.ToleranceShare * tolerance;
        }

        if (!isCovered)
            graph.Rewind(mark);
        return isCovered;
    }

    /// <summary>Whether the plane curve is nearer to vertical at one of two points than it is to horizontal at either.</summary>
    private static bool IsSteep(BiPolynomial factor, PlanePoint first, PlanePoint second)
    {
        (BiPolynomial dv, BiPolynomial dt) = (factor.DerivativeV(), factor.DerivativeT());
        double[] slopes = [.. new[] { first, second }.Select(Slope).Where(slope => !double.IsNaN(slope))];
        return slopes.Length > 0 && slopes.Max() > 1 / slopes.Min();

        // At a crossing of the projection both derivatives vanish, and say nothing.
        double Slope(PlanePoint point) => (point.Evaluate(dv, EndBits), point.Evaluate(dt, EndBits)) switch
        {
            ({ Sign: 0 }, { Sign: 0 }) => double.NaN,
            (_, { Sign: 0 }) => double.PositiveInfinity,
            var (rise, run) => Math.Abs((rise / run).ToDouble()),
        };
    }

    private RoundedFunction Rounded(Polynomial p, Point3 near) =>
        _rounded.TryGetValue(p, out RoundedFunction? rounded) ? rounded : _rounded[p] = RoundedFunction.About(p, near);
}
