namespace Ssi.Cam;

/// <summary>One path or loop of a <see cref="Section"/>, as a polyline and as cubic curves.</summary>
public sealed class Contour
{
    private readonly Point3[] _points, _cubics;

    internal Contour(Point3[] points, Point3[] cubics, bool isClosed, Contact contact, double errorBound)
    {
        (_points, _cubics, IsClosed, Contact, ErrorBound) = (points, cubics, isClosed, contact, errorBound);
        Leftmost = (points[0].X, points[0].Y);
        for (int i = 1; i < points.Length; i++)
        {
            (Point3 a, Point3 b) = (points[i - 1] - points[0], points[i] - points[0]);
            Length += a.DistanceTo(b);
            Area += isClosed ? (a.X * b.Y - a.Y * b.X) / 2 : 0;
            if ((points[i].X, points[i].Y).CompareTo(Leftmost) < 0)
                Leftmost = (points[i].X, points[i].Y);
        }
    }

    /// <summary>Whether it is a loop. Its last point then repeats its first.</summary>
    public bool IsClosed { get; }

    /// <summary>The polyline. An open contour starts at its left end, unless it was reversed.</summary>
    public ReadOnlySpan<Point3> Points => _points;

    /// <summary>The same curve as n cubic Bézier curves, end to end: 3n + 1 control points.</summary>
    public ReadOnlySpan<Point3> Cubics => _cubics;

    /// <summary>A proved bound on the Hausdorff distance from either form to the true contour.</summary>
    public double ErrorBound { get; }

    /// <summary>Overlap if some of it bounds a flat, else tangential if the plane only touches along some of it.</summary>
    public Contact Contact { get; }

    /// <summary>The length of the polyline.</summary>
    public double Length { get; }

    /// <summary>The area inside the polyline: positive if it runs counter-clockwise, and 0 if it is open.</summary>
    public double Area { get; private set; }

    /// <summary>The index of the smallest closed contour of the section whose polyline surrounds all of this one.</summary>
    public int? Parent { get; internal set; }

    /// <summary>0 without a parent, otherwise one more than the parent's. A closed contour of odd depth is a hole.</summary>
    public int Depth { get; internal set; }

    internal (double X, double Y) Leftmost { get; }

    /// <summary>Fits lines and circular arcs whose numbers, printed with so many decimals, are within a tolerance.</summary>
    /// <param name="tolerance">
    /// The largest Hausdorff distance from the true contour. Slice with about an eighth of it, to leave room for long arcs.
    /// </param>
    /// <param name="decimals">The digits after the decimal point, from 0 to 12.</param>
    /// <exception cref="ArgumentException">The <see cref="ErrorBound"/> and the rounding use up the tolerance.</exception>
    public MovePath ToMoves(double tolerance, int decimals) => new MoveFitter(this, tolerance, decimals).Fit();

    internal void Reverse()
    {
        Array.Reverse(_points);
        Array.Reverse(_cubics);
        Area = IsClosed ? -Area : 0;
    }
}
