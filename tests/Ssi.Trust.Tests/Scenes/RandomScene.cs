using Ssi.Algebra;

namespace Ssi.Trust.Tests.Scenes;

/// <summary>
/// A random height field over the square [0, 4]², with creases and weights, against a random primitive or a second one.
/// </summary>
internal static class RandomScene
{
    public static Scene Make(Recipe recipe)
    {
        var random = new Random(recipe.Seed * 120 + recipe.Figure);
        int figure = recipe.Figure % 6;
        var field = new Field(random, isRational: figure < 4 && random.Next(2) == 0, shift: 0);
        (Vec center, Vec axis) =
            (new Vec(Pick(1, 3), Pick(1, 3), Pick(-0.5, 0.5)), new Vec(Pick(-1, 1), Pick(-1, 1), Pick(0.25, 2)));
        (double first, double second) = (Pick(0.5, 1.75), Pick(0.25, 1));
        Field other = new(random, isRational: false, shift: figure == 4 ? 0 : 0.375);
        (string b, Func<Vec, double> gap) = figure switch
        {
            0 => (Writing.Plane(Text(center), Text(axis)), Along),
            1 => (Writing.Sphere(Text(center), Text(first)), p => (p - center).Length - first),
            2 => (Writing.Cone(Text(center - axis), Text(center + axis), Text(first), Text(second)),
                p => Along(p) / axis.Length is > -1 and < 1 and var h
                ? Across(p) - (first + second + h * (second - first)) / 2
                : double.NaN),
            3 => (Writing.Torus(Text(center), Text(axis), Text(first), Text(second)),
                p => double.Hypot(Across(p) - first, Along(p)) - second),
            _ => (other.Net.Rewritten(recipe.FormB).ToString(), (Func<Vec, double>)other.HeightOver),
        };
        return new Scene(
            field.Net.Rewritten(recipe.FormA).ToString(), b, new LevelSet(field.At, field.ParametersOf, gap), Expected: null);

        double Pick(double low, double high) => low + (high - low) * random.Next(0, 257) / 256;
        double Along(Vec p) => (p - center).Dot(axis) / axis.Length;
        double Across(Vec p) => (p - center).Cross(axis).Length / axis.Length;
    }

    private static string Text(double value) => Rational.FromDouble(value).ToString();

    private static string Text(Vec v) => $"{Text(v.X)},{Text(v.Y)},{Text(v.Z)}";

    /// <summary>Without weights, x and y are linear in the parameters.</summary>
    private sealed class Field
    {
        private readonly double[] _knotsU, _knotsV;
        private readonly (Vec, double)[][] _points;
        private readonly double _shift;

        public Field(Random random, bool isRational, double shift)
        {
            (int p, int q) = (random.Next(1, 4), random.Next(1, 4));
            (Rational[] u, Rational[] v) = (Knots(random, p), Knots(random, q));
            Net = new Net(p, q, u, v, [.. Abscissae(u, p).Select(x => Abscissae(v, q).Select(y =>
            {
                Rational weight = isRational ? new Rational(random.Next(8, 12), 8) : 1;
                return new[] { weight * x, weight * y, weight * new Rational(random.Next(-97, 98), 97), weight };
            }).ToArray())]);
            (_knotsU, _knotsV, _shift) = ([.. u.Select(k => k.ToDouble())], [.. v.Select(k => k.ToDouble())], shift);
            _points = [.. Net.Points.Select(
                row => row.Select(c => (new Vec(c[0].ToDouble(), c[1].ToDouble(), c[2].ToDouble()), c[3].ToDouble())).ToArray())];

            IEnumerable<Rational> Abscissae(Rational[] knots, int degree) => Enumerable.Range(1, knots.Length - degree - 1)
                .Select(i => 4 * knots[i..(i + degree)].Aggregate((a, b) => a + b) / degree + Rational.FromDouble(shift));
        }

        public Net Net { get; }

        public Vec At(double u, double v)
        {
            (Vec point, double weight) = Numeric.DeBoor(
                Net.P, _knotsU, i => Numeric.DeBoor(Net.Q, _knotsV, j => _points[i][j], v), u);
            return 1 / weight * point;
        }

        public (double U, double V) ParametersOf(Vec point)
        {
            (double u, double v) = ((point.X - _shift) / 4, (point.Y - _shift) / 4);
            for (int i = 0; i < 30 && point - At(u, v) is var miss && Math.Abs(miss.X) + Math.Abs(miss.Y) > 1e-9; i++)
                (u, v) = (u + miss.X / 4, v + miss.Y / 4);
            return (u, v);
        }

        public double HeightOver(Vec point) =>
            ((point.X - _shift) / 4, (point.Y - _shift) / 4) is ( >= 0 and <= 1, >= 0 and <= 1) and var (u, v)
                ? At(u, v).Z - point.Z
                : double.NaN;

        private static Rational[] Knots(Random random, int degree) =>
        [
            .. Net.BezierKnots(degree)[..(degree + 1)],
            .. Enumerable.Range(1, 3).SelectMany(
                i => Enumerable.Repeat(new Rational(i, 4), random.Next(3) == 0 ? random.Next(1, degree + 1) : 0)),
            .. Net.BezierKnots(degree)[(degree + 1)..],
        ];
    }
}
