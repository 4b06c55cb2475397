using Ssi.Algebra;
using Ssi.Graph;
using Ssi.Subdivision;
using Ssi.Surfaces;
using static Ssi.Kernel.Tests.Space.Expectations;

namespace Ssi.Kernel.Tests.Subdivision;

/// <summary>Curves along knot lines, through poles and corners, and tangent to sides, which need no exact plane curve.</summary>
[Trait("Width", "Every")]
public sealed class ExactBorderTests
{
    private static readonly Surface Ball = Lathe(2, [(0, -2), (2, -2), (2, 0), (2, 2), (0, 2)], isRound: true);
    private static readonly Surface Roof = Field(1, (i, j) => -Math.Abs(i - 1));
    private static readonly Surface Flat = Field(1, (i, j) => 0);

    public static TheoryData<string, string, string> Designs => new()
    {
        { nameof(Ball), "z", "c1 y1 []" },
        { nameof(Ball), "4*x = 3*y", "c1 y1 []" },
        { nameof(Ball), "y", "c1 y1 []" },
        { nameof(Ball), "z = 2", "c1 y0 [0]" },
        { nameof(Ball), "x + z = 2", "c1 y1 []" },
        { nameof(Roof), "z", "c1 y0 [1 1]" },
        { nameof(Roof), "x = y", "c1 y0 [1 1]" },
        { nameof(Roof), "(x-1)^2 + (y-1/2)^2 + (z-1)^2 = 1", "c1 y0 [0]" },
        { nameof(Flat), "x + y", "c1 y0 [0]" },
        { nameof(Flat), "(x-1/2)^2 + (y-1/2)^2 = 1/4", "c1 y1 []" },
        { nameof(Flat), "(x+1)^2 + (y-1/2)^2 = 1", "c1 y0 [0]" },
        { nameof(Flat), "x - 1 = (y-1/2)^3/4", "c1 y0 [1 1]" },
        { nameof(Flat), "x - 1 = (y-1)^2/2", "c1 y0 [1 1]" },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_design_on_a_border_is_settled_there(string name, string equation, string expected)
    {
        Surface surface = name == nameof(Ball) ? Ball : name == nameof(Roof) ? Roof : Flat, other = Surface.Implicit(equation);
        AssertMeet(expected, surface, other);
        var pass = new PatchPass(new Budget(), new CurveGraph());
        pass.RunWithExactBorders(surface.Shapes[0].Atlas!, new Equation().Set(other.Shapes[0].Equation), 1e-6, []);
        Assert.Empty(pass.Ambiguous);
        Assert.NotEqual(0, pass.ExactBorders);
    }

    [Theory]
    [InlineData("(x-1)*(y-1/2)", "c1 y0 [1 1 1 1 4]")]
    [InlineData("(x-1)^2 = (y-1)^2", "c1 y0 [1 1 1 1 4]")]
    [InlineData("z = (x-1)^2", "c1 y0 [1 1] tangential")]
    [InlineData("(x-1)^2 + (y-1/2)^2 = z", "c1 y0 [0]")]
    public void A_singular_place_on_a_border_goes_to_the_exact_stage(string equation, string expected) =>
        AssertMeet(expected, Flat, Surface.Implicit(equation));

    /// <summary>The weights give the common border two parameters, so no line joined the nodes of the two faces.</summary>
    [Theory]
    [InlineData("(x-1)^2 + (y-1/2)^2 + (z-1)^2 = 1", "c1 y0 [0]")]
    [InlineData("z = y", "c1 y0 [0]")]
    public void A_point_on_a_border_between_two_faces_appears_once(string equation, string expected)
    {
        Surface left = Surface.Nurbs(
            1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new Coordinates(0, 0, -1), (0, 1, -1), (1, 0, 0), (1, 1, 0)]);
        Surface right = Surface.Nurbs(
            1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new Coordinates(1, 0, 0), (1, 1, 0), (2, 0, -1), (2, 1, -1)], [1, 2, 1, 2]);
        AssertMeet(expected, Surface.Part(left, right), Surface.Implicit(equation));
    }

    [Fact]
    public void A_corner_that_touches_where_the_curve_of_another_face_ends_is_no_point_of_its_own() => AssertMeet(
        "c1 y0 [1 1]",
        Surface.Part(Quad((-1, 0, -1), (-1, 4, 1), (0, 4, 1), (0, 0, -1)), Quad((0, 0, -1), (0, 2, 0), (1, 2, -1), (1, 0, -2))),
        Surface.Implicit("z"));

    /// <summary>With small integers for all numbers, many problems have something on a border.</summary>
    [SeededProperty(150)]
    public void Problems_on_a_lattice_agree_with_the_exact_stage(FsCheck.DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int Small(int reach) => random.Next(-reach, reach + 1);
        int degree = random.Next(1, 3);
        (int, int)[] profile =
            [(random.Next(2), -2), (2, random.Next(-2, 0)), (2 + Small(1), 0), (2, random.Next(1, 3)), (random.Next(2), 2)];
        Surface surface = random.Next(2) == 0
            ? Field(degree, (_, _) => Small(1))
            : Lathe(degree, profile, isRound: random.Next(2) == 0);
        string Plane() => $"({Small(1)})*x + ({Small(1)})*y + ({Small(2) | 1})*{"xyzz"[random.Next(4)]}*3 + ({3 * Small(2)})";
        string equation = random.Next(4) switch
        {
            0 => $"{"xyz"[random.Next(3)]} = {Small(2)}",
            1 => Plane(),
            2 => $"x + ({Small(1)})*y + ({Small(1)})*z = {Small(2)}",
            _ => $"(x - ({Small(2)}))^2 + (y - ({Small(1)}))^2 + {random.Next(2)}*(z - ({Small(2)}))^2 = {random.Next(1, 6)}",
        };
        Surface other = Surface.Implicit(equation, random.Next(4) == 0 ? [$"{Plane()} >= 0"] : []);
        var options = new IntersectionOptions { Tolerance = 1e-4 };
        Intersection quick = Intersection.Of(surface, other, options);
        Intersection exact = Intersection.Of(surface, other, options with { ForceExact = true });
        if (exact.Status != IntersectionStatus.Certified)
            return;
        Assert.Equal(Describe(exact), Describe(quick));
        Assert.True(quick.IsHomeomorphicTo(exact));
        foreach ((Intersection one, Intersection two) in new[] { (quick, exact), (exact, quick) })
        {
            foreach (Vertex vertex in one.Vertices.Where(vertex => vertex.Kinds != VertexKinds.None))
                Assert.Contains(two.Vertices, twin => twin.Kinds == vertex.Kinds && twin.Point.DistanceTo(vertex.Point) < 2e-4);
            foreach (Edge edge in one.Edges)
                Assert.InRange(two.DistanceTo(edge.Polyline.Points[edge.Polyline.Points.Length / 2]), 0, 2e-4);
        }
    }

    /// <summary>A height field over control points at whole x and y from 0 on, in two spans each way.</summary>
    private static Surface Field(int degree, Func<int, int, int> height)
    {
        Number[] knots = [.. Enumerable.Range(0, 2 * degree + 3).Select(i => (Number)Math.Clamp(i - degree, 0, 2))];
        IEnumerable<int> steps = Enumerable.Range(0, degree + 2);
        return Surface.Nurbs(
            degree, degree, knots, knots, [.. steps.SelectMany(i => steps.Select(j => new Coordinates(i, j, height(i, j))))]);
    }

    /// <summary>A profile of five control points, swept around z along a circle or a square.</summary>
    private static Surface Lathe(int degree, (int R, int Z)[] profile, bool isRound)
    {
        int[] weights = [1, 1, 2, 1, 1];
        (int X, int Y, int W)[] around =
            [(1, 0, 1), (1, 1, 1), (0, 1, 2), (-1, 1, 1), (-1, 0, 1), (-1, -1, 1), (0, -1, 2), (1, -1, 1), (1, 0, 1)];
        return Surface.Nurbs(
            isRound ? 2 : 1, degree, isRound ? [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4] : [0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 8],
            degree == 2 ? [0, 0, 0, 1, 1, 2, 2, 2] : [0, 0, 1, 2, 3, 4, 4],
            [.. around.SelectMany(a => profile.Select(p => new Coordinates(a.X * p.R, a.Y * p.R, p.Z)))],
            [.. around.SelectMany(a => weights.Select(w => (Number)(a.W * w)))]);
    }
}
