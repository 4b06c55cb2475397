namespace Ssi.Algebra;

/// <summary>
/// The two resultants of section 2 of the paper, for a surface with a coordinate that depends on one parameter.
/// </summary>
internal static class ProjectableSurface
{
    /// <summary>The parameters are variables 0 and 1, and x, y and z the three after them.</summary>
    private const int VariableCount = 5;

    /// <summary>
    /// A nonzero polynomial in (x, y, z) that vanishes on the surface, perhaps with a power or an extraneous factor. Null if
    /// the surface is neither projectable nor ruled, or if a resultant vanishes identically.
    /// </summary>
    public static Polynomial? Eliminate(SurfaceMap map)
    {
        RationalFunction[] coordinates = [map.Coordinate(0), map.Coordinate(1), map.Coordinate(2)];
        return Project(coordinates) ?? (Straighten(coordinates) is { } straightened ? Project(straightened) : null);
    }

    /// <summary>Theorem 2.1, along the first axis that allows it.</summary>
    private static Polynomial? Project(RationalFunction[] coordinates)
    {
        for (int axis = 2; axis >= 0; axis--)
        {
            for (int u = 0; u < 2; u++)
            {
                if (Degree(coordinates[axis], u) == 0)
                    return Project(coordinates, axis, u);
            }
        }
        return null;
    }

    private static Polynomial? Project(RationalFunction[] coordinates, int axis, int u)
    {
        int s = 1 - u;
        Polynomial[] equations =
            [.. coordinates.Select((c, i) => c.Denominator * Polynomial.Variable(VariableCount, 2 + i) - c.Numerator)];
        Polynomial level = equations[axis], section = Eliminate(equations[(axis + 1) % 3], equations[(axis + 2) % 3], u);
        if (section.IsZero)
            return null;
        // The content l(s) would add a plane for each of its roots.
        section /= section.Terms.GroupBy(term => term.Monomial.With(s, 0))
            .Select(terms => terms.Select(term => new Term(Monomial.Power(s, term[s]), term.Coefficient)))
            .Select(terms => Polynomial.FromTerms(VariableCount, terms))
            .Aggregate(Polynomial.Zero(VariableCount), Polynomial.Gcd);
        Polynomial result = Eliminate(level, section.Primitive(), s);
        return result.IsZero ? null : result.Rename(3, 0, 0, 0, 1, 2);
    }

    /// <summary>An equation without the variable is its own eliminant: that is the paper's cylindrical case.</summary>
    private static Polynomial Eliminate(Polynomial a, Polynomial b, int variable) =>
        a.Degree(variable) == 0 ? a : b.Degree(variable) == 0 ? b : Polynomial.Resultant(a, b, variable);

    /// <summary>Lemma 2.2: on a ruled surface, a coordinate that varies along the rulings can serve as their parameter.</summary>
    private static RationalFunction[]? Straighten(RationalFunction[] coordinates)
    {
        for (int s = 1; s >= 0; s--)
        {
            if (coordinates.Any(c => c.Numerator.Degree(s) > 1 || c.Denominator.Degree(s) > 0))
                continue;
            RationalFunction height = coordinates.Last(c => c.Numerator.Degree(s) == 1);
            Polynomial[] line = height.Numerator.Coefficients(s);
            RationalFunction[] parameters = [RationalFunction.Variable(2, 0), RationalFunction.Variable(2, 1)];
            parameters[s] = new RationalFunction(height.Denominator * Polynomial.Variable(2, s) - line[0], line[1]);
            return [.. coordinates.Select(c => c.Substitute(parameters))];
        }
        return null;
    }

    private static int Degree(RationalFunction f, int variable) =>
        Math.Max(f.Numerator.Degree(variable), f.Denominator.Degree(variable));
}
