namespace Ssi.Snapping;

/// <summary>A face of each surface, and the signed gap between them as a function on the first.</summary>
internal sealed class FacePair(Face a, Face b, double snap, double tolerance)
{
    public Face A => a;

    public Face B => b;

    public double Snap => snap;

    public double Tolerance => tolerance;

    public double Size { get; } = Math.Min(a.Size, b.Size);

    /// <summary>The face of the result that its curves belong to; see <see cref="Arc.Face"/>.</summary>
    public int Label { get; init; }

    /// <summary>How far apart noise of the size of snap can put two estimates of one well-conditioned point.</summary>
    public double Near { get; } = Math.Max(2 * snap, Math.Min(64 * snap, Math.Min(a.Size, b.Size) / 256));

    /// <summary>What a computed gap is worth.</summary>
    public double Noise { get; } = 16 * Rounding.Unit * Math.Max(a.Patch.Box.Magnitude, b.Patch.Box.Magnitude);

    /// <summary>The sine of an angle at which two faces as curved as they are large are within snap of touching.</summary>
    public double TangentSine => 8 * Math.Sqrt(snap / Size);

    public Face this[int face] => face == 0 ? a : b;

    public FacePair Swapped => new(b, a, snap, tolerance) { Label = Label };

    /// <summary>
    /// Gives the faces their roles. The gap is smooth at a pole of the first, and the flatter the second is, the farther.
    /// </summary>
    public static FacePair Of(Face first, Face second, double snap, double tolerance, int label)
    {
        var pair = new FacePair(first, second, snap, tolerance) { Label = label };
        return Roughness(second).CompareTo(Roughness(first)) > 0 ? pair.Swapped : pair;

        static (bool, bool, double) Roughness(Face face) =>
            (face.Poles.Any(), Math.Max(face.Patch.Degree(0), face.Patch.Degree(1)) > 1, -face.Size);
    }

    /// <summary>The height of a point over the second face, continued past its border; NaN where it has none.</summary>
    /// <param name="point">The point.</param>
    /// <param name="foot">A foot nearby, which becomes that of the point.</param>
    public double Height(Point3 point, ref Foot foot) =>
        b.TryProject(point, foot, out Foot found) ? (point - (foot = found).Point).Dot(found.Normal) : double.NaN;

    /// <summary>The site of a point that is within snap of both faces.</summary>
    public Site? Holding(Point3 point) => a.Holding(point) is { } onA && b.Holding(point) is { } onB ? new Site(onA, onB) : null;

    /// <summary>The site nearest to a point, by descent from another.</summary>
    public Site Nearest(Point3 point, in Site start) => new(a.Nearest(point, start.A), b.Nearest(point, start.B));

    /// <summary>Whether the straight line from a site to a point seems to stay within snap of both faces.</summary>
    public bool Reaches(in Site site, Point3 end) => GapToward(site, end) <= snap;

    /// <summary>About the widest gap under the straight line from a site to a point. Above snap it is infinite.</summary>
    public double GapToward(Site site, Point3 end)
    {
        Budget.Charge(1000);
        Point3 start = site.Point;
        double widest = 0, sag = Math.Max(snap, Math.Min(tolerance, start.DistanceTo(end) / 64));
        foreach (double share in (ReadOnlySpan<double>)[0.2, 0.45, 0.75])
        {
            Point3 point = start + share * (end - start);
            site = Nearest(point, site);
            if (!(site.Gap <= snap && site.Point.DistanceTo(point) <= sag))
                return double.PositiveInfinity;
            widest = Math.Max(widest, site.Gap);
        }

        return widest;
    }

    /// <summary>Moves a site onto all the sides within a radius of it, where the faces are within snap there too.</summary>
    /// <returns>The number of sides that it now lies on.</returns>
    public int Settle(ref Site site, double radius)
    {
        Span<double> at = [site.A.X, site.A.Y, site.B.X, site.B.Y];
        int pinned = 0;
        for (int k = 0; k < 8; k++)
        {
            (Face face, var side) = (this[k / 4], (Side)(k % 4));
            if (face.Inset(site[k / 4], side) <= radius
                && Math.Abs(at[k / 2] - face.Domain.Level(side)) < face.Domain[k / 2 % 2].Width / 4)
                (at[k / 2], pinned) = (face.Domain.Level(side), pinned | 1 << (k / 2));
        }

        for (int step = 0; step < 3 && pinned != 0; step++)
            CloseGap(at, pinned);
        var settled = new Site(a.At(at[0], at[1]), b.At(at[2], at[3]));
        if (!(settled.Gap <= snap && settled.Point.DistanceTo(site.Point) <= 4 * radius))
            return 0;
        site = settled;
        return int.PopCount(pinned);
    }

    /// <summary>One damped step of Gauss and Newton. It does not slide along a direction that both faces share.</summary>
    private void CloseGap(Span<double> at, int pinned)
    {
        const double Damping = 1e-7;
        (Foot onA, Foot onB) = (a.At(at[0], at[1]), b.At(at[2], at[3]));
        Span<Point3> columns = [onA.Dx, onA.Dy, -1 * onB.Dx, -1 * onB.Dy];
        Point3 x = new(Damping, 0, 0), y = new(0, Damping, 0), z = new(0, 0, Damping), miss = onB.Point - onA.Point;
        for (int k = 0; k < 4; k++)
        {
            pinned |= columns[k].Length <= 8 * snap ? 1 << k : 0;
            Point3 unit = (pinned >> k & 1) == 0 ? columns[k].Unit() : default;
            (x, y, z) = (x + unit.X * unit, y + unit.Y * unit, z + unit.Z * unit);
        }

        Point3 pull = 1 / x.Dot(y.Cross(z)) * (miss.X * y.Cross(z) + miss.Y * z.Cross(x) + miss.Z * x.Cross(y));
        for (int k = 0; k < 4; k++)
        {
            Interval range = this[k / 2].Domain[k % 2];
            if ((pinned >> k & 1) == 0)
                at[k] = Math.Clamp(at[k] + columns[k].Dot(pull) / columns[k].Dot(columns[k]), range.Lo, range.Hi);
        }
    }
}
