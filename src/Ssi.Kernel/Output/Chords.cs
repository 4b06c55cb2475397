namespace Ssi.Output;

/// <summary>A place on an edge: a tube, by its position along the edge, and a value of τ.</summary>
/// <param name="Tube">The position of the tube.</param>
/// <param name="Tau">The parameter of its model.</param>
/// <param name="Point">The model's point there.</param>
/// <param name="Velocity">The model's velocity there.</param>
internal readonly record struct Station(int Tube, double Tau, Point3 Point, Point3 Velocity);

/// <summary>Measures chords of one edge against the true arc. A chord may span several tubes.</summary>
internal readonly ref struct Chords(ReadOnlySpan<Tube> tubes, ReadOnlySpan<TubeBounds> bounds, ReadOnlySpan<int> order)
{
    private readonly ReadOnlySpan<Tube> _tubes = tubes;
    private readonly ReadOnlySpan<TubeBounds> _bounds = bounds;
    private readonly ReadOnlySpan<int> _order = order;

    public Station At(int tube, double tau)
    {
        (Point3 point, Point3 velocity) = _tubes[_order[tube]].At(tau);
        return new Station(tube, tau, point, velocity);
    }

    public bool IsEnd(in Station station) => station.Tube == _order.Length - 1 && station.Tau == 1;

    /// <summary>About the length of the first chord that keeps within a limit.</summary>
    public double FirstLength(in Station start, double limit) =>
        start.Velocity.Length * Math.Sqrt(8 * limit / _bounds[_order[0]].Second) + limit;

    /// <summary>The station about a length further on, or the end.</summary>
    public Station Advance(Station from, double length)
    {
        while (true)
        {
            double speed = from.Velocity.Length, rest = (1 - from.Tau) * speed;
            if (length < rest)
                return At(from.Tube, Math.Min(1, from.Tau + length / speed));
            if (from.Tube == _order.Length - 1)
                return At(from.Tube, 1);
            (from, length) = (At(from.Tube + 1, -1), length - rest);
        }
    }

    public Station Between(in Station a, in Station b)
    {
        double middle = a.Tube + b.Tube + (a.Tau + b.Tau) / 2; // Tube k spans [2k − 1, 2k + 1].
        int tube = Math.Clamp((int)Math.Round(middle / 2), a.Tube, b.Tube);
        return a.Tube == b.Tube ? At(tube, (a.Tau + b.Tau) / 2) : At(tube, Math.Clamp(middle - 2 * tube, -1, 1));
    }

    /// <summary>A bound on the distance of the true arc between two stations from a segment.</summary>
    /// <remarks>
    /// In each tube the model is within h⁴/384·max|c⁗| of the cubic with its ends and velocities. Distance from a segment is
    /// convex, and the two inner Bézier points of the cubic never weigh more than 3/4. The bound holds the other way round too,
    /// if the segment's ends are as near the arc's: the arc is connected, so its projection covers what lies between.
    /// </remarks>
    public double Deviation(in Station a, in Station b, Point3 from, Point3 to)
    {
        Point3 chord = to - from;
        double inverse = chord.Dot(chord) is > 1e-290 and double squared ? 1 / squared : 0, worst = 0;
        for (int tube = a.Tube; tube <= b.Tube; tube++)
        {
            Station start = tube == a.Tube ? a : At(tube, -1), end = tube == b.Tube ? b : At(tube, 1);
            TubeBounds bounds = _bounds[_order[tube]];
            double h = end.Tau - start.Tau;
            Point3 first = start.Point - from, last = end.Point - from;
            double outer = Math.Max(Squared(first), Squared(last));
            double inner = Math.Max(Squared(first + h / 3 * start.Velocity), Squared(last - h / 3 * end.Velocity));
            double rounding = 3 * bounds.Noise + 16 * Rounding.Unit * (first.Magnitude + last.Magnitude + chord.Magnitude);
            worst = Math.Max(worst, Math.Max(Math.Sqrt(outer), 0.25 * Math.Sqrt(outer) + 0.75 * Math.Sqrt(inner))
                + h * h * h * h * bounds.Fourth / 384 + _tubes[_order[tube]].Radius + rounding);
        }

        return Rounding.Up(worst);

        double Squared(Point3 p)
        {
            Point3 off = p - Math.Clamp(p.Dot(chord) * inverse, 0, 1) * chord;
            return off.Dot(off);
        }
    }
}
