namespace Ssi.Kernel.Tests.Snapping;

public sealed class SnapTests
{
    private const double Snap = 1e-9;

    private static readonly IntersectionOptions Options = new() { Snap = Snap, Tolerance = 1e-5 };
    private static readonly Surface Ball = Surface.Sphere((0, 0, 0), 1);

    /// <summary>Two free-form surfaces whose heights differ by a polynomial, plus noise of a hundredth of snap.</summary>
    [Theory]
    [InlineData("y^2-x^3", new[] { 1, 1 }, false)]
    [InlineData("y^2-x^4", new[] { 1, 1, 1, 1, 4 }, false)]
    [InlineData("y^2+x^4", new[] { 0 }, false)]
    [InlineData("x^4+y^4", new[] { 0 }, false)]
    [InlineData("x^3-3*x*y^2", new[] { 1, 1, 1, 1, 1, 1, 6 }, false)]
    [InlineData("(y-x^2/2)^2", new[] { 1, 1 }, true)]
    [InlineData("(y-x/2)^3", new[] { 1, 1 }, true)]
    [InlineData("(x^2+y^2-1/4)^2", new int[0], true)]
    [InlineData("(y-x/2)^2*(x+y/4)", new[] { 1, 1, 1, 1, 4 }, true)]
    [InlineData("(y-x/2)^2*(x+y/4)^2", new[] { 1, 1, 1, 1, 4 }, true)]
    public void Noise_does_not_break_up_a_contact(string difference, int[] degrees, bool isTangential)
    {
        const string Height = "x^2/5-x*y/7+y^3/11";
        Intersection result = Intersection.Of(
            Graph($"{Height}+({difference})/4+1e-11*(1-x+y/2+x*y)", 0.8), Graph(Height, 1.25), Options);

        Assert.Equal(IntersectionStatus.Snapped, result.Status);
        Assert.Equal(degrees, result.Degrees);
        Assert.Equal(1, result.ComponentCount);
        Assert.Equal(isTangential, result.Edges.Any(edge => edge.Contact == Contact.Tangential));
        Assert.True((isTangential && !degrees.Contains(4)) || result.Vertices.Any(vertex => vertex.Point.Length < 1e-6));

        static Surface Graph(string height, double reach) =>
            Surface.Parametric("x", "y", height, Parameter.Range("x", -0.9 * reach, reach), Parameter.Range("y", -reach, reach));
    }

