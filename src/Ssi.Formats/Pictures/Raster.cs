using System.Numerics;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>
/// The two surfaces as pixels, each with its own depth buffer so that one shows through the other. Sorted SVG polygons would
/// be ragged just where the surfaces meet.
/// </summary>
internal sealed class Raster
{
    private const float FrontOpacity = 0.8f;

    /// <summary>A step in depth, in units of the picture, that is a silhouette and not a slope.</summary>
    private const double Cliff = 10;

    private static readonly Point3 Light = Unit(new Point3(-0.5, -0.7, 0.6));
    private static readonly Point3 Halfway = Unit(Light + new Point3(0, 0, 1));

    private readonly int _width, _height;
    private readonly double _density;
    private readonly (float Nearness, Half Diffuse, Half Gloss)[][] _layers;

    /// <summary>The density is the number of pixels to a unit of the picture.</summary>
    public Raster(Scene scene, Camera camera, double width, double height, double density)
    {
        (_width, _height, _density) = ((int)(width * density), (int)(height * density), density);
        _layers = [.. scene.Meshes.Select(_ => new (float, Half, Half)[_width * _height])];
        foreach ((List<Corner> mesh, (float, Half, Half)[] layer) in scene.Meshes.Zip(_layers))
        {
            Array.Fill(layer, (float.NegativeInfinity, default, default));
            for (int i = 0; i < mesh.Count; i += 3)
                Fill(layer, Seen(mesh[i]), Seen(mesh[i + 1]), Seen(mesh[i + 2]));
        }

        Corner Seen(Corner corner) => new(density * camera.Project(corner.Point), camera.Turn(corner.Normal));
    }

    /// <summary>
    /// Whether no surface is well in front of a projected point. The pixels around it count, as slopes can be steep.
    /// </summary>
    public bool Shows(Point3 point)
    {
        (int x, int y) = ((int)(point.X * _density), (int)(point.Y * _density));
        foreach (var layer in _layers)
        {
            float farthest = Math.Min(
                Math.Min(Nearness(layer, x - 1, y), Nearness(layer, x + 1, y)),
                Math.Min(Nearness(layer, x, y - 1), Nearness(layer, x, y + 1)));
            if (farthest > (point.Z + Cliff / 3) * _density)
                return false;
        }

        return true;
    }

    public byte[] ToPng()
    {
        Vector3[] colours = Array.ConvertAll(Palette.Surfaces, Palette.Rgb);
        return Png.Encode(_width, _height, (x, y) =>
        {
            int front = Nearness(_layers[0], x, y) >= Nearness(_layers[1], x, y) ? 0 : 1;
            Vector3? top = Shade(_layers[front], colours[front], x, y);
            Vector3? behind = Shade(_layers[1 - front], colours[1 - front], x, y);
            return Vector3.Lerp(behind ?? top ?? Vector3.One, top ?? Vector3.One, FrontOpacity);
        });
    }

    private Vector3? Shade((float Nearness, Half Diffuse, Half Gloss)[] layer, Vector3 colour, int x, int y)
    {
        (float nearness, Half diffuse, Half gloss) = layer[y * _width + x];
        if (float.IsNegativeInfinity(nearness))
            return null;

        // A slope, however steep, has no second difference.
        float bend = Math.Max(
            2 * nearness - Nearness(layer, x - 1, y) - Nearness(layer, x + 1, y),
            2 * nearness - Nearness(layer, x, y - 1) - Nearness(layer, x, y + 1));
        Vector3 lit = Vector3.Lerp(colour * colour * 0.55f, colour * 1.08f, (float)diffuse);
        return bend > Cliff * _density ? 0.45f * colour : Vector3.Lerp(lit, Vector3.One, 0.45f * (float)gloss);
    }

    private float Nearness((float Nearness, Half, Half)[] layer, int x, int y) =>
        (uint)x < _width && (uint)y < _height ? layer[y * _width + x].Nearness : float.NegativeInfinity;

    private void Fill((float Nearness, Half, Half)[] layer, Corner a, Corner b, Corner c)
    {
        (Point3 p, Point3 u, Point3 v) = (a.Point, b.Point - a.Point, c.Point - a.Point);
        double inverse = 1 / (u.X * v.Y - u.Y * v.X);
        (int left, int right) = Span(p.X, u.X, v.X, _width);
        (int top, int bottom) = Span(p.Y, u.Y, v.Y, _height);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                (double dx, double dy) = (x + 0.5 - p.X, y + 0.5 - p.Y);
                (double s, double t) = ((dx * v.Y - dy * v.X) * inverse, (u.X * dy - u.Y * dx) * inverse);
                float nearness = (float)(p.Z + s * u.Z + t * v.Z);
                if (!(s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9 && nearness > layer[y * _width + x].Nearness))
                    continue;
                Point3 normal = Unit((1 - s - t) * a.Normal + s * b.Normal + t * c.Normal);
                normal = normal.Z < 0 ? -1 * normal : normal;
                double diffuse = Math.Pow(0.5 + 0.5 * normal.Dot(Light), 2);
                double gloss = Math.Pow(Math.Max(0, normal.Dot(Halfway)), 60);
                layer[y * _width + x] = (nearness, (Half)diffuse, (Half)gloss);
            }
        }

        static (int, int) Span(double start, double first, double second, int size) => (
            (int)Math.Max(0, Math.Ceiling(start + Math.Min(0, Math.Min(first, second)) - 0.5)),
            (int)Math.Min(size - 1, Math.Floor(start + Math.Max(0, Math.Max(first, second)) - 0.5)));
    }
}
