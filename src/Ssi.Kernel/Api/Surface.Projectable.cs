using Ssi.Space;

namespace Ssi;

// The three classes of section 2 of the paper, and the equation that implicitization gives.
public sealed partial class Surface
{
    /// <summary>The ruled surface directrix(u) + s·direction(u).</summary>
    /// <param name="directrix">Formulas in <paramref name="u"/> for a curve that every ruling meets.</param>
    /// <param name="direction">Formulas in <paramref name="u"/> for the direction of the ruling.</param>
    /// <param name="u">The first parameter, which picks the ruling.</param>
    /// <param name="s">The second parameter, which runs along it.</param>
    public static Surface Ruled(
        (string X, string Y, string Z) directrix, (string X, string Y, string Z) direction, Parameter u, Parameter s)
    {
        ArgumentNullException.ThrowIfNull(u);
        RationalFunction[] start = Curve(directrix, "the directrix", u, 0), step = Curve(direction, "the direction", u, 0);
        return OfTwoCurves(start.Zip(step, (a, b) => a + RationalFunction.Variable(2, 1) * b), u, s);
    }

    /// <summary>
    /// The generalized surface of revolution (X(s)·2u/(1+u²), Y(s)·(1−u²)/(1+u²), Z(s)), whose sections across the z axis are
    /// ellipses. Where X and Y are equal it is an ordinary one.
    /// </summary>
    /// <param name="profile">Formulas in <paramref name="s"/> for the two half-axes and the height.</param>
    /// <param name="u">The first parameter: <see cref="Parameter.Closed"/> for a full turn.</param>
    /// <param name="s">The second parameter, which runs along the profile.</param>
    public static Surface Revolution((string X, string Y, string Z) profile, Parameter u, Parameter s)
    {
        ArgumentNullException.ThrowIfNull(s);
        RationalFunction[] turn = Curve(("2*u/(1+u^2)", "(1-u^2)/(1+u^2)", "1"), "the turn", Parameter.Closed("u"), 0);
        return OfTwoCurves(Curve(profile, "the profile", s, 1).Zip(turn, (a, b) => a * b), u, s);
    }

    /// <summary>The orbit-based surface section(u) + path(s): a curve that moves along a path without turning.</summary>
    /// <param name="section">Formulas in <paramref name="u"/>. In the paper it lies in a coordinate plane.</param>
    /// <param name="path">Formulas in <paramref name="s"/>.</param>
    /// <param name="u">The first parameter.</param>
    /// <param name="s">The second parameter.</param>
    public static Surface Orbit(
        (string X, string Y, string Z) section, (string X, string Y, string Z) path, Parameter u, Parameter s)
    {
        ArgumentNullException.ThrowIfNull(u);
        ArgumentNullException.ThrowIfNull(s);
        return OfTwoCurves(Curve(section, "the section", u, 0).Zip(Curve(path, "the path", s, 1), (a, b) => a + b), u, s);
    }

    /// <summary>
    /// The polynomials in x, y and z that are zero on the surface, as formulas that <see cref="Implicit"/> reads: one for each
    /// algebraic surface that a patch lies on. Their real zeros may hold more than this surface.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// An equation has too high a degree: above 18 for formulas, or above 8 for a NURBS patch.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public IReadOnlyList<string> FindEquations(CancellationToken cancellationToken = default)
    {
        using Budget.Scope scope = new Budget(new IntersectionOptions().MaxSteps, null, cancellationToken).Activate();
        var equations = new Equations();
        try
        {
            return [.. Shapes.SelectMany(Of).Select(f => f.Normalized().ToString(SpaceFormula.Names)).Distinct()];
        }
        catch (BudgetExceededException error)
        {
            cancellationToken.ThrowIfCancellationRequested();
            throw new NotSupportedException("The equation of the surface is too large to compute.", error);
        }

        IEnumerable<Polynomial> Of(Shape shape) =>
            shape.Equation is { } equation ? [equation.F.Exact] : shape.Atlas!.Patches.Select(OfPatch);

        Polynomial OfPatch(Patch patch) => equations.Of(patch, Equations.MaxDegree(patch))
            ?? throw new NotSupportedException($"The equation of the surface has a degree above {Equations.MaxDegree(patch)}.");
    }

    private static RationalFunction[] Curve((string X, string Y, string Z) formulas, string what, Parameter over, int variable) =>
    [
        .. new[] { formulas.X, formulas.Y, formulas.Z }.Select(formula =>
            Parse(formula, what, text => Formula.Parse(text, [over.Name])).Substitute(RationalFunction.Variable(2, variable))),
    ];

    private static Surface OfTwoCurves(IEnumerable<RationalFunction> coordinates, Parameter u, Parameter s)
    {
        ArgumentNullException.ThrowIfNull(u);
        ArgumentNullException.ThrowIfNull(s);
        return Parametric([.. coordinates], u, s);
    }
}
