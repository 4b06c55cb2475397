using Ssi.Algebra;

namespace Ssi.Trust.Tests.Scenes;

/// <summary>Writes surfaces for a problem file, in exact numbers.</summary>
internal static class Writing
{
    public static Rational Value(string formula) => Formula.Parse(formula, []).Evaluate();

    public static string Number(Rational value) => $"\"{value}\"";

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";

    public static string Numbers(params IEnumerable<Rational> values) => List(values.Select(Number));

    /// <summary>A point whose coordinates are constant formulas, with commas between them.</summary>
    public static string Point(string formulas) => Numbers(formulas.Split(',').Select(Value));

    public static string Parametric(string x, string y, string z, string domain) =>
        $$"""
        "type":"parametric","x":"{{x}}","y":"{{y}}","z":"{{z}}","domain":{{{domain}}}
        """;

    public static string Implicit(string equation, params string[] where) =>
        $"""
        "type":"implicit","equation":"{equation}","where":{List(where.Select(text => $"\"{text}\""))}
        """;

    public static string Plane(string point, string normal) =>
        $"\"type\":\"plane\",\"point\":{Point(point)},\"normal\":{Point(normal)}";

    public static string Sphere(string center, string radius) =>
        $"\"type\":\"sphere\",\"center\":{Point(center)},\"radius\":{Number(Value(radius))}";

    public static string Cone(string from, string to, string fromRadius, string toRadius) =>
        $"\"type\":\"cone\",\"base\":{Point(from)},\"top\":{Point(to)},\"baseRadius\":{Number(Value(fromRadius))},\"topRadius\":{Number(Value(toRadius))}";

    public static string Torus(string center, string axis, string major, string minor) =>
        $"\"type\":\"torus\",\"center\":{Point(center)},\"axis\":{Point(axis)},\"majorRadius\":{Number(Value(major))},\"minorRadius\":{Number(Value(minor))}";

    /// <summary>The graph of a polynomial in x and y over a rectangle, as a polynomial NURBS surface.</summary>
    public static Net Graph(string height, (Rational Low, Rational High) x, (Rational Low, Rational High) y)
    {
        RationalFunction[] shifted =
            [.. new[] { x, y }.Select((range, i) => (range.High - range.Low) * RationalFunction.Variable(2, i) + range.Low)];
        RationalFunction z = Formula.Parse(height, ["x", "y"]).Substitute(shifted);
        (int p, int q) = (Math.Max(1, z.Numerator.Degree(0)), Math.Max(1, z.Numerator.Degree(1)));
        return new Net(p, q, Net.BezierKnots(p), Net.BezierKnots(q),
            [.. Enumerable.Range(0, p + 1).Select(i => Enumerable.Range(0, q + 1).Select(j => new[]
        {
            x.Low + (x.High - x.Low) * i / p,
            y.Low + (y.High - y.Low) * j / q,
            z.Numerator.Terms.Select(term => term.Coefficient * Share(i, term[0], p) * Share(j, term[1], q)).Aggregate(
                Rational.Zero, (a, b) => a + b)
                / z.Denominator.LeadingCoefficient,
            1,
        }).ToArray())]);

        // Bernstein coefficient i of the k-th power.
        static Rational Share(int i, int k, int degree) =>
            Enumerable.Range(0, k).Aggregate(Rational.One, (share, m) => share * (i - m) / (degree - m));
    }
}

/// <summary>
/// A clamped NURBS surface with homogeneous control points, and the operations that leave its point set as it is.
/// </summary>
internal sealed record Net(int P, int Q, Rational[] KnotsU, Rational[] KnotsV, Rational[][][] Points)
{
    public Net Transposed => new(Q, P, KnotsV, KnotsU, [.. Points[0].Select((_, j) => Points.Select(row => row[j]).ToArray())]);

    public static Rational[] BezierKnots(int degree) =>
        [.. Enumerable.Range(0, 2 * degree + 2).Select(i => (Rational)(i / (degree + 1)))];

    /// <summary>Inserts knots, elevates the degree and swaps the parameters, as the bits of a number say.</summary>
    public Net Rewritten(int bits)
    {
        Net net = (bits & 1) != 0 && Points.Length == P + 1 ? Elevated() : this;
        net = (bits & 2) != 0 ? net.WithKnot(new Rational(1, 2)).Transposed.WithKnot(new Rational(1, 2)).Transposed : net;
        net = (bits & 4) != 0 ? Enumerable.Range(0, net.P).Aggregate(net, (finer, _) => finer.WithKnot(new Rational(5, 8))) : net;
        return (bits & 8) != 0 ? net.Transposed : net;
    }

    public override string ToString() =>
        $"\"type\":\"nurbs\",\"degree\":[{P},{Q}],\"knots\":[{Writing.Numbers(KnotsU)},{Writing.Numbers(KnotsV)}],"
        + $"\"points\":{Grid(c => Writing.Numbers(c[..3].Select(x => x / c[3])))},\"weights\":{Grid(c => Writing.Number(c[3]))}";

    private static Rational[][] Blend(Rational[][] a, Rational[][] b, Rational share) =>
        [.. a.Zip(b, (p, q) => p.Zip(q, (x, y) => x + share * (y - x)).ToArray())];

    private string Grid(Func<Rational[], string> entry) => Writing.List(Points.Select(row => Writing.List(row.Select(entry))));

    private Net Elevated() => this with
    {
        P = P + 1,
        KnotsU = [KnotsU[0], .. KnotsU, KnotsU[^1]],
        Points = [Points[0], .. Enumerable.Range(1, P).Select(i => Blend(Points[i], Points[i - 1], new Rational(i, P + 1))),
            Points[^1]],
    };

    /// <summary>Boehm's algorithm.</summary>
    private Net WithKnot(Rational knot)
    {
        if (KnotsU.Count(k => k == knot) >= P)
            return this;
        int span = Array.FindLastIndex(KnotsU, k => k <= knot);
        return this with
        {
            KnotsU = [.. KnotsU[..(span + 1)], knot, .. KnotsU[(span + 1)..]],
            Points = [.. Enumerable.Range(0, Points.Length + 1).Select(i => i <= span - P ? Points[i] : i > span ? Points[i - 1]
                : Blend(Points[i - 1], Points[i], (knot - KnotsU[i]) / (KnotsU[i + P] - KnotsU[i])))],
        };
    }
}
