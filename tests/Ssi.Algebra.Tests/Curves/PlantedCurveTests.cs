using System.Numerics;

namespace Ssi.Algebra.Tests.Curves;

/// <summary>
/// Products of lines and circles on a small integer grid are full of tangencies, shared points and stacked critical points. Their
/// crossings are far enough apart for doubles to give the true arrangement, which an affine map turns into one of conics.
/// </summary>
public class PlantedCurveTests
{
    [SeededProperty(150)]
    public void The_topology_of_planted_lines_and_conics_is_recovered(int seed)
    {
        var random = new Random(seed);
        Planted[] curves = [.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => Planted.Draw(random)).Distinct()];
        BiPolynomial product = curves.Aggregate(BiPolynomial.One, (p, curve) => p * curve.Polynomial.Pow(1 + random.Next(5) / 4));

        // The box holds every crossing before and after the shear, so each line has two free ends.
        BiPolynomial x = BiPolynomial.V * random.Next(1, 3) + BiPolynomial.T * random.Next(-1, 2);
        BiPolynomial y = BiPolynomial.T * random.Next(1, 4);
        PlaneGraph graph = new PlaneCurve(product.Compose(x, y), []).In(new RationalBox(-997, 1009, -1013, 991));
        Assert.Equal(Arrangement(curves), graph.Shape());
    }

    private static string Arrangement(Planted[] curves)
    {
        List<Complex> points = [];
        List<(int, int)> edges = [];
        foreach (Planted curve in curves)
        {
            // The order along a curve changes neither degrees nor connectivity.
            int[] stops = [.. curves.Where(other => other != curve).SelectMany(curve.Crossings).Select(Index).Distinct()];
            int[] path = curve.Square == 0 ? [Fresh(), .. stops, Fresh()] : stops.Length > 0
                ? [.. stops, stops[0]]
                : [Fresh(), points.Count - 1];
            edges.AddRange(path.Zip(path.Skip(1)));
        }
        return Curve.Shape(points.Count, edges);

        int Index(Complex point) =>
            points.FindIndex(known => (known - point).Magnitude < 1e-9) is >= 0 and var index ? index : Add(point);
        int Fresh() => Add(Complex.NaN);
        int Add(Complex point)
        {
            points.Add(point);
            return points.Count - 1;
        }
    }

    /// <summary>Square·(x² + y²) + A·x + B·y + C = 0, where Square is 0 or 1.</summary>
    private sealed record Planted(int Square, int A, int B, int C)
    {
        public BiPolynomial Polynomial => Curve.Parse($"{Square}*(x^2+y^2)+({A})*x+({B})*y+({C})");

        public static Planted Draw(Random random)
        {
            int x = random.Next(-2, 3), y = random.Next(-2, 3);
            (int a, int b) = new[] { (1, 0), (0, 1), (1, 1), (1, -1), (1, 2) }[random.Next(5)];
            return random.Next(2) == 0
                ? new(0, a, b, -a * x - b * y)
                : new(1, -2 * x, -2 * y, x * x + y * y - random.GetItems([1, 2, 4, 5], 1)[0]);
        }

        public IEnumerable<Complex> Crossings(Planted other)
        {
            if (Square < other.Square)
                return other.Crossings(this);
            if (other.Square == 1)
                return Crossings(new Planted(0, A - other.A, B - other.B, C - other.C));
            (double a, double b, double c) = (other.A, other.B, other.C);
            if (Square == 0)
                return A * b == B * a ? [] : [new Complex(B * c - C * b, C * a - A * c) / (A * b - B * a)];

            // The discriminant is a small multiple of 1/4, so its sign is exact.
            double norm = a * a + b * b, offset = c - (a * A + b * B) / 2;
            double discriminant = ((A * A + B * B) / 4.0 - C) * norm - offset * offset;
            Complex foot = new Complex(-A, -B) / 2 - new Complex(a, b) * offset / norm;
            Complex half = new Complex(-b, a) * Math.Sqrt(discriminant) / norm;
            return norm == 0 || discriminant < 0 ? [] : [foot - half, foot + half];
        }
    }
}
