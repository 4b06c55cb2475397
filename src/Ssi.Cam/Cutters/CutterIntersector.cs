using System.Diagnostics;

namespace Ssi.Cam;

/// <summary>
/// Finds where a cutter meets a surface or a part. Warm calls on transversal input allocate nothing. Keep one for each
/// thread; each call overwrites the result of the one before.
/// </summary>
public sealed class CutterIntersector
{
    private readonly Cutter _cutter;
    private readonly Intersector[] _intersectors;
    private readonly Intersection[] _zones;
    private readonly CutterContact _contact;

    /// <summary>Prepares for one cutter.</summary>
    public CutterIntersector(Cutter cutter)
    {
        ArgumentNullException.ThrowIfNull(cutter);
        _cutter = cutter;
        _intersectors = [.. cutter.Zones.Select(_ => new Intersector())];
        _zones = new Intersection[cutter.Zones.Length];
        _contact = new CutterContact(_zones);
    }

    /// <summary>Intersects a surface with the cutter in one position.</summary>
    /// <param name="surface">The surface or part.</param>
    /// <param name="tip">The point where the cutter's axis leaves its lower end.</param>
    /// <param name="axis">The direction from the tip to the shank, of any length.</param>
    /// <param name="options">The time limit is for the whole call, and the limit on steps for each zone.</param>
    /// <param name="cancellationToken">Stops the call with a partial result.</param>
    /// <remarks>
    /// For a tip in doubles, the centres of the zones are rounded to doubles too, and only a zone that intervals cannot decide
    /// is placed again exactly. A tip that doubles cannot hold, such as <c>0.1m</c>, is placed exactly at once.
    /// </remarks>
    /// <exception cref="ArgumentException">The position or an option is invalid.</exception>
    public CutterContact Intersect(
        Surface surface, Coordinates tip, Coordinates axis, in IntersectionOptions options = default,
        CancellationToken cancellationToken = default)
    {
        long start = Stopwatch.GetTimestamp();
        var pose = CutterPose.Of(tip, axis);
        bool mayRetry = !pose.IsExact && !options.IntervalsOnly;
        IntersectionOptions first = mayRetry ? options with { IntervalsOnly = true } : options;
        for (int i = 0; i < _zones.Length; i++)
        {
            CutterZone zone = _cutter.Zones[i];
            _zones[i] = _intersectors[i].Intersect(surface, zone.At(pose), Rest(first, start), cancellationToken);
            if (mayRetry && _zones[i].Status == IntersectionStatus.Partial && !cancellationToken.IsCancellationRequested
                && Rest(options, start) is var rest && rest.TimeLimit != TimeSpan.Zero)
            {
                _zones[i] = _intersectors[i].Intersect(surface, zone.At(CutterPose.Exact(tip, axis)), rest, cancellationToken);
            }
        }

        _contact.Join(options.Tolerance);
        return _contact;
    }

    private static IntersectionOptions Rest(in IntersectionOptions options, long start) =>
        options.TimeLimit is { Ticks: > 0 } limit
            ? options with { TimeLimit = TimeSpan.FromTicks(Math.Max(0, (limit - Stopwatch.GetElapsedTime(start)).Ticks)) }
            : options;
}
