namespace Ssi.Geometry;

internal static class Directions
{
    /// <summary>The vector scaled to about unit length, in plain floating point.</summary>
    public static Point3 Unit(this Point3 vector) => 1 / vector.Length * vector;
}
