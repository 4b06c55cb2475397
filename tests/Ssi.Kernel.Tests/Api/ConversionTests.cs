using System.Numerics;

namespace Ssi.Kernel.Tests.Api;

/// <summary>The types that .NET programs already hold go in without loss.</summary>
public sealed class ConversionTests
{
    [Fact]
    public void Decimals_and_long_integers_stay_exact()
    {
        Coordinates point = (0.1m, (1L << 53) + 1, -Number.Ratio(1, 3));
        Assert.Equal(new Coordinates(Number.Ratio(1, 10), Number.Parse("9007199254740993"), Number.Parse("-1/3")), point);
    }

    [Fact]
    public void A_matrix_moves_a_surface_as_it_moves_a_vector()
    {
        Matrix4x4 matrix = Matrix4x4.CreateRotationX(0.7f) * Matrix4x4.CreateTranslation(5, 6, 7);
        Surface ball = Surface.Sphere((0, 0, 0), 5).Transform(matrix), plane = Surface.Plane((0, 0, 3), (0, 0, 1));
        Intersection circle = Intersection.Of(ball, plane.Transform(matrix));
        Assert.InRange(circle.DistanceTo(Vector3.Transform(new Vector3(0, 4, 3), matrix)), 0, 1e-5);
        Assert.Throws<ArgumentException>(() => ball.Transform(Matrix4x4.CreatePerspective(1, 1, 1, 2)));
    }

    [Fact]
    public void A_net_of_doubles_is_a_surface()
    {
        double[] knots = [0, 0, 1, 1];
        Point3[] net = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 1), new(1, 1, 1)];
        Intersection line = Intersection.Of(Surface.Nurbs(1, 1, knots, knots, net), Surface.Plane((0, 0, 0.5), (0, 0, 1)));
        Assert.Equal([1, 1], line.Degrees);
        Assert.InRange(line.DistanceTo(new Point3(0.5, 0.3, 0.5)), 0, line.Tolerance);
    }

    [Fact]
    public void A_point_prints_as_its_coordinates() => Assert.Equal("(2, 0, -0.5)", new Point3(2, 0, -0.5).ToString());
}
