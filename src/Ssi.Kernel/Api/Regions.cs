namespace Ssi;

/// <summary>A two-dimensional region that both surfaces share.</summary>
public sealed class Overlap
{
    internal Overlap(Point3 point, IReadOnlyList<int> outline) => (Point, Outline) = (point, outline);

    /// <summary>A point inside it.</summary>
    public Point3 Point { get; }

    /// <summary>The indices of the edges that bound it; none for a whole closed surface.</summary>
    public IReadOnlyList<int> Outline { get; }
}

/// <summary>A box in which the intersection could not be decided.</summary>
public readonly record struct UnresolvedBox
{
    internal UnresolvedBox(Point3 min, Point3 max, string reason) => (Min, Max, Reason) = (min, max, reason);

    /// <summary>Its lowest corner.</summary>
    public Point3 Min { get; }

    /// <summary>Its highest corner.</summary>
    public Point3 Max { get; }

    /// <summary>What stood in the way, and what to do about it.</summary>
    public string Reason { get; }
}

/// <summary>A box in which the surfaces were taken to be in a special position.</summary>
public readonly record struct SnappedBox
{
    internal SnappedBox(Point3 min, Point3 max, double gap) => (Min, Max, Gap) = (min, max, gap);

    /// <summary>Its lowest corner.</summary>
    public Point3 Min { get; }

    /// <summary>Its highest corner.</summary>
    public Point3 Max { get; }

    /// <summary>A proved bound on how far the point or arc that the result approximates here lies from either surface.</summary>
    public double Gap { get; }
}
