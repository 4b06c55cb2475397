using System.Diagnostics;
using Ssi.Output;
using Ssi.Routes;

namespace Ssi;

/// <summary>
/// Intersects surfaces, and owns all scratch memory, so that warm calls on transversal input allocate nothing. Keep one for
/// each thread. Each call overwrites the result of the one before.
/// </summary>
public sealed partial class Intersector
{
    /// <summary>Past the time limit, this share of it is left for the polylines of what was proved.</summary>
    private const double Grace = 0.25;

    private readonly Call _call = new();
    private readonly Intersection _result = new();
    private readonly Equation _moving = new();
    private readonly Router _router;
    private readonly ResultWriter _writer;
    private long _started;
    private int _faces;

    /// <summary>Makes an intersector. Its memory grows with the first calls.</summary>
    public Intersector() => (_router, _writer) = (new Router(_call), new ResultWriter(_call.Graph, _result));

    /// <summary>Intersects two surfaces.</summary>
    /// <param name="a">One surface.</param>
    /// <param name="b">The other. The order affects only which parameters are called A and B.</param>
    /// <param name="options">What to compute.</param>
    /// <param name="cancellationToken">Stops the call, which then returns what it has proved so far, as a partial result.</param>
    /// <exception cref="ArgumentException">
    /// An option is invalid, the curve is unbounded, or doubles cannot deliver the tolerance at the size of the model.
    /// </exception>
    public Intersection Intersect(
        Surface a, Surface b, in IntersectionOptions options = default, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        using Budget.Scope scope = Begin(options, cancellationToken);
        foreach (Shape first in a.Shapes)
        {
            foreach (Shape second in b.Shapes)
                Solve(first, second, default);
        }

        return Finish(a, b, cancellationToken);
    }

    /// <summary>Intersects a surface with a plane or cutter that may differ on every call.</summary>
    /// <inheritdoc cref="Intersect(Surface, Surface, in IntersectionOptions, CancellationToken)"/>
    public Intersection Intersect(
        Surface a, in Primitive b, in IntersectionOptions options = default, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(a);
        using Budget.Scope scope = Begin(options, cancellationToken);
        _moving.Set(b);
        foreach (Shape shape in a.Shapes)
            Solve(shape, null, b);
        return Finish(a, null, cancellationToken);
    }

    /// <summary>
    /// Runs a typical call until the runtime has compiled and optimized its code, which takes about a second, so that the
    /// first frame does not pay for that. It also grows the scratch memory to what this call needs.
    /// </summary>
    /// <inheritdoc cref="Intersect(Surface, Surface, in IntersectionOptions, CancellationToken)"/>
    public void WarmUp(
        Surface a, Primitive b, IntersectionOptions options = default, CancellationToken cancellationToken = default) =>
        Warming.Run(() => Intersect(a, b, options with { TimeLimit = null }, cancellationToken), cancellationToken);

    /// <inheritdoc cref="WarmUp(Surface, Primitive, IntersectionOptions, CancellationToken)"/>
    public void WarmUp(
        Surface a, Surface b, IntersectionOptions options = default, CancellationToken cancellationToken = default) =>
        Warming.Run(() => Intersect(a, b, options with { TimeLimit = null }, cancellationToken), cancellationToken);

    private Budget.Scope Begin(in IntersectionOptions options, CancellationToken cancellationToken)
    {
        options.Validate();
        _result.Clear(options.Tolerance);
        _call.Graph.Rewind(default);
        (_call.Options, _call.ExactBoxes, _faces) = (options, 0, 0);
        _started = options.TimeLimit is null ? 0 : Stopwatch.GetTimestamp();
        _call.Budget.Reset(options.MaxSteps, options.TimeLimit, cancellationToken);
        return _call.Budget.Activate();
    }

    /// <summary>Solves one pair of shapes. Where the second is null, it is the primitive.</summary>
    private void Solve(Shape a, Shape? b, in Primitive primitive)
    {
        GraphMark start = _call.Graph.Mark;
        try
        {
            if (b is not null || !_router.TrySolve(a, _moving))
                _router.Solve(a, b ?? Shape.Of(primitive));
        }
        catch (BudgetExceededException)
        {
            _call.Graph.Rewind(start);
            _call.Graph.AddUnresolved((a.Atlas ?? b?.Atlas)?.Box ?? _call.Bounds, Reasons.OutOfBudget);
        }

        if (_faces > 0)
        {
            _call.Graph.ShiftFaces(start, _faces);
            _call.GiveUpMeetingEnds(start);
        }

        _faces += a.FaceCount * (b?.FaceCount ?? 1);
    }

    private Intersection Finish(Surface a, Surface? b, CancellationToken cancellationToken)
    {
        TimeSpan? left = _call.Options.TimeLimit is { } limit && limit < TimeSpan.FromDays(1)
            ? limit * Grace + TimeSpan.FromTicks(Math.Max(0, (limit - Stopwatch.GetElapsedTime(_started)).Ticks))
            : null;
        _call.Budget.Reset(long.MaxValue, left, cancellationToken);
        _writer.Write(_call.Options.Curves, a.ParametrizedAtlas, b?.ParametrizedAtlas, _call.Budget);
        _result.ExactBoxCount = _call.ExactBoxes;
        return _result;
    }
}
