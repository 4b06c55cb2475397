using Ssi.Geometry;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>Triangles that give curves and points a body, for a 3D viewer.</summary>
internal static class Solids
{
    private const int TubeSides = 8;

    public static List<Corner> Tube(ReadOnlySpan<Point3> polyline, double radius)
    {
        var points = new List<Point3>();
        for (int i = 0; i < polyline.Length; i++)
        {
            if (i == 0 || polyline[i].DistanceTo(points[^1]) > (i == polyline.Length - 1 ? 0 : radius))
                points.Add(polyline[i]);
        }

        var mesh = new Mesh();
        (Point3 across, Corner[] previous) = (new Point3(0.53, 0.31, 0.79), []);
        for (int i = 0; i < points.Count; i++)
        {
            Point3 center = points[i];
            Point3 along = Unit(points[Math.Min(i + 1, points.Count - 1)] - points[Math.Max(i - 1, 0)]);
            across = Unit(across - across.Dot(along) * along);
            Corner[] ring =
            [
                .. Enumerable.Range(0, TubeSides + 1).Select(k => double.SinCosPi(2.0 * k / TubeSides))
                    .Select(turn => turn.CosPi * across + turn.SinPi * along.Cross(across))
                    .Select(n => new Corner(center + radius * n, n)),
            ];
            for (int k = 1; k < previous.Length; k++)
                mesh.Add(previous[k - 1], previous[k], ring[k], ring[k - 1]);
            previous = ring;
        }

        return mesh.Corners;
    }

    public static List<Corner> Block(Box3 box)
    {
        Point3[] corners = Corners(box);
        var mesh = new Mesh();
        foreach (int[] face in (int[][])[[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]])
            mesh.Add([.. face.Select(i => new Corner(corners[i], 0.5 * (corners[face[0]] + corners[face[2]]) - box.Mid))]);
        return mesh.Corners;
    }
}
