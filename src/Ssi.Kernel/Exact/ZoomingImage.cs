namespace Ssi.Exact;

/// <summary>
/// An <see cref="EndImage"/> that expands the map afresh around each path. That costs exact arithmetic, but its rounding errors
/// then have the scale of the path and not that of the patch.
/// </summary>
internal class ZoomingImage(LocalFrame frame, PlaneMap map) : EndImage(frame, map)
{
    public override double Remainder(in Box2 here, Func<PlanePoint> exactly, double wanted)
    {
        Box2 rest = here.Hull(Frame.Point);
        Zoom(0, rest.X.Magnitude, 0, rest.Y.Magnitude);
        return base.Remainder(here, exactly, wanted);
    }

    public override double Fit(int axis, in Model x, in Model y, double radius)
    {
        (double sizeX, double sizeY) = (Rows.AbsSum(x), Rows.AbsSum(y));
        if (!double.IsFinite(sizeX + sizeY))
            return 0;
        Zoom(x[0], sizeX / 2, y[0], sizeY / 2);
        return base.Fit(axis, x, y, radius);
    }

    private void Zoom(double x, double radiusX, double y, double radiusY)
    {
        ((Rational minV, Rational maxV), (Rational minT, Rational maxT)) =
            (Range(Frame.V, x, radiusX), Range(Frame.T, y, radiusY));
        Use(MapWindow.On(Map.Exact, new RationalBox(minV, maxV, minT, maxT)));
    }

    /// <summary>Holds a range of local values, and is much wider than the error of the frame's origin.</summary>
    private (Rational Lo, Rational Hi) Range(Rational origin, double center, double radius)
    {
        Rational middle = origin + Rational.FromDouble(center);
        Rational half = Rational.Dyadic(1, Math.Max(Math.ILogB(radius) + 1, -Frame.Bits / 2));
        return (middle - half, middle + half);
    }
}
