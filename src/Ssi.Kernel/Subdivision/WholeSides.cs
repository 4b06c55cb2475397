using Ssi.Approximation;
using Ssi.Space;

namespace Ssi.Subdivision;

/// <summary>
/// The sides of patches that lie on the other surface. Several patches find the same arc or the same pole, so they are listed
/// during a pass and written once after it. That is right only if the exact stage, which writes such sides too, gets no box.
/// </summary>
internal sealed class WholeSides(CurveGraph graph)
{
    private static readonly Series[] SideLines = [.. Sides.All.ToArray().Select(side => Series.Round(side.Line(), 0))];

    private readonly List<(Patch Patch, Side Side, int From, int To)> _sides = [];
    private readonly HashSet<long> _written = [];

    /// <summary>Two faces of a part can share a side without sharing its parameter, which only the exact stage can see.</summary>
    public bool IsOneFace { get; private set; }

    public int Count => _sides.Count;

    public void Reset(Atlas atlas)
    {
        _sides.Clear();
        IsOneFace = atlas.Sheets.Length == 1;
    }

    /// <summary>Lists a pole, or an arc on which G has a simple zero, with the nodes of its low and its high corner.</summary>
    public void Add(Patch patch, Side side, int from, int to) => _sides.Add((patch, side, from, to));

    /// <returns>False where doubles or the budget ran out.</returns>
    public bool TryWrite(PlaneTracer tracer)
    {
        _written.Clear();
        foreach ((Patch patch, Side side, int from, int to) in _sides)
        {
            Border border = patch.Border(side);
            if (border.IsCollapsed)
                JoinPole(patch.PoleOn(side), from, to);
            else if ((!border.Line.IsShared || _written.Add(border.Line.Id)) && !TryWriteArc(patch, side, from, to, tracer))
                return false;
        }

        // No tube reaches a pole that is isolated, so the separation check has to know where it is.
        foreach ((Patch patch, Side side, int from, _) in _sides)
        {
            ref Node node = ref graph.Nodes[graph.Find(from)];
            if (patch.Border(side).IsCollapsed && node.Degree == 0)
                (node.Patch, node.Site) = (patch, default(Box2).With(side.FixedAxis(), Box2.Square.Level(side)));
        }

        return true;
    }

    private void JoinPole(Pole pole, int from, int to)
    {
        graph.Merge(from, to);
        foreach ((Patch patch, Side side, int first, _) in _sides)
        {
            if (patch.Border(side).IsCollapsed && patch.PoleOn(side).Point == pole.Point)
            {
                graph.Merge(first, from);
                return;
            }
        }
    }

    private bool TryWriteArc(Patch patch, Side side, int from, int to, PlaneTracer tracer)
    {
        int axis = 1 - side.FixedAxis(), firstTube = graph.TubeCount;
        Box4 middle = default(Box4).With(side.FixedAxis(), Box2.Square.Level(side));
        tracer.Load(SideLines[(int)side], patch);
        if (!tracer.Cover(axis, [middle.With(axis, -1), middle.With(axis, 1)], graph))
            return false;
        graph.AddArc(from, to, Contact.Transversal, firstTube, patch.Sheet.Face);
        return true;
    }
}
