using Ssi.Invariants;

namespace Ssi.Kernel.Tests.Invariants;

public class InvariantTests
{
    [Theory]
    [InlineData("00", "01 12 20", true)] // A circle, however it is divided.
    [InlineData("01", "02 23 31", true)]
    [InlineData("00 00", "01 10 02 23 30", true)]
    [InlineData("01 01 01", "00 01 11", false)] // A theta and a dumbbell have the same degrees and cycles.
    [InlineData("01 01 01 01", "00 01 01 11", false)]
    [InlineData("00 11", "01 10", false)]
    [InlineData("00 22", "00 11", false)] // The first has an isolated point too.
    [InlineData(
        "01 12 20 34 45 53 03 14 25", "03 04 05 13 14 15 23 24 25", false)] // Refinement alone cannot part a prism from K3,3.
    public void Homeomorphism_is_isomorphism_after_smoothing(string a, string b, bool expected)
    {
        Assert.Equal(expected, Isomorphism.Exists(Graph(a).Smoothed(), Graph(b).Smoothed()));
        Assert.Equal(expected, Isomorphism.Exists(Graph(b).Smoothed(), Graph(a).Smoothed()));
    }

    [SeededProperty(300)]
    public bool Isomorphism_agrees_with_trying_every_permutation(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(1, 6), edges = random.Next(7);
        int[] ends = [.. Enumerable.Range(0, 2 * edges).Select(_ => random.Next(count))];

        // Rewiring keeps the degrees, so both answers are common.
        (int, int)[] a = Pairs(ends), b = Pairs([.. ends.OrderBy(_ => random.Next())]);
        bool expected = Permutations([.. Enumerable.Range(0, count)])
            .Any(image => Sorted(a.Select(e => (image[e.Item1], image[e.Item2]))).SequenceEqual(Sorted(b)));
        return Isomorphism.Exists(new Multigraph(count, a), new Multigraph(count, b)) == expected;

        static (int, int)[] Pairs(int[] ends) => [.. ends.Chunk(2).Select(pair => (pair[0], pair[1]))];

        static IEnumerable<(int, int)> Sorted(IEnumerable<(int A, int B)> edges) =>
            edges.Select(e => (Math.Min(e.A, e.B), Math.Max(e.A, e.B))).Order();
    }

    [Fact]
    public void Two_loops_are_not_one()
    {
        var ball = Surface.Sphere((0, 0, 0), 5);
        Intersection through = Intersection.Of(ball, Surface.Cylinder((1, 0, -9), (1, 0, 9), 2), 1e-3);
        Intersection bite = Intersection.Of(ball, Surface.Cylinder((4, 0, -9), (4, 0, 9), 2), 1e-3);
        Assert.Equal((2, 2, 1, 1), (through.ComponentCount, through.CycleCount, bite.ComponentCount, bite.CycleCount));
        Assert.Empty(through.Degrees);
        Assert.False(through.IsHomeomorphicTo(bite));
    }

    [Theory]
    [InlineData(Curves.Polylines)]
    [InlineData(Curves.Splines)]
    public void The_distance_to_a_circle_is_right_within_the_tolerance(Curves curves)
    {
        Intersection circle = Intersection.Of(
            Surface.Sphere((0, 0, 0), 5), Surface.Plane((0, 0, 3), (0, 0, 1)), new IntersectionOptions { Curves = curves });
        foreach (Point3 p in new Point3[] { new(0, 0, 0), new(4, 0, 3), new(2.4, -3.2, 3), new(-7, 1, 9) })
            Assert.Equal(double.Hypot(double.Hypot(p.X, p.Y) - 4, p.Z - 3), circle.DistanceTo(p), 1e-6);
    }

    private static Multigraph Graph(string edges) =>
        new(edges.Max() - '0' + 1, edges.Split(' ').Select(edge => (edge[0] - '0', edge[1] - '0')));

    private static IEnumerable<int[]> Permutations(int[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany(first => Permutations([.. items.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
