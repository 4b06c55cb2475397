namespace Ssi.Formats;

/// <summary>How to write a program for GRBL or LinuxCNC. Lengths and feeds are in its <see cref="Units"/>.</summary>
public sealed record GCodeOptions
{
    /// <summary>The unit of the model's numbers.</summary>
    public Units Units { get; init; }

    /// <summary>The largest distance of the printed moves from the true contours. Slice with about an eighth of it.</summary>
    public required double Tolerance { get; init; }

    /// <summary>The feed along contours, per minute. Default: 600 mm or 24 inches.</summary>
    public double? Feed { get; init; }

    /// <summary>The feed down to a contour, per minute. Default: a third of the feed.</summary>
    public double? PlungeFeed { get; init; }

    /// <summary>
    /// The z of rapid moves, above every level. Default: 5 mm or 0.2 inches above <see cref="SectionList.Top"/>.
    /// </summary>
    public double? SafeHeight { get; init; }

    /// <summary>Clockwise turns per minute. Without it the program leaves the spindle alone.</summary>
    public double? SpindleSpeed { get; init; }
}
