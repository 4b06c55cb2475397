namespace Ssi.Kernel.Tests.Subdivision;

[Trait("Width", "Every")]
public sealed class TileTests
{
    // Far from a small cutter G is huge, and its rounding errors once drowned the curve and sent the whole patch to exact
    // arithmetic.
    [Theory]
    [InlineData(1, 1e-7)]
    [InlineData(0.01, 1e-8)]
    public void A_small_cutter_on_a_large_patch_needs_no_exact_arithmetic(double size, double tolerance)
    {
        Surface saddle = Relief("(x^2 - y^2)/4000", 500);
        var options = new IntersectionOptions { Tolerance = tolerance, IntervalsOnly = true, Curves = Curves.Splines };
        Coordinates center = (30, 10, 0.2);
        (Primitive Cutter, int Loops)[] cutters =
        [
            (Primitive.Torus(center, (0.01, 0.02, 1), 2 * size, size / 2), 2),
            (Primitive.Sphere(center, size), 1),
            (Primitive.Cone((30, 10, -5), (30, 10, 5), size, 2 * size), 1),
        ];
        foreach ((Primitive cutter, int loops) in cutters)
        {
            Intersection result = new Intersector().Intersect(saddle, cutter, options);
            Assert.Equal((IntersectionStatus.Certified, loops, loops), (result.Status, result.ComponentCount, result.CycleCount));
        }
    }
}
