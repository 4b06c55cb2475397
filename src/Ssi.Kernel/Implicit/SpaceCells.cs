using Ssi.Subdivision;

namespace Ssi.Implicit;

/// <summary>The curve f = g = 0 in a cube, decided by Taylor expansions. It keeps nothing from one depth to the next.</summary>
internal sealed class SpaceCells(Budget budget) : CellSystem
{
    /// <summary>A base is refused while the curve may be steeper than this over it, since tubes would be short there.</summary>
    private const double SteepestBase = 16;

    /// <summary>What the search for the ports of one face may use. Where the curve touches a face, no number would do.</summary>
    private const int BoxesPerFace = 600;

    private readonly LocalPair _cell = new(), _face = new();
    private double _finest;
    private int _boxesLeft;

    public override int Dimension => 3;

    public override long Cost => _cell.Cost;

    /// <param name="f">One equation.</param>
    /// <param name="g">The other.</param>
    /// <param name="finest">The width below which a cell that is still undecided is given up.</param>
    public void Load(SpaceSeries f, SpaceSeries g, double finest)
    {
        _cell.Load(f, g);
        _face.Load(f, g);
        _finest = finest;
    }

    public override Verdict Classify(int depth, in Box4 cell)
    {
        if (!_cell.MayHaveSolution(cell))
            return new Verdict(CellKind.Empty);
        if (_cell.IsRegular && Cube.ToBox3(_cell.Slopes).Magnitude < SteepestBase)
            return new Verdict(CellKind.Monotone, _cell.Axis);
        return IsHopeless(_cell, cell) ? new Verdict(CellKind.Hopeless) : new Verdict(CellKind.Undecided, Widest(cell));
    }

    /// <summary>
    /// The cube is wider than the kept curve, so no arc ends at these ports. They only tell how the others pair up.
    /// </summary>
    public override bool TryBorder(List<Port> ports)
    {
        for (int side = 0; side < 6; side++)
        {
            if (!TryFace(Cube.Domain, side / 2, side % 2 * 2 - 1, ports))
                return false;
        }

        return true;
    }

    public override bool TryCut(int depth, in Box4 lower, int axis, int cut, Line line, List<Port> ports) =>
        TryFace(lower, axis, lower[axis].Hi, ports);

    public override void EnterUpper(int depth, in Box4 upper, int axis, int cut)
    {
    }

    public override Box4 Slopes(int axis) => _cell.Slopes;

    public override Box4 Locate(int axis, double level, in Box4 cell, in Box4 near) => _cell.Solve(level, cell, near);

    private static int Widest(in Box4 box) =>
        box[0].Width >= Math.Max(box[1].Width, box[2].Width) ? 0 : box[1].Width >= box[2].Width ? 1 : 2;

    private bool IsHopeless(LocalPair pair, in Box4 box) => box[Widest(box)].Width < _finest
        || (pair.IsNoise && box[Widest(box)].Width < 0.01);

    private bool TryFace(in Box4 cell, int axis, double level, List<Port> ports)
    {
        _boxesLeft = BoxesPerFace;
        return TryRoots(cell.With(axis, level), axis, ports);
    }

    /// <summary>Adds every solution in a flat box, each proved simple and strictly inside one of its parts.</summary>
    private bool TryRoots(in Box4 box, int axis, List<Port> ports)
    {
        if (--_boxesLeft < 0 || !budget.TrySpend(Cost))
            return false;
        if (!_face.MayHaveSolution(box, axis))
            return true;
        if (_face.IsRegular)
        {
            Box4 root = _face.Solve(box[axis].Lo, box, box);
            (int first, int second) = ((axis + 1) % 3, (axis + 2) % 3);
            if (Cube.ToBox3(root).IsApartFrom(Cube.ToBox3(box)))
                return true;
            if (IsInside(root[first], box[first]) && IsInside(root[second], box[second])
                && Cube.ToBox3(root).Radius < 1e-6 * box[first].Width)
            {
                ports.Add(new Port { Place = root, Degree = 2 });
                return true;
            }
        }

        int widest = Widest(box);
        double level = Cuts.Level(box[widest], 0);
        return !IsHopeless(_face, box)
            && TryRoots(box.With(widest, new Interval(box[widest].Lo, level)), axis, ports)
            && TryRoots(box.With(widest, new Interval(level, box[widest].Hi)), axis, ports);

        static bool IsInside(Interval inner, Interval outer) => inner.Lo > outer.Lo && inner.Hi < outer.Hi;
    }
}
