using System.Numerics;
using Ssi.Geometry;
using Ssi.Surfaces;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>The curve in the parameters of one surface. A primitive has none, so it lends its natural coordinates.</summary>
/// <param name="Title">What the two coordinates are.</param>
/// <param name="Tint">The colour of the surface.</param>
/// <param name="Grid">For each coordinate, its range and the knots between, in rising order.</param>
/// <param name="OnEdge">The coordinates of the points of an edge's polyline.</param>
/// <param name="OnPoint">The coordinates of a point that is on no edge.</param>
internal sealed record ParameterPlane(
    string Title, string Tint, double[][] Grid, Func<Edge, ParameterPoint[]> OnEdge, Func<Point3, ParameterPoint> OnPoint)
{
    private static readonly double[] Turn = [-Math.PI, -Math.PI / 2, 0, Math.PI / 2, Math.PI];

    /// <summary>One for each surface that has coordinates; failing that, the view from above.</summary>
    public static ParameterPlane[] Of(Problem problem, Scene scene)
    {
        ParameterPlane[] planes = [.. new[] { Of(problem.A, 0, scene), Of(problem.B, 1, scene) }.OfType<ParameterPlane>()];
        return planes.Length > 0 ? planes : [Projection("seen from above", Palette.Grid, scene.Region, dropped: 2)];
    }

    public void Draw(Svg svg, Intersection result, double left, double top, double width, double height)
    {
        svg.Text(left, top - 9, Title);
        svg.Element("rect", ("x", left), ("y", top), ("width", width), ("height", height), ("fill", Tint), ("fill-opacity", 0.22),
            ("stroke", Palette.Muted));
        foreach (double x in Grid[0][1..^1].Select(u => Place(new ParameterPoint(u, 0)).X))
            svg.Line(x, top + 1, x, top + height - 1, "white", 0.8);
        foreach (double y in Grid[1][1..^1].Select(v => Place(new ParameterPoint(0, v)).Y))
            svg.Line(left + 1, y, left + width - 1, y, "white", 0.8);
        svg.Text(left, top + height + 15, Label(Grid[0][0]), 11, "start", Palette.Muted);
        svg.Text(left + width, top + height + 15, Label(Grid[0][^1]), 11, "end", Palette.Muted);
        svg.Text(left - 5, top + height, Label(Grid[1][0]), 11, "end", Palette.Muted);
        svg.Text(left - 5, top + 9, Label(Grid[1][^1]), 11, "end", Palette.Muted);

        var ends = new List<(Vertex Vertex, Point3 Place)>();
        foreach (Edge edge in result.Edges)
        {
            Point3[] places = Array.ConvertAll(OnEdge(edge), Place);
            foreach (Point3[] run in Runs(places, edge.Polyline.Points, Math.Min(width, height) / 3))
                svg.Path(run, Palette.Edges[(int)edge.Contact].Colour, 2);
            if (places.Length > 0)
                ends.AddRange((result.Vertices[edge.From], places[0]), (result.Vertices[edge.To], places[^1]));
        }

        foreach (Vertex isolated in result.Vertices.Where(vertex => vertex.Degree == 0))
            ends.Add((isolated, Place(OnPoint(isolated.Point))));
        foreach ((Vertex vertex, Point3 place) in ends.Distinct())
        {
            if (Palette.Of(vertex) is var (_, colour))
                svg.Dot(place, colour);
        }

        Point3 Place(ParameterPoint p) => new(left + width * Share(p.U, Grid[0]), top + height * (1 - Share(p.V, Grid[1])), 0);

        static double Share(double value, double[] range) =>
            double.MinNumber(Math.Max((value - range[0]) / (range[^1] - range[0]), 0), 1);

        static string Label(double value) => (value < 0 ? "−" : "") + Math.Abs(value) switch
        {
            Math.PI => "π",
            Math.PI / 2 => "π/2",
            var size => Invariant($"{size:G3}"),
        };
    }

    /// <summary>
    /// Breaks the path at seams and poles: where a step is long in the plane, and is no large share of the edge in space.
    /// </summary>
    private static List<Point3[]> Runs(Point3[] places, ReadOnlySpan<Point3> points, double jump)
    {
        double size = Around(points.ToArray())?.Radius ?? 0;
        var runs = new List<Point3[]>();
        for (int start = 0, i = 1; i <= places.Length; i++)
        {
            if (i < places.Length
                && (places[i].DistanceTo(places[i - 1]) < jump || points[i].DistanceTo(points[i - 1]) > size / 2))
                continue;
            runs.Add(places[start..i]);
            start = i;
        }

        return runs;
    }

    private static ParameterPlane? Of(Surface surface, int side, Scene scene)
    {
        (string name, string tint) = ($"on {"ab"[side]}", Palette.Surfaces[side]);
        return surface.Shapes switch
        {
            [{ HasParameters: true, Atlas: { } atlas }] => new ParameterPlane(
                $"{name}: its parameters", tint, [Knots(atlas, p => p.U), Knots(atlas, p => p.V)],
                edge => [.. side == 0 ? edge.Polyline.OnA : edge.Polyline.OnB], point => Invert(atlas, point)),
            [{ IsPlane: true, Equation.F.Exact: var f }] => Projection(
                name, tint, scene.Region, Enumerable.Range(0, 3).MaxBy(axis => BigInteger.Abs(f.Derivative(axis).ConstantTerm))),
            [{ Primitive: { } primitive }] => Revolution(name, tint, primitive),
            _ => null,
        };
    }

    private static double[] Knots(Atlas atlas, Func<ParameterPoint, double> coordinate)
    {
        // Only a closed parameter can fall from one side of a patch to the other: its angle wraps.
        (double Low, double High)[] sides =
            [.. atlas.Patches.Select(p => (coordinate(p.ParametersAt(-1, -1)), coordinate(p.ParametersAt(1, 1))))];
        double[] knots = [.. sides.SelectMany(side => new[] { side.Low, side.High }).Distinct().Order()];
        return sides.Any(side => side.Low > side.High) ? Turn : knots.Length > 1 ? knots : [knots[0] - 1, knots[0] + 1];
    }

    /// <summary>The nearest of a grid of points, which is close enough for a dot.</summary>
    private static ParameterPoint Invert(Atlas atlas, Point3 point)
    {
        const int half = 60;
        double[] steps = [.. Enumerable.Range(-half, 2 * half + 1).Select(i => (double)i / half)];
        (Patch patch, double x, double y) = atlas.Patches.OrderBy(p => p.Box.IsApartFrom(point))
            .ThenBy(p => p.Origin.DistanceTo(point)).Take(4)
            .SelectMany(p => steps.SelectMany(x => steps.Select(y => (Patch: p, X: x, Y: y))))
            .MinBy(site => double.MinNumber(site.Patch.At(site.X, site.Y).Point.DistanceTo(point), double.MaxValue));
        return patch.ParametersAt(x, y);
    }

    private static ParameterPlane Projection(string name, string tint, Box3 region, int dropped)
    {
        (int u, int v) = (dropped == 0 ? 1 : 0, dropped == 2 ? 1 : 2);
        double[][] grid = [[region[u].Lo, region[u].Hi], [region[v].Lo, region[v].Hi]];
        return OfPoints($"{name}: {"xyz"[u]} and {"xyz"[v]}", tint, grid, p => new ParameterPoint(p[u], p[v]));
    }

    private static ParameterPlane Revolution(string name, string tint, Primitive shape)
    {
        Point3 origin = shape.Origin.Nearest;
        Point3 along = shape.Kind == PrimitiveKind.Cone ? shape.Second.Nearest - origin : shape.Second.Nearest;
        Point3 axis = Unit(along);
        Point3 second = Unit(axis.Cross(Math.Abs(axis.X) < 0.9 ? new Point3(1, 0, 0) : new Point3(0, 1, 0)));
        Point3 first = second.Cross(axis);
        double radius = shape.Radius.ToDouble();
        (string Name, double[] Range, Func<double, double, double> Of) v = shape.Kind switch
        {
            PrimitiveKind.Sphere =>
                ("longitude and latitude", [-Math.PI / 2, 0, Math.PI / 2], (height, across) => Math.Atan2(height, across)),
            PrimitiveKind.Torus => ("its two angles", Turn, (height, across) => Math.Atan2(height, across - radius)),
            _ => ("angle and height", [0, along.Length], (height, _) => height),
        };
        return OfPoints($"{name}: {v.Name}", tint, [Turn, v.Range], point =>
        {
            Point3 q = point - origin;
            return new ParameterPoint(Math.Atan2(q.Dot(second), q.Dot(first)), v.Of(q.Dot(axis), q.Cross(axis).Length));
        });
    }

    private static ParameterPlane OfPoints(string title, string tint, double[][] grid, Func<Point3, ParameterPoint> of) =>
        new(title, tint, grid, edge => [.. edge.Polyline.Points.ToArray().Select(of)], of);
}
