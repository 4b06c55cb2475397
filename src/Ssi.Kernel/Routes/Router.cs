namespace Ssi.Routes;

/// <summary>Gives two shapes their roles, and picks the route that suits them.</summary>
internal sealed class Router(Call call)
{
    private readonly ChartRoute _charts = new(call);
    private readonly PairRoute _pairs = new(call);
    private readonly ImplicitRoute _implicit = new(call);
    private readonly SnapRoute _snapping = new(call);
    private readonly Equation _equation = new();
    private Action<Shape, Shape>? _solveAsGiven;

    /// <summary>A shape against an equation that has no shape yet. False, with nothing done, where one is needed.</summary>
    public bool TrySolve(Shape shape, Equation other) => call.Options.Snap == 0
        ? TrySolveAsGiven(shape, other)
        : shape.Atlas is { } atlas && _snapping.TryCertify(atlas, Combine(other, shape));

    public void Solve(Shape a, Shape b)
    {
        if (call.Options.Snap == 0 || !TrySnap(a, b))
            SolveAsGiven(a, b);
    }

    /// <summary>False, with nothing done, where a surface has no bounded patches to snap.</summary>
    private bool TrySnap(Shape a, Shape b)
    {
        if (a.Equation is not null && (b.Equation is null || Cost(b, a) < Cost(a, b)))
            (a, b) = (b, a);
        return a.Atlas is { Box.IsFinite: true } && (b.IsPlane || b.Charts.Length > 0)
            && _snapping.TrySolve(a, b, Combine(b.Equation, a), _solveAsGiven ??= SolveAsGiven);
    }

    private bool TrySolveAsGiven(Shape shape, Equation other)
    {
        if (shape.Atlas is not { } atlas)
            return false;
        call.CheckTolerance(atlas.Box, other);
        if (shape.Equation is not null)
            return _charts.TryIntervals(atlas, Combine(other, shape));
        _charts.Solve(atlas, Combine(other, shape));
        return true;
    }

    private void SolveAsGiven(Shape a, Shape b)
    {
        if (a.Equation is null && b.Equation is null)
            _pairs.Solve(a.Atlas!, b.Atlas!, Combine(null, a));
        else if (a.Equation is null || b.Equation is null)
            TrySolveAsGiven(a.Equation is null ? a : b, a.Equation ?? b.Equation!);
        else
            SolveEquations(a, b);
    }

    /// <summary>Either shape may play the implicit role.</summary>
    private void SolveEquations(Shape a, Shape b)
    {
        if (Cost(b, a) < Cost(a, b))
            (a, b) = (b, a);
        if (TrySolveAsGiven(a, b.Equation!))
            return;

        // For exact work a plane is the best chart of all: one patch, on which G has the degree of F.
        Box3 region = call.Bounds;
        foreach (Shape shape in (ReadOnlySpan<Shape>)[a, b])
        {
            if (shape.Atlas is { } atlas && region.IsApartFrom(atlas.Box))
                return;
            region = region.Meet(shape.Atlas?.Box ?? Box3.Entire);
        }

        call.CheckTolerance(region);
        if ((a.IsPlane || b.IsPlane) && region.IsFinite)
        {
            (a, b) = a.IsPlane ? (a, b) : (b, a);
            _charts.Solve(new Atlas(PrimitiveCharts.OfPlane(a.Equation!.F.Exact, region)), Combine(b.Equation, a));
        }
        else if (a.Atlas is { IsExact: true } || b.Atlas is { IsExact: true } || (a.Atlas is not null && !call.MayGoExact))
        {
            (a, b) = a.Atlas is { IsExact: true } || !call.MayGoExact ? (a, b) : (b, a);
            _charts.Solve(a.Atlas!, Combine(b.Equation, a));
        }
        else
        {
            _implicit.Solve(Combine(b.Equation, chart: null), a.Equation!, region);
        }
    }

    /// <summary>
    /// About the number of coefficients of G over all patches, with one shape as the chart. A chart far larger than the other
    /// shape counts as costly, since its rounding errors have its own size.
    /// </summary>
    private static double Cost(Shape chart, Shape other)
    {
        if (chart.Atlas is not { Patches: [var patch, ..] } atlas)
            return double.PositiveInfinity;
        int degree = other.Equation!.F.Degree;
        double excess = Math.Max(1, atlas.Box.Radius / (100 * (other.Atlas?.Box.Radius ?? double.PositiveInfinity)));
        return excess * atlas.Patches.Length * (degree * patch.Degree(0) + 1) * (degree * patch.Degree(1) + 1);
    }

    /// <summary>The equation of one shape, with the bounds and with the trims of the shape that plays the chart.</summary>
    private Equation Combine(Equation? equation, Shape? chart)
    {
        _equation.Set(equation).AddTrims(chart?.Equation);
        _equation.AddBounds(call.Options.Bounds);
        return _equation;
    }
}
