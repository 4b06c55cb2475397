using Ssi.Algebra;
using Branch = System.Func<double, Ssi.Trust.Tests.Oracle.Vec>;

namespace Ssi.Trust.Tests.Scenes;

/// <summary>
/// A surface of revolution against a primitive, in or near a position that designers use. Written as a formula or as NURBS, the
/// first has its seams, poles and knot lines just where the special points are. Two surfaces that meet themselves join them.
/// </summary>
internal static class DesignedScene
{
    private const string Cos = "(1-w^2)/(1+w^2)", Sin = "2*w/(1+w^2)";

    /// <summary>A circle of four rational quadratic arcs: cos, sin and weight.</summary>
    private static readonly (int C, int S, int W)[] Circle =
        [(1, 0, 1), (1, 1, 1), (0, 1, 2), (-1, 1, 1), (-1, 0, 1), (-1, -1, 1), (0, -1, 2), (1, -1, 1), (1, 0, 1)];

    private static readonly Revolution Sphere = new(
        Writing.Sphere("0,0,0", "2"), Writing.Implicit("x^2+y^2+z^2=4"), $"2*{Cos}", $"2*{Sin}", "[-1,1]", 2,
        [.. Circle[..5].Select(p => (2 * p.S, -2 * p.C, p.W))]);

    private static readonly Revolution Cylinder = new(
        Writing.Cone("0,0,-2", "0,0,2", "1", "1"), Writing.Implicit("x^2+y^2=1", "z^2<=4"), "1", "w", "[-2,2]", 1,
        [(1, -2, 1), (1, 2, 1)]);

    private static readonly Revolution Cone = new(
        Writing.Cone("0,0,0", "0,0,2", "0", "2"), Writing.Implicit("x^2+y^2=z^2", "z>=0", "z<=2"), "w", "w", "[0,2]", 1,
        [(0, 0, 1), (2, 2, 1)]);

    private static readonly Revolution Torus = new(
        Writing.Torus("0,0,0", "0,0,1", "2", "1"), Writing.Implicit("(x^2+y^2+z^2+3)^2=16*(x^2+y^2)"), $"(2+{Cos})", Sin,
        "\"closed\"", 2,
        [.. Circle.Select(p => (2 + p.C, p.S, p.W))]);

    private static readonly Figure[] Figures =
    [
        new(Sphere.Write, e => Writing.Plane($"0,0,2-{e}", "0,0,1"), "", "0", "o", e => [Ring(Math.Sqrt(e * (4 - e)), 2 - e)]),
        new(Sphere.Write, e => Writing.Plane($"0,{e},0", "0,1,0"), "o", "o", "o",
            e => [Turn((c, s) => new Vec(Math.Sqrt(4 - e * e) * c, e, Math.Sqrt(4 - e * e) * s))]),
        new(Sphere.Write, e => Writing.Cone($"1+{e},0,-3", $"1+{e},0,3", "1", "1"), "o o", "4oo", "o",
            e => [.. Both(side => Turn((c, s) =>
            new Vec(1 + e + c, s, side * Math.Sqrt(2 * (1 + e) * Versine(c, s) - e * (4 + e)))))]),
        new(Sphere.Write, e => Writing.Cone("0,0,-3", "0,0,3", $"2-{e}", $"2-{e}"), "", "o", "o o",
            e => [.. Both(side => Ring(2 - e, side * Math.Sqrt(e * (4 - e))))]) { Touches = true },
        new(Cylinder.Write, e => Writing.Cone("-2,0,0", "2,0,0", $"1+{e}", $"1+{e}"), "o o", "44ooo", "o o",
            e => [.. Both(side => Turn((c, s) => e >= 0
            ? new Vec(c, s, side * Math.Sqrt(c * c + e * (2 + e)))
            : new Vec(side * Math.Sqrt(c * c - e * (2 + e) * s * s), (1 + e) * s, (1 + e) * c)))]),
        new(Cylinder.Write, e => Writing.Cone($"2-{e},0,-1", $"2-{e},0,3", "1", "1"), "", "11", "11 11",
            e => [.. Both(side => s =>
            new Vec(1 - e / 2, side * Math.Sqrt(e - e * e / 4), 3 * s - 1))]) { Touches = true },
        new(Cylinder.Write, e => Writing.Plane($"0,0,2-{e}", "0,0,1"), "", "o", "o", e => [Ring(e < 0 ? double.NaN : 1, 2 - e)]),
        new(Cone.Write, e => Writing.Plane($"0,0,{e}", "0,0,1"), "", "0", "o", e => [Ring(e < 0 ? double.NaN : e, e)]),
        new(Cone.Write, e => Writing.Plane($"0,{e},0", "0,1,0"), "11", "11", "11", e => [s =>
            new Vec((2 * s - 1) * Math.Sqrt(4 - e * e), e, Math.Sqrt((2 * s - 1) * (2 * s - 1) * (4 - e * e) + e * e))]),
        new(Torus.Write, e => Writing.Plane($"0,0,1-{e}", "0,0,1"), "", "o", "o o",
            e => [.. Both(side => Ring(2 + side * Math.Sqrt(e * (2 - e)), 1 - e))]) { Touches = true },
        new(Torus.Write, e => Writing.Plane($"1+{e},0,0", "1,0,0"), "o o", "4oo", "o", e => [.. Both(side => Turn((c, s) =>
            new Vec(1 + e, side * Math.Sqrt((Versine(-c, s) - e) * (3 + c + e)), s)))]),
        new(Torus.Write, e => Writing.Sphere("0,0,0", $"1+{e}"), "", "o", "o o", e => [.. Both(side =>
            Ring(1 + e * (2 + e) / 4, side * Math.Sqrt(e * (2 + e) / 4 * (2 - e * (2 + e) / 4))))]) { Touches = true },

        // A wall over a cubic that closes into a loop, and a sheet folded onto itself: their parameters show no crossing.
        new(LoopedWall, _ => Writing.Plane("0,0,0", "1,0,-3"), "11", "11", "114o", e => [s => Looped(2 * s - 1, e)]),
        new((_, e) => Writing.Parametric($"(t-{e})^2", "v", $"(t-{e})^4", "\"t\":[-1,1],\"v\":[-1,1]"),
            _ => Writing.Plane("0,0,0", "1,-2,0"), "11", "11", "11",
            e => [s => Folded(s * (1 + Math.Abs(e)) * (1 + Math.Abs(e)))]),
    ];