    [Theory]
    [InlineData(0.7)]
    [InlineData(-0.7)]
    [InlineData(0.001)]
    public void The_listed_gap_is_at_least_the_true_one_and_its_box_is_small(double share)
    {
        Intersection result = Intersection.Of(Ball, Surface.Plane((0, 0, 1 + share * Snap), (0, 0, 1)), Options);

        Point3 point = Assert.Single(result.Vertices).Point;
        SnappedBox box = Assert.Single(result.Snaps);
        Assert.InRange(box.Gap, Math.Max(Math.Abs(point.Length - 1), Math.Abs(point.Z - 1 - share * Snap)), Snap);
        Assert.InRange(box.Min.DistanceTo(box.Max), 0, 0.3);
        Assert.False(((Ssi.Geometry.Box3)box.Min).Hull(box.Max).IsApartFrom(point));
    }

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(1 - 2 * Snap, 1)]
    [InlineData(1 + 2 * Snap, 0)]
    public void With_nothing_to_snap_the_result_is_certified(double height, int loops)
    {
        Intersection result = Intersection.Of(Ball, Surface.Plane((0, 0, height), (0, 0, 1)), Options);

        Assert.Equal((IntersectionStatus.Certified, loops), (result.Status, result.CycleCount));
    }

    [Fact]
    public void A_warm_transversal_call_with_snap_allocates_nothing()
    {
        var intersector = new Intersector();
        Primitive plane = Primitive.Plane((0, 0, 0.5), (0.1, 0, 1));
        intersector.Intersect(Ball, plane, Options);
        long before = GC.GetAllocatedBytesForCurrentThread();
        intersector.Intersect(Ball, plane, Options);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData(0.3, IntersectionStatus.Snapped, 1, 1)]
    [InlineData(10, IntersectionStatus.Certified, 4, 0)]
    public void Faces_are_joined_across_a_gap_within_snap_only(
        double snaps, IntersectionStatus status, int components, int cycles)
    {
        Point3[] corners = [new(0, 0, 0), new(2, 0, 0), new(2, 1, 0), new(0, 1, 0)];
        Surface box = Surface.Part(corners.Select((corner, i) =>
        {
            Point3 along = corners[(i + 1) % 4] - corner;
            return Net.Quad(corner, (1 - snaps * Snap / along.Length) * along, new Point3(0, 0, 1)).Written(17);
        }));

        Intersection result = Intersection.Of(box, Surface.Plane((0, 0, 0.4), (0.1, 0.05, 1)), Options);

        Assert.Equal((status, components, cycles), (result.Status, result.ComponentCount, result.CycleCount));
    }

    /// <summary>A corner was once not found on its own face, because the nearest sample lay across a tight fold.</summary>
    [Fact]
    public void The_corners_of_a_folded_lip_are_joined()
    {
        (double Near, double Far, double Width, double Low, double High)[] rows =
            [(2.7, 3.3, 0.25, 0, 0), (2.8, 3.525, 0.25, 0.075, 0.094), (2.9, 3.45, 0.15, 0.075, 0.112), (2.8, 3.2, 0.15, 0, 0)];
        double[] knots = Curve<double>.KnotsOf(3, 1);
        Point3[] points = [.. rows.SelectMany(r => new Point3[]
            { new(r.Near, 0, r.Low), new(r.Near, r.Width, r.Low), new(r.Far, r.Width, r.High), new(r.Far, 0, r.High) })];
        var half = new Net(3, 3, knots, knots, points, [.. points.Select(_ => 1.0)]);
        Surface lip = Surface.Part(half.Written(17), half.Map(p => p with { Y = -p.Y - Snap / 10 }).Written(17));

        Intersection result = Intersection.Of(lip, Surface.Plane((0, 0, Snap / 20), (0, 0, 1)), Options);

        Assert.Equal((IntersectionStatus.Snapped, 2, 2), (result.Status, result.ComponentCount, result.CycleCount));
        Assert.Empty(result.Degrees);
    }

    [Fact]
    public void Bounds_and_clips_cut_a_snapped_curve()
    {
        Surface bore = Surface.Of(Primitive.Cylinder((0, 0, -2), (0, 0, 2), 1 + Snap / 10).Clip((0, 0, 0), (1, 0, 0)));

        Intersection result = Intersection.Of(Ball, bore, Options with { Bounds = ((-2, -0.6, -2), (2, 2, 2)) });

        Assert.Equal(IntersectionStatus.Snapped, result.Status);
        Assert.Equal([1, 1], result.Degrees);
        Assert.Contains(result.Vertices, vertex => vertex.Point.DistanceTo(new Point3(0.8, -0.6, 0)) < 1e-7);
        Assert.Contains(result.Vertices, vertex => vertex.Point.DistanceTo(new Point3(0, 1, 0)) < 1e-7);
    }

    [Fact]
    public void An_overlap_is_outlined_by_the_borders_of_both_surfaces()
    {
        Intersection result = Intersection.Of(
            Net.Quad(new(0, 0, 0), new(2, 0, 0), new(0, 2, Snap / 9)).Written(17),
            Net.Quad(new(1, 1, 0), new(2, 0, 0), new(0, 2, 0)).Written(17), Options);

        Overlap overlap = Assert.Single(result.Overlaps);
        Assert.Equal(4, overlap.Outline.Count);
        Assert.Equal((1, 1), (result.ComponentCount, result.CycleCount));
        Assert.True(overlap.Point is { X: > 1 and < 2, Y: > 1 and < 2 });
    }

    [Fact]
    public void A_contact_that_widens_past_snap_is_partial()
    {
        Intersection result = Intersection.Of(
            Surface.Cylinder((0, 0, 0), (0, 0, 4), 1), Surface.Cylinder((2, 0, 0), (2 + 3 * Snap, 0, 4), 1), Options);

        Assert.Equal(IntersectionStatus.Partial, result.Status);
        Assert.Empty(result.Snaps);
    }

    /// <summary>The search for a point on an arc stuck at its still end, so the arc was found a second time.</summary>
    [Fact]
    public void A_border_that_starts_at_a_repeated_control_point_is_one_edge()
    {
        Surface sheet = Surface.Parametric("u^2", "v", "0", Parameter.Range("u", 0, 1), Parameter.Range("v", 0, 1));

        Intersection result = Intersection.Of(sheet, Surface.Plane((0, 0, 0), (0, 1, 0)), Options);

        Assert.Equal((IntersectionStatus.Snapped, 1), (result.Status, result.Edges.Count));
    }

    /// <summary>The seam had one place on the face, at one end of the rim, so nothing was laid to it from the other.</summary>
    [Fact]
    public void A_patch_that_closes_on_itself_has_its_seam_at_both_ends()
    {
        Surface tube = Surface.Nurbs(
            3, 1, [0, 0, 0, 0, 1, 1, 1, 1], [0, 0, 1, 1],
            [new Coordinates(0, 0, 0), (0, 0, 1), (4, 2, 0), (2, 1, 1), (4, -2, 0), (2, -1, 1), (0, 0, 0), (0, 0, 1)]);
        Surface floor = Net.Quad(new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)).Written(17);

        Intersection result = Intersection.Of(tube, floor, Options);

        Assert.Equal(IntersectionStatus.Snapped, result.Status);
        Assert.Equal([1, 1], result.Degrees);
    }

    /// <summary>The last step to the apex turned the parameter around it, which tore the path.</summary>
    [Fact]
    public void A_ruling_reaches_the_apex_of_a_free_form_cone()
    {
        Surface cone = Surface.Parametric(
            "v*(u^2+2*u-7)/4", "v*(u^2+2*u-1)/2", "v", Parameter.Range("u", -1, 1), Parameter.Range("v", 0, 1));

        Intersection result = Intersection.Of(cone, Surface.Plane((0, 0, 0), (0, 1, 0)), Options);

        Assert.Equal(IntersectionStatus.Snapped, result.Status);
        Assert.Equal([1, 1], result.Degrees);
    }

    /// <summary>Newton's method stopped with the foot on the wall still short of the one on the cone.</summary>
    [Fact]
    public void A_curve_is_followed_to_a_repeated_row_of_a_straight_wall()
    {
        Surface wall = Surface.Parametric(
            "4*u/(1+u^2)", "2*(1-u^2)/(1+u^2)", "1+v^2", Parameter.Range("u", 0, 1), Parameter.Range("v", 0, 1));

        Intersection result = Intersection.Of(Surface.Cone((0, 2, 1), (0, 2, 3), 1, 0), wall, Options);

        Assert.Equal(IntersectionStatus.Snapped, result.Status);
        Assert.Equal([1, 1], result.Degrees);
    }

    /// <summary>Both sheets cross the seam there, so their arcs meet at their ends, where no crossing was looked for.</summary>
    [Fact]
    public void A_surface_that_meets_itself_on_its_seam_is_read_exactly()
    {
        (int R, int Z)[] profile = [(1, 0), (2, 1), (3, 0), (2, -1), (1, 0)];
        (int X, int Y)[] drop = [(0, 0), (2, 1), (2, -1), (0, 0)];
        Surface ring = Surface.Nurbs(
            3, 2, [0, 0, 0, 0, 1, 1, 1, 1], [0, 0, 0, 2, 4, 5, 5, 5],
            [.. drop.SelectMany(a => profile.Select(p => new Coordinates(a.X * p.R, a.Y * p.R, p.Z)))]);

        Intersection result = Intersection.Of(ring, Surface.Plane((0, 0, 0), (0, 0, 1)), Options);

        Assert.Equal(IntersectionStatus.Certified, result.Status);
        Assert.Equal([4], result.Degrees);
    }

    /// <summary>Both banks of a strand were sought in the plane of one face, which at a steep crease misses the other.</summary>
    [Fact]
    public void An_overlap_runs_on_across_a_crease()
    {
        Intersection result = Intersection.Of(Roof(0), Roof(1), Options);

        Assert.Single(result.Overlaps);
        Assert.Equal((1, 1), (result.ComponentCount, result.CycleCount));
        Assert.All(result.Edges, edge => Assert.Equal(Contact.Overlap, edge.Contact));

        static Surface Roof(int y) => Surface.Nurbs(
            1, 1, [0, 0, 1, 2, 2], [0, 0, 1, 1],
            [new Coordinates(-1, y, 0), (-1, y + 4, 0), (0, y, 1), (0, y + 4, 1), (1, y, 0), (1, y + 4, 0)]);
    }
}
