using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Ssi.Cam;

/// <summary>Cuts a surface or a part with horizontal planes. A section is geometry: no cutter offset, no gouge check.</summary>
public static class Slicer
{
    private const int MaxLevels = 100_000;

    /// <summary>Leaves room in the tolerance for the rounding of splines into Bézier form.</summary>
    private const double KernelShare = 63 / 64.0;

    /// <summary>The sections at the given heights, in their order.</summary>
    /// <exception cref="ArgumentException">An option is invalid, or a section is unbounded.</exception>
    public static SectionList At(
        Surface part, IEnumerable<Number> levels, SliceOptions options = default, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(part);
        Number[] heights = [.. levels.Take(MaxLevels + 1)];
        if (heights.Length > MaxLevels)
            throw new ArgumentException(Invariant($"There are more levels than the limit of {MaxLevels}."));
        if (options.Threads < 0)
            throw new ArgumentException("The number of threads must not be negative.");
        double tolerance = options.Intersection.Tolerance;
        IntersectionOptions each = options.Intersection with
        {
            Curves = Curves.Polylines | Curves.Splines,
            Tolerance = tolerance > 0 ? KernelShare * tolerance : tolerance,
        };
        var sections = new Section[heights.Length];
        int done = 0;
        InParallel(heights.Length, options.Threads, (level, intersector) =>
        {
            Primitive plane = Primitive.Plane(new Coordinates(0, 0, heights[level]), (0, 0, 1));
            Intersection curve = intersector.Intersect(part, plane, each, cancellationToken);
            sections[level] = new Section(heights[level].ToDouble(), curve, options.Reverse);
            options.Progress?.Report(Interlocked.Increment(ref done) / (double)heights.Length);
        });
        double top = sections.Select(level => level.Z).Append(part.Extent.Max.Z).Where(double.IsFinite).DefaultIfEmpty().Max();
        return new SectionList(sections, tolerance, top);
    }

    /// <summary>The sections at the whole multiples of a step, from the lowest that meets the part to the highest.</summary>
    /// <exception cref="ArgumentException">
    /// The step is not positive, or the part's height is unknown and there are no bounds.
    /// </exception>
    public static SectionList Every(
        Surface part, Number step, SliceOptions options = default, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(part);
        double size = step.ToDouble(), low = part.Extent.Min.Z, high = part.Extent.Max.Z;
        if (!(size > 0 && double.IsFinite(size)))
            throw new ArgumentException("The step must be positive and finite.");
        if (options.Intersection.Bounds is var (min, max))
            (low, high) = (Math.Max(low, min.Z.ToDouble()), Math.Min(high, max.Z.ToDouble()));
        if (!double.IsFinite(high - low))
            throw new ArgumentException(
                "The height of a part with a plane or implicit surface is unknown: list the levels, or give bounds.");
        double first = Math.Floor(low / size), count = Math.Max(0, Math.Ceiling(high / size) - first + 1);
        if (!(count <= MaxLevels))
            throw new ArgumentException(Invariant($"The step gives more levels than the limit of {MaxLevels}."));

        // The extent is only an enclosure, so the levels beyond the part are proved empty and then dropped.
        IEnumerable<Number> levels = Enumerable.Range(0, (int)count).Select(i => ((Number)first + i) * step);
        SectionList all = At(part, levels, options, cancellationToken);
        Section[] kept = [.. all.SkipWhile(level => level.IsEmpty).Reverse().SkipWhile(level => level.IsEmpty).Reverse()];
        return new SectionList(kept, all.Tolerance, all.Top);
    }

    /// <summary>Hands out one level at a time, since one with a tangency can cost a thousand ordinary ones.</summary>
    private static void InParallel(int count, int threads, Action<int, Intersector> work)
    {
        var idle = new ConcurrentBag<Intersector>(); // The loop restarts its workers now and then; they stay warm.
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads > 0 ? threads : Environment.ProcessorCount },
                () => idle.TryTake(out Intersector? intersector) ? intersector : new Intersector(),
                (level, _, intersector) =>
                {
                    work(level, intersector);
                    return intersector;
                },
                idle.Add);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }
}
