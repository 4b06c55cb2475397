namespace Ssi;

/// <summary>What to compute, and how much work to allow. <c>default</c> is a good choice.</summary>
public readonly record struct IntersectionOptions
{
    internal const double DefaultTolerance = 1e-6;

    /// <summary>A step takes about a nanosecond.</summary>
    private const long DefaultSteps = 8_000_000_000;

    private readonly double? _tolerance;
    private readonly Curves? _curves;
    private readonly long? _maxSteps;

    /// <summary>The largest Hausdorff distance between the true curve and the output, in model units. Default 1e-6.</summary>
    public double Tolerance { get => _tolerance ?? DefaultTolerance; init => _tolerance = value; }

    /// <summary>A closed box that the curve is clipped to. Needed only where the curve may be unbounded.</summary>
    public (Coordinates Min, Coordinates Max)? Bounds { get; init; }

    /// <summary>
    /// For input that was rounded: surfaces within this distance of a special position, such as a tangency, are taken
    /// to be in it. The default, 0, reads the input exactly.
    /// </summary>
    public double Snap { get; init; }

    /// <summary>Which forms of each edge to make. Default: both.</summary>
    public Curves Curves { get => _curves ?? Curves.Polylines | Curves.Splines; init => _curves = value; }

    /// <summary>The work after which the result is partial. It counts steps, not time, so that answers repeat.</summary>
    public long MaxSteps { get => _maxSteps ?? DefaultSteps; init => _maxSteps = value; }

    /// <summary>The time after which the call returns what it has proved so far, as a partial result.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Leaves what intervals cannot decide unresolved, so that a call never allocates for exact arithmetic.</summary>
    public bool IntervalsOnly { get; init; }

    /// <summary>For tests: sends every patch to the exact stage.</summary>
    internal bool ForceExact { get; init; }

    internal void Validate()
    {
        Require.Positive(Tolerance, "The tolerance");
        Require.NotNegative(Snap, "The snap distance");
        if (MaxSteps < 0 || TimeLimit < TimeSpan.Zero)
            throw new ArgumentException("A limit on steps or time must not be negative.");
        if (Bounds is not var (min, max))
            return;
        Require.Finite(min, "The lower corner of the bounds");
        Require.Finite(max, "The upper corner of the bounds");
        if (!IsBelow(min.X, max.X) || !IsBelow(min.Y, max.Y) || !IsBelow(min.Z, max.Z))
            throw new ArgumentException("The bounds are reversed or flat: each minimum must be below its maximum.");

        static bool IsBelow(Number a, Number b) => a.ToDouble() < b.ToDouble() || a.Exact < b.Exact;
    }
}

/// <summary>The forms in which an edge is given.</summary>
[Flags]
public enum Curves
{
    /// <summary>The graph alone.</summary>
    None = 0,

    /// <summary>A polyline for each edge, with the proof that the polylines meet only at vertices.</summary>
    Polylines = 1,

    /// <summary>A C1 cubic B-spline for each edge.</summary>
    Splines = 2,
}
