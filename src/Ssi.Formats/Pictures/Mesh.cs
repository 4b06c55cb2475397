namespace Ssi.Formats.Pictures;

/// <summary>A corner of a triangle. The normal has any length and either sign, and may be zero.</summary>
internal readonly record struct Corner(Point3 Point, Point3 Normal);

/// <summary>Triangles for display, cut to where no limit is negative. Nothing about them is proved.</summary>
internal sealed class Mesh(params Func<Point3, double>[] limits)
{
    /// <summary>Three for each triangle.</summary>
    public List<Corner> Corners { get; } = [];

    /// <summary>Adds a convex polygon.</summary>
    public void Add(params List<Corner> polygon)
    {
        if (!polygon.TrueForAll(corner => double.IsFinite(corner.Point.Magnitude + corner.Normal.Magnitude)))
            return;
        foreach (Func<Point3, double> limit in limits)
            polygon = Cut(polygon, limit);
        for (int i = 2; i < polygon.Count; i++)
            Corners.AddRange(polygon[0], polygon[i - 1], polygon[i]);
    }

    private static List<Corner> Cut(List<Corner> polygon, Func<Point3, double> limit)
    {
        Span<double> values = stackalloc double[polygon.Count];
        for (int i = 0; i < polygon.Count; i++)
            values[i] = limit(polygon[i].Point);
        if (!values.ContainsAnyInRange(double.NegativeInfinity, -double.Epsilon))
            return polygon;
        var kept = new List<Corner>();
        for (int i = 0; i < polygon.Count; i++)
        {
            int next = (i + 1) % polygon.Count;
            (Corner a, Corner b, double share) = (polygon[i], polygon[next], values[i] / (values[i] - values[next]));
            if (values[i] >= 0)
                kept.Add(a);
            if (share is > 0 and < 1)
                kept.Add(new Corner(a.Point + share * (b.Point - a.Point), a.Normal + share * (b.Normal - a.Normal)));
        }

        return kept;
    }
}
