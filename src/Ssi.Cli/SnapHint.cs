namespace Ssi.Cli;

/// <summary>Tells whether a result hangs on a gap near rounding size, by solving again with a snap of that size.</summary>
internal static class SnapHint
{
    /// <summary>Files commonly keep 12 digits or more, which leaves gaps well under this share of the coordinates.</summary>
    private const double RoundingShare = 1e-10;

    /// <summary>A hint is not worth more than about a second.</summary>
    private const long Steps = 1_000_000_000;

    public static string? For(Problem problem, Intersection result, CancellationToken cancellation)
    {
        if (Trial(problem.Options, cancellation, problem.A, problem.B) is not { } options)
            return null;
        Intersection snapped = Intersection.Of(problem.A, problem.B, options, cancellation);
        return snapped.Status == IntersectionStatus.Snapped
            && (result.Status == IntersectionStatus.Partial || !AreAlike(result, snapped))
            ? Words(options, $"gives {ResultFile.Describe(snapped)}")
            : null;
    }

    public static string? For(Surface part, SliceOptions options, SectionList sections, CancellationToken cancellation)
    {
        if (Trial(options.Intersection, cancellation, part) is not { } trial || sections.Count == 0)
            return null;
        trial = trial with { MaxSteps = Math.Min(trial.MaxSteps, 4 * Steps / sections.Count) };
        SectionList snapped = Slicer.At(
            part, [.. sections.Select(level => (Number)level.Z)], options with { Intersection = trial }, cancellation);
        int changed = sections.Zip(snapped).Count(level => level.Second.Status == IntersectionStatus.Snapped
            && (level.First.Status == IntersectionStatus.Partial || Shape(level.First) != Shape(level.Second)));
        return changed > 0 ? Words(trial, $"changes the contours of {changed} of the levels") : null;

        static (int, int, int, int) Shape(Section level) =>
            (level.Contours.Count, level.Contours.Count(contour => contour.IsClosed), level.Touches.Count, level.Flats.Count);
    }

    /// <summary>Null where the user has chosen a snap or a time, or the surfaces give no size.</summary>
    private static IntersectionOptions? Trial(
        IntersectionOptions options, CancellationToken cancellation, params Surface[] surfaces)
    {
        if (options.Snap > 0 || options.TimeLimit is not null || cancellation.IsCancellationRequested)
            return null;
        double size = surfaces.Select(surface => surface.Extent)
            .Select(box => Math.Max(box.Min.DistanceTo(default), box.Max.DistanceTo(default)))
            .Where(double.IsFinite).DefaultIfEmpty().Max();
        double snap = Math.Pow(10, Math.Round(Math.Log10(RoundingShare * size)));
        return snap > 0 ? options with { Snap = snap, MaxSteps = Math.Min(options.MaxSteps, Steps), Curves = Curves.None } : null;
    }

    private static bool AreAlike(Intersection a, Intersection b) =>
        a.IsHomeomorphicTo(b) && a.Overlaps.Count == b.Overlaps.Count && IsTangential(a) == IsTangential(b);

    private static bool IsTangential(Intersection result) => result.Edges.Any(edge => edge.Contact == Contact.Tangential);

    private static string Words(IntersectionOptions options, string effect) =>
        $"this hangs on a gap near rounding size; if the input was rounded, --snap {options.Snap:0e0} {effect}";
}
