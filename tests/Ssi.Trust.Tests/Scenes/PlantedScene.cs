using Ssi.Algebra;
using Path = System.Func<double, (double X, double Y)>;

namespace Ssi.Trust.Tests.Scenes;

/// <summary>
/// The graphs of h and of h + G over the square [-1, 1]² meet above the plane curve G = 0. Each figure is such a G, with its
/// topology below, at and above its special position, and its branches in closed form.
/// </summary>
internal static class PlantedScene
{
    private static readonly (int Cos, int Sin, int Length)[] Turns = [(1, 0, 1), (0, 1, 1), (3, 4, 5), (-12, 5, 13)];

    /// <summary>X and Y are about a centre, turned; x and y are the square's own; E is the offset.</summary>
    private static readonly Figure[] Figures =
    [
        new("X^2+Y^2-E", "", "0", "o", e => [Circle(0, 0, Math.Sqrt(e))]),
        new("X^2-Y^2-E", "11 11", "11114", "11 11", e => [Hyperbola(e, 1), Hyperbola(e, -1)]),
        new("Y^2-X^3-E*X^2", "0 11", "11", "114o", e => [_ => (0, 0), Spread(1.5, s => (s * s - e, s * (s * s - e)))]),
        new("(Y-X^2)*(Y+X^2-E)", "11 11", "11114", "111144o", e => [Spread(2, s => (s, s * s)), Spread(2, s => (s, e - s * s))]),
        new("(X^2+Y^2-1/4)^2-E", "", "o", "o o",
            e => [Circle(0, 0, Math.Sqrt(0.25 + Math.Sqrt(e))), Circle(0, 0, Math.Sqrt(0.25 - Math.Sqrt(e)))]) { Touches = true },
        new("X*Y*(X+Y-E)", "111111444o", "1111116", "111111444o",
            e => [Spread(2, s => (0, s)), Spread(2, s => (s, 0)), Spread(2, s => (s, e - s))]),
        new("(X^2+Y^2-1/4)*(Y-1/2+E)", "11 o", "114o", "1144oo", e => [Circle(0, 0, 0.5), Spread(2, s => (s, 0.5 - e))]),
        new("(y-1+E)*(3*x-y)", "11", "1113", "11114", e => [Spread(1, s => (s, 1 - e)), Spread(1, s => (s / 3, s))]),
        new("x^2+(y-1/2+E)^2-1/4", "11", "o", "o", e => [Circle(0, 0.5 - e, 0.5)]),
        new("x^2+(y-3/2+E)^2-1/4", "", "0", "11",
            e => [Spread(Math.Sqrt(e - e * e), s => (s, Math.Min(1, 1 - e + s * s / (0.5 + Math.Sqrt(0.25 - s * s)))))]),
        new("x+y-2+E", "", "0", "11", e => [s => e < 0 ? (double.NaN, 0) : (1 - s * e, 1 - (1 - s) * e)]),
        new("(x-E)*(x^2+y^2-1/4)", "1144oo", "1144oo", "1144oo", e => [Circle(0, 0, 0.5), Spread(1, s => (e, s))]),
    ];

    public static Scene Make(Recipe recipe) => Make(recipe, -1, 1);

    /// <summary>The scene with its first surface cut to a range of x.</summary>
    public static Scene Make(Recipe recipe, Rational low, Rational high)
    {
        Figure figure = Figures[recipe.Figure % Figures.Length];
        var random = new Random(recipe.Seed);
        int Pick(int from, int to) => recipe.Seed == 0 ? 0 : random.Next(from, to + 1);
        bool isFree = figure.G.Contains('X', StringComparison.Ordinal);
        (int cx, int cy, (int cos, int sin, int length)) = isFree
            ? (Pick(-1, 1), Pick(-1, 1), Turns[Pick(0, 3)])
            : (0, 0, Turns[0]);
        (int a, int b, int c) = (Pick(-1, 1), Pick(-1, 1), Pick(0, 1));
        string h = $"(({a})*x^2/2+({b})*x*y/3+({c})*y^2/4)";
        string g = figure.G.Replace("E", recipe.Epsilon.Text, StringComparison.Ordinal)
            .Replace("X", $"((({cos})*(x-({cx})/4)+({sin})*(y-({cy})/4))/{length})", StringComparison.Ordinal)
            .Replace("Y", $"((({cos})*(y-({cy})/4)-({sin})*(x-({cx})/4))/{length})", StringComparison.Ordinal);
        return new Scene(
            First(h, recipe.FormA, low, high),
            Second($"{h}+{g}", recipe.FormB),
            new Branches([.. figure.Branches(recipe.Epsilon.Value).Select(branch => (Func<double, Vec>)(s => Lift(branch(s))))]),
            recipe.Offset < 0 ? figure.Below : recipe.Offset == 0 ? figure.At : figure.Above,
            figure.Touches && recipe.Offset == 0);

        Vec Lift((double X, double Y) p)
        {
            double x = (cos * p.X - sin * p.Y) / length + cx / 4.0, y = (sin * p.X + cos * p.Y) / length + cy / 4.0;
            return Math.Abs(x) <= 1 && Math.Abs(y) <= 1
                ? new Vec(x, y, a * x * x / 2 + b * x * y / 3 + c * y * y / 4)
                : new Vec(double.NaN, 0, 0);
        }
    }

    private static string First(string height, int form, Rational low, Rational high) => (form % 5) switch
    {
        0 => Graph(height, "v", "t", $"\"v\":{Writing.Numbers(low, high)},\"t\":[-1,1]"),

        // A rational change of both parameters, which also swaps them.
        1 => Graph(height, $"({low}+({high - low})*2*t/(1+t))", "((3*v-5)/(v+1))", "\"v\":[1,3],\"t\":[0,1]"),
        2 => Writing.Implicit($"z={height}", $"x>={low}", $"x<={high}", "y^2<=1"),
        _ => Writing.Graph(height, (low, high), (-1, 1)).Rewritten(form / 5).ToString(),
    };

    private static string Second(string height, int form) => (form % 6) switch
    {
        < 3 => Writing.Implicit($"z={height}"),
        3 => Graph(height, "v", "t", "\"v\":[-1.5,1.25],\"t\":[-1.25,1.5]"),

        // The borders of the two surfaces lie above each other.
        4 => Graph(height, "v", "t", "\"v\":[-1,1],\"t\":[-1,1]"),
        _ => Writing.Graph(height, (new Rational(-3, 2), new Rational(3, 2)), (-2, new Rational(5, 4))).Rewritten(form / 6)
        .ToString(),
    };

    private static string Graph(string height, string x, string y, string domain) =>
        Writing.Parametric(
            x, y, height.Replace("x", x, StringComparison.Ordinal).Replace("y", y, StringComparison.Ordinal), domain);

    private static Path Circle(double x, double y, double radius) =>
        s => (x + radius * double.CosPi(2 * s), y + radius * double.SinPi(2 * s));

    private static Path Spread(double reach, Path path) => s => path((2 * s - 1) * reach);

    private static Path Hyperbola(double e, int side) =>
        Spread(2, s => e >= 0 ? (side * Math.Sqrt(s * s + e), s) : (s, side * Math.Sqrt(s * s - e)));

    private sealed record Figure(string G, string Below, string At, string Above, Func<double, Path[]> Branches)
    {
        public bool Touches { get; init; }
    }
}
