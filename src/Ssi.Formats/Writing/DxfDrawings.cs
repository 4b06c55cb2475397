using System.Globalization;

namespace Ssi.Formats.Writing;

/// <summary>What goes into the DXF drawing of each kind of result.</summary>
internal static class DxfDrawings
{
    private const int Red = 1, Blue = 5, Black = 7, Grey = 8;

    /// <summary>An arc that replaces this many cubics is a circle of the design. On a free form it replaces few.</summary>
    private const int CubicsPerArc = 5;

    public static DxfDocument Of(Intersection result, Units units)
    {
        var drawing = new DxfDocument(units);
        foreach (Edge edge in result.Edges.Where(edge => !edge.Spline.Points.IsEmpty))
        {
            string layer = Words.Contacts[(int)edge.Contact].ToUpperInvariant();
            drawing.UseLayer(layer, edge.Contact == Contact.Transversal ? Black : Blue);
            drawing.AddSpline(edge.Spline.Knots, edge.Spline.Points);
        }

        foreach (Vertex vertex in result.Vertices.Where(vertex => vertex.Degree == 0))
        {
            drawing.UseLayer("ISOLATED", Blue);
            drawing.AddPoint(vertex.Point);
        }

        return MarkUnresolved(drawing, result.Unresolved);
    }

    public static DxfDocument Of(SectionList sections, double tolerance, Units units, bool arcsOnly)
    {
        var drawing = new DxfDocument(units);
        foreach ((int index, Section level) in sections.Index())
        {
            drawing.UseLayer("Z_" + (level.Z + 0.0).ToString(CultureInfo.InvariantCulture), index % 5 + 2);
            foreach (Contour contour in level.Contours)
                AddContour(drawing, contour, tolerance, arcsOnly);
            foreach (Point3 touch in level.Touches)
                drawing.AddPoint(touch);
        }

        return MarkUnresolved(drawing, sections.SelectMany(level => level.Unresolved));
    }

    public static DxfDocument Of(PipeNotch notch, Units units)
    {
        var drawing = new DxfDocument(units);
        double circumference = Math.PI * notch.Diameter;
        drawing.UseLayer("CUT", Black);
        foreach (IReadOnlyList<NotchPoint> cut in notch.Cuts)
            drawing.AddPolyline([.. cut.Select(point => new Point3(point.Angle / 360 * circumference, point.Length, 0))]);
        drawing.UseLayer("DATUM", Grey);
        drawing.AddLine(default, new Point3(circumference, 0, 0));
        return MarkUnresolved(drawing, notch.Curve.Unresolved);
    }

    private static void AddContour(DxfDocument drawing, Contour contour, double tolerance, bool arcsOnly)
    {
        // The digits are far finer than the tolerance, so that the ends of neighbouring arcs meet in any reader.
        double size = Math.Max(1, contour.Cubics.ToArray().Max(point => point.Magnitude));
        int decimals = (int)Math.Max(0, Math.Min(12 - Math.Ceiling(Math.Log10(size)), 4 - Math.Floor(Math.Log10(tolerance))));
        bool hasRoom = size < 1e12 && contour.ErrorBound + 4 * Math.Pow(10, -decimals) < 0.9 * tolerance;
        int cubics = contour.Cubics.Length / 3;
        MovePath? path = arcsOnly || hasRoom ? contour.ToMoves(tolerance, decimals) : null;
        bool isSimpler =
            path is { Moves.Count: > 0 } && path.Moves.Sum(move => move.Kind == MoveKind.Line ? 1 : CubicsPerArc) <= cubics;
        if (path is not null && (arcsOnly || isSimpler))
            AddMoves(drawing, path);
        else
            drawing.AddSpline([0, .. Enumerable.Range(0, 3 * cubics + 3).Select(i => (double)(i / 3)), cubics], contour.Cubics);
    }

    private static void AddMoves(DxfDocument drawing, MovePath path)
    {
        Point3 from = path.Start;
        if (path.Moves.Count == 0)
            drawing.AddPoint(from);
        foreach ((MoveKind kind, Point3 to, Point3 center) in path.Moves)
        {
            if (kind == MoveKind.Line)
                drawing.AddLine(from, to);
            else
                drawing.AddArc(center, kind == MoveKind.Clockwise ? to : from, kind == MoveKind.Clockwise ? from : to);
            from = to;
        }
    }

    /// <summary>A diagonal for each box, so that a partial drawing does not pass for a whole one.</summary>
    private static DxfDocument MarkUnresolved(DxfDocument drawing, IEnumerable<UnresolvedBox> boxes)
    {
        foreach (UnresolvedBox box in boxes)
        {
            drawing.UseLayer("UNRESOLVED", Red);
            if (double.IsFinite((box.Max - box.Min).Magnitude))
                drawing.AddLine(box.Min, box.Max);
        }

        return drawing;
    }
}
