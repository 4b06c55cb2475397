using Ssi.Subdivision;

namespace Ssi.Snapping;

/// <summary>Encloses all that two patches truly share, so that nothing outside the box is left unproved.</summary>
internal sealed class NearPart
{
    /// <summary>How many pairs of pieces to look at, and the share of the patches at which one is small enough.</summary>
    private const int MaxPieces = 400;
    private const double Fineness = 1.0 / 48;

    private readonly List<PatchPiece> _pieces = [];
    private PatchPair _pair;
    private Box3? _hull;
    private int _piecesLeft;

    /// <summary>Widens a box, which may be null, until it holds that. Null proves that the patches are apart.</summary>
    public Box3? Enclose(PatchPair pair, Box3? known)
    {
        (_pair, _hull, _piecesLeft) = (pair, known, MaxPieces);
        Visit(Box4.Domain(4), Load(0, 0, Box2.Square), Load(1, 1, Box2.Square), 2);
        return _hull;
    }

    private PatchPiece Load(int slot, int side, in Box2 box)
    {
        if (slot == _pieces.Count)
            _pieces.Add(new PatchPiece());
        return _pieces[slot].Load(_pair[side], box, _pair.A.Origin);
    }

    private void Visit(in Box4 cell, PatchPiece a, PatchPiece b, int slot)
    {
        Budget.Charge(1500);
        if (PatchPiece.AreApart(a, b, 0))
            return;
        (Box3 first, Box3 second) = (_pair.A.Enclose(cell.On(0)), _pair.B.Enclose(cell.On(1)));
        if (first.IsApartFrom(second) || _hull?.Hull(first.Meet(second)) == _hull && _hull is not null)
            return;
        Box3 shared = first.Meet(second);
        if (--_piecesLeft < 0 || slot > 60 || (_hull is not null && shared.Radius < Fineness * Math.Min(_pair.A.Box.Radius, _pair.B.Box.Radius)))
        {
            _hull = _hull?.Hull(shared) ?? shared;
            return;
        }

        int axis = PairCells.AxisToCut(cell, a, b), side = axis / 2;
        foreach (Interval half in (ReadOnlySpan<Interval>)[new(cell[axis].Lo, cell[axis].Mid), new(cell[axis].Mid, cell[axis].Hi)])
        {
            Box4 part = cell.With(axis, half);
            PatchPiece piece = Load(slot, side, part.On(side));
            Visit(part, side == 0 ? piece : a, side == 0 ? b : piece, slot + 1);
        }
    }
}
