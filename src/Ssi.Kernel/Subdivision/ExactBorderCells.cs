using System.Runtime.InteropServices;
using Ssi.Space;

namespace Ssi.Subdivision;

/// <summary>
/// The curve on a whole patch whose border intervals cannot decide. A border cannot be moved, and designs put their curves on it:
/// along a knot line, through a pole or a corner, tangent to a side. Each of those is an exact question in one variable, and with
/// its answer intervals can still do the inside. A singular point on the border is left to the exact stage.
/// </summary>
/// <remarks>
/// G is a product of powers of the sides that it vanishes on, and a rest Q. So the curve is those sides and the zeros of Q, and
/// the cells hold Q. Nodes go straight into the graph, which the caller rewinds after a failure.
/// </remarks>
internal sealed class ExactBorderCells(Trims trims, WholeSides wholeSides, CurveGraph graph) : PlaneCells
{
    /// <summary>Roots of a side that are closer than this go to the exact stage, which zooms in between them.</summary>
    private const double LeastGap = 1e-10;

    private const int None = -1;

    private static readonly BiPolynomial[] SideLines = [.. Sides.All.ToArray().Select(side => side.Line())];

    private readonly Series _slope = new();
    private PerSide<int> _orders, _poles, _corners;
    private Patch _patch = null!;
    private BiPolynomial _rest = null!;
    private double _nodeRadius;

    /// <summary>A bit for each corner whose half-branches have their ports.</summary>
    private int _cornersDone;

    /// <param name="patch">A bounded patch of an exact chart, for which the trims are loaded.</param>
    /// <param name="f">The other surface.</param>
    /// <param name="g">F on the patch, rounded.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    public bool TryLoad(Patch patch, Polynomial f, Series g, double tolerance)
    {
        (_patch, _rest) = (patch, new SurfaceMap(patch.Exact).Pull(f));
        (_nodeRadius, _orders, _cornersDone) = (Tube.ToleranceShare * tolerance, default, 0);
        ((Span<int>)_corners).Fill(None);
        ((Span<int>)_poles).Fill(None);
        if (_rest.IsZero)
            return false;
        foreach (Side side in Sides.All)
        {
            // One rounded value shows for most sides that G does not vanish on them.
            while (!(g.Near(PointOn(side, 0.375)).Mignitude > 0) && _rest.TryDivide(SideLines[(int)side], out var quotient))
                (_rest, _orders[(int)side]) = (quotient, _orders[(int)side] + 1);
        }

        if (!TryLoad(Series.Round(_rest, _rest.CoefficientBits), AmbiguousBox.Whole(patch)))
            return false;
        foreach (Side side in Sides.All)
        {
            if (_orders[(int)side] > 0 && !TryAddWholeSide(side))
                return false;
        }

        return true;
    }

    public override bool TryBorder(List<Port> ports)
    {
        foreach (Side side in Sides.All)
        {
            // Where Q meets a side that is part of the curve, the curve is singular.
            int first = ports.Count;
            if (!(TryAddPorts(side, ports) || TryAddExactPorts(side, ports)) || (IsArc(side) && ports.Count > first))
                return false;
            foreach (ref Port port in _poles[(int)side] == None ? [] : CollectionsMarshal.AsSpan(ports)[first..])
                port.Node = _poles[(int)side];
        }

        return true;
    }

    private static Box2 PointOn(Side side, Interval position) =>
        new Box2(position, position).With(side.FixedAxis(), Box2.Square.Level(side));

    /// <summary>The side that crosses another at one end of it.</summary>
    private static Side Across(Side side, bool high) => Sides.Of(1 - side.FixedAxis(), high);

    private static int CornerOf(Side side, bool high) =>
        (side.IsHigh() ? 1 << side.FixedAxis() : 0) + (high ? 2 >> side.FixedAxis() : 0);

    private bool IsArc(Side side) => _orders[(int)side] > 0 && !_patch.Border(side).IsCollapsed;

    private bool IsPole(Side side) => _orders[(int)side] > 0 && _patch.Border(side).IsCollapsed;

    /// <summary>Makes the nodes of a side that lies on F = 0, and lists it unless a condition removes all of it.</summary>
    private bool TryAddWholeSide(Side side)
    {
        // The contact along a repeated side takes more to tell, and two arcs meet in a singular point.
        Side low = Across(side, high: false), high = Across(side, high: true);
        if ((IsArc(side) ? _orders[(int)side] > 1 || IsArc(low) || IsArc(high) : IsPole(low) || IsPole(high))
            || !wholeSides.IsOneFace || !TryKeep(PointOn(side, new Interval(-1, 1)), out bool isKept))
        {
            return false;
        }

        if (!isKept)
            return true;
        if (!TryCorner(side, high: false, out int from) || !TryCorner(side, high: true, out int to))
            return false;
        _poles[(int)side] = IsPole(side) ? from : None;
        wholeSides.Add(_patch, side, from, to);
        return true;
    }

