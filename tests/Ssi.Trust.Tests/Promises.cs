namespace Ssi.Trust.Tests;

/// <summary>Holds a result to what its status promises, by the oracle alone.</summary>
internal static class Promises
{
    private const int SamplesPerEdge = 3;

    public static void Hold(Trial trial, Intersection result)
    {
        if (result.Status == IntersectionStatus.Partial)
        {
            Assert.All(result.Unresolved, box => Assert.NotEmpty(box.Reason));
        }
        else
        {
            if (trial.Scene.Expected is { } expected)
            {
                Assert.Equal(expected, Signature.Of(result));
                Assert.All(result.Edges, edge => Assert.Equal(
                    trial.Scene.IsTangential ? Contact.Tangential : Contact.Transversal, edge.Contact));
            }

            Assert.All(result.Edges, edge => IsWellFormed(result, edge));
            Assert.True(ExactEmbedding.Holds(result), "The polylines meet away from their vertices.");
        }

        foreach (Vec point in trial.Scene.Truth.Points().Select(trial.Forward).Where(point => !IsUnresolved(result, point)))
        {
            Assert.True(Measures.ExcessOverPolylines(result, point) <= trial.Noise,
                $"The true point {point} is outside every polyline's bound.");
            Assert.True(Measures.ExcessOverSplines(result, point) <= trial.Noise,
                $"The true point {point} is outside every spline's bound.");
        }

        foreach ((Vec point, double bound) in Samples(result).Where(sample => !IsUnresolved(result, sample.Point)))
        {
            double? distance = trial.Scene.Truth.Distance(trial.Back(point), trial.Forward, bound + trial.Noise);
            Assert.False(
                distance > bound + trial.Noise, $"The point {point} is {distance} from the true curve, above its bound {bound}.");
        }
    }

    /// <summary>Whether a point is in an unresolved box, or so near that its curve may be.</summary>
    public static bool IsUnresolved(Intersection result, Vec p)
    {
        double margin = 2 * result.Tolerance;
        return result.Unresolved.Any(box => p.X >= box.Min.X - margin && p.Y >= box.Min.Y - margin && p.Z >= box.Min.Z - margin
            && p.X <= box.Max.X + margin && p.Y <= box.Max.Y + margin && p.Z <= box.Max.Z + margin);
    }

    private static void IsWellFormed(Intersection result, Edge edge)
    {
        Point3[] ends = [result.Vertices[edge.From].Point, result.Vertices[edge.To].Point];
        Assert.Equal(ends, new[] { edge.Polyline.Points[0], edge.Polyline.Points[^1] });
        Assert.Equal(ends, new[] { edge.Spline.Points[0], edge.Spline.Points[^1] });
        Assert.InRange(edge.Polyline.ErrorBound, 0, result.Tolerance);
        Assert.InRange(edge.Spline.ErrorBound, 0, result.Tolerance);
        double[] knots = edge.Spline.Knots.ToArray();
        Assert.Equal(knots.Order(), knots);
        Assert.Equal([4, .. Enumerable.Repeat(2, edge.Spline.Points.Length / 2 - 2), 4],
            knots.CountBy(knot => knot).Select(count => count.Value));
    }

    /// <summary>Points of the result where its error is largest, each with its bound.</summary>
    private static IEnumerable<(Vec Point, double Bound)> Samples(Intersection result)
    {
        foreach (Vertex vertex in result.Vertices.Where(vertex => vertex.Degree != 2))
            yield return (vertex.Point, result.Tolerance);
        foreach (Edge edge in result.Edges)
        {
            for (int i = 0; i < SamplesPerEdge; i++)
            {
                int chord = i * (edge.Polyline.Points.Length - 2) / (SamplesPerEdge - 1);
                int span = 3 + 2 * (i * (edge.Spline.Points.Length / 2 - 2) / (SamplesPerEdge - 1));
                yield return (0.5 * ((Vec)edge.Polyline.Points[chord] + edge.Polyline.Points[chord + 1]),
                    edge.Polyline.ErrorBound);
                yield return (Measures.OnSpan(edge.Spline, span, 0.5), edge.Spline.ErrorBound);
            }
        }
    }
}
