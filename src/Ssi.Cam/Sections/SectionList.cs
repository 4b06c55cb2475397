using System.Collections.ObjectModel;

namespace Ssi.Cam;

/// <summary>The sections of a part, one for each level.</summary>
public sealed class SectionList : ReadOnlyCollection<Section>
{
    internal SectionList(Section[] sections, double tolerance, double top)
        : base(sections) => (Tolerance, Top) = (tolerance, top);

    /// <summary>The weakest status of any level.</summary>
    public IntersectionStatus Status =>
        this.Select(level => level.Status).Aggregate(IntersectionStatus.Certified, Statuses.Weaker);

    /// <summary>The tolerance that was asked for.</summary>
    public double Tolerance { get; }

    /// <summary>A height that no level exceeds, nor any point of a part whose <see cref="Surface.Extent"/> is finite.</summary>
    public double Top { get; }
}
