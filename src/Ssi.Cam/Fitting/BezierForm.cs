namespace Ssi.Cam;

/// <summary>Rewrites the spline of a horizontal section as cubic Bézier curves.</summary>
internal static class BezierForm
{
    /// <summary>The 3n + 1 control points, seen from above. The first and the last are exactly those of the spline.</summary>
    /// <param name="spline">Clamped and continuous.</param>
    /// <param name="errorBound">
    /// That of the spline, plus the most that a control point, and so the curve, moved by rounding.
    /// </param>
    public static Point3[] Of(Spline spline, out double errorBound)
    {
        errorBound = spline.ErrorBound;
        if (spline.Points.IsEmpty)
            return [];
        List<Enclosure> exact = [spline.Points[0]];
        for (int span = 3; span < spline.Points.Length; span++)
        {
            (double s, double t) = (spline.Knots[span], spline.Knots[span + 1]);
            if (s < t)
                exact.AddRange(
                    Blossom(spline, span, [s, s, t]), Blossom(spline, span, [s, t, t]), Blossom(spline, span, [t, t, t]));
        }

        Point3[] rounded = [spline.Points[0], .. exact[1..^1].Select(point => point.Mid), spline.Points[^1]];
        double moved = 0;
        for (int i = 1; i < rounded.Length - 1; i++)
            moved = Math.Max(moved, (exact[i] - rounded[i]).Length.Hi);
        errorBound = ((Interval)errorBound + moved).Hi;
        return rounded;
    }

    /// <summary>
    /// De Boor's scheme with its own argument at each level. The Bézier points of a span are its values at the ends.
    /// </summary>
    private static Enclosure Blossom(Spline spline, int span, ReadOnlySpan<double> arguments)
    {
        Span<Enclosure> row = [spline.Points[span - 3], spline.Points[span - 2], spline.Points[span - 1], spline.Points[span]];
        for (int level = 1; level <= 3; level++)
        {
            double t = arguments[level - 1];
            for (int i = 3; i >= level; i--)
            {
                (double low, double high) = (spline.Knots[span - 3 + i], spline.Knots[span + 1 + i - level]);
                row[i] = t == high ? row[i]
                    : t == low ? row[i - 1]
                    : row[i - 1] + ((Interval)t - low) / ((Interval)high - low) * (row[i] - row[i - 1]);
            }
        }

        return row[3];
    }
}
