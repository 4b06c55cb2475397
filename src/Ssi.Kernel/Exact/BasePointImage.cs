namespace Ssi.Exact;

/// <summary>
/// Takes paths into space toward an end at which the map is 0/0. Numerators and denominator shrink together on the way, and the
/// last stretch has no bound but an exact one, on each coordinate along the run.
/// </summary>
internal sealed class BasePointImage : ZoomingImage
{
    private readonly RunFunction[] _coordinates;
    private readonly RealAlgebraic?[] _limits;
    private readonly bool _atEnd;

    public BasePointImage(MonotoneRun run, bool atEnd, LocalFrame frame, PlaneMap map)
        : base(frame, map)
    {
        _atEnd = atEnd;
        _coordinates = [.. map.Exact[..3].Select(numerator => new RunFunction(run, numerator, map.Exact[3]))];
        _limits = [.. _coordinates.Select(coordinate => coordinate.Limit(atEnd))];
    }

    /// <summary>False at a pole of the map, where the run leaves every bounded region.</summary>
    public bool HasLimit => _limits.All(limit => limit is not null);

    public override double Reach(double distance) => distance;

    public override double Remainder(in Box2 here, Func<PlanePoint> exactly, double wanted)
    {
        // A cube of side 2·half has a diameter below 4·half.
        PlanePoint point = exactly();
        Rational half = Rational.Dyadic(1, Math.ILogB(wanted) - 2);
        for (int axis = 0; axis < 3; axis++)
        {
            Rational middle = _limits[axis]!.ToBall(Math.Max(8 - Math.ILogB(wanted), 0)).Center;
            if (!_coordinates[axis].StaysBetween(point, _atEnd, middle - half, middle + half))
                return double.PositiveInfinity;
        }

        return 4 * half.ToDouble();
    }
}
