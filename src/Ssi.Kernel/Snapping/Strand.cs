namespace Ssi.Snapping;

/// <summary>
/// An arc of the snapped curve, between two junctions. Its tubes enclose an arc that is within a gap of both faces.
/// </summary>
/// <param name="Pair">The faces.</param>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
/// <param name="Tubes">In order.</param>
/// <param name="Gap">The proved bound.</param>
/// <param name="Order">As <see cref="Zero.Order"/>, or 0 for one that was not followed but laid, as along a side.</param>
internal sealed record Strand(FacePair Pair, Junction From, Junction To, Tube[] Tubes, double Gap, int Order)
{
    private const int Samples = 7, MaxSteps = 30;

    private readonly Box3[] _boxes = [.. Tubes.Select(tube => tube.Enclose(new Interval(-1, 1)))];

    public Contact Contact { get; set; }

    public Box3 Box => _boxes.Aggregate((a, b) => a.Hull(b));

    /// <summary>A point and tangent somewhere in its middle.</summary>
    public (Point3 Point, Point3 Velocity) Middle => Longest.At(0.13);

    public Tube Longest => Tubes.MaxBy(tube => tube.At(0).Velocity.Length);

    public bool Joins(Junction a, Junction b) => (From == a && To == b) || (From == b && To == a);

    /// <summary>Its point that is nearest to a target, if that is within a radius.</summary>
    public Point3? Within(Point3 target, double radius)
    {
        (Box3 reach, Point3? nearest) = (Box3.Around(target, radius), null);
        for (int i = 0; i < Tubes.Length; i++)
        {
            if (!_boxes[i].IsApartFrom(reach) && Nearest(Tubes[i], target) is var point && point.DistanceTo(target) <= radius)
                (nearest, radius) = (point, point.DistanceTo(target));
        }

        return nearest;
    }

    private static Point3 Nearest(in Tube tube, Point3 target)
    {
        Budget.Charge(1000);
        (double at, double least) = (0, double.PositiveInfinity);
        for (int k = 0; k < Samples; k++)
        {
            // Not the ends: a repeated control point stops the tube there, and no step would lead away.
            double sample = (2.0 * k + 1) / Samples - 1, distance = tube.At(sample).Point.DistanceTo(target);
            (at, least) = distance < least ? (sample, distance) : (at, least);
        }

        double before = double.PositiveInfinity;
        for (int step = 0; step < MaxSteps && Math.Abs(at - before) > 1e-9; step++)
        {
            (Point3 point, Point3 velocity) = tube.At(at);
            before = at;
            at = Math.Clamp(at + (target - point).Dot(velocity) / (velocity.Dot(velocity) + double.Epsilon), -1, 1);
        }

        return tube.At(at).Point;
    }
}
