using Ssi.Geometry;

namespace Ssi.Formats.Pictures;

/// <summary>The bits of geometry that all pictures need.</summary>
internal static class Figures
{
    /// <summary>The zero vector stays zero.</summary>
    public static Point3 Unit(Point3 v) => v.Length > 0 ? 1 / v.Length * v : default;

    public static Box3 Box(Point3 min, Point3 max) => ((Box3)min).Hull(max);

    public static Box3? Around(IEnumerable<Point3> points) =>
        points.Aggregate((Box3?)null, (box, point) => box?.Hull(point) ?? (Box3)point);

    /// <summary>The bits of a corner's index say whether its x, y and z are high.</summary>
    public static Point3[] Corners(Box3 box) =>
    [
        .. Enumerable.Range(0, 8).Select(bits => new Point3(
            (bits & 1) == 0 ? box.X.Lo : box.X.Hi, (bits & 2) == 0 ? box.Y.Lo : box.Y.Hi, (bits & 4) == 0 ? box.Z.Lo : box.Z.Hi)),
    ];
}
