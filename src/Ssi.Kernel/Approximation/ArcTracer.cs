namespace Ssi.Approximation;

/// <summary>
/// Covers an arc with tubes, where the arc is known to be a graph over one parameter, its base. Each tube is a guess by Newton's
/// method at Chebyshev nodes, followed by a proof that does not rest on the guess.
/// </summary>
internal abstract class ArcTracer(Budget budget)
{
    /// <summary>The share of the tolerance that a tube aims for. The margin keeps the joints of a spline smooth.</summary>
    public const double ToleranceShare = Tube.ToleranceShare / 4;

    private const int MaxFailures = 200, MaxFailuresInARow = 24;

    /// <summary>
    /// The radius that a tube aims for. Where rounding leaves no choice, it may take its whole share of the tolerance.
    /// </summary>
    public double Radius { get; set; }

    /// <summary>Whether shorter tubes have stopped getting thinner on this arc, so that costlier bounds are worth it.</summary>
    protected bool IsStrained { get; private set; }

    /// <summary>The largest radius that the next tube may have.</summary>
    protected double Allowed => IsStrained ? Radius * (Tube.ToleranceShare / ToleranceShare) : Radius;

    /// <summary>About how many nanoseconds one attempt takes.</summary>
    protected abstract long Cost { get; }

    /// <summary>Appends tubes that cover the arc from its first waypoint to its last.</summary>
    /// <param name="axis">The base.</param>
    /// <param name="waypoints">Enclosures of points of the arc, in order. The base may rise or fall.</param>
    /// <param name="graph">Gets the tubes; after a failure, some that the caller must drop.</param>
    /// <returns>False where doubles or the budget ran out.</returns>
    public bool Cover(int axis, ReadOnlySpan<Box4> waypoints, CurveGraph graph)
    {
        Box4 start = waypoints[0];
        Interval last = waypoints[^1][axis];
        double step = last.Mid - start[axis].Mid, direction = step < 0 ? -1 : 1, lastExcess = double.NaN;
        IsStrained = false;
        for (int failures = 0, inARow = 0, guide = 1;
            failures < MaxFailures && inARow < MaxFailuresInARow && budget.TrySpend(Cost);)
        {
            double rest = last.Mid - start[axis].Mid;
            bool isLast = Math.Abs(rest) <= 1.2 * Math.Abs(step);
            if (!isLast)
                step = rest / Math.Ceiling(rest / step - 0.2); // Even steps leave no sliver at the end.
            Interval end = isLast ? last : start[axis].Mid + step;
            for (guide = 1; guide < waypoints.Length - 1 && direction * (waypoints[guide][axis].Mid - end.Mid) < 0;)
                guide++;
            if (!isLast && end.Overlaps(start[axis]))
                return false; // A step too short for doubles would succeed for ever.
            var range = new BaseRange(start[axis], end, direction);
            double excess = TryTube(axis, range, waypoints[guide], graph, ref start);
            if (!(excess <= 1))
            {
                // The error goes with about the tenth power of the length.
                bool strains = !IsStrained && inARow > 0 && double.IsFinite(excess) && excess > lastExcess / 4;
                step = (isLast ? rest : step) * (strains ? 1 : excess < 200 ? 0.6 : 0.45);
                (IsStrained, lastExcess) = (IsStrained || strains, excess);
                (failures, inARow) = (failures + 1, inARow + 1);
            }
            else if (isLast)
            {
                return true;
            }
            else
            {
                (start[axis], step, inARow) = (end, step * (excess < 1e-3 || IsStrained ? 2 : excess < 0.05 ? 1.4 : 1.1), 0);
            }
        }

        return false;
    }

    /// <summary>
    /// Tries one tube. On success it appends the tube, and moves <paramref name="start"/> to an enclosure of its end.
    /// </summary>
    /// <returns>Its radius over <see cref="Allowed"/>: success is a value up to 1, which a NaN is not.</returns>
    protected abstract double TryTube(int axis, in BaseRange range, in Box4 guide, CurveGraph graph, ref Box4 start);

    /// <summary>
    /// First guesses at the nodes: the parabola with the start's value and slope that passes through the guide.
    /// </summary>
    protected static void Guess(
        ReadOnlySpan<double> nodes, double from, double value, double slope, double to, double target, Span<double> guess)
    {
        double run = to - from, bend = run == 0 ? 0 : ((target - value) / run - slope) / run;
        for (int j = 0; j < guess.Length; j++)
            guess[j] = value + (nodes[j] - from) * (slope + (nodes[j] - from) * bend);
    }

    /// <summary>
    /// A bound on the distance between a model's start and an enclosure of the arc's start, as the arc's start lies within the
    /// slack of the model's along the base.
    /// </summary>
    protected static double StartGap(ReadOnlySpan<double> model, Interval start, double drift) =>
        (start - Chebyshev.End(model, high: false)).Magnitude + drift + Chebyshev.CheckRounding * Rows.AbsSum(model);

    protected static Interval EndOf(ReadOnlySpan<double> model, double reach) =>
        Interval.Around(Chebyshev.End(model, high: true), Rounding.Up(reach + Chebyshev.CheckRounding * Rows.AbsSum(model)));
}

/// <summary>The base of a tube, Middle + Half·τ. It covers both of the true ends, which only enclosures tell.</summary>
internal readonly struct BaseRange
{
    public BaseRange(Interval start, Interval end, double direction)
    {
        Interval hull = Interval.Hull(start, end);
        (Middle, Half) = (hull.Mid, direction * (hull.Radius + Rounding.Unit));

        // Where the two enclosures overlap, either true end may be anywhere.
        Slack = start.Overlaps(end) ? Rounding.Up(2 * Math.Abs(Half))
            : Rounding.Up(Math.Max(start.Width, end.Width) + 8 * Rounding.Unit * Math.Max(1, hull.Magnitude));
    }

    public double Middle { get; }

    public double Half { get; }

    /// <summary>The true arc can be parametrized so that its base is within this of the tube's at every τ.</summary>
    public double Slack { get; }

    /// <summary>How far a model can move while the base moves by the slack.</summary>
    public double Drift(ReadOnlySpan<double> model) => Chebyshev.Slope(model) * Slack / Math.Abs(Half);

    public void CopyTo(Span<double> model)
    {
        model.Clear();
        (model[0], model[1]) = (Middle, Half);
    }
}
