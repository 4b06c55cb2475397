using Ssi.Approximation;
using Ssi.Implicit;
using Ssi.Projection;
using Ssi.Subdivision;

namespace Ssi.Routes;

/// <summary>
/// Intersects two surfaces by their equations alone: by subdivision in space where they cross at an angle, and exactly in the
/// cells where that fails.
/// </summary>
internal sealed class ImplicitRoute(Call call)
{
    private const double UselessReach = 1e12;

    /// <summary>
    /// Up to this degree of the curve, exact arithmetic is quicker than subdividing deeply, and takes the whole curve.
    /// </summary>
    private const int CheapDegree = 4;

    /// <summary>The narrowest cell, in a cube of width 2, for a cheap curve and for any other.</summary>
    private const double CheapFinest = 1.0 / 512, Finest = 1e-7;

    /// <summary>
    /// More ambiguous cells than this suggest a whole arc of contact, which one projection settles sooner than many.
    /// </summary>
    private const int FewCells = 6;

    private readonly List<SpaceFunction> _functions = [], _conditions = [];
    private readonly SpaceSeries _f = new(), _g = new();
    private readonly CurveRegion _region = new(call.Budget);
    private readonly SpaceCells _cells = new(call.Budget);
    private readonly SpaceTrims _trims = new();
    private readonly Subdivider _subdivider = new(call.Budget);
    private readonly SpaceTracer _tracer = new(call.Budget);
    private readonly LinkWriter _writer = new();

    /// <summary>Its tubes have no traces, and need no check that they are apart.</summary>
    /// <param name="a">One surface.</param>
    /// <param name="b">The other. The bounds of the call are among the conditions of either.</param>
    /// <param name="region">Holds the intersection. It may be infinite.</param>
    /// <exception cref="ArgumentException">The intersection is unbounded.</exception>
    public void Solve(Equation a, Equation b, Box3 region)
    {
        Load(a, b);
        Box3 given = region;
        if (!region.IsFinite && _region.Reach(_functions) is var reach)
        {
            if (reach.IsApartFrom(region))
                return;
            region = region.Meet(reach);
        }

        if (_region.Tighten(_functions, region) is not { } tight)
            return;

        // Such a bound comes from rounding in the leading terms. It says nothing of the model's size, and is no use.
        if (!given.IsFinite && tight.Magnitude > UselessReach)
            tight = given;
        call.CheckTolerance(tight);
        GraphMark start = call.Graph.Mark;
        Cube cube = Cube.Around(tight);
        if (!tight.IsFinite || call.Options.ForceExact || !TrySubdivide(cube))
        {
            call.Graph.Rewind(start);
            Settle([], tight);
        }
        else if (_subdivider.Ambiguous.Count > 0)
        {
            SettleCells(cube, tight, start);
        }
    }

    private void Load(Equation a, Equation b)
    {
        _conditions.Clear();
        _conditions.AddRange(a.Conditions);
        _conditions.AddRange(b.Conditions);
        _functions.Clear();
        _functions.Add(a.F);
        _functions.Add(b.F);
        _functions.AddRange(_conditions);
    }

    /// <summary>Writes the arcs outside the ambiguous cells. False leaves the whole curve to exact arithmetic.</summary>
    private bool TrySubdivide(Cube cube)
    {
        bool isCheap = call.MayGoExact && _functions[0].Degree * _functions[1].Degree <= CheapDegree;
        cube.Expand(_functions[0], _f);
        cube.Expand(_functions[1], _g);
        if (!_trims.TryLoad(_conditions, cube))
            return false;
        _cells.Load(_f, _g, isCheap ? CheapFinest : Finest);
        _subdivider.MostAmbiguous = isCheap ? 0 : call.MayGoExact ? FewCells : int.MaxValue;
        _subdivider.Run(_cells, _trims, default);
        _tracer.Load(_f, _g, cube);
        _tracer.Radius = ArcTracer.ToleranceShare * call.Tolerance;
        return _subdivider.Ambiguous.Count <= _subdivider.MostAmbiguous
            && _writer.TryWrite(_subdivider, _tracer, null, 0, call.Graph);
    }

    private void SettleCells(Cube cube, Box3 region, GraphMark start)
    {
        List<GraphMark> starts = [start];
        foreach ((Box4 cell, _) in _subdivider.Ambiguous)
        {
            Box3 box = cube.ToSpace(Cube.ToBox3(cell));
            starts.Add(call.Graph.Mark);
            if (!box.IsApartFrom(region))
                Settle(call.MayGoExact ? cube.Walls(cell) : [], box.Meet(region));
        }

        CellSeams.Join(call.Graph, starts);
    }

    private void Settle(SpaceFunction[] walls, Box3 box)
    {
        GraphMark mark = call.Graph.Mark;
        try
        {
            if (call.MayGoExact)
            {
                call.ExactBoxes++;
                var problem = new ImplicitProblem(_functions[0].Exact, _functions[1].Exact, _conditions, walls, box);
                ExactPair.Intersect(problem, call.Tolerance, call.Graph);
            }
            else
            {
                call.Graph.AddUnresolved(box, call.WhyNotExact);
            }
        }
        catch (BudgetExceededException)
        {
            call.Graph.Rewind(mark);
            call.Graph.AddUnresolved(box, Reasons.OutOfBudget);
        }
    }
}
