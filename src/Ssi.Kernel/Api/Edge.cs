using System.Runtime.InteropServices;

namespace Ssi;

/// <summary>
/// An arc of an <see cref="Intersection"/>. Both of its curves run from <see cref="From"/> to <see cref="To"/>.
/// </summary>
public sealed class Edge
{
    internal Edge()
    {
    }

    /// <summary>The index of the vertex where it starts.</summary>
    public int From { get; private set; }

    /// <summary>The index of the vertex where it ends; the same as <see cref="From"/> for a loop.</summary>
    public int To { get; private set; }

    /// <summary>How the surfaces meet along it.</summary>
    public Contact Contact { get; private set; }

    /// <summary>The arc as line segments; without points where <see cref="Curves.Polylines"/> was not asked for.</summary>
    public Polyline Polyline { get; } = new();

    /// <summary>The arc as a cubic B-spline; without points where <see cref="Curves.Splines"/> was not asked for.</summary>
    public Spline Spline { get; } = new();

    internal void Reset(int from, int to, Contact contact)
    {
        (From, To, Contact) = (from, to, contact);
        Polyline.PointList.Clear();
        Polyline.AList.Clear();
        Polyline.BList.Clear();
        Spline.PointList.Clear();
        Spline.KnotList.Clear();
        Polyline.ErrorBound = Spline.ErrorBound = 0;
    }
}

/// <summary>How two surfaces meet along an edge.</summary>
public enum Contact
{
    /// <summary>They cross at an angle.</summary>
    Transversal,

    /// <summary>They have the same tangent plane at every inner point.</summary>
    Tangential,

    /// <summary>The edge bounds a region that they share.</summary>
    Overlap,
}

/// <summary>Line segments that follow an arc. Polylines meet only at the vertices that they share.</summary>
public sealed class Polyline
{
    internal Polyline()
    {
    }

    /// <summary>The ends of the segments, in order.</summary>
    public ReadOnlySpan<Point3> Points => CollectionsMarshal.AsSpan(PointList);

    /// <summary>The parameters of each point on the first surface; empty where that surface has none.</summary>
    public ReadOnlySpan<ParameterPoint> OnA => CollectionsMarshal.AsSpan(AList);

    /// <summary>The parameters of each point on the second surface; empty where that surface has none.</summary>
    public ReadOnlySpan<ParameterPoint> OnB => CollectionsMarshal.AsSpan(BList);

    /// <summary>A proved bound, at most the tolerance, on the Hausdorff distance to the true arc.</summary>
    public double ErrorBound { get; internal set; }

    internal List<Point3> PointList { get; } = [];

    internal List<ParameterPoint> AList { get; } = [];

    internal List<ParameterPoint> BList { get; } = [];
}

/// <summary>
/// A clamped, non-rational cubic B-spline that follows an arc. Every inner knot is double, so it is C1.
/// </summary>
public sealed class Spline
{
    internal Spline()
    {
    }

    /// <summary>The full knot vector: four more entries than there are points.</summary>
    public ReadOnlySpan<double> Knots => CollectionsMarshal.AsSpan(KnotList);

    /// <summary>The control points.</summary>
    public ReadOnlySpan<Point3> Points => CollectionsMarshal.AsSpan(PointList);

    /// <summary>A proved bound, at most the tolerance, on the Hausdorff distance to the true arc.</summary>
    public double ErrorBound { get; internal set; }

    internal List<double> KnotList { get; } = [];

    internal List<Point3> PointList { get; } = [];
}
