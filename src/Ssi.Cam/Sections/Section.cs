namespace Ssi.Cam;

/// <summary>The points of a part at one height.</summary>
public sealed class Section
{
    internal Section(double z, Intersection curve, bool reverse)
    {
        (Z, Status, Unresolved, Snaps) = (z, curve.Status, [.. curve.Unresolved], [.. curve.Snaps]);
        Touches = [.. curve.Vertices.Where(v => v.Degree == 0).Select(v => v.Point with { Z = z }).OrderBy(p => (p.X, p.Y))];
        Flats = [.. curve.Overlaps.Select(overlap => overlap.Point with { Z = z }).OrderBy(p => (p.X, p.Y))];
        Contour[] contours = [.. new ContourTracer(curve).Trace(z).OrderBy(contour => contour.Leftmost)];
        Nesting.Assign(contours);
        foreach (Contour contour in contours.Where(contour => RunsForward(contour) == reverse))
            contour.Reverse();
        Contours = contours;
    }

    /// <summary>The height.</summary>
    public double Z { get; }

    /// <summary>How much of it is proved.</summary>
    public IntersectionStatus Status { get; }

    /// <summary>From left to right by their leftmost points. At a saddle, contours meet in a point but do not cross.</summary>
    public IReadOnlyList<Contour> Contours { get; }

    /// <summary>The single points in which the plane touches the part, as on a peak.</summary>
    public IReadOnlyList<Point3> Touches { get; }

    /// <summary>A point inside each face that lies in the plane. Its outline is among the contours.</summary>
    public IReadOnlyList<Point3> Flats { get; }

    /// <inheritdoc cref="Intersection.Unresolved"/>
    public IReadOnlyList<UnresolvedBox> Unresolved { get; }

    /// <inheritdoc cref="Intersection.Snaps"/>
    public IReadOnlyList<SnappedBox> Snaps { get; }

    internal bool IsEmpty => Contours.Count + Touches.Count + Flats.Count + Unresolved.Count == 0;

    private static bool RunsForward(Contour contour) => contour.IsClosed
        ? contour.Area > 0 == (contour.Depth % 2 == 0)
        : (contour.Points[0].X, contour.Points[0].Y).CompareTo((contour.Points[^1].X, contour.Points[^1].Y)) <= 0;
}
