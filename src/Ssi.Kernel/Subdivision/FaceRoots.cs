namespace Ssi.Subdivision;

/// <summary>
/// Isolates the points where the curve of two patches crosses a face of a cell: three equations in three unknowns. It fails
/// unless each is a simple root inside the face, or at a corner of the domain.
/// </summary>
internal sealed class FaceRoots(Budget budget)
{
    private const int MaxDepth = 60, MaxBoxes = 500;

    /// <summary>A wider enclosure means that the crossing is too ill-conditioned for doubles.</summary>
    private const double Tight = PairCells.Overhang / 16;

    private readonly PatchPiece[] _pieces = [.. Enumerable.Range(0, MaxDepth + 1).Select(_ => new PatchPiece())];
    private PatchPair _pair;
    private int _axis, _boxesLeft;
    private bool _allowsCorners;
    private long _cost;

    public List<Crossing> Roots { get; } = [];

    /// <param name="pair">The patches.</param>
    /// <param name="face">A box that has no width along the axis.</param>
    /// <param name="axis">That axis.</param>
    /// <param name="other">The piece of the patch that the axis does not belong to.</param>
    /// <param name="cost">The steps to charge for a box.</param>
    public bool TryIsolate(PatchPair pair, in Box4 face, int axis, PatchPiece other, long cost)
    {
        (_pair, _axis, _boxesLeft, _cost, _allowsCorners) = (pair, axis, MaxBoxes, cost, Math.Abs(face[axis].Lo) == 1);
        Roots.Clear();
        PatchPiece own = _pieces[0].Load(pair[axis / 2], face.On(axis / 2), pair.A.Origin);
        return axis < 2 ? TryIsolate(face, own, other, 1) : TryIsolate(face, other, own, 1);
    }

    private bool TryIsolate(in Box4 box, PatchPiece a, PatchPiece b, int depth)
    {
        if (PatchPiece.AreApart(a, b, _pair.Snap))
            return true;
        if (depth > MaxDepth || --_boxesLeft < 0 || !budget.TrySpend(_cost))
            return false;
        var jacobian = new PairJacobian(in a.Tangents, in b.Tangents);
        if (jacobian.Minor(_axis).Mignitude > 0 && Settle(box, jacobian) is { } settled)
            return settled;
        int axis = PairCells.AxisToCut(box, a, b), side = axis / 2;
        double level = Cuts.Level(box[axis], 0);
        foreach (Interval half in (ReadOnlySpan<Interval>)[new(box[axis].Lo, level), new(level, box[axis].Hi)])
        {
            Box4 part = box.With(axis, half);
            PatchPiece piece = _pieces[depth].Load(_pair[side], part.On(side), _pair.A.Origin);
            if (!TryIsolate(part, side == 0 ? piece : a, side == 0 ? b : piece, depth + 1))
                return false;
        }

        return true;
    }

    /// <summary>Decides a box that holds at most one root: true if done, false if hopeless, null if it must be cut.</summary>
    private bool? Settle(in Box4 box, in PairJacobian jacobian)
    {
        Box4 root = _pair.NewtonStep(_axis, _pair.Approach(_axis, box, box), jacobian);
        if (_pair.Snap > 0 && IsNearBorder(box, root, jacobian))
            return null;
        (int onEdge, int edges, bool isTight) = (-1, 0, true);
        for (int k = 0; k < 4; k++)
        {
            if (!root[k].Overlaps(box[k]))
                return true;
            isTight &= root[k].Width < Tight;
            if (k != _axis && !(root[k].Lo > box[k].Lo && root[k].Hi < box[k].Hi))
                (onEdge, edges) = (k, edges + 1);
        }

        if (!isTight)
            return null;
        if (edges == 0)
        {
            Roots.Add(new Crossing(root, -1, IsThrough: true));
            return true;
        }

        return edges == 1 && _allowsCorners && root[onEdge].Magnitude >= 1 && root[onEdge].Mignitude <= 1
            ? SettleCorner(box, root, onEdge, jacobian)
            : false;
    }

    /// <summary>Whether a move by the snap distance could put a root of the box on another border of the domain.</summary>
    private bool IsNearBorder(in Box4 box, in Box4 root, in PairJacobian jacobian)
    {
        bool isAtBorder = false;
        for (int k = 0; k < 4; k++)
            isAtBorder |= k != _axis && box[k].Magnitude >= 1;
        if (!isAtBorder || !_allowsCorners)
            return false;
        (Box4 play, isAtBorder) = (jacobian.Solve(_axis, Box3.Around(default, _pair.Snap)), false);
        for (int k = 0; k < 4; k++)
        {
            if (k != _axis && !(root[k] + play[k]).Overlaps(box[k]))
                return false;
            isAtBorder |= k != _axis && box[k].Magnitude >= 1 && !((root[k] + play[k]).Magnitude < 1);
        }

        return isAtBorder;
    }

    /// <summary>
    /// The root may be on either side of a second border of the domain, and there is no need to know which. Where the curve is
    /// monotone along both axes, it crosses each of the two borders once, inside a tiny box. If it moves outward across both, it
    /// leaves the domain there once; otherwise it has at most that tiny piece in the domain.
    /// </summary>
    private bool? SettleCorner(in Box4 box, Box4 root, int second, in PairJacobian jacobian)
    {
        Box4 slopes = jacobian.Slopes(_axis);
        if (!(slopes[second].Mignitude > 0))
            return null;
        bool isThrough = (slopes[second] * box[_axis].Lo * root[second].Mid).IsPositive;
        Interval run = Interval.Around(0, Rounding.Up(root[second].Width / slopes[second].Mignitude));
        for (int k = 0; k < 4; k++)
        {
            root[k] += slopes[k] * run;
            if (!(root[k].Width < 4 * Tight))
                return null;
            if (k != _axis && k != second && !(root[k].Lo > box[k].Lo && root[k].Hi < box[k].Hi))
                return false;
        }

        Roots.Add(new Crossing(root, second, isThrough));
        return true;
    }
}

/// <param name="Place">Encloses it.</param>
/// <param name="SecondAxis">At a corner of the domain, the axis of the other border; otherwise −1.</param>
/// <param name="IsThrough">False where the curve only grazes a corner.</param>
internal readonly record struct Crossing(Box4 Place, int SecondAxis, bool IsThrough);
