namespace Ssi.Cam;

/// <summary>How to cut a part into sections. <c>default</c> is a good choice.</summary>
public readonly record struct SliceOptions
{
    /// <summary>The tolerance, snap distance, bounds and limits of each level. Both kinds of curve are always made.</summary>
    public IntersectionOptions Intersection { get; init; }

    /// <summary>
    /// Seen from above, outer contours run counter-clockwise and holes clockwise, which is conventional milling with a
    /// clockwise spindle. This reverses every contour, for climb milling.
    /// </summary>
    public bool Reverse { get; init; }

    /// <summary>How many levels to cut at once; 0 for one on each processor. The result does not depend on it.</summary>
    public int Threads { get; init; }

    /// <summary>Told the finished share of the levels, from 0 to 1, on the working threads.</summary>
    public IProgress<double>? Progress { get; init; }
}
