using System.Globalization;
using System.Text.Json;
using Ssi.Algebra;
using Ssi.Geometry;

namespace Ssi.Kernel.Tests.Snapping;

/// <summary>Writes the surfaces of problem files as NURBS, with the choices that a modeller has made at random.</summary>
internal sealed class Exporter(Random random)
{
    public static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static double Real(JsonElement number) =>
        Rational.Parse(number.ValueKind == JsonValueKind.String ? number.GetString()! : number.GetRawText()).ToDouble();

    public static Point3 Point(JsonElement point) => new(Real(point[0]), Real(point[1]), Real(point[2]));

    /// <param name="surface">The surface.</param>
    /// <param name="cover">For a plane: the points that its piece must reach past.</param>
    public Net Export(JsonElement surface, Point3[] cover)
    {
        Net net = surface.GetProperty("type").GetString() switch
        {
            "nurbs" => Copy(surface),
            "parametric" => FormulaExporter.Export(surface),
            "plane" => Plane(At("point"), At("normal"), cover),
            "sphere" => Revolve(At("center"), Axis(), Shifted(Arcs(-Math.PI / 2, Math.PI, random.Next(2, 4)), 0, Size("radius"))),
            "torus" => Revolve(At("center"), At("axis"), Shifted(Circle(), Size("majorRadius"), Size("minorRadius"))),
            "cylinder" => Frustum(Size("radius"), Size("radius")),
            _ => Frustum(Size("baseRadius"), Size("topRadius")),
        };
        if (surface.TryGetProperty("transform", out JsonElement rows))
            net = net.Map(p => new Point3(Apply(rows[0], p), Apply(rows[1], p), Apply(rows[2], p)));
        return random.Next(2) == 0 ? net : net.Transpose();

        Point3 At(string key) => Point(surface.GetProperty(key));

        double Size(string key) => Real(surface.GetProperty(key));

        Net Frustum(double low, double high) => Revolve(
            At("base"), At("top") - At("base"),
            new(1, [0, 0, 1, 1], [((low, 0), 1), ((high, At("top").DistanceTo(At("base"))), 1)]));

        static double Apply(JsonElement row, Point3 p) => Point(row).Dot(p) + Real(row[3]);
    }

    public Point3 Direction() =>
        new Point3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Unit();

    private static Net Copy(JsonElement surface)
    {
        Point3[] points = [.. Entries("points").Select(Point)];
        double[] weights = surface.TryGetProperty("weights", out _) ? [.. Entries("weights").Select(Real)]
            : [.. points.Select(_ => 1.0)];
        JsonElement degree = surface.GetProperty("degree"), knots = surface.GetProperty("knots");
        return new Net(
            degree[0].GetInt32(), degree[1].GetInt32(), [.. knots[0].EnumerateArray().Select(Real)],
            [.. knots[1].EnumerateArray().Select(Real)],
            points, weights);

        IEnumerable<JsonElement> Entries(string key) =>
            surface.GetProperty(key).EnumerateArray().SelectMany(row => row.EnumerateArray());
    }

    /// <summary>An arc of the unit circle in equal quadratic pieces.</summary>
    private static Curve<(double X, double Y)> Arcs(double start, double sweep, int pieces)
    {
        double half = sweep / pieces / 2;
        return new(2, Curve<double>.KnotsOf(2, pieces), [.. Enumerable.Range(0, 2 * pieces + 1).Select(k =>
        {
            double weight = k % 2 == 0 ? 1 : Math.Cos(half);
            return ((Math.Cos(start + k * half) / weight, Math.Sin(start + k * half) / weight), weight);
        })]);
    }

    private static Curve<(double X, double Y)> Shifted(Curve<(double X, double Y)> curve, double shift, double scale) =>
        curve with { Points = [.. curve.Points.Select(p => ((shift + scale * p.Point.X, scale * p.Point.Y), p.Weight))] };

    /// <summary>Mostly with its seam on an axis, where designs have their special points.</summary>
    private Curve<(double X, double Y)> Circle()
    {
        double start = random.Next(4) == 0 ? 2 * Math.PI * random.NextDouble() : random.Next(4) * Math.PI / 2;
        if (random.Next(5) > 0)
            return Arcs(start, 2 * Math.PI, random.Next(3) == 0 ? 3 : 4);
        (double sin, double cos) = Math.SinCos(start);
        (double X, double Y)[] halves = [(1, 0), (1, 2), (-1, 2), (-1, 0), (-1, -2), (1, -2), (1, 0)];
        return new(3, Curve<double>.KnotsOf(3, 2),
            [.. halves.Select((p, k) => ((cos * p.X - sin * p.Y, sin * p.X + cos * p.Y), k % 3 == 0 ? 1 : 1.0 / 3))]);
    }

    private Point3 Axis() => random.Next(6) switch { 0 => Direction(), 1 => new(1, 0, 0), 2 => new(0, 1, 0), _ => new(0, 0, 1) };

    private static (Point3 U, Point3 V) Across(Point3 axis)
    {
        Point3 v = axis.Cross(Math.Abs(axis.Unit().X) < 0.9 ? new Point3(1, 0, 0) : new Point3(0, 1, 0)).Unit();
        return (v.Cross(axis.Unit()), v);
    }

    private Net Plane(Point3 point, Point3 normal, Point3[] cover)
    {
        (Point3 u, Point3 v) = Across(normal);
        double reach =
            (1.1 + random.NextDouble()) * cover.Max(p => Math.Max(Math.Abs((p - point).Dot(u)), Math.Abs((p - point).Dot(v))));
        return Net.Quad(point - reach * (u + v), 2 * reach * u, 2 * reach * v);
    }

    /// <summary>Turns a profile of radii and heights about an axis.</summary>
    private Net Revolve(Point3 origin, Point3 axis, Curve<(double X, double Y)> profile)
    {
        (Point3 u, Point3 v) = Across(axis);
        Curve<(double X, double Y)> circle = Circle();
        var grid = circle.Points.SelectMany(turn => profile.Points.Select(p => (
            Point: origin + p.Point.X * (turn.Point.X * u + turn.Point.Y * v) + p.Point.Y * axis.Unit(),
            Weight: turn.Weight * p.Weight)));
        return new Net(circle.Degree, profile.Degree, circle.Knots, profile.Knots, [.. grid.Select(p => p.Point)],
            [.. grid.Select(p => p.Weight)]);
    }
}
