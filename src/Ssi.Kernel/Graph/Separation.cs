using System.Runtime.InteropServices;

namespace Ssi.Graph;

/// <summary>
/// Proves that an atlas is one-to-one and regular on the curve, so that the graph found in the parameters is the graph in space.
/// Two pieces of the curve are separated if their boxes in space are apart, or if the sheet is injective on a rectangle that
/// holds them both. Otherwise the larger one is halved.
/// </summary>
internal sealed class Separation(Budget budget, CurveGraph graph)
{
    private const int MaxHalvings = 40, HalvingsPerPair = 600, StepsPerPair = 300;

    private readonly List<Piece> _leaves = [];
    private readonly List<Cluster> _clusters = [];
    private Atlas _atlas = null!;
    private Sheet _sheet = null!;
    private int _halvingsLeft;
    private bool _prefersSecond;

    /// <summary>The patches on which the last check failed, with a box that holds every place in doubt.</summary>
    public List<(Patch Patch, Box3 Box)> Doubts { get; } = [];

    /// <param name="atlas">The atlas.</param>
    /// <param name="prefersSecond">Which trace to use where a tube has both on this atlas.</param>
    /// <param name="from">The part of the graph to check.</param>
    /// <param name="settled">From here on, pieces are already known to be separated from each other.</param>
    public bool Holds(Atlas atlas, bool prefersSecond, in GraphMark from, in GraphMark settled)
    {
        (_atlas, _prefersSecond) = (atlas, prefersSecond);
        Doubts.Clear();
        if (atlas.Sheets is [{ IsInjective: true }])
            return true;
        _leaves.Clear();
        for (int tube = from.Tubes; tube < graph.TubeCount; tube++)
        {
            if (TraceOf(tube).Patch is { Sheet.IsInjective: false } patch && atlas.Owns(patch))
                _leaves.Add(PieceOf(tube, new Interval(-1, 1), tube >= settled.Tubes));
        }

        for (int index = from.Nodes; index < graph.Nodes.Length; index++)
        {
            if (graph.Nodes[index] is { Patch: { Sheet.IsInjective: false } patch } node && atlas.Owns(patch))
                _leaves.Add(new Piece(patch, -1, default, node.Place, patch.OnSheet(node.Site), index >= settled.Nodes));
        }

        Span<Piece> leaves = CollectionsMarshal.AsSpan(_leaves);
        if (atlas.Sheets.Length > 1)
            leaves.Sort();
        for (int first = 0, end; first < leaves.Length; first = end)
        {
            _sheet = leaves[first].Patch.Sheet;
            for (end = first + 1; end < leaves.Length && leaves[end].Patch.Sheet == _sheet;)
                end++;
            _clusters.Clear();
            Within(Build(first, end - first));
        }

        FindMeetingFaces(from, settled);
        return Doubts.Count == 0;
    }

    /// <summary>Ends and isolated points of two faces at one place may be one point; only exact arithmetic can tell.</summary>
    private void FindMeetingFaces(in GraphMark from, in GraphMark settled)
    {
        if (_atlas.Sheets.Length == 1)
            return;
        _leaves.Clear();
        for (int i = from.Arcs; i < graph.Arcs.Length; i++)
        {
            Arc arc = graph.Arcs[i];
            AddEnd(arc.From, TraceOf(arc.FirstTube).Patch, i >= settled.Arcs);
            AddEnd(arc.To, TraceOf(arc.FirstTube + arc.TubeCount - 1).Patch, i >= settled.Arcs);
        }

        for (int node = from.Nodes; node < graph.Nodes.Length; node++)
            AddEnd(node, graph.Nodes[node].Patch, node >= settled.Nodes);

        for (int i = 0; i < _leaves.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (Piece a, Piece b) = (_leaves[i], _leaves[j]);
                if (a.Patch.Sheet != b.Patch.Sheet && a.Tube != b.Tube && !(a.IsSettled && b.IsSettled)
                    && !a.Box.IsApartFrom(b.Box))
                    Doubt(a, b);
            }
        }

