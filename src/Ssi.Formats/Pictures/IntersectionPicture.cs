using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>The SVG picture of an intersection: the view in space, the parameter planes beside it, and a legend.</summary>
internal static class IntersectionPicture
{
    private const double Width = 1100, ViewWidth = 740, Top = 70, ViewHeight = 560, Margin = 24;

    /// <summary>Two pixels to a unit, so that viewers smooth the edges.</summary>
    private const double Density = 2;

    private static readonly (double Azimuth, double Elevation, double Preference)[] Views =
        [(-55, 30, 1.2), (-20, 30, 1), (35, 30, 1), (70, 30, 1), (125, 30, 1), (215, 30, 1), (-55, 50, 1), (-55, -22, 0.5)];

    public static void Write(Stream stream, Problem problem, Intersection result)
    {
        var scene = new Scene(problem, result);
        Camera camera = BestView(scene);
        var raster = new Raster(scene, camera, ViewWidth, Top + ViewHeight, Density);
        string title = problem.Name.Length > 0 ? problem.Name : "Intersection";
        using var svg = new Svg(stream, Width, Top + ViewHeight + 66, title);
        svg.Image(0, 0, ViewWidth, Top + ViewHeight, raster.ToPng());
        svg.Heading(Margin, title, result.Status, result.Tolerance, Description.Of(result));

        bool hasHidden = false;
        foreach (Edge edge in result.Edges)
            hasHidden |= DrawEdge(svg, raster, camera.Project(edge.Polyline.Points), Palette.Edges[(int)edge.Contact].Colour);
        foreach (var marks in scene.Marks.GroupBy(mark => mark.Colour))
            svg.Highlight(marks.Select(mark => Array.ConvertAll(camera.Project(Corners(mark.Box)), InView)), marks.Key);
        foreach (Vertex vertex in result.Vertices)
        {
            if (Palette.Of(vertex) is var (_, colour))
                svg.Dot(camera.Project(vertex.Point), colour, 6);
        }

        DrawAxes(svg, camera);
        ParameterPlane[] planes = ParameterPlane.Of(problem, scene);
        double size = planes.Length == 1 ? 290 : 225, spacing = ViewHeight / planes.Length;
        for (int i = 0; i < planes.Length; i++)
            planes[i].Draw(svg, result, Width - Margin - 290, Top + i * spacing + (spacing - size) / 2, 290, size);
        DrawLegend(svg, scene, hasHidden);
    }

    private static Point3 InView(Point3 p) => new(Math.Clamp(p.X, Margin, ViewWidth), Math.Clamp(p.Y, Top, Top + ViewHeight), 0);

    /// <summary>Of a few directions, the one that shows most of the curve.</summary>
    private static Camera BestView(Scene scene)
    {
        Point3[][] curves = [.. scene.Result.Edges.Select(edge => edge.Polyline.Points.ToArray())];
        IEnumerable<Point3> surfaces = scene.Meshes.SelectMany(mesh => mesh).Select(corner => corner.Point);
        Point3[] subject = [.. surfaces.Concat(curves.SelectMany(curve => curve)).Distinct()];
        return Views.Select(view => (Camera: Look(view.Azimuth, view.Elevation), view.Preference))
            .MaxBy(view => view.Preference * (Shown(view.Camera) + 1)).Camera;

        Camera Look(double azimuth, double elevation) => new(azimuth, elevation, subject, 0, Top, ViewWidth, ViewHeight);

        int Shown(Camera camera)
        {
            var sketch = new Raster(scene, camera, ViewWidth, Top + ViewHeight, density: 0.25);
            return curves.Sum(curve => Steps(camera.Project(curve)).Count(sketch.Shows));
        }
    }

    /// <summary>Points of a projected polyline about two units apart.</summary>
    private static IEnumerable<Point3> Steps(Point3[] points)
    {
        Point3 last = points.FirstOrDefault();
        for (int i = 0; i < points.Length; i++)
        {
            double gap = double.Hypot(points[i].X - last.X, points[i].Y - last.Y);
            if (gap < 2 && i > 0 && i < points.Length - 1)
                continue;
            int count = (int)Math.Clamp(gap / 2, 1, Width);
            for (int k = 1; k <= count; k++)
                yield return last + (double)k / count * (points[i] - last);
            last = points[i];
        }
    }

    /// <returns>Whether some of it is hidden.</returns>
    private static bool DrawEdge(Svg svg, Raster raster, Point3[] projected, string colour)
    {
        List<Point3> points = [.. Steps(projected)];
        bool hasHidden = false;
        for (int start = 0, end = 1; end < points.Count; end++)
        {
            bool isShown = raster.Shows(points[end]);
            if (end + 1 < points.Count && raster.Shows(points[end + 1]) == isShown)
                continue;
            svg.Path(points[start..(end + 1)], colour, isShown ? 3 : 1.3, isShown ? "none" : "4 4");
            (start, hasHidden) = (end, hasHidden || !isShown);
        }

        return hasHidden;
    }

    private static void DrawAxes(Svg svg, Camera camera)
    {
        var origin = new Point3(Margin + 30, Top + ViewHeight - 30, 0);
        (string, Point3)[] axes = [("x", new(1, 0, 0)), ("y", new(0, 1, 0)), ("z", new(0, 0, 1))];
        foreach ((string name, Point3 axis) in axes)
        {
            Point3 direction = camera.Turn(axis);
            Point3 label = origin + 26 * direction + 8 * Unit(direction with { Z = 0 });
            svg.Path([origin, origin + 26 * direction], Palette.Muted, 1.2);
            svg.Text(label.X, label.Y + 4, name, 12, "middle", Palette.Muted);
        }
    }

    private static void DrawLegend(Svg svg, Scene scene, bool hasHidden)
    {
        var at = new Point3(Margin, Top + ViewHeight + 28, 0);
        for (int i = 0; i < 2; i++)
            Entry($"surface {"ab"[i]}", () => svg.Dot(at + new Point3(11, 0, 0), Palette.Surfaces[i], 9));
        foreach ((string label, string colour) in scene.Result.Edges.Select(edge => Palette.Edges[(int)edge.Contact]).Distinct())
            Entry(label, () => svg.Line(at.X, at.Y, at.X + 22, at.Y, colour, 3));
        if (hasHidden)
            Entry("hidden", () => svg.Line(at.X, at.Y, at.X + 22, at.Y, Palette.Text, 1.3, "4 4"));
        foreach ((string label, string colour) in scene.Result.Vertices.Select(Palette.Of).OfType<(string, string)>().Distinct())
            Entry(label, () => svg.Dot(at + new Point3(14, 0, 0), colour, 6));
        foreach ((string label, string colour) in scene.Marks.Select(mark => (mark.Label, mark.Colour)).Distinct())
            Entry(label, () => svg.Highlight([[at + new Point3(12, 0, 0)]], colour));

        void Entry(string label, Action drawSample)
        {
            double width = 52 + 6.4 * label.Length;
            at = at.X + width > Width ? new Point3(Margin, at.Y + 22, 0) : at;
            drawSample();
            svg.Text(at.X + 29, at.Y + 4.5, label);
            at = at with { X = at.X + width };
        }
    }
}
