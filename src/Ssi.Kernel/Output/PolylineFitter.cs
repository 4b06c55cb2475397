using System.Runtime.InteropServices;

namespace Ssi.Output;

/// <summary>Makes the polylines of a result: chords within the tolerance, that are proved to meet only at vertices.</summary>
internal sealed class PolylineFitter(CurveGraph graph, EdgeAssembler edges, Intersection result)
{
    /// <summary>The share of the tolerance for a chord with its tube. A nudge has the rest.</summary>
    private const double ChordShare = 0.92;

    /// <summary>Crossing chords are halved this often before they are nudged, which is all that parts coincident ones.</summary>
    private const int Refinements = 6;

    /// <summary>
    /// More crossing chords than this show arcs that run together all along, and halving would only double them.
    /// </summary>
    private const int MostRefined = 16_384;

    private const int MaxPoints = 4_000_000, StepsPerChord = 150;

    private readonly List<TubeBounds> _bounds = [];
    private readonly List<List<(int Tube, double Tau)>> _stations = [];
    private readonly Embedding _embedding = new();
    private readonly List<(int Tube, double Tau)> _oldStations = [];
    private readonly List<Point3> _oldPoints = [];
    private int _pointCount;

    /// <summary>The place of each point of an edge's polyline.</summary>
    public ReadOnlySpan<(int Tube, double Tau)> StationsOf(int edge) => CollectionsMarshal.AsSpan(_stations[edge]);

    public void Fit(Budget budget)
    {
        _bounds.Clear();
        foreach (ref readonly Tube tube in graph.Tubes)
            _bounds.Add(tube.Measure());
        while (_stations.Count < result.EdgeList.Count)
            _stations.Add([]);
        _pointCount = 0;
        for (int edge = 0; edge < result.EdgeList.Count; edge++)
            March(edge, budget);
        for (int round = 0; !_embedding.Holds(result, edges, keepsClear: round <= Refinements); round++)
        {
            if (_embedding.Conflicts.Count > MostRefined)
                round = Math.Max(round, Refinements);
            if (round == Refinements + Nudge.Attempts || !budget.TrySpend(20L * _pointCount))
            {
                foreach ((int edge, int segment) in _embedding.Conflicts.DistinctBy(conflict => conflict.Edge))
                    graph.AddUnresolved(
                        BoxOf(edge), round < Refinements + Nudge.Attempts ? Reasons.OutOfBudget : Reasons.NotEmbedded);
                break;
            }

            for (int edge = 0; edge < result.EdgeList.Count; edge++)
                Repair(edge, round);
        }
    }

    /// <summary>Holds the true arc of an edge.</summary>
    public Box3 BoxOf(int edge)
    {
        Box3 box = result.VertexList[result.EdgeList[edge].From].Point;
        foreach (int tube in edges.TubesOf(edge))
            box = box.Hull(graph.Tubes[tube].Enclose(new Interval(-1, 1)));
        return box;
    }

    private Chords ChordsOf(int edge) => new(graph.Tubes, CollectionsMarshal.AsSpan(_bounds), edges.TubesOf(edge));

    /// <summary>Takes chords as long as the tolerance allows, so their number follows curvature and not the tubes.</summary>
    private void March(int index, Budget budget)
    {
        Edge edge = result.EdgeList[index];
        (List<Point3> points, var stations) = (edge.Polyline.PointList, _stations[index]);
        Chords chords = ChordsOf(index);
        Station here = chords.At(0, -1);
        double limit = ChordShare * result.Tolerance, length = chords.FirstLength(here, limit);
        double bound = Math.Max(edges.RadiusOf(edge.From), edges.RadiusOf(edge.To));
        stations.Clear();
        stations.Add((0, -1));
        points.Add(result.VertexList[edge.From].Point);
        for (int failures = 0; !chords.IsEnd(here);)
        {
            // With no time or room left, one last chord ends the edge; its bound then says that it is unresolved.
            bool givesUp = failures > 60 || _pointCount > MaxPoints || !budget.TrySpend(StepsPerChord);
            Station next = chords.Advance(here, givesUp ? double.PositiveInfinity : length);
            Point3 point = chords.IsEnd(next) ? result.VertexList[edge.To].Point : next.Point;
            double deviation = chords.Deviation(here, next, points[^1], point);
            if (deviation <= limit || givesUp)
            {
                points.Add(point);
                stations.Add((next.Tube, next.Tau));
                (here, bound, failures) =
                    (next, Math.Max(bound, deviation), next.Tube == here.Tube && next.Tau == here.Tau ? 100 : 0);
                _pointCount++;
            }
            else
            {
                failures++;
                length = failures == 1 ? Math.Min(length, 2 * (point.DistanceTo(here.Point) + deviation)) : 0.8 * length;
            }

            length *= Math.Clamp(0.98 * Math.Sqrt(limit / deviation), 0.05, 3);
        }

        edge.Polyline.ErrorBound = bound;
    }

    private void Repair(int index, int round)
    {
        if (!_embedding.HasConflict(index))
            return;
        Polyline polyline = result.EdgeList[index].Polyline;
        (List<Point3> points, var stations) = (polyline.PointList, _stations[index]);
        Chords chords = ChordsOf(index);
        _oldPoints.Clear();
        _oldPoints.AddRange(points);
        _oldStations.Clear();
        _oldStations.AddRange(stations);
        CollectionsMarshal.SetCount(points, 1);
        CollectionsMarshal.SetCount(stations, 1);
        for (int i = 1; i < _oldPoints.Count; i++)
        {
            bool before = _embedding.IsInConflict(index, i - 1), isLast = i == _oldPoints.Count - 1;
            Station a = chords.At(_oldStations[i - 1].Tube, _oldStations[i - 1].Tau);
            Station b = chords.At(_oldStations[i].Tube, _oldStations[i].Tau);
            Point3 point = _oldPoints[i];
            if (round >= Refinements && !isLast && (before || _embedding.IsInConflict(index, i)))
                point = b.Point + Nudge.Offset(((long)index << 32) + i * Nudge.Attempts + round, result.Tolerance);

            // Halving a chord that is already far below the tolerance helps only to give a tiny loop its corners.
            if (before && round < Refinements
                && (_oldPoints.Count <= 3 || a.Point.DistanceTo(b.Point) > Embedding.ClearanceShare * result.Tolerance))
            {
                Station middle = chords.Between(a, b);
                Add(chords, a, middle, middle.Point);
                a = middle;
            }

            Add(chords, a, b, point);
        }

        _pointCount += points.Count - _oldPoints.Count;

        void Add(in Chords chords, in Station from, in Station to, Point3 point)
        {
            // A nudged end also has to be near its own point of the arc.
            double deviation = chords.Deviation(from, to, points[^1], point);
            double ends = chords.Deviation(to, to, point, point);
            polyline.ErrorBound = Math.Max(polyline.ErrorBound, Math.Max(deviation, ends));
            points.Add(point);
            stations.Add((to.Tube, to.Tau));
        }
    }
}
