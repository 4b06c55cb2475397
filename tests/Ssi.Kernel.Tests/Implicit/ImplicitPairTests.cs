using Ssi.Algebra;
using Ssi.Intervals;
using Ssi.Numerics;
using Ssi.Surfaces;

namespace Ssi.Kernel.Tests.Implicit;

public class ImplicitPairTests
{
    private const string Sphere = "x^2+y^2+z^2-1", Torus = "(x^2+y^2+z^2+3)^2-16(x^2+y^2)";

    private static readonly IntersectionOptions Anywhere = new() { Tolerance = 1e-3 };
    private static readonly IntersectionOptions InBox = Anywhere with { Bounds = ((-2, -2, -2), (2, 2, 2)) };

    [Theory]
    [InlineData("x^2+y^2-4", "x^2+z^2-1", "2 2 []")]
    [InlineData("x^2+y^2-1", "x^2+z^2-1", "1 3 [4 4]")]
    [InlineData("x^2+y^2-1", "(x-3)^2+y^2-1", "0 0 []")]
    [InlineData("x^2+y^2+z^2-4", "(x-1.000000000001)^2+y^2-1", "1 1 []")]
    [InlineData("x^2+y^2+z^2-4", "(x-0.999999999999)^2+y^2-1", "2 2 []")]
    [InlineData("(x-1e5)^2+y^2+z^2-4", "(x-100001)^2+y^2-1", "1 2 [4]")]
    [InlineData(Sphere, "x^2+y^2+(z-1.999999999999)^2-1", "1 1 []")]
    [InlineData("z-x^2-y^2", "z", "1 0 [0]")]
    [InlineData("x^2+y^2-z^2", "x^2+y^2-4z^2", "1 0 [0]")]
    [InlineData("x^2+y^2+z^2+2xyz-1", "x^2+y^2+z^2-3", "4 0 [0 0 0 0]")]
    [InlineData("x^2-y^2z", Sphere, "2 2 [0 4]")]
    [InlineData(Torus, "(x-1)^2+y^2+z^2-4", "1 3 [4 4]")]
    [InlineData(Torus, "(x^2+y^2+z^2+3)^2-16(x^2+z^2)", "2 6 [4 4 4 4]")]
    [InlineData(Torus, "((x-6)^2+y^2+z^2+3)^2-16((x-6)^2+z^2)", "1 0 [0]")]
    public void A_bounded_curve_needs_no_bounds(string f, string g, string shape) =>
        Assert.Equal(shape, Shape(Intersection.Of(Surface.Implicit(f), Surface.Implicit(g), Anywhere)));

    [Theory]
    [InlineData("x^2+y^2-1", "(x-1)^2+y^2-1")]
    [InlineData("x+y-1000", "z")]
    [InlineData("z-x^2-y^2", "x-5")]
    [InlineData("xy", "x(z^2+1)")]
    [InlineData("x^2+y^2", "(x^2+y^2)(z^2+1)")]
    public void An_unbounded_intersection_asks_for_bounds(string f, string g) => Assert.Contains(
        "bounds",
            Assert.Throws<ArgumentException>(() => Intersection.Of(Surface.Implicit(f), Surface.Implicit(g), Anywhere)).Message);

    [Fact]
    public void Conditions_can_bound_a_curve_and_cut_it_to_a_point()
    {
        Surface plane = Surface.Plane((0, 0, 0), (0, 0, 1));
        Assert.Equal("1 0 [1 1 1 1 4]", Shape(Intersection.Of(Surface.Implicit("z = x^2-y^2", "x^2 <= 1"), plane, Anywhere)));
        Assert.Equal("1 0 [0]", Shape(Intersection.Of(Surface.Implicit(Sphere, "x >= 1"), Surface.Implicit("z"), Anywhere)));
    }

    [Theory]
    [InlineData("xy", "x^2-y^2", "1 0 [1 1]")]
    [InlineData("(4x-z)(x^2+1)", "(8y+3z)(2y-1)", "1 0 [1 1 1 1 4]")] // Has a line along the first direction of projection.
    [InlineData("(4x-z)(4x-z-9)", Sphere, "1 1 []")] // A circle that the first direction sees edge-on.
    public void Special_positions_need_no_special_input(string f, string g, string shape) =>
        Assert.Equal(shape, Shape(Intersection.Of(Surface.Implicit(f), Surface.Implicit(g), InBox with { ForceExact = true })));

