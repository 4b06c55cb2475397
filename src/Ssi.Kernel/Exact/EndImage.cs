using Ssi.Approximation;

namespace Ssi.Exact;

/// <summary>Takes paths in the frame of a run's end into space, where the map's denominator is not zero at that end.</summary>
internal class EndImage(LocalFrame frame, PlaneMap map)
{
    /// <summary>The length over which the map's stretch is measured, in the square.</summary>
    private const double Probe = 1e-9;

    private (RoundedMap Map, (Box2 Offset, Box2 Scale) Place) _window = (map.Window.Map, map.Window.From(frame));
    private Model _x, _y;
    private int _axis;
    private double _slip;

    /// <summary>About how much the rounding of the map adds to a radius near the end.</summary>
    public double Noise => Spread(frame.Point);

    protected LocalFrame Frame => frame;

    protected PlaneMap Map => map;

    /// <summary>A guess at how far from the end the image is still within a distance of the end's.</summary>
    public virtual double Reach(double distance)
    {
        Interval around = Interval.Around(0, Probe / Math.Max(_window.Place.Scale.X.Hi, _window.Place.Scale.Y.Hi));
        return distance / Spread(new Box2(around, around)) * around.Hi;
    }

    /// <summary>A bound on how far the image of the rest of the run is from that of its present point.</summary>
    /// <param name="here">Encloses the present point.</param>
    /// <param name="exactly">Finds that point.</param>
    /// <param name="wanted">A bound that would do.</param>
    public virtual double Remainder(in Box2 here, Func<PlanePoint> exactly, double wanted) => Spread(here.Hull(frame.Point));

    /// <summary>Fits the image of a path, and guesses how wide a fence about the path leaves the tube within a radius.</summary>
    /// <param name="axis">The coordinate that is the path's parameter.</param>
    /// <param name="x">The model of the first coordinate.</param>
    /// <param name="y">The model of the second.</param>
    /// <param name="radius">The radius.</param>
    public virtual double Fit(int axis, in Model x, in Model y, double radius)
    {
        (_axis, _x, _y) = (axis, x, y);
        (Box2 offset, Box2 scale) = _window.Place;
        _slip = Math.Max(Move(x, offset.X, scale.X, map.Path.Model(0)), Move(y, offset.Y, scale.Y, map.Path.Model(1)));
        map.Path.Prepare();
        map.Image.Fit(_window.Map, map.Path);
        double least = map.Image.Radius(_slip), reach = ModelPath.Margin / 2;
        for (int i = 0; i < 3 && least < radius && map.Image.Radius(reach) is var reached && !(reached <= radius); i++)
            reach *= double.IsFinite(reached) ? (radius - least) / (reached - least) : Probe;
        return least < radius ? reach / scale[1 - axis].Hi : 0;
    }

    /// <summary>Adds the tube of a piece that stays near the fitted path, unless its radius exceeds a limit.</summary>
    /// <param name="along">How near, in the coordinate that is the parameter.</param>
    /// <param name="across">How near, in the other.</param>
    /// <param name="limit">The largest radius.</param>
    /// <param name="graph">Gets the tube.</param>
    public bool TryAdd(double along, double across, double limit, CurveGraph graph)
    {
        Box2 scale = _window.Place.Scale;
        double reach = Rounding.Up(Math.Max(along * scale[_axis].Hi, across * scale[1 - _axis].Hi) + _slip);
        if (!(map.Image.Radius(reach) <= limit))
            return false;
        ref Tube tube = ref graph.AddTube();
        map.Image.CopyTo(ref tube, reach);
        tube.First.Patch = map.Patch;
        double slip = Math.Max(Move(_x, frame.Origin.X, 1, tube.First.X), Move(_y, frame.Origin.Y, 1, tube.First.Y));
        tube.First.Radius = Rounding.Up(Math.Max(along, across) + slip);
        return true;
    }

    protected void Use(MapWindow other) => _window = (other.Map, other.From(frame));

    /// <summary>Writes offset + scale · model, and returns a bound on the error of that.</summary>
    private static double Move(in Model model, Interval offset, Interval scale, Span<double> moved)
    {
        Rows.Affine(model, scale.Mid, 0, moved);
        moved[0] += offset.Mid;
        return Rounding.Up(
            Rows.AbsSum(model) * (scale.Radius + Rounding.Unit * scale.Hi) + offset.Radius + Rounding.Unit * Math.Abs(moved[0]));
    }

    /// <summary>A bound on the diameter of the image of the part of a small box that is in the window.</summary>
    private double Spread(in Box2 box)
    {
        (Box2 offset, Box2 scale) = _window.Place;
        Interval side = Box2.Square.X;
        var inside =
            new Box2(Interval.Intersect(offset.X + scale.X * box.X, side), Interval.Intersect(offset.Y + scale.Y * box.Y, side));
        return 2 * _window.Map.Near(inside).Radius;
    }
}
