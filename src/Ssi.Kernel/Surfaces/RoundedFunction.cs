using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ssi.Surfaces;

/// <summary>A positive multiple of a function about a point near its surface, with each coefficient correctly rounded.</summary>
internal sealed record RoundedFunction(Point3 Center, SpaceSeries Series)
{
    private static readonly ConditionalWeakTable<Polynomial, RoundedFunction> Known = [];

    /// <summary>It is computed once for each polynomial.</summary>
    public static RoundedFunction Of(SpaceFunction function) => Known.GetOrAdd(function.Exact, Keep, function);

    public static RoundedFunction About(Polynomial f, Point3 center)
    {
        Polynomial local = SpaceFormula.About(
            f, new RationalVector(Rational.FromDouble(center.X), Rational.FromDouble(center.Y), Rational.FromDouble(center.Z)));
        SpaceSeries series = new SpaceSeries().Clear(local.TotalDegree);
        BigInteger scale = BigInteger.One << local.CoefficientBits;
        foreach (Term term in local.Terms)
            series[term[0], term[1], term[2]] = Rational.Divide(term.Coefficient, scale);
        return new RoundedFunction(center, series);
    }

    /// <inheritdoc cref="SpaceFunction.Expand"/>
    public SpaceSeries Expand(Point3 center, double radius, SpaceSeries target) =>
        target.SetExpansion(Series, center - Center, new Point3(radius, radius, radius));

    private static RoundedFunction Keep(Polynomial f, SpaceFunction function)
    {
        // What is kept must not count against the call that happens to need it first.
        using Budget.Scope scope = new Budget().Activate();
        RationalVector near = function.Center;
        return About(f, new Point3(near.X.ToDouble(), near.Y.ToDouble(), near.Z.ToDouble()));
    }
}
