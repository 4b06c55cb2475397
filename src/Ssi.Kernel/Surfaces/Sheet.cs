using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>The patches of one chart, as a grid. A part has one sheet for each face.</summary>
internal sealed class Sheet
{
    private readonly Patch[,] _patches;
    private bool? _isInjective;

    public Sheet(Chart chart, int face, BorderMatcher borders)
    {
        (Chart, Face) = (chart, face);
        _patches = new Patch[chart.U.Pieces.Count, chart.V.Pieces.Count];
        for (int column = 0; column < Count(0); column++)
        {
            for (int row = 0; row < Count(1); row++)
            {
                BigInteger[][,] map = chart.Expand(column, row);
                _patches[column, row] = new Patch(this, column, row, map);
                foreach (Side side in Sides.All)
                    Connect(_patches[column, row], side, map, borders);
            }
        }
    }

    public Chart Chart { get; }

    /// <summary>Its index among the faces of a part.</summary>
    public int Face { get; }

    public IEnumerable<Patch> Patches => _patches.Cast<Patch>();

    /// <summary>Whether the map is proved one-to-one and regular, but for shared borders and collapsed sides.</summary>
    public bool IsInjective => _isInjective ??= Chart.IsEmbedded
        || Injectivity.Holds(this, new Box2(new Interval(-1, 2 * Count(0) - 1), new Interval(-1, 2 * Count(1) - 1)));

    public Patch this[int column, int row] => _patches[column, row];

    /// <summary>The number of patches along an axis.</summary>
    public int Count(int axis) => _patches.GetLength(axis);

    /// <summary>Whether the grid seems to close up along an axis; <see cref="Continues"/> tells for each patch.</summary>
    public bool IsClosed(int axis) => Continues(Count(0) - 1, Count(1) - 1, axis);

    /// <summary>
    /// Whether the surface goes on, continuously and in step, across the high side of a patch into the next one, cyclically.
    /// </summary>
    public bool Continues(int column, int row, int axis)
    {
        Patch next = axis == 0 ? _patches[(column + 1) % Count(0), row] : _patches[column, (row + 1) % Count(1)];
        Line line = _patches[column, row].Border(Sides.Of(axis, high: true)).Line;
        return line.IsShared && line == next.Border(Sides.Of(axis, high: false)).Line;
    }

    private void Connect(Patch patch, Side side, BigInteger[][,] map, BorderMatcher borders)
    {
        int axis = side.FixedAxis(), after = (axis == 0 ? patch.Column : patch.Row) + (side.IsHigh() ? 1 : 0);
        Joint joint = after == 0 || after == Count(axis) ? Joint.Break : Chart.Axis(axis).Pieces[after].Joint;
        if (joint == Joint.Break)
            borders.AddOuter(patch, side, map);
        else if (!side.IsHigh())
            borders.AddInner(
                axis == 0 ? _patches[after - 1, patch.Row] : _patches[patch.Column, after - 1], patch, side, map, joint);
    }
}
