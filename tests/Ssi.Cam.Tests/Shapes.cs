using Ssi.Formats;

namespace Ssi.Cam.Tests;

internal static class Shapes
{
    public static SliceOptions Coarse { get; } = new() { Intersection = new IntersectionOptions { Tolerance = 1e-4 } };

    public static Surface Teapot()
    {
        using FileStream file = File.OpenRead(TestData.Outside("outside/teapot.bpt"));
        return Part.Read(file).Surface;
    }

    public static Surface Tube(double x, double radius) => Surface.Cylinder((x, 0, 0), (x, 0, 4), radius);

    /// <summary>The four walls and the lid of a box 4 by 2, and 1 high.</summary>
    public static Surface[] Box() =>
    [
        Quad((0, 0, 0), (4, 0, 0), (4, 0, 1), (0, 0, 1)), Quad((4, 0, 0), (4, 2, 0), (4, 2, 1), (4, 0, 1)),
        Quad((0, 2, 0), (4, 2, 0), (4, 2, 1), (0, 2, 1)), Quad((0, 0, 1), (0, 2, 1), (0, 2, 0), (0, 0, 0)),
        Quad((0, 0, 1), (4, 0, 1), (4, 2, 1), (0, 2, 1)),
    ];

    public static Section Cut(Surface part, Number z, SliceOptions? options = null)
    {
        Section section = Slicer.At(part, [z], options ?? Coarse)[0];
        Assert.Empty(section.Unresolved);
        return section;
    }
}
