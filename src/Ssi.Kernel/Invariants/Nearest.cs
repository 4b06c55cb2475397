namespace Ssi.Invariants;

/// <summary>Distances from a point to the output curves, in plain floating point. Each method improves on a known one.</summary>
internal static class Nearest
{
    /// <summary>Each halving brings a cubic four times closer to its chord, so this many exhaust a double.</summary>
    private const int Halvings = 26;

    public static double OnPolyline(Point3 point, ReadOnlySpan<Point3> points, double known)
    {
        for (int i = 1; i < points.Length; i++)
            known = Math.Min(known, OnSegment(point, points[i - 1], points[i]));
        return known;
    }

    public static double OnSpline(Point3 point, Spline spline, double known)
    {
        for (int span = 3; span < spline.Points.Length; span++)
        {
            (double s, double t) = (spline.Knots[span], spline.Knots[span + 1]);
            if (s < t)
            {
                known = OnCubic(
                    point, Blossom(spline, span, [s, s, s]), Blossom(spline, span, [s, s, t]), Blossom(spline, span, [s, t, t]),
                    Blossom(spline, span, [t, t, t]), known, Halvings);
            }
        }

        return known;
    }

    private static double OnCubic(Point3 point, Point3 a, Point3 b, Point3 c, Point3 d, double known, int halvings)
    {
        // The curve lies in the hull of its control points, so it and its chord are within the bulge of each other.
        double chord = OnSegment(point, a, d), bulge = Math.Max(OnSegment(b, a, d), OnSegment(c, a, d));
        if (!(chord - bulge < known))
            return known;
        if (halvings == 0 || bulge <= 1e-10 * chord)
            return Math.Min(known, chord);
        Point3 ab = 0.5 * (a + b), bc = 0.5 * (b + c), cd = 0.5 * (c + d);
        Point3 left = 0.5 * (ab + bc), right = 0.5 * (bc + cd), middle = 0.5 * (left + right);
        known = OnCubic(point, a, ab, left, middle, Math.Min(known, chord + bulge), halvings - 1);
        return OnCubic(point, middle, right, cd, d, known, halvings - 1);
    }

    private static Point3 Blossom(Spline spline, int span, ReadOnlySpan<double> arguments)
    {
        Span<Point3> row = [spline.Points[span - 3], spline.Points[span - 2], spline.Points[span - 1], spline.Points[span]];
        for (int level = 1; level <= 3; level++)
        {
            for (int i = 3; i >= level; i--)
            {
                (double low, double high) = (spline.Knots[span - 3 + i], spline.Knots[span + 1 + i - level]);
                row[i] = row[i - 1] + (arguments[level - 1] - low) / (high - low) * (row[i] - row[i - 1]);
            }
        }

        return row[3];
    }

    private static double OnSegment(Point3 point, Point3 from, Point3 to)
    {
        Point3 along = to - from, offset = point - from;
        double squared = along.Dot(along);
        return offset.DistanceTo((squared > 0 ? Math.Clamp(offset.Dot(along) / squared, 0, 1) : 0) * along);
    }
}
