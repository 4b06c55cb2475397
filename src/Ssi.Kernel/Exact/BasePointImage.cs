using Ssi.Approximation;

namespace Ssi.Exact;

/// <summary>
/// Takes paths into space toward an end at which the map is 0/0. Numerators and denominator shrink together on the way, so the
/// map is expanded afresh for each tube. The last stretch has no bound but an exact one, on each coordinate along the run.
/// </summary>
internal sealed class BasePointImage : EndImage
{
    private readonly BiPolynomial[] _map;
    private readonly RunFunction[] _coordinates;
    private readonly RealAlgebraic?[] _limits;
    private readonly bool _atEnd;

    public BasePointImage(
        MonotoneRun run, bool atEnd, BiPolynomial[] map, LocalFrame frame,
        MapWindow window, Patch? patch, ModelPath path, PathImage image)
        : base(frame, window, patch, path, image)
    {
        (_map, _atEnd) = (map, atEnd);
        _coordinates = [.. map[..3].Select(numerator => new RunFunction(run, numerator, map[3]))];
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

    public override double Fit(int axis, in Model x, in Model y, double radius)
    {
        if (!double.IsFinite(Rows.AbsSum(x) + Rows.AbsSum(y)))
            return 0;
        ((Rational minV, Rational maxV), (Rational minT, Rational maxT)) = (Range(Frame.V, x), Range(Frame.T, y));
        Use(MapWindow.On(_map, new RationalBox(minV, maxV, minT, maxT)));
        return base.Fit(axis, x, y, radius);
    }

    /// <summary>About the range of a model, but much wider than the error of the frame's origin.</summary>
    private (Rational Lo, Rational Hi) Range(Rational origin, in Model model)
    {
        Rational middle = origin + Rational.FromDouble(model[0]);
        Rational half = Rational.Dyadic(1, Math.Max(Math.ILogB(Rows.AbsSum(model)), -Frame.Bits / 2));
        return (middle - half, middle + half);
    }
}
