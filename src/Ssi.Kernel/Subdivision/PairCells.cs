using System.Runtime.InteropServices;

namespace Ssi.Subdivision;

/// <summary>The curve A(p) = B(q) of two patches, decided by hulls of points and boxes of tangents.</summary>
internal sealed class PairCells(Budget budget) : CellSystem
{
    /// <summary>
    /// The Jacobian of a cell holds this far past it, so that a root can be proved where it straddles the border.
    /// </summary>
    public const double Overhang = 1e-9;

    private readonly PatchPiece[] _loaded = [.. Enumerable.Range(0, Subdivider.MaxDepth + 3).Select(_ => new PatchPiece())];
    private readonly (PatchPiece A, PatchPiece B)[] _cells = new (PatchPiece, PatchPiece)[Subdivider.MaxDepth + 2];
    private readonly FaceRoots _faceRoots = new(budget);
    private PatchPair _pair;
    private (int A, int B) _patchCounts;
    private int _current;
    private long _cost;

    public override int Dimension => 4;

    public override long Cost => _cost;

    private PairJacobian Jacobian => new(in _cells[_current].A.Tangents, in _cells[_current].B.Tangents);

    /// <summary>The axis along which a cut does most good: where the tangents turn most, and then the longest.</summary>
    public static int AxisToCut(in Box4 box, PatchPiece a, PatchPiece b)
    {
        Span<(double Turn, double Length)> measures = [a.Measure(0), a.Measure(1), b.Measure(0), b.Measure(1)];
        double longest = Math.Max(
            Math.Max(measures[0].Length, measures[1].Length), Math.Max(measures[2].Length, measures[3].Length));
        (int best, double most) = (box[0].Width > 0 ? 0 : 1, 0);
        for (int axis = 0; axis < 4; axis++)
        {
            double share = measures[axis].Length / longest, gain = Math.Sqrt(share) * (measures[axis].Turn + 0.05 * share);
            if (box[axis].Hi > box[axis].Lo && gain > most)
                (best, most) = (axis, gain);
        }

        return best;
    }

    /// <summary>Starts on two patches, of atlases with these numbers of patches.</summary>
    public void Load(PatchPair pair, (int A, int B) patchCounts)
    {
        (_pair, _patchCounts) = (pair, patchCounts);
        _cost = 1000 + 20 * (pair.A.Degree(0) * pair.A.Degree(1) + pair.B.Degree(0) * pair.B.Degree(1));
        _cells[0] = (_loaded[0].Load(pair.A, Box2.Square, pair.A.Origin), _loaded[^1].Load(pair.B, Box2.Square, pair.A.Origin));
    }

    public override Verdict Classify(int depth, in Box4 cell)
    {
        (PatchPiece a, PatchPiece b) = _cells[_current = depth];
        if (PatchPiece.AreApart(a, b, _pair.Snap))
            return new Verdict(CellKind.Empty);
        PairJacobian jacobian = Jacobian;
        Span<Interval> minors = [jacobian.Minor(0), jacobian.Minor(1), jacobian.Minor(2), jacobian.Minor(3)];
        (int best, double steadiest, double widest) = (-1, 0, 0);
        for (int axis = 0; axis < 4; axis++)
        {
            // The base whose minor varies least is farthest from a turning point.
            double steadiness = minors[axis].Mignitude / minors[axis].Magnitude, rise = 0;
            for (int k = 0; k < 4; k++)
                rise = Math.Max(rise, minors[k].Magnitude * (k / 2 == axis / 2 ? 1 : ScaleRatio(axis)));
            if (steadiness > steadiest && minors[axis].Mignitude * SteepestSlope > rise)
                (best, steadiest) = (axis, steadiness);
            widest = Math.Max(widest, cell[axis].Width);
        }

        if (best >= 0 && _pair.Snap > 0 && IsNearlyTangent(a, b))
            return new Verdict(CellKind.Hopeless);
        return best >= 0 ? new Verdict(CellKind.Monotone, best)
            : widest < 64 * Overhang ? new Verdict(CellKind.Hopeless)
            : new Verdict(CellKind.Undecided, AxisToCut(cell, a, b));

        double ScaleRatio(int axis) =>
            axis < 2 ? a.Tangents.Scale.Mid / b.Tangents.Scale.Mid : b.Tangents.Scale.Mid / a.Tangents.Scale.Mid;
    }

