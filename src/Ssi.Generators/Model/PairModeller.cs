using System.Numerics;

namespace Ssi.Generators;

/// <summary>Turns two surfaces into G(v, t), the numerator of F∘S.</summary>
internal static class PairModeller
{
    /// <summary>
    /// Clearing denominators can make integers beyond the range of doubles; those up to this size stay readable.
    /// </summary>
    private const int MaxUnscaledBits = 53;

    /// <summary>That of a biquadratic patch. A bicubic one has 18, and its G would be far past the limit on terms.</summary>
    private const int MaxImplicitDegree = 8;

    public static PolynomialEvaluator Substitute(
        Polynomial equation, Polynomial[] where, Chart chart, string[] parameters,
        Chart? implicitized = null, bool chartComesFirst = false)
    {
        int count = 2 + parameters.Length;
        int degree = equation.Terms.Max(term => term[0] + term[1] + term[2]);
        Polynomial[] point = chart.Homogeneous();

        // F as a form in x, y, z and a last variable w; the parameters take no part in its degree.
        if (count + 2 > Monomial.MaxVariables)
            throw new MistakeException(Diagnostics.TooLarge, $"a pair can have {Monomial.MaxVariables - 4} run-time parameters");
        Polynomial form = Polynomial.FromTerms(count + 2, equation.Terms.Select(term =>
            new Term(term.Monomial.With(count + 1, degree - term[0] - term[1] - term[2]), term.Coefficient)));
        Polynomial g = form.Substitute(
            [point[0], point[1], point[2], .. parameters.Select((_, k) => Polynomial.Variable(count, 2 + k)), point[3]]);
        if (g.IsZero)
            throw new MistakeException(Diagnostics.Degenerate, "both surfaces lie on one carrier, so G is zero");

        // Reduce G / W^degree. What is taken out divides a power of W, so it vanishes only where W does.
        (int V, int T) degrees = (degree * point.Max(p => p.Degree(0)), degree * point.Max(p => p.Degree(1)));
        Polynomial denominator = point[3].Pow(degree);
        for (int power = 0; power < degree && Polynomial.Gcd(g, point[3]) is { IsConstant: false } shared; power++)
        {
            (g, denominator) = (g / shared, denominator / shared);
            degrees = (degrees.V - shared.Degree(0), degrees.T - shared.Degree(1));
        }
        var pair = new Pair(equation, where, chart, implicitized, chartComesFirst, denominator.Primitive(), degrees);
        return new(chart.Variables, parameters, InRange(g), pair);
    }

    /// <summary>Gives an equation to the surface whose equation has the lower degree, or to the first of two equals.</summary>
    public static PolynomialEvaluator Implicitize(Chart[] charts, string[] parameters)
    {
        SurfaceMap[] maps =
            [.. charts.Select(chart => SurfaceMap.From(chart.Coordinates[0], chart.Coordinates[1], chart.Coordinates[2]))];
        for (int degree = 1; degree <= MaxImplicitDegree; degree++)
        {
            for (int side = 0; side < 2; side++)
            {
                if (Implicitization.UpToDegree(maps[side], degree) is Polynomial equation)
                    return Substitute(equation, [], charts[1 - side], parameters, charts[side], chartComesFirst: side == 1);
            }
        }
        throw new MistakeException(Diagnostics.NoEquation, $"both equations have a degree above {MaxImplicitDegree}");
    }

    /// <summary>A positive multiple of a polynomial whose zeros alone matter, with coefficients that doubles can hold.</summary>
    public static RationalFunction InRange(Polynomial p)
    {
        p = p.Primitive();
        int shift = p.CoefficientBits > MaxUnscaledBits ? p.CoefficientBits : 0;
        return new(p, Polynomial.Constant(p.VariableCount, BigInteger.One << shift));
    }
}
