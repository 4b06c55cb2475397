namespace Ssi.Exact;

/// <summary>
/// Covers the images of exact plane edges with tubes, right up to their vertices: singular points, cusps and points where the
/// map is 0/0 included. Each monotone run of an edge is covered from an inner point outward, by two <see cref="RunMarch"/>es.
/// </summary>
internal sealed class EdgeCover
{
    /// <summary>How closely a frame's origin is placed at first. A base point magnifies what is left, and needs more.</summary>
    private const int FrameBits = 64, BasePointBits = 192;

    /// <summary>A run is at least this many bits longer than the error of its frame's origin.</summary>
    private const int LengthBits = 44;

    /// <summary>Offsets any finer than this would underflow in a polynomial of low degree.</summary>
    private const int MostBits = 512;

    /// <summary>The share of a tube's radius that rounding may take before the map is expanded afresh for each tube.</summary>
    private const double NoiseShare = 1.0 / 64;

    /// <summary>The share of a tube's radius that is kept for <see cref="AddStub"/>.</summary>
    private const double StubShare = 1.0 / 8;

    private readonly Dictionary<PlanePoint, LocalFrame> _frames = [];
    private readonly PlaneMap _map;
    private readonly double _goal;

    /// <summary>For edges in the square of a patch. Their tubes get a trace on it.</summary>
    public EdgeCover(Patch patch, double tolerance)
        : this(patch.Exact, new MapWindow(patch, new RationalBox(-1, 1, -1, 1)), tolerance)
    {
    }

    /// <summary>For edges in any box, under a map (X, Y, Z) / W.</summary>
    public EdgeCover(BiPolynomial[] map, RationalBox box, double tolerance)
        : this(map, MapWindow.On(map, box), tolerance)
    {
    }

    private EdgeCover(BiPolynomial[] map, MapWindow window, double tolerance) =>
        (_map, _goal) = (new PlaneMap(map, window), tolerance * Tube.ToleranceShare);

    /// <summary>Appends the tubes of an edge inside which W is not zero, in order from its start.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="graph">Gets the tubes.</param>
    /// <param name="shortcut">
    /// Tried first for each half of a run: appends tubes from its inner point to an end, or nothing.
    /// </param>
    /// <returns>False, with nothing added, if doubles cannot hold them to the tolerance or the image is unbounded.</returns>
    public bool TryCover(PlaneEdge edge, CurveGraph graph, Func<MonotoneRun, PlanePoint, PlanePoint, bool>? shortcut = null)
    {
        GraphMark mark = graph.Mark;
        foreach (MonotoneRun run in edge.Runs)
        {
            PlanePoint inner = run.DirectionV == 0 ? edge.Sample : run.Middle();
            int first = graph.TubeCount;
            bool covered = shortcut?.Invoke(run, inner, run.Start) == true || TryMarch(edge, run, inner, atEnd: false, graph);
            Reverse(graph.Tubes[first..]);
            if (!covered || !(shortcut?.Invoke(run, inner, run.End) == true || TryMarch(edge, run, inner, atEnd: true, graph)))
            {
                graph.Rewind(mark);
                return false;
            }
        }

        return true;
    }

    private static void Reverse(Span<Tube> tubes)
    {
        tubes.Reverse();
        foreach (ref Tube tube in tubes)
            tube.Reverse();
    }

    /// <summary>
    /// A smooth arc can turn a corner within the last tube's radius. A spline follows that only with a short span there, so this
    /// adds a short tube straight ahead, during which the true arc stands still.
    /// </summary>
    private void AddStub(CurveGraph graph)
    {
        Tube last = graph.Tubes[^1];
        (Point3 end, Point3 velocity) = last.At(1);
        double length = StubShare * _goal / 4;
        Point3 ahead = velocity.Length > length ? end + length / velocity.Length * velocity : end + velocity;
        Tube stub = Tube.Stub(end, ahead, Rounding.Up(last.Radius + last.Measure().Noise + end.DistanceTo(ahead)));
        (double x, double y) = (Chebyshev.End(last.First.X, high: true), Chebyshev.End(last.First.Y, high: true));
        double slip = Chebyshev.CheckRounding * (Rows.AbsSum(last.First.X) + Rows.AbsSum(last.First.Y));
        stub.First = last.First with
        {
            X = Model.Line(x, x),
            Y = Model.Line(y, y),
            Radius =
            Rounding.Up(last.First.Radius + slip)
        };
        if (stub.Radius <= _goal)
            graph.AddTube() = stub;
    }

    private bool TryMarch(PlaneEdge edge, MonotoneRun run, PlanePoint inner, bool atEnd, CurveGraph graph)
    {
        PlanePoint end = atEnd ? run.End : run.Start;
        bool isBasePoint = _map.Patch?.IsBounded != true && end.Sign(_map.Exact[3]) == 0;
        for (int bits = isBasePoint ? BasePointBits : FrameBits; bits <= MostBits; bits *= 2)
        {
            if (!_frames.TryGetValue(end, out LocalFrame? frame) || frame.Bits < bits)
                _frames[end] = frame = new LocalFrame(end, bits);
            Box2 start = frame.Offset(inner);
            if (Math.Max(start.X.Mignitude, start.Y.Mignitude) < Math.ScaleB(1, LengthBits - frame.Bits))
                continue;
            EndImage image = isBasePoint ? new BasePointImage(run, atEnd, frame, _map) : new EndImage(frame, _map);
            if (!isBasePoint && !(image.Noise < NoiseShare * _goal))
                image = new ZoomingImage(frame, _map);
            var march = new RunMarch(run, frame, image, start, (1 - StubShare) * _goal, graph);
            if (image is BasePointImage { HasLimit: false } || !march.TryCover())
                return false;
            if (!march.EndsSmoothly() && !new[] { edge.From, edge.To }.Any(vertex => vertex.IsSingular && vertex.Point == end))
                AddStub(graph);
            return true;
        }

        return false;
    }
}
