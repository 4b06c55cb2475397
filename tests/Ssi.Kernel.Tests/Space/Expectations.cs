namespace Ssi.Kernel.Tests.Space;

/// <summary>Short ways to say what an intersection must be.</summary>
internal static class Expectations
{
    /// <summary>A rational rotation with a shift, which takes every axis to a slanted place.</summary>
    private static readonly Number[] Motion =
        [.. "2/7 3/7 6/7 1/2 3/7 -6/7 2/7 -3 6/7 2/7 -3/7 7/10".Split(' ').Select(Number.Parse)];

    /// <summary>Checks what <see cref="Describe"/> says, and again swapped and moved with exact arithmetic alone.</summary>
    /// <returns>The intersection as given.</returns>
    public static Intersection AssertMeet(string expected, Surface a, Surface b, double tolerance = 1e-4)
    {
        var options = new IntersectionOptions { Tolerance = tolerance };
        Intersection result = Intersection.Of(a, b, options);
        Assert.Equal(expected, Describe(result));
        Intersection moved = Intersection.Of(b.Transform(Motion), a.Transform(Motion), options with { ForceExact = true });
        Assert.Equal(expected, Describe(moved));
        return result;
    }

    /// <summary>Components, cycles, the degrees other than 2, and which special contacts occur.</summary>
    public static string Describe(Intersection result) => result.Status != IntersectionStatus.Certified
        ? "partial: " + result.Unresolved[0].Reason
        : $"c{result.ComponentCount} y{result.CycleCount} [{string.Join(' ', result.Degrees)}]"
            + (result.Edges.Any(edge => edge.Contact == Contact.Tangential) ? " tangential" : "")
            + (result.Overlaps.Count > 0 ? $" overlaps {result.Overlaps.Count}" : "");

    public static Vertex VertexAt(this Intersection result, double x, double y, double z) =>
        Assert.Single(result.Vertices, vertex => vertex.Point.DistanceTo(new Point3(x, y, z)) <= result.Tolerance);
}
