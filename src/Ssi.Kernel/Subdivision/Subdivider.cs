using System.Runtime.InteropServices;

namespace Ssi.Subdivision;

/// <summary>
/// Cuts a domain until every cell is empty or monotone, and so finds the curve as links between ports. A cut is made only where
/// the curve crosses it simply, and both halves get the same ports, so arcs join across cuts by construction.
/// </summary>
internal sealed class Subdivider(Budget budget)
{
    public const int MaxDepth = 72;

    /// <summary>
    /// An ambiguous cell is given up at this depth (times the number of patches), not where the trouble showed: there its ports
    /// are well conditioned, and the exact stage gets a few boxes and not a cloud.
    /// </summary>
    private const int GiveUpDepth = 6;

    /// <summary>What one cell of that depth may use. Beside a tacnode, no number would do.</summary>
    private const int CellsBeforeGivingUp = 1200;

    private readonly List<int> _onSides = []; // A stack of the ports of each cell on the way down.
    private CellSystem _system = null!;
    private Trims _trims = null!;
    private int _cellsLeft;

    public List<Port> Ports { get; } = [];

    /// <summary>The arcs, each from its lower end along its base to its upper end.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>The cells that were given up, with the line of each side where there are two dimensions.</summary>
    public List<(Box4 Cell, PerSide<Line> Lines)> Ambiguous { get; } = [];

    /// <summary>The id that the next cut's line gets.</summary>
    public long NextLine { get; set; }

    /// <summary>With more ambiguous cells than this the run stops, and what it found is incomplete.</summary>
    public int MostAmbiguous { get; set; } = int.MaxValue;

    public void Run(CellSystem system, Trims trims, in PerSide<Line> borders)
    {
        (_system, _trims, _cellsLeft) = (system, trims, CellsBeforeGivingUp);
        Ports.Clear();
        Links.Clear();
        Ambiguous.Clear();
        _onSides.Clear();
        Box4 domain = Box4.Domain(system.Dimension);
        Solve(0, domain, borders, 0, trims.All);
    }

    /// <summary>Solves a cell whose ports are those on the stack from an index on. False leaves it to the cell above.</summary>
    private bool Solve(int depth, in Box4 cell, in PerSide<Line> lines, int firstPort, uint live)
    {
        if (Ambiguous.Count > MostAmbiguous)
            return true;
        (int ports, int links, int ambiguous, int onSides) = (Ports.Count, Links.Count, Ambiguous.Count, _onSides.Count);
        bool isShallow = depth <= GiveUpDepth * _system.Dimension / 2;
        if (isShallow)
            _cellsLeft = CellsBeforeGivingUp;
        if (--_cellsLeft >= 0 && budget.TrySpend(_system.Cost) && TrySolve(depth, cell, lines, firstPort, live))
            return true;
        CollectionsMarshal.SetCount(Ports, ports);
        CollectionsMarshal.SetCount(Links, links);
        CollectionsMarshal.SetCount(Ambiguous, ambiguous);
        CollectionsMarshal.SetCount(_onSides, onSides);
        if (isShallow)
            Ambiguous.Add((cell, lines));
        return isShallow;
    }

    private bool TrySolve(int depth, in Box4 cell, in PerSide<Line> lines, int firstPort, uint live)
    {
        Verdict verdict = _system.Classify(depth, cell);
        if (verdict.Kind == CellKind.Empty || !_trims.Narrow(cell, ref live))
            return true;
        if (verdict.Kind == CellKind.Hopeless)
            return false;
        if (depth == 0)
        {
            if (!_system.TryBorder(Ports))
                return false;
            for (int port = 0; port < Ports.Count; port++)
                _onSides.Add(port);
        }

        int axis = verdict.Axis;
        if (verdict.Kind == CellKind.Monotone)
        {
            if (TryLink(axis, cell, firstPort, live))
                return true;
            for (int k = 0; k < _system.Dimension; k++)
                axis = cell[k].Width > cell[axis].Width ? k : axis;
        }

        for (int cut = 0; cut < Cuts.Numerators.Length && depth < MaxDepth; cut++)
        {
            double level = Cuts.Level(cell[axis], cut);
            Box4 lower = cell.With(axis, new Interval(cell[axis].Lo, level));
            Box4 upper = cell.With(axis, new Interval(level, cell[axis].Hi));
            (int firstNew, int end, var line) = (Ports.Count, _onSides.Count, new Line(NextLine++, IsReversed: false));
            if (level > cell[axis].Lo && level < cell[axis].Hi && !AnyPortHolds(firstPort, axis, level)
                && _system.TryCut(depth, lower, axis, cut, line, Ports))
            {
                Range onCut = firstNew..Ports.Count;
                if (!SolveHalf(depth, lower, lines, firstPort..end, onCut, axis, line, live, isUpper: false))
                    return false;
                _system.EnterUpper(depth, upper, axis, cut);
                return SolveHalf(depth, upper, lines, firstPort..end, onCut, axis, line, live, isUpper: true);
            }

            CollectionsMarshal.SetCount(Ports, firstNew);
        }

        return false;
    }