    /// <summary>Adds the ports of a side whose roots intervals could not isolate.</summary>
    private bool TryAddExactPorts(Side side, List<Port> ports)
    {
        Rational level = side.IsHigh() ? 1 : -1;
        UniPolynomial along = side.FixedAxis() == 0 ? _rest.AtV(level) : _rest.AtT(level);
        var roots = RealRoots.WithMultiplicities(along, -1, 1);
        Interval[] places = [.. roots.Select(root => root.Root.Enclose()).Select(ends => new Interval(ends.Lo, ends.Hi))];
        for (int i = 0; i < places.Length; i++)
        {
            Interval place = places[i];
            double below = i > 0 ? places[i - 1].Hi : -1, above = i + 1 < places.Length ? places[i + 1].Lo : 1;
            bool isFirst = place.Hi == -1, isLast = place.Lo == 1;
            if (IsArc(side) || !(isFirst || place.Lo - below > LeastGap) || !(isLast || above - place.Hi > LeastGap))
                return false;
            if (!isFirst && !isLast && roots[i].Multiplicity == 1)
                ports.Add(BorderPort(side, place));
            else if (!TryAddBranches(side, place, SignBetween(below, place.Lo), SignBetween(place.Hi, above), ports))
                return false;
        }

        return true;

        // No root lies between two neighbours. Past a corner there is no room, and so no branch.
        int SignBetween(double from, double to) => from < to ? along.SignAt(Rational.FromDouble((from + to) / 2)) : 0;
    }

    /// <summary>Adds a port for each half-branch that runs into the patch from a corner or from a repeated root.</summary>
    /// <remarks>
    /// Where Q changes across the side, the curve nearby is a graph over the side. It lies inside the patch wherever Q on the
    /// side has the sign of Q's outward slope, since going inward then takes that sign away. Each half-branch ends one interval
    /// of the base in a monotone cell, as a simple crossing does.
    /// </remarks>
    private bool TryAddBranches(Side side, Interval place, int signBelow, int signAbove, List<Port> ports)
    {
        Box2 point = PointOn(side, place);
        Interval outward = Box2.Square.Level(side) * _slope.SetDerivative(G, side.FixedAxis()).Near(point);
        bool isCorner = signBelow == 0 || signAbove == 0, high = signAbove == 0;
        int corner = isCorner ? 1 << CornerOf(side, high) : 0;
        if ((_cornersDone & corner) != 0)
            return true;

        // A corner's value is in doubt on both of its sides, so the second one gets here too, and has the last word.
        if (!(outward.Mignitude > 0))
            return isCorner && side.FixedAxis() == 0;
        _cornersDone |= corner;
        int sign = outward.IsPositive ? 1 : -1, branches = (signBelow == sign ? 1 : 0) + (signAbove == sign ? 1 : 0);
        int node = _poles[(int)side];
        if (!TryKeep(point, out bool isKept)
            || (isKept && node == None && !(isCorner ? TryCorner(side, high, out node) : TryAddNode(point, [side], out node))))
        {
            return false;
        }

        // No tube of this patch reaches it, so it is shown regular here, and the separation check has to know where it is.
        if (isKept && branches == 0 && (graph.Nodes[node].Kinds & VertexKinds.Irregular) == 0)
        {
            if (!_patch.Tangents(0, point).Cross(_patch.Tangents(1, point)).LengthSquared.IsPositive)
                return false;
            (graph.Nodes[node].Patch, graph.Nodes[node].Site) = (_patch, point);
        }

        for (int i = 0; i < branches; i++)
            ports.Add(new Port { Place = Box4.Of(point), Node = isKept ? node : null, IsTwin = i > 0 });
        return true;
    }

    /// <summary>False unless the conditions all hold strictly on a box, or one fails on all of it.</summary>
    private bool TryKeep(in Box2 box, out bool isKept)
    {
        uint live = trims.All;
        isKept = trims.Narrow(Box4.Of(box), ref live);
        return !isKept || live == 0;
    }

    private bool TryCorner(Side side, bool high, out int node)
    {
        ref int corner = ref _corners[CornerOf(side, high)];
        bool exists = corner != None || TryAddNode(PointOn(side, high ? 1 : -1), [side, Across(side, high)], out corner);
        node = corner;
        return exists;
    }

    /// <summary>Every patch around the point lists it on its sides, so their nodes are joined into one.</summary>
    /// <remarks>On a free side of a part, another face may hold the point too, with no line in common to list it on.</remarks>
    private bool TryAddNode(in Box2 point, ReadOnlySpan<Side> sides, out int node)
    {
        Box3 place = _patch.Enclose(point);
        node = graph.AddNode(place, VertexKinds.Isolated, _patch.Sheet.Face);
        foreach (Side side in sides)
        {
            Landing on = BorderPort(side, point[1 - side.FixedAxis()]).On;
            graph.Ports.Add(on.Line, on.Position, node, on.Box, isExact: false);
            graph.Nodes[node].Kinds |= _patch.Border(side).Kinds;
        }

        return place.Radius <= _nodeRadius && (wholeSides.IsOneFace || (graph.Nodes[node].Kinds & VertexKinds.Boundary) == 0);
    }
}
