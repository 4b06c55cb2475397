using System.Numerics;

namespace Ssi.Trust.Tests.Oracle;

/// <summary>Decides in integers whether polylines meet anywhere but at the vertices that they share.</summary>
public static class ExactEmbedding
{
    public static bool Holds(Intersection result)
    {
        List<Point3> points = [.. result.Vertices.Select(vertex => vertex.Point)];
        var segments = new List<(Point3 A, Point3 B)>();
        foreach (Edge edge in result.Edges)
        {
            Point3[] line = edge.Polyline.Points.ToArray();
            points.AddRange(line[1..^1]);
            segments.AddRange(line.Zip(line[1..]).Select(s => s.First.X <= s.Second.X ? s : (s.Second, s.First)));
        }

        // With all points distinct, an end that two segments have in common is one that they may share.
        if (points.Distinct().Count() < points.Count || segments.Any(s => s.A == s.B))
            return false;
        segments.AddRange(result.Vertices.Where(vertex => vertex.Degree == 0).Select(vertex => (vertex.Point, vertex.Point)));
        segments.Sort((s, t) => s.A.X.CompareTo(t.A.X));
        for (int i = 0; i < segments.Count; i++)
        {
            (Point3 a, Point3 b) = segments[i];
            for (int j = i + 1; j < segments.Count && segments[j].A.X <= b.X; j++)
            {
                (Point3 c, Point3 d) = segments[j];
                if (Overlap(a.Y, b.Y, c.Y, d.Y) && Overlap(a.Z, b.Z, c.Z, d.Z) && Meet(a, b, c, d))
                    return false;
            }
        }

        return true;
    }

    private static bool Overlap(double a, double b, double c, double d) =>
        Math.Min(a, b) <= Math.Max(c, d) && Math.Min(c, d) <= Math.Max(a, b);

    /// <summary>For segments whose boxes meet.</summary>
    private static bool Meet(Point3 a, Point3 b, Point3 c, Point3 d)
    {
        (c, d) = d == a || d == b ? (d, c) : (c, d);
        (a, b) = b == c ? (b, a) : (a, b);
        if (a == c && ((Vec)b - a).Dot((Vec)d - a) < 0)
            return false;
        BigInteger[][] p = Integers(a, b, c, d);
        BigInteger[] u = Minus(p[1], p[0]), v = Minus(p[3], p[2]), w = Minus(p[2], p[0]), n = Cross(u, v);
        BigInteger area = Dot(n, n);
        if (a == c)
            return area.IsZero && Dot(u, v) > 0;
        if (area.IsZero)
            return Cross(w, u).All(x => x.IsZero) && Cross(w, v).All(x => x.IsZero);
        (BigInteger s, BigInteger t) = (Dot(Cross(w, v), n), Dot(Cross(w, u), n));
        return Dot(w, n).IsZero && s >= 0 && s <= area && t >= 0 && t <= area;
    }

    /// <summary>The points, all times one power of two.</summary>
    private static BigInteger[][] Integers(params Point3[] points)
    {
        double[][] rows = [.. points.Select(p => new[] { p.X, p.Y, p.Z })];
        int least = rows.SelectMany(row => row).Where(x => x != 0).Select(Math.ILogB).DefaultIfEmpty().Min();
        return [.. rows.Select(
            row => row.Select(x => x == 0 ? 0 : new BigInteger(Math.ScaleB(x, 52 - Math.ILogB(x))) << (Math.ILogB(x) - least))
            .ToArray())];
    }

    private static BigInteger[] Minus(BigInteger[] a, BigInteger[] b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

    private static BigInteger Dot(BigInteger[] a, BigInteger[] b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

    private static BigInteger[] Cross(BigInteger[] a, BigInteger[] b) =>
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
