using Ssi.Geometry;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>A parallel projection that fits some points into a rectangle of a picture, with z upward.</summary>
internal sealed class Camera
{
    private readonly Point3 _right, _down, _toward, _origin, _center;

    /// <summary>The angles are in degrees: around the z axis from the x axis, and above the horizon.</summary>
    public Camera(
        double azimuth, double elevation, IEnumerable<Point3> subject, double left, double top, double width, double height)
    {
        (double sinA, double cosA) = double.SinCosPi(azimuth / 180);
        (double sinE, double cosE) = double.SinCosPi(elevation / 180);
        (_right, _toward) = (new Point3(-sinA, cosA, 0), new Point3(cosA * cosE, sinA * cosE, sinE));
        _down = _right.Cross(_toward);
        Box3 seen = Around(subject.Select(Turn)) ?? default;
        double scale = 0.94 * Math.Min(width / seen.X.Width, height / seen.Y.Width);
        Scale = seen.Radius > 1e-14 * seen.Magnitude && scale < 1e100 ? scale : 1;
        (_origin, _center) = (seen.Mid, new Point3(left + width / 2, top + height / 2, 0));
    }

    public double Scale { get; }

    /// <summary>A direction as the viewer sees it: to the right, downward, and toward the viewer.</summary>
    public Point3 Turn(Point3 vector) => new(vector.Dot(_right), vector.Dot(_down), vector.Dot(_toward));

    /// <summary>The place in the picture, and the nearness to the viewer in the same units.</summary>
    public Point3 Project(Point3 point) => _center + Scale * (Turn(point) - _origin);

    public Point3[] Project(ReadOnlySpan<Point3> points) => Array.ConvertAll(points.ToArray(), Project);
}
