namespace Ssi.Subdivision;

/// <summary>The curve G = 0 on one patch or tile, decided by Bernstein coefficients.</summary>
internal class PlaneCells : CellSystem
{
    private readonly BernsteinGrid[] _grids = [.. Enumerable.Range(0, Subdivider.MaxDepth + 2).Select(_ => new BernsteinGrid())];
    private readonly LineRoots _lineRoots = new();
    private AmbiguousBox _tile;
    private Box2 _gradient;

    public Series G { get; private set; } = null!;

    public override int Dimension => 2;

    public override long Cost => 200 + (G.DegreeX + 1) * (G.DegreeY + 1) * (G.DegreeX + G.DegreeY) / 8;

    /// <summary>False where G is beyond what doubles can hold.</summary>
    public bool TryLoad(Series g, in AmbiguousBox tile, double margin = 0)
    {
        if (!(g.Norm + g.Error < 1e140) || Math.Max(g.DegreeX, g.DegreeY) > BernsteinMatrices.MaxDegree)
            return false;
        (G, _tile) = (g, tile);
        _lineRoots.Load(g);
        _grids[0].Load(g, _grids[1]);
        _grids[0].Widen(margin);
        return true;
    }

    public override Verdict Classify(int depth, in Box4 cell)
    {
        BernsteinGrid grid = _grids[depth];
        (Interval values, Interval stepsX, Interval stepsY) = grid.Ranges();
        if (values.IsPositive || values.IsNegative)
            return new Verdict(CellKind.Empty);

        if (!(stepsX.Contains(0) && stepsY.Contains(0)))
        {
            // A derivative's Bernstein coefficients are the differences, times the degree over the width.
            _gradient = new Box2(stepsX * grid.Degree(0) / ((Interval)cell[0].Hi - cell[0].Lo),
                stepsY * grid.Degree(1) / ((Interval)cell[1].Hi - cell[1].Lo));
            int axis = _gradient.Y.Mignitude >= _gradient.X.Mignitude ? 0 : 1;
            if (_gradient[1 - axis].Mignitude * SteepestSlope > _gradient[axis].Magnitude)
                return new Verdict(CellKind.Monotone, axis);
        }

        return values.Magnitude < 16 * grid.Error
            ? new Verdict(CellKind.Hopeless)
            : new Verdict(CellKind.Undecided, stepsX.Width * grid.Degree(0) >= stepsY.Width * grid.Degree(1) ? 0 : 1);
    }

    public override bool TryBorder(List<Port> ports)
    {
        foreach (Side side in Sides.All)
        {
            if (!TryAddPorts(side, ports) || (_tile.Border(side).IsCollapsed && _lineRoots.Roots.Count > 0))
                return false;
        }

        return true;
    }

    public override bool TryCut(int depth, in Box4 lower, int axis, int cut, Line line, List<Port> ports)
    {
        _grids[depth + 1].LoadHalf(_grids[depth], axis, cut, high: false);
        if (!_lineRoots.TryIsolate(_grids[depth + 1], lower.On(0), Sides.Of(axis, high: true)))
            return false;
        foreach (Interval root in _lineRoots.Roots)
            ports.Add(PortAt(axis, lower[axis].Hi, root, line, 0) with { Degree = 2 });
        return true;
    }

    public override void EnterUpper(int depth, in Box4 upper, int axis, int cut) =>
        _grids[depth + 1].LoadHalf(_grids[depth], axis, cut, high: true);

    public override Box4 Slopes(int axis) => default(Box4).With(axis, 1).With(1 - axis, -_gradient[axis] / _gradient[1 - axis]);

    public override Box4 Locate(int axis, double level, in Box4 cell, in Box4 near)
    {
        // Both the root and y are in the cell, so by the mean value theorem they are |G(y)| over a derivative there apart.
        double y = Math.Clamp(near[1 - axis].Mid, cell[1 - axis].Lo, cell[1 - axis].Hi), noise = G.Noise;
        for (int step = 0; ; step++)
        {
            (double value, double dx, double dy) = axis == 0 ? G.At(level, y) : G.At(y, level);
            if (Math.Abs(value) <= noise || step == 12)
                return cell.With(axis, level).With(1 - axis, y - Interval.Around(value, noise) / _gradient[1 - axis]);
            y = Math.Clamp(y - value / (axis == 0 ? dy : dx), cell[1 - axis].Lo, cell[1 - axis].Hi);
        }
    }

    /// <summary>Adds the roots on a side of the domain. False, with none added, if any is in doubt.</summary>
    protected bool TryAddPorts(Side side, List<Port> ports)
    {
        if (!_lineRoots.TryIsolate(_grids[0], Box2.Square, side))
            return false;
        foreach (Interval root in _lineRoots.Roots)
            ports.Add(BorderPort(side, root));
        return true;
    }

    /// <summary>The port for a simple root on a side of the domain.</summary>
    protected Port BorderPort(Side side, Interval root)
    {
        Border border = _tile.Border(side);
        Port port = PortAt(side.FixedAxis(), Box2.Square.Level(side), root, border.Line, 4 * _tile.Patch.Index + (int)side);
        return port with { Kinds = border.Kinds, Degree = border.SideCount, IsOnBorder = true };
    }

    private Port PortAt(int fixedAxis, double level, Interval root, Line line, int box)
    {
        var port = new Port { On = new Landing(line, _tile.Within(1 - fixedAxis, root), box) };
        (port.Place[fixedAxis], port.Place[1 - fixedAxis]) = (level, root);
        return port;
    }
}
