using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Kernel.Tests.Snapping;

/// <summary>Writes a parametric surface as Bézier pieces: quarter turns for a closed parameter, and halves for a range.</summary>
internal static class FormulaExporter
{
    public static Net Export(JsonElement surface)
    {
        JsonProperty[] domain = [.. surface.GetProperty("domain").EnumerateObject()];
        Polynomial[] map = RationalFunction.OverCommonDenominator(
            [.. "xyz".Select(
                key => Formula.Parse(surface.GetProperty($"{key}").ToString(), [.. domain.Select(range => range.Name)]))]);
        Curve<double[]>[] axes =
            [.. domain.Select((range, axis) => Powers(range.Value, Math.Max(1, map.Max(p => p.Degree(axis)))))];
        double[][] grid = [.. axes[0].Points.SelectMany(u => axes[1].Points.Select(v =>
            map.Select(p => p.Terms.ToArray().Sum(term => (double)term.Coefficient * u.Point[term[0]] * v.Point[term[1]]))
                .ToArray()))];
        return new Net(
            axes[0].Degree, axes[1].Degree, axes[0].Knots, axes[1].Knots,
            [.. grid.Select(p => 1 / p[3] * new Point3(p[0], p[1], p[2]))], [.. grid.Select(p => p[3] / grid[0][3])]);
    }

    /// <summary>For a parameter p/q, the control points of pⁱ·qⁿ⁻ⁱ for each i.</summary>
    private static Curve<double[]> Powers(JsonElement range, int degree)
    {
        (double P, double Q)[] ends = range.ValueKind == JsonValueKind.String
            ? [.. Enumerable.Range(-2, 5).Select(k => double.SinCosPi(k / 4.0))]
            : [.. Enumerable.Range(0, 3)
                .Select(k => ((k * Exporter.Real(range[1]) + (2 - k) * Exporter.Real(range[0])) / 2, 1.0))];
        int pieces = ends.Length - 1;
        return new(degree, Curve<double>.KnotsOf(degree, pieces), [.. Enumerable.Range(0, pieces * degree + 1).Select(k =>
            (Blossom([.. Enumerable.Range(0, degree).Select(j => ends[(k + j) / degree])]), 1.0))]);
    }

    /// <summary>The mean, for each i, of the products that take p from i of the arguments and q from the others.</summary>
    private static double[] Blossom((double P, double Q)[] arguments) =>
        arguments.Aggregate<(double P, double Q), double[]>([1], (means, next) =>
        [.. Enumerable.Range(0, means.Length + 1).Select(i =>
            (i * next.P * means.ElementAtOrDefault(i - 1) + (means.Length - i) * next.Q * means.ElementAtOrDefault(i))
            / means.Length)]);
}
