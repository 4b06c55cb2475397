namespace Ssi.Kernel.Tests.Api;

[Trait("Width", "Every")]
public sealed class RealTimeTests
{
    private static readonly Surface Hills = Terrain(8);
    private static readonly IntersectionOptions Coarse = new() { Tolerance = 1e-3 };

    private static readonly Surface Ball = Surface.Sphere((0, 0, 0), 2), Pipe = Surface.Cylinder((1, 0, -3), (1, 0, 3), 1);

    [Theory]
    [InlineData("plane")]
    [InlineData("sphere")]
    [InlineData("cone")]
    [InlineData("torus")]
    public void A_moving_primitive_allocates_nothing_once_warm(string kind)
    {
        var intersector = new Intersector();
        Assert.Equal(0, WarmBytes(step => intersector.Intersect(Hills, At(kind, 2 + 0.0413 * step), Coarse)));
    }

    [Fact]
    public void Two_nurbs_surfaces_allocate_nothing_once_warm()
    {
        var intersector = new Intersector();
        Surface other = Terrain(5, (x, y) => 0.3 * Math.Cos(x + 2 * y)).Transform(1, 0, 0, 0.3, 0, 1, 0, 1.4, 0, 0, 1, 0);
        Assert.Equal(0, WarmBytes(_ => intersector.Intersect(Hills, other, Coarse), steps: 2));
    }

    [Fact]
    public void A_warm_up_grows_the_scratch_memory_and_leaves_later_results_alone()
    {
        var intersector = new Intersector();
        intersector.WarmUp(Hills, At("sphere", 3), Coarse);
        Primitive ball = At("sphere", 3);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Intersection result = intersector.Intersect(Hills, ball, Coarse);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(Fingerprint(new Intersector().Intersect(Hills, ball, Coarse)), Fingerprint(result));
    }

    [Fact]
    public void Threads_that_share_fresh_surfaces_get_the_answers_of_one_thread()
    {
        string[] alone = [.. Enumerable.Range(0, 48).Select(step => Solve(Hills, Ball, Pipe, step))];
        (Surface hills, Surface ball, Surface pipe) =
            (Terrain(8), Surface.Sphere((0, 0, 0), 2), Surface.Cylinder((1, 0, -3), (1, 0, 3), 1));
        ParallelQuery<int> steps = ParallelEnumerable.Range(0, 48).AsOrdered().WithDegreeOfParallelism(8);
        Assert.Equal(alone, steps.Select(step => Solve(hills, ball, pipe, step)));

        static string Solve(Surface hills, Surface ball, Surface pipe, int step) =>
            Fingerprint(step % 3 == 0
                ? Intersection.Of(ball, pipe, 1e-3)
                : new Intersector().Intersect(hills, At("torus", 2 + step / 16.0), Coarse));
    }

    [Fact]
    public void Forbidding_the_exact_stage_leaves_only_the_node_unresolved()
    {
        Intersection result = Intersection.Of(Ball, Pipe, Coarse with { IntervalsOnly = true });
        Assert.Equal((IntersectionStatus.Partial, 0), (result.Status, result.ExactBoxCount));
        Assert.All(result.Unresolved, box => Assert.InRange(box.Min.DistanceTo(new Point3(2, 0, 0)), 0, 2));
        Assert.Equal(4, result.Vertices.Count(vertex => vertex.Kinds.HasFlag(VertexKinds.Unresolved)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_call_that_is_cancelled_or_out_of_time_is_partial_and_the_next_one_is_whole(bool isCancelled)
    {
        var intersector = new Intersector();
        Intersection stopped = intersector.Intersect(
            Ball, Pipe, Coarse with { TimeLimit = isCancelled ? null : TimeSpan.Zero }, new CancellationToken(isCancelled));
        Assert.Equal(IntersectionStatus.Partial, stopped.Status);
        Assert.Equal([4], intersector.Intersect(Ball, Pipe, Coarse).Degrees);
    }

    private static Primitive At(string kind, double x) => kind switch
    {
        "plane" => Primitive.Plane((x, 4.1, 0.13), (0.1, 0.05, 1)),
        "sphere" => Primitive.Sphere((x, 4.1, 0.4), 1.5),
        "cone" => Primitive.Cone((x, 4.1, 0.11), (x + 0.1, 4, 3), 1.2, 1.4),
        _ => Primitive.Torus((x, 4.1, 0.1), (0.1, 0, 1), 1.5, 0.6),
    };

    private static long WarmBytes(Func<int, Intersection> call, int steps = 50)
    {
        long before = 0;
        for (int step = 0; step < 2 * steps; step++)
        {
            before = step == steps ? GC.GetAllocatedBytesForCurrentThread() : before;
            Intersection result = call(step % steps);
            Assert.True(result is { Status: IntersectionStatus.Certified, Edges.Count: > 0 });
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static string Fingerprint(Intersection result) =>
        $"{result.Status} {string.Join(' ', result.Edges.SelectMany(edge => edge.Spline.Points.ToArray()))}";
}
