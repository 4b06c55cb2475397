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
        int count = 1;
        for (int span = 3; span < spline.Points.Length; span++)
            count += spline.Knots[span] < spline.Knots[span + 1] ? 3 : 0;
        var rounded = new Point3[count];
        double moved = 0;
        for (int span = 3, i = 1; span < spline.Points.Length; span++)
        {
            (double s, double t) = (spline.Knots[span], spline.Knots[span + 1]);
            for (int k = 0; k < 3 && s < t && i < count - 1; k++, i++)
            {
                Enclosure exact = Blossom(spline, span, [k < 2 ? s : t, k < 1 ? s : t, t]);
                rounded[i] = exact.Mid;
                moved = Math.Max(moved, (exact - rounded[i]).Length.Hi);
            }
        }

        (rounded[0], rounded[^1]) = (spline.Points[0], spline.Points[^1]);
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
