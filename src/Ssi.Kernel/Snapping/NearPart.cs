using Ssi.Subdivision;

namespace Ssi.Snapping;

/// <summary>Encloses all that two patches truly share, so that nothing outside the box is left unproved.</summary>
internal sealed class NearPart(Patch a, Patch b)
{
    /// <summary>How many pairs of pieces to look at: few to make a box tighter, and many to prove that none is needed.</summary>
    private const int PiecesToTighten = 300, PiecesToClear = 60_000, MaxDepth = 90;

    /// <summary>The share of the smaller patch at which a piece is small enough to be taken into the box.</summary>
    private const double Fineness = 1.0 / 64;

    private readonly double _size = Math.Min(a.Box.Radius, b.Box.Radius);
    private Box3? _hull;
    private int _pieces;

    /// <summary>Widens a box, which may be null, until it holds that. Null proves that the patches are apart.</summary>
    public Box3? Enclose(Box3? known)
    {
        (_hull, _pieces) = (known, 0);
        if (a.Box.IsApartFrom(b.Box))
            return known;
        if (Math.Max(a.Degree(0), Math.Max(a.Degree(1), Math.Max(b.Degree(0), b.Degree(1)))) > BernsteinMatrices.MaxDegree)
            return known?.Hull(a.Box.Meet(b.Box)) ?? a.Box.Meet(b.Box);
        Visit(ControlNet.Of(a, a.Origin), ControlNet.Of(b, a.Origin), 0);
        return _hull;
    }

    private void Visit(ControlNet first, ControlNet second, int depth)
    {
        Budget.Charge(1500);
        if (ControlNet.AreApart(first, second))
            return;
        (Box3 onA, Box3 onB) = ((a.Origin + first.Enclose()).Meet(a.Box), (a.Origin + second.Enclose()).Meet(b.Box));
        if (onA.IsApartFrom(onB))
            return;
        Box3 shared = onA.Meet(onB), hull = _hull?.Hull(shared) ?? shared;
        if (hull == _hull || depth == MaxDepth || ++_pieces > (_hull is null ? PiecesToClear : PiecesToTighten)
            || (_hull is not null && shared.Radius < Fineness * _size))
        {
            _hull = hull;
            return;
        }

        int cut = Enumerable.Range(0, 4).MaxBy(k => (k < 2 ? first : second).Gain(k % 2, _size));
        foreach (bool high in (ReadOnlySpan<bool>)[false, true])
            Visit(cut < 2 ? first.Half(cut, high) : first, cut < 2 ? second : second.Half(cut - 2, high), depth + 1);
    }
}
