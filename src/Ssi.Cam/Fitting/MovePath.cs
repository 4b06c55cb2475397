namespace Ssi.Cam;

/// <summary>
/// A contour as lines and circular arcs. Each coordinate is the double nearest to a number with the chosen decimals.
/// </summary>
public sealed class MovePath
{
    internal MovePath(Point3 start, IReadOnlyList<Move> moves, double errorBound) =>
        (Start, Moves, ErrorBound) = (start, moves, errorBound);

    /// <summary>Where the first move begins.</summary>
    public Point3 Start { get; }

    /// <summary>Each begins where the one before it ends. There are none for a contour that is a dot at this tolerance.</summary>
    public IReadOnlyList<Move> Moves { get; }

    /// <summary>
    /// A proved bound on the Hausdorff distance between the printed moves and the true contour. It holds however a machine
    /// blends the start and end radii of an arc, which differ by at most two units of the last digit.
    /// </summary>
    public double ErrorBound { get; }
}

/// <summary>A line, or an arc of less than half a turn.</summary>
/// <param name="Kind">Which of them.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Center">The centre of an arc.</param>
public readonly record struct Move(MoveKind Kind, Point3 To, Point3 Center);

/// <summary>The shape of a <see cref="Move"/>, seen from above.</summary>
public enum MoveKind
{
    /// <summary>G1.</summary>
    Line,

    /// <summary>G2.</summary>
    Clockwise,

    /// <summary>G3.</summary>
    CounterClockwise,
}
