namespace Ssi.Space;

/// <summary>What the exact stage intersects: the patches of an atlas with some carriers, under some conditions.</summary>
internal sealed class ExactProblem
{
    /// <summary>No surface is implicitized if that takes G above this degree in a parameter.</summary>
    private const int MaxCurveDegree = 48;

    private readonly Dictionary<Patch, ExactPatch> _patches = [];
    private readonly Equation _equation;
    private List<Carrier>? _carriers;

    /// <param name="charts">The surface in the parametric role.</param>
    /// <param name="equation">The other surface, with the conditions of both.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    public ExactProblem(Atlas charts, Equation equation, double tolerance) => (Charts, _equation, Tolerance) = (charts, equation, tolerance);

    public Atlas Charts { get; }

    public double Tolerance { get; }

    /// <summary>Whether to look for places where the charts meet themselves, and not to leave that to a separation check.</summary>
    public bool FindsSelfCrossings { get; set; }

    public IReadOnlyList<Carrier> Carriers => _carriers ??= [new Carrier(_equation.F.Exact.SquareFreePart(), _equation.F.Center)];

    /// <summary>The polynomials that must not be negative.</summary>
    public Polynomial[] Conditions => field ??= [.. _equation.Conditions.Select(condition => condition.Exact)];

    public ExactPatch this[Patch patch] => _patches.TryGetValue(patch, out ExactPatch? known) ? known : _patches[patch] = new(patch);

    /// <summary>
    /// The problem of two surfaces that both come as charts. The one to implicitize is the one that gives the smaller G. Null if
    /// neither has an equation within reach.
    /// </summary>
    /// <param name="first">One surface.</param>
    /// <param name="second">The other.</param>
    /// <param name="conditions">An equation without F.</param>
    /// <param name="tolerance">The tolerance of the call.</param>
    /// <exception cref="BudgetExceededException">The search for an equation ran out of budget.</exception>
    public static ExactProblem? OfPair(Atlas first, Atlas second, Equation conditions, double tolerance)
    {
        ExactProblem[] roles = [new(second, conditions, tolerance), new(first, conditions, tolerance)];
        Patch[][] near = [Near(first, second, conditions), Near(second, first, conditions)];
        var trials =
            from role in Enumerable.Range(0, 2)
            where !near[role].Any(patch => roles[role][patch].HasBasePoint)
            let degreeU = near[1 - role].Select(patch => patch.Chart.U.Pieces[0].Basis.Length - 1).DefaultIfEmpty(1).Max()
            let degreeV = near[1 - role].Select(patch => patch.Chart.V.Pieces[0].Basis.Length - 1).DefaultIfEmpty(1).Max()
            from degree in Enumerable.Range(1, Math.Min(MaxEquationDegree(near[role]), MaxCurveDegree / Math.Max(degreeU, degreeV)))
            orderby degree * degree * degreeU * degreeV
            select (role, degree);
        foreach ((int role, int degree) in trials)
        {
            ExactProblem problem = roles[role];
            if ((problem._carriers = Carrier.Of(near[role].Select(patch => problem[patch]), degree)) is not null)
                return problem;
        }

        return null;
    }

    /// <summary>The patches of the charts that may hold a point of the intersection.</summary>
    public IEnumerable<Patch> NearPatches() =>
        Charts.Patches.Where(patch => !_equation.Misses(patch.Box) && Carriers.Any(carrier => carrier.IsNear(patch.Box)));

    /// <summary>The carriers of some patches of the charts, or null if an equation is out of reach.</summary>
    public List<Carrier>? CarriersOf(Patch[] patches) => Carrier.Of(patches.Select(patch => this[patch]), MaxEquationDegree(patches));

    private static int MaxEquationDegree(Patch[] patches) => patches.Select(Equations.MaxDegree).DefaultIfEmpty(1).Min();

    private static Patch[] Near(Atlas atlas, Atlas other, Equation conditions) =>
        [.. atlas.Patches.Where(patch => !conditions.Misses(patch.Box) && Meets(other, patch.Box))];

    private static bool Meets(Atlas atlas, in Box3 box)
    {
        for (int i = 0; i < atlas.Tree.Length; i++)
        {
            if (atlas.Tree[i].Box.IsApartFrom(box))
                i = atlas.Tree[i].End - 1;
            else if (atlas.Tree[i].Patch is not null)
                return true;
        }

        return false;
    }
}
