using System.Globalization;
using Ssi.Algebra;
using Ssi.Formats;

namespace Ssi.Trust.Tests.Scenes;

/// <summary>A scene as a problem file: moved by an affine map, perhaps swapped, and with a tolerance.</summary>
public sealed class Trial
{
    private readonly Vec[] _rows;
    private readonly Vec _shift;

    public Trial(Recipe recipe, Scene? scene = null)
    {
        Scene = scene ?? recipe.Scene;
        (Rational[] map, int exponent) = Map(recipe.Move);
        double[] m = [.. map.Select(entry => entry.ToDouble())];
        (_rows, _shift) = ([.. m.Chunk(4).Select(row => new Vec(row[0], row[1], row[2]))], new Vec(m[3], m[7], m[11]));
        Scale = Math.Pow(10, exponent);
        string transform = recipe.Move == 0
            ? ""
            : $",\"transform\":{Writing.List(map.Chunk(4).Select(row => Writing.Numbers(row)))}";
        (string a, string b) = recipe.IsSwapped ? (Scene.B, Scene.A) : (Scene.A, Scene.B);
        Json = string.Create(CultureInfo.InvariantCulture,
            $"{{\"a\":{{{a}{transform}}},\n\"b\":{{{b}{transform}}},\n\"tolerance\":1e{exponent - 2 - recipe.Fineness}}}");
    }

    public Scene Scene { get; }

    public string Json { get; }

    public Problem Problem => field ??= Problem.Parse(Json);

    /// <summary>What the oracle's own rounding may amount to.</summary>
    public double Noise => 1e-11 * Scale;

    private double Scale { get; }

    public Intersection Solve(Func<IntersectionOptions, IntersectionOptions>? change = null) =>
        Intersection.Of(Problem.A, Problem.B, change is null ? Problem.Options : change(Problem.Options));

    /// <summary>From the scene's coordinates to the problem's.</summary>
    public Vec Forward(Vec p) => new Vec(_rows[0].Dot(p), _rows[1].Dot(p), _rows[2].Dot(p)) + _shift;

    public Vec Back(Vec p)
    {
        p -= _shift;
        return 1 / _rows[0].Dot(_rows[1].Cross(_rows[2]))
            * (p.X * _rows[1].Cross(_rows[2]) + p.Y * _rows[2].Cross(_rows[0]) + p.Z * _rows[0].Cross(_rows[1]));
    }

    /// <summary>
    /// A rotation by an integer quaternion or any small invertible matrix; in half the cases, times 1e-6 to 1e6.
    /// </summary>
    private static (Rational[] Map, int Exponent) Map(int seed)
    {
        if (seed == 0)
            return ([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0], 0);
        var random = new Random(seed);
        (int a, int b, int c, int d) = (random.Next(1, 4), random.Next(-3, 4), random.Next(-3, 4), random.Next(-3, 4));
        int[] m =
        [
            a * a + b * b - c * c - d * d, 2 * (b * c - a * d), 2 * (b * d + a * c),
            2 * (b * c + a * d), a * a - b * b + c * c - d * d, 2 * (c * d - a * b),
            2 * (b * d - a * c), 2 * (c * d + a * b), a * a - b * b - c * c + d * d,
        ];
        int divisor = a * a + b * b + c * c + d * d;
        while (seed % 3 == 0 && (divisor != -2 || Determinant(m) == 0))
            (m, divisor) = ([.. m.Select(_ => random.Next(-2, 3))], -2);
        int exponent = seed % 2 == 0 ? random.Next(-6, 7) : 0;
        return ([.. m.Chunk(3).SelectMany(
            row => row.Select(entry => new Rational(entry, divisor)).Append(new Rational(random.Next(-70, 71), 7)))
            .Select(entry => entry * ((Rational)10).Pow(exponent))], exponent);

        static int Determinant(int[] m) =>
            m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) + m[2] * (m[3] * m[7] - m[4] * m[6]);
    }
}