        void AddEnd(int node, Patch? patch, bool isSettled)
        {
            node = graph.Find(node);
            if ((graph.Nodes[node].Kinds & VertexKinds.Boundary) != 0 && patch is not null && _atlas.Owns(patch))
                _leaves.Add(new Piece(patch, node, default, graph.Nodes[node].Place, default, isSettled));
        }
    }

    private int Build(int first, int count)
    {
        if (count == 1)
        {
            _clusters.Add(new Cluster(_leaves[first], -1, -1));
        }
        else
        {
            (int left, int right) = (Build(first, count / 2), Build(first + count / 2, count - count / 2));
            (Piece a, Piece b) = (_clusters[left].Piece, _clusters[right].Piece);
            _clusters.Add(
                new Cluster(
                    a with { Box = a.Box.Hull(b.Box), Site = Hull(a.Site, b.Site), IsSettled = a.IsSettled && b.IsSettled }, left,
                    right));
        }

        return _clusters.Count - 1;
    }

    private void Within(int index)
    {
        (Piece piece, int left, int right) = _clusters[index];
        if (left < 0)
        {
            _halvingsLeft = HalvingsPerPair;
            if (!IsSimple(piece, 0))
                Doubt(piece, piece);
        }
        else if (!piece.IsSettled && !Injectivity.Holds(_sheet, piece.Site))
        {
            Within(left);
            Within(right);
            Between(left, right);
        }
    }

    private void Between(int first, int second)
    {
        (Cluster a, Cluster b) = (_clusters[first], _clusters[second]);
        if (a.Left < 0 && b.Left < 0)
        {
            _halvingsLeft = HalvingsPerPair;
            if (!AreSeparated(a.Piece, b.Piece, 0))
                Doubt(a.Piece, b.Piece);
        }
        else if (!AreClearlySeparated(a.Piece, b.Piece))
        {
            (Cluster larger, int other) = b.Left < 0 || (a.Left >= 0 && a.Piece.Box.Radius > b.Piece.Box.Radius)
                ? (a, second)
                : (b, first);
            Between(larger.Left, other);
            Between(larger.Right, other);
        }
    }

    private bool IsSimple(in Piece piece, int depth) => piece.IsSettled || piece.Tube < 0 || Injectivity.Holds(_sheet, piece.Site)
        || MeetOnlyAtPole(piece, piece)
        || (TryHalve(piece, depth, out Piece low, out Piece high) && IsSimple(low, depth + 1) && IsSimple(high, depth + 1)
            && AreSeparated(low, high, depth + 1));

    private bool AreSeparated(in Piece a, in Piece b, int depth)
    {
        if (AreClearlySeparated(a, b) || MeetOnlyAtPole(a, b))
            return true;
        (Piece larger, Piece other) = b.Tube < 0 || (a.Tube >= 0 && a.Box.Radius > b.Box.Radius) ? (a, b) : (b, a);
        return TryHalve(larger, depth, out Piece low, out Piece high) && AreSeparated(low, other, depth + 1)
            && AreSeparated(high, other, depth + 1);
    }

    private bool AreClearlySeparated(in Piece a, in Piece b) =>
        (a.IsSettled && b.IsSettled) || a.Box.IsApartFrom(b.Box) || Injectivity.Holds(_sheet, Hull(a.Site, b.Site));

    /// <summary>For pieces of one tube each. The exact stage has joined all that reaches a pole.</summary>
    private static bool MeetOnlyAtPole(in Piece a, in Piece b)
    {
        return a.Patch.Poles.Length > 0 && Pole.Separates(a.Patch, InPatch(a), b.Patch, InPatch(b));

        static Box2 InPatch(in Piece piece) => new(
            Interval.Intersect(piece.Site.X - 2.0 * piece.Patch.Column, Box2.Square.X),
            Interval.Intersect(piece.Site.Y - 2.0 * piece.Patch.Row, Box2.Square.Y));
    }

    private bool TryHalve(in Piece piece, int depth, out Piece low, out Piece high)
    {
        low = high = default;
        if (piece.Tube < 0 || depth == MaxHalvings || --_halvingsLeft < 0 || !budget.TrySpend(StepsPerPair))
            return false;
        low = PieceOf(piece.Tube, new Interval(piece.Part.Lo, piece.Part.Mid), piece.IsSettled);
        high = PieceOf(piece.Tube, new Interval(piece.Part.Mid, piece.Part.Hi), piece.IsSettled);
        return true;
    }

    private void Doubt(in Piece a, in Piece b)
    {
        Doubts.Add((a.Patch, a.Box.Meet(b.Box)));
        Doubts.Add((b.Patch, a.Box.Meet(b.Box)));
    }

    /// <summary>
    /// A rectangle that holds both, the short way round where the sheet may be closed. The test refuses one that is not.
    /// </summary>
    private Box2 Hull(in Box2 a, Box2 b)
    {
        for (int axis = 0; axis < 2; axis++)
        {
            double period = 2 * _sheet.Count(axis), turns = Math.Round((a[axis].Mid - b[axis].Mid) / period);
            if (turns != 0 && _sheet.IsClosed(axis))
                b = b.With(axis, b[axis] + turns * period);
        }

        return a.Hull(b);
    }

    private ref readonly Trace TraceOf(int tube) => ref graph.Tubes[tube].TraceOn(_atlas, _prefersSecond);

    private Piece PieceOf(int tube, Interval part, bool isSettled)
    {
        ref readonly Trace trace = ref TraceOf(tube);
        Interval slack = Interval.Around(0, trace.Radius);
        var site = new Box2(Chebyshev.Range(trace.X, part) + slack, Chebyshev.Range(trace.Y, part) + slack);
        return new Piece(trace.Patch!, tube, part, graph.Tubes[tube].Enclose(part), trace.Patch!.OnSheet(site), isSettled);
    }

    /// <param name="Patch">The patch that it lies on.</param>
    /// <param name="Tube">Its tube, or −1 for an isolated point.</param>
    /// <param name="Part">Its range of τ.</param>
    /// <param name="Box">Holds it in space.</param>
    /// <param name="Site">Holds it in the sheet's coordinates.</param>
    /// <param name="IsSettled">Whether it is known to be separated from the others that are.</param>
    private readonly record struct Piece(Patch Patch, int Tube, Interval Part, Box3 Box, Box2 Site, bool IsSettled)
        : IComparable<Piece>
    {
        public int CompareTo(Piece other) => (Patch.Sheet.Face, Tube).CompareTo((other.Patch.Sheet.Face, other.Tube));
    }

    private readonly record struct Cluster(Piece Piece, int Left, int Right);
}