    public static Scene Make(Recipe recipe)
    {
        Figure figure = Figures[recipe.Figure % Figures.Length];
        return new Scene(
            figure.First(recipe.FormA, recipe.Epsilon.Text),
            figure.Second(recipe.Epsilon.Text),
            new Branches(figure.Branches(recipe.Epsilon.Value)),
            recipe.Offset < 0 ? figure.Below : recipe.Offset == 0 ? figure.At : figure.Above,
            figure.Touches && recipe.Offset == 0);
    }

    private static string LoopedWall(int form, string e) => form % 2 == 0
        ? Writing.Parametric($"t^2-{e}", $"t*(t^2-{e})", "v", "\"t\":[-1,1],\"v\":[-1,1]")
        : Writing.Implicit($"y^2=x^2*(x+{e})", $"x+{e}>=0", $"x+{e}<=1");

    private static Vec Looped(double t, double e) => new(t * t - e, t * (t * t - e), (t * t - e) / 3);

    private static Vec Folded(double x) => new(x, x / 2, x * x);

    private static IEnumerable<Branch> Both(Func<int, Branch> branch) => [branch(-1), branch(1)];

    private static Branch Turn(Func<double, double, Vec> point) => s => point(double.CosPi(2 * s - 1), double.SinPi(2 * s - 1));

    private static Branch Ring(double radius, double z) => Turn((c, s) => new Vec(radius * c, radius * s, z));

    /// <summary>1 − cos, without cancellation.</summary>
    private static double Versine(double cos, double sin) => cos > 0 ? sin * sin / (1 + cos) : 1 - cos;

    private sealed record Figure(Func<int, string, string> First, Func<string, string> Second, string Below, string At,
        string Above, Func<double, Branch[]> Branches)
    {
        public bool Touches { get; init; }
    }

    private sealed record Revolution(string Primitive, string Equation, string Radius, string Height, string Range, int Degree,
        (int R, int Z, int W)[] Profile)
    {
        public string Write(int form, string _) => (form % 4) switch
        {
            0 => Primitive,
            1 => Equation,
            2 => Writing.Parametric(
                $"{Radius}*(1-u^2)/(1+u^2)", $"{Radius}*2*u/(1+u^2)", Height, $"\"u\":\"closed\",\"w\":{Range}"),
            _ => new Net(
                2, Degree, Knots(2, Circle.Length), Knots(Degree, Profile.Length), [.. Circle.Select(c => Profile.Select(p =>
                new Rational[] { c.C * p.R * c.W * p.W, c.S * p.R * c.W * p.W, p.Z * c.W * p.W, c.W * p.W }).ToArray())])
                    .Rewritten(form / 4).ToString(),
        };

        /// <summary>Bézier arcs end to end, over [0, 1].</summary>
        private static Rational[] Knots(int degree, int count) =>
            [0, .. Enumerable.Range(0, count - 1 + degree).Select(i => new Rational(i / degree * degree, count - 1)), 1];
    }
}
