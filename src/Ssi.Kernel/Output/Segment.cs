namespace Ssi.Output;

/// <summary>A segment of a polyline. Its ends have names, and two segments may meet only at an end of the same name.</summary>
internal readonly record struct Segment(Point3 From, Point3 To, long FromName, long ToName)
{
    /// <summary>
    /// A sum of up to three products of differences is off by less than this times the sum of their sizes: 2u for the
    /// differences, and u for each product and sum.
    /// </summary>
    private const double Doubt = 8 * Rounding.Unit;

    private const double Underflow = 1e-290;

    private Segment Reversed => new(To, From, ToName, FromName);

    /// <summary>
    /// True proves that two segments meet at most in one named end. Those that only miss each other by less than the clearance,
    /// one passing over the other, are not counted as apart.
    /// </summary>
    public static bool AreApart(Segment s, Segment t, double clearance)
    {
        if (t.ToName == s.FromName || t.ToName == s.ToName)
            t = t.Reversed;
        if (t.FromName == s.ToName)
            s = s.Reversed;
        if (s.FromName == t.FromName)
        {
            return s.ToName != t.ToName && (DotSign(s.From, s.To, s.From, t.To) < 0
                || Turn(s.From, s.To, t.To, 0) != 0 || Turn(s.From, s.To, t.To, 1) != 0 || Turn(s.From, s.To, t.To, 2) != 0);
        }

        if (IsBeyond(s, t) || IsBeyond(s.Reversed, t) || IsBeyond(t, s) || IsBeyond(t.Reversed, s))
            return true;
        Point3 u = s.To - s.From, v = t.To - t.From, normal = u.Cross(v);
        if (normal.Dot(normal) <= 1e-16 * u.Dot(u) * v.Dot(v))
            normal = (u.Dot(u) > v.Dot(v) ? u : v).Cross(t.From - s.From);
        int view = Math.Abs(normal.X) == normal.Magnitude ? 0 : Math.Abs(normal.Y) == normal.Magnitude ? 1 : 2;
        return Turn(s.From, s.To, t.From, view) * Turn(s.From, s.To, t.To, view) > 0
            || Turn(t.From, t.To, s.From, view) * Turn(t.From, t.To, s.To, view) > 0
            || AreSkew(s, t, clearance)
            || (u == default && v == default && s.From != t.From);
    }

    /// <summary>Whether all of t lies past the plane across the end of s.</summary>
    private static bool IsBeyond(in Segment s, in Segment t) =>
        DotSign(s.From, s.To, s.To, t.From) > 0 && DotSign(s.From, s.To, s.To, t.To) > 0;

    private static bool AreSkew(in Segment s, in Segment t, double clearance)
    {
        Box3 normal = ((Box3)s.To - s.From).Cross((Box3)t.To - t.From);
        return normal.Dot((Box3)t.From - s.From).Mignitude > clearance * normal.Magnitude;
    }

    /// <summary>The sign of (b − a)·(d − c), or 0 in doubt.</summary>
    private static int DotSign(Point3 a, Point3 b, Point3 c, Point3 d)
    {
        (Point3 u, Point3 v) = (b - a, d - c);
        return Sign(u.X * v.X, u.Y * v.Y, u.Z * v.Z);
    }

    /// <summary>The side of the line ab that c lies on, as seen along an axis, or 0 in doubt.</summary>
    private static int Turn(Point3 a, Point3 b, Point3 c, int view)
    {
        (Point3 u, Point3 v, int i, int j) = (b - a, c - a, (view + 1) % 3, (view + 2) % 3);
        return Sign(u[i] * v[j], -u[j] * v[i], 0);
    }

    private static int Sign(double p, double q, double r)
    {
        double sum = p + q + r, doubt = Doubt * (Math.Abs(p) + Math.Abs(q) + Math.Abs(r)) + Underflow;
        return sum > doubt ? 1 : sum < -doubt ? -1 : 0;
    }
}
