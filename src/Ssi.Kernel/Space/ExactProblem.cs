namespace Ssi.Space;

/// <summary>What the exact stage intersects: the patches of an atlas with some carriers, under some conditions.</summary>
/// <param name="charts">The surface in the parametric role.</param>
/// <param name="equation">The other surface, with the conditions of both.</param>
/// <param name="tolerance">The tolerance of the call.</param>
internal sealed class ExactProblem(Atlas charts, Equation equation, double tolerance)
{
    /// <summary>No surface is implicitized if that takes G above this degree in a parameter.</summary>
    private const int MaxCurveDegree = 48;

    private readonly Dictionary<Patch, ExactPatch> _patches = [];
    private readonly Equations _equations = new();
    private List<Carrier>? _carriers;

    public Atlas Charts { get; } = charts;

    public double Tolerance { get; } = tolerance;

    /// <summary>
    /// Whether to look for places where the charts meet themselves, and not to leave that to a separation check.
    /// </summary>
    public bool FindsSelfCrossings { get; set; }

    public IReadOnlyList<Carrier> Carriers => _carriers ??= [new Carrier(equation.F.Exact.SquareFreePart(), equation.F.Center)];

    /// <summary>The polynomials that must not be negative.</summary>
    public Polynomial[] Conditions => field ??= [.. equation.Conditions.Select(condition => condition.Exact)];

    public ExactPatch this[Patch patch] =>
        _patches.TryGetValue(patch, out ExactPatch? known) ? known : _patches[patch] = new ExactPatch(patch);

    /// <summary>
    /// The ways to pose the problem of two surfaces that both come as charts, by implicitizing one or the other: the one with the
    /// smaller G first. A surface whose equation is out of reach, or that has a base point, cannot take that role.
    /// </summary>
    /// <param name="first">One surface.</param>
    /// <param name="second">The other.</param>
    /// <param name="conditions">An equation without F.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    /// <exception cref="BudgetExceededException">The search for an equation ran out of budget.</exception>
    public static IEnumerable<ExactProblem> OfPair(Atlas first, Atlas second, Equation conditions, double tolerance)
    {
        ExactProblem[] roles = [new(second, conditions, tolerance), new(first, conditions, tolerance)];
        Patch[][] near = [Near(first, second, conditions), Near(second, first, conditions)];
        var trials =
            from role in Enumerable.Range(0, 2)
            where !near[role].Any(patch => roles[role][patch].HasBasePoint)
            let degreeU = near[1 - role].Select(patch => patch.Degree(0)).Append(1).Max()
            let degreeV = near[1 - role].Select(patch => patch.Degree(1)).Append(1).Max()
            let highest = Math.Min(MaxEquationDegree(near[role]), MaxCurveDegree / Math.Max(degreeU, degreeV))
            from degree in Enumerable.Range(1, highest)
            orderby degree * degree * degreeU * degreeV
            select (roles[role], near[role], degree);
        foreach ((ExactProblem problem, Patch[] patches, int degree) in trials)
        {
            if (problem._carriers is null && (problem._carriers = problem.CarriersOf(patches, degree)) is not null)
                yield return problem;
        }
    }

    /// <summary>The patches of the charts that may hold a point of the intersection.</summary>
    public IEnumerable<Patch> NearPatches() =>
        Charts.Patches.Where(patch => !equation.Misses(patch.Box) && Carriers.Any(carrier => carrier.IsNear(patch.Box)));

    /// <summary>The carriers of some patches of the charts, or null if an equation is out of reach.</summary>
    public List<Carrier>? CarriersOf(Patch[] patches) => CarriersOf(patches, MaxEquationDegree(patches));

    private static int MaxEquationDegree(Patch[] patches) => patches.Select(Equations.MaxDegree).DefaultIfEmpty(1).Min();

    private static Patch[] Near(Atlas atlas, Atlas other, Equation conditions) =>
        [.. atlas.Patches.Where(patch => !conditions.Misses(patch.Box) && other.PatchesMeeting(patch.Box).Any())];

    /// <summary>Patches of one formula, or of a NURBS quadric, share their carrier.</summary>
    private List<Carrier>? CarriersOf(Patch[] patches, int maxDegree)
    {
        List<Carrier> carriers = [];
        foreach (Patch patch in patches)
        {
            if (_equations.Of(patch, maxDegree) is not { } f)
                return null;
            Carrier? carrier = carriers.Find(known => known.F.Equals(f));
            if (carrier is null)
                carriers.Add(carrier = Carrier.Near(patch, f));
            carrier.Patches.Add(this[patch]);
        }

        return carriers;
    }
}