    private bool SolveHalf(
        int depth, in Box4 half, PerSide<Line> lines, Range onSides, Range onCut, int axis, Line line, uint live, bool isUpper)
    {
        ReadOnlySpan<Port> ports = CollectionsMarshal.AsSpan(Ports);
        double level = isUpper ? half[axis].Lo : half[axis].Hi;
        int first = _onSides.Count;
        for (int i = onSides.Start.Value; i < onSides.End.Value; i++)
        {
            if (ports[_onSides[i]].Place[axis].Lo > level == isUpper)
                _onSides.Add(_onSides[i]);
        }

        for (int port = onCut.Start.Value; port < onCut.End.Value; port++)
            _onSides.Add(port);
        if (axis < 2)
            lines[(int)Sides.Of(axis, high: !isUpper)] = line;
        bool solved = Solve(depth + 1, half, lines, first, live);
        CollectionsMarshal.SetCount(_onSides, first);
        return solved;
    }

    private bool AnyPortHolds(int firstPort, int axis, double level)
    {
        ReadOnlySpan<Port> ports = CollectionsMarshal.AsSpan(Ports);
        foreach (int port in CollectionsMarshal.AsSpan(_onSides)[firstPort..])
        {
            if (ports[port].Place[axis].Contains(level))
                return true;
        }

        return false;
    }

    /// <summary>
    /// In a monotone cell the curve is a graph over a closed set of base values. Every port is a simple crossing, so it ends
    /// exactly one interval of that set, and no interval ends elsewhere. In order of the base, the ports pair up.
    /// </summary>
    private bool TryLink(int axis, in Box4 cell, int firstPort, uint live)
    {
        Span<int> order = CollectionsMarshal.AsSpan(_onSides)[firstPort..];
        if (!TrySort(ref order, axis) || order.Length % 2 != 0)
            return false;
        if (live != 0 && order.Length > 0 && !_trims.IsMonotone(live, cell, _system.Slopes(axis)))
            return false;
        (int ports, int links) = (Ports.Count, Links.Count);
        for (int i = 0; i < order.Length; i += 2)
        {
            if (live == 0)
            {
                Links.Add(new Link(order[i], order[i + 1], axis));
            }
            else if (!TryLinkTrimmed(order[i], order[i + 1], axis, cell, live))
            {
                CollectionsMarshal.SetCount(Ports, ports);
                CollectionsMarshal.SetCount(Links, links);
                return false;
            }
        }

        return true;
    }

    private bool TryLinkTrimmed(int from, int to, int axis, in Box4 cell, uint live)
    {
        (Box4 start, Box4 end) = (Ports[from].Place, Ports[to].Place);
        (Interval atStart, Interval atEnd) = (_trims.At(live, start), _trims.At(live, end));
        if (!(Math.Min(atStart.Mignitude, atEnd.Mignitude) > _trims.Margin(live)))
            return false;
        if (atStart.IsPositive != atEnd.IsPositive)
        {
            if (!_trims.TryCross(live, _system, axis, cell, start, end, out Box4 crossing))
                return false;
            (from, to) = atStart.IsPositive ? (from, Ports.Count) : (Ports.Count, to);
            Ports.Add(new Port { Place = crossing, Kinds = VertexKinds.Boundary, Degree = 1 });
        }

        if (atStart.IsPositive || atEnd.IsPositive)
            Links.Add(new Link(from, to, axis));
        return true;
    }

    /// <summary>Sorts ports along an axis and drops the grazing ones. False if two enclosures overlap there.</summary>
    private bool TrySort(ref Span<int> order, int axis)
    {
        ReadOnlySpan<Port> ports = CollectionsMarshal.AsSpan(Ports);
        for (int i = 1; i < order.Length; i++)
        {
            for (int j = i; j > 0 && Key(ports[order[j]], axis) < Key(ports[order[j - 1]], axis); j--)
                (order[j], order[j - 1]) = (order[j - 1], order[j]);
        }

        while (!order.IsEmpty && ports[order[^1]].IsGrazing)
            order = order[..^1];
        for (int i = 1; i < order.Length; i++)
        {
            bool areTwins = ports[order[i]].IsTwin && order[i] == order[i - 1] + 1;
            if (!areTwins && ports[order[i - 1]].Place[axis].Overlaps(ports[order[i]].Place[axis]))
                return false;
        }

        return true;

        static double Key(in Port port, int axis) => port.IsGrazing ? double.MaxValue : port.Place[axis].Lo;
    }
}

/// <summary>An arc between two ports that is a graph over one axis.</summary>
internal readonly record struct Link(int From, int To, int Axis);