    [Fact]
    public void Slanted_primitives_without_a_rational_chart_touch_exactly()
    {
        Surface pipe = Surface.Cylinder((-3, -3, -3), (3, 3, 3), 1);
        Assert.Equal("1 3 [4 4]", Shape(Intersection.Of(pipe, Surface.Cylinder((-2, -4, 2), (2, 4, -2), 1), Anywhere)));
        foreach (Surface touching in new[] { Surface.Torus((0, 0, 0), (1, 1, 1), 3, 2),
            Surface.Cylinder((3, 3, 3), (4, 4, 4), 1) })
        {
            Intersection circle = Intersection.Of(pipe, touching, Anywhere);
            Assert.Equal("1 1 []", Shape(circle));
            Assert.All(circle.Edges, edge => Assert.Equal(Contact.Tangential, edge.Contact));
            Assert.Empty(circle.Overlaps);
        }
    }

    /// <summary>An outline that folds in the projection was once taken for an inner arc, and half of it was lost.</summary>
    [Fact]
    public void Coaxial_slanted_cylinders_share_a_band_between_two_circles()
    {
        Intersection band =
            Intersection.Of(Surface.Cylinder((0, 0, 0), (2, 2, 2), 1), Surface.Cylinder((1, 1, 1), (3, 3, 3), 1), Anywhere);
        Assert.Equal("2 2 []", Shape(band));
        Overlap overlap = Assert.Single(band.Overlaps);
        Assert.Equal(band.Edges.Count, overlap.Outline.Count);
        Assert.InRange(overlap.Point.X + overlap.Point.Y + overlap.Point.Z, 3, 6);
    }

    [Theory]
    [InlineData(Sphere, "1 >= 0", Sphere, 1, "0 0 []")]
    [InlineData(Sphere, "z^2 >= 0.25", Sphere, 2, "2 2 []")]
    [InlineData(Sphere, "z <= 1", Sphere, 1, "0 0 []")]
    [InlineData(Sphere, "z >= 1", Sphere, 0, "1 0 [0]")]
    [InlineData("x^2+y^2-z^2", "z^2 <= 1", "x^2+y^2-z^2", 2, "2 2 []")]
    [InlineData(Sphere, "xy >= 0", Sphere, 2, "1 3 [4 4]")]
    [InlineData("xy", "1 >= 0", "x(z-1)", 1, "2 1 [1 1]")]
    public void A_shared_factor_gives_its_regions_and_the_curves_beside_them(
        string f, string where, string g, int regions, string shape)
    {
        Intersection shared = Intersection.Of(Surface.Implicit(f, where), Surface.Implicit(g), InBox);
        Assert.Equal((regions, shape), (shared.Overlaps.Count, Shape(shared)));
    }

    [Fact]
    public void What_intervals_cannot_decide_stays_local()
    {
        Intersection partial = Intersection.Of(
            Surface.Implicit("x^2+y^2+z^2-4"), Surface.Implicit("(x-1)^2+y^2-1"), Anywhere with { IntervalsOnly = true });
        Assert.Equal(IntersectionStatus.Partial, partial.Status);
        Assert.All(partial.Unresolved, box => Assert.InRange(box.Min.DistanceTo(new Point3(2, 0, 0)), 0, 2));
        Assert.InRange(partial.DistanceTo(new Point3(0, 0, 2)), 0, 1e-3);
    }

    [Fact]
    public void Warm_transversal_calls_allocate_nothing()
    {
        (Surface a, Surface b, var intersector) =
            (Surface.Implicit(Torus), Surface.Implicit("(x-1)^2+y^2+(z-0.3)^2-2"), new Intersector());
        foreach (IntersectionOptions options in new[] { Anywhere, InBox })
        {
            Assert.Equal(IntersectionStatus.Certified, intersector.Intersect(a, b, options).Status);
            intersector.WarmUp(a, b, options);
            long before = GC.GetAllocatedBytesForCurrentThread();
            intersector.Intersect(a, b, options);
            Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        }
    }