    public override bool TryBorder(List<Port> ports)
    {
        Box4 domain = Box4.Domain(4);
        for (int face = 0; face < 8; face++)
        {
            int axis = face / 2;
            if (!_faceRoots.TryIsolate(
                _pair, domain.With(axis, face % 2 == 0 ? -1 : 1), axis, axis < 2 ? _cells[0].B : _cells[0].A, _cost))
                return false;
            foreach (Crossing crossing in _faceRoots.Roots)
            {
                if (!TryAdd(ports, crossing, axis))
                    return false;
            }
        }

        return true;
    }

    public override bool TryCut(int depth, in Box4 lower, int axis, int cut, Line line, List<Port> ports)
    {
        if (!_faceRoots.TryIsolate(
            _pair, lower.With(axis, lower[axis].Hi), axis, axis < 2 ? _cells[depth].B : _cells[depth].A, _cost))
            return false;
        foreach (Crossing crossing in _faceRoots.Roots)
            ports.Add(new Port { Place = crossing.Place, Degree = 2 });
        Enter(depth, lower, axis);
        return true;
    }

    public override void EnterUpper(int depth, in Box4 upper, int axis, int cut) => Enter(depth, upper, axis);

    public override Box4 Slopes(int axis) => Jacobian.Slopes(axis);

    public override Box4 Locate(int axis, double level, in Box4 cell, in Box4 near) =>
        _pair.NewtonStep(axis, _pair.Approach(axis, cell.With(axis, level), near), Jacobian);

    /// <summary>Noise can round a cusp off into a smooth curve, but not open the angle there.</summary>
    private bool IsNearlyTangent(PatchPiece a, PatchPiece b)
    {
        Point3 first = a.AlongX.Cross(a.AlongY), second = b.AlongX.Cross(b.AlongY), across = first.Cross(second);
        double size = Math.Min(_pair.A.Box.Radius, _pair.B.Box.Radius);
        return across.Dot(across) * size < 16 * _pair.Snap * first.Dot(first) * second.Dot(second);
    }

    private void Enter(int depth, in Box4 half, int axis)
    {
        PatchPiece piece = _loaded[depth + 1].Load(_pair[axis / 2], half.On(axis / 2), _pair.A.Origin);
        _cells[depth + 1] = axis < 2 ? (piece, _cells[depth].B) : (_cells[depth].A, piece);
    }

    /// <summary>
    /// Adds a crossing of the border. A corner's box holds the crossings of both its faces, and stands for them.
    /// </summary>
    private bool TryAdd(List<Port> ports, in Crossing crossing, int axis)
    {
        bool isCorner = crossing.SecondAxis >= 0;
        for (int i = ports.Count - 1; i >= 0; i--)
        {
            ref Port known = ref CollectionsMarshal.AsSpan(ports)[i];
            if (known.Place.IsApartFrom(crossing.Place))
                continue;
            if (known.IsCorner)
                return true;
            if (isCorner)
                ports.RemoveAt(i);
        }

        (Border border, Landing landing) = BorderAt(crossing.Place, axis);
        var port = new Port
        {
            Place = crossing.Place,
            Kinds = border.Kinds,
            Degree = border.SideCount,
            On = landing,
            IsOnBorder = true,
        };
        Border second = default;
        if (isCorner)
        {
            // The port lands on both borders, which joins it to the sectors on either side, and so to the whole fan around the
            // corner. Sectors hand the curve on from one to the next. So if two of them hold an arc, it is one arc, and if one
            // does and the fan is open, it ends here. Any other count fails the expected degree.
            (second, port.AlsoOn) = BorderAt(crossing.Place, crossing.SecondAxis);
            (port.Kinds, port.Degree) = (border.Kinds | second.Kinds, Math.Min(border.SideCount, second.SideCount));
            (port.IsGrazing, port.Spread) = (!crossing.IsThrough, 2 * _pair.A.Enclose(crossing.Place.On(0)).Radius);
        }

        ports.Add(port);
        return !border.IsCollapsed && !second.IsCollapsed && !(isCorner && Math.Max(border.SideCount, second.SideCount) > 2);
    }

    /// <summary>The line of a landing is the border, against this one patch of the other atlas.</summary>
    private (Border Border, Landing Landing) BorderAt(in Box4 place, int axis)
    {
        Side side = Sides.Of(axis % 2, high: place[axis].Mid > 0);
        Border border = _pair[axis / 2].Border(side);
        long id = 2 * (border.Line.Id * (axis < 2 ? _patchCounts.B : _patchCounts.A) + _pair[1 - axis / 2].Index) + axis / 2;
        Line line = border.Line.IsShared ? border.Line with { Id = id } : default;
        return (border, new Landing(line, place[axis ^ 1], 4 * _pair[axis / 2].Index + (int)side));
    }
}
