using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ssi.Surfaces;

/// <summary>A positive multiple of a function about a point near its surface, with each coefficient correctly rounded.</summary>
internal sealed record RoundedFunction(Point3 Center, SpaceSeries Series)
{
    private static readonly ConditionalWeakTable<Polynomial, RoundedFunction> Known = [];

    /// <summary>It is computed once for each polynomial.</summary>
    public static RoundedFunction Of(SpaceFunction function) =>
        Known.GetOrAdd(function.Exact, static (exact, function) => Round(exact, function.Center), function);

    private static RoundedFunction Round(Polynomial f, RationalVector near)
    {
        // What is kept must not count against the call that happens to need it first.
        using Budget.Scope scope = new Budget().Activate();
        var center = new Point3(near.X.ToDouble(), near.Y.ToDouble(), near.Z.ToDouble());
        Polynomial local = SpaceFormula.Numerator(((RationalFunction)f).Substitute(
            [.. Enumerable.Range(0, 3).Select(axis => RationalFunction.Variable(3, axis) + Rational.FromDouble(center[axis]))]));
        SpaceSeries series = new SpaceSeries().Clear(local.TotalDegree);
        BigInteger scale = BigInteger.One << local.CoefficientBits;
        foreach (Term term in local.Terms)
            series[term[0], term[1], term[2]] = Rational.Divide(term.Coefficient, scale);
        return new RoundedFunction(center, series);
    }
}