    [SeededProperty(25)]
    public void Subdivision_and_projection_agree(int seed)
    {
        var random = new Random(seed);
        (Surface a, Surface b) =
            (Surface.Implicit(Quadric(random)), Surface.Implicit(Quadric(random), $"{Linear(random)} >= -1"));
        AssertSame(Intersection.Of(a, b, InBox), Intersection.Of(a, b, InBox with { ForceExact = true }));
    }

    /// <summary>A primitive sphere has a chart, so it takes a route that shares nothing with this one above the plane.</summary>
    [SeededProperty(25)]
    public void A_chart_finds_the_same_planted_contacts(int seed)
    {
        var random = new Random(seed);
        string[] others =
        [
            $"({Linear(random)})({Linear(random)})",
            $"({Linear(random)})^2",
            $"(z-1)({Linear(random)}) + {random.Next(-2, 3)}x^2 + {random.Next(-2, 3)}xy + y^2",
            $"(z-1)(z-1+{random.Next(3)}x) + ({Linear(random)})xy",
        ];
        Surface other = Surface.Implicit($"{others[random.Next(others.Length)]} = {Sphere}", $"{Linear(random)} >= -1");
        AssertSame(Intersection.Of(Surface.Sphere((0, 0, 0), 1), other, Anywhere),
            Intersection.Of(Surface.Implicit(Sphere), other, Anywhere));
    }

    [SeededProperty(200)]
    [Trait("Width", "Every")]
    public void Expansions_enclose_values_and_gradients(int seed)
    {
        var random = new Random(seed);
        Polynomial p = Formula.ParseEquation($"({Quadric(random)})({Quadric(random)})/3 + x/7", ["x", "y", "z"]);
        Point3 Sample(double size) =>
            size * new Point3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        (Point3 center, Point3 at, double radius) = (Sample(20), Sample(2), Math.ScaleB(random.NextDouble(), -random.Next(40)));
        SpaceSeries series = RoundedFunction.About(p, default).Expand(center, radius, new());
        Rational scale = Rational.Dyadic(1, -p.CoefficientBits), step = Rational.FromDouble(radius);
        Rational[] point =
            [.. Enumerable.Range(0, 3).Select(i => Rational.FromDouble(center[i]) + step * Rational.FromDouble(at[i]))];
        Assert.True(Holds(series.Range(), scale * p.Evaluate(point)) && Holds(series.At(at).Value, scale * p.Evaluate(point)));
        Assert.All([0, 1, 2], i => Assert.True(Holds(series.Gradient()[i], scale * step * p.Derivative(i).Evaluate(point))));

        static bool Holds(Interval range, Rational x) => Rational.FromDouble(range.Lo) <= x
            && x <= Rational.FromDouble(range.Hi);
    }

    private static string Linear(Random random) =>
        FormattableString.Invariant(
            $"{random.Next(1, 3)}x + {random.Next(-2, 3)}y + {random.Next(-2, 3)}z + {random.Next(-2, 3)}/2");

    private static string Quadric(Random random) =>
        FormattableString.Invariant(
            $"({Linear(random)})({Linear(random)}) + {random.Next(-2, 3)}y^2 + {random.Next(-2, 3)}z^2 - {random.Next(3)}");

    private static string Shape(Intersection curve)
    {
        Assert.Empty(curve.Unresolved);
        return $"{curve.ComponentCount} {curve.CycleCount} [{string.Join(' ', curve.Degrees)}]";
    }

    private static void AssertSame(Intersection expected, Intersection actual)
    {
        Assert.Equal(Shape(expected), Shape(actual));
        Assert.True(expected.IsHomeomorphicTo(actual));
        foreach ((Intersection from, Intersection to) in new[] { (expected, actual), (actual, expected) })
        {
            IEnumerable<Point3> points =
                from.Edges.SelectMany(edge => edge.Polyline!.Points.ToArray().Where((_, i) => i % 5 == 0));
            Assert.All(points.Concat(from.Vertices.Select(vertex => vertex.Point)),
                point => Assert.InRange(to.DistanceTo(point), 0, 2e-3));
        }
    }
}
