using static Ssi.Cam.Tests.Shapes;

namespace Ssi.Cam.Tests;

/// <summary>Levels on which faces meet along a curve without sharing a side, and solids that touch.</summary>
public class SharedRimTests
{
    /// <summary>Sides were matched only by their parameters, so this rim came twice, and could be its own hole.</summary>
    [Fact]
    public void A_rim_that_two_faces_parametrize_differently_is_one_contour() =>
        Assert.Equal([4], Circles(Cut(Surface.Part(Tube(0, 2), Ring(2, 4, 1, 5)), 4)));

    /// <summary>
    /// A cut in one rim of a flat face makes a vertex on the opposite rim too. Its twin was not cut there, so arcs were lost.
    /// </summary>
    [Fact]
    public void Both_rims_of_a_flat_ring_are_whole_where_both_are_shared()
    {
        Section section = Cut(Surface.Part(Tube(0, 1), Ring(1, 4, 2, 4), Ring(2, 4, 1, 5, turned: true)), 4);
        Assert.Equal([4, -1], Circles(section));
        Assert.Single(section.Flats);
    }

    /// <summary>The long side matched neither short one, so it was listed as an outline of both flats.</summary>
    [Fact]
    public void Flats_that_meet_in_a_T_have_one_outline()
    {
        Section section = Cut(Surface.Part(Tile(0, 0, 2), Tile(0, 1, 1), Tile(1, 1, 1)), 0);
        Assert.Equal((4, 8), Measures(Assert.Single(section.Contours)));
        Assert.Single(section.Flats);
    }

    /// <summary>The sides on which two faces lie must be compared at one point of their border, not at each one's middle.</summary>
    [Fact]
    public void Flats_that_share_a_long_arc_at_different_speeds_have_one_outline()
    {
        Section section = Cut(Surface.Part(Sector("3*t", 1), Sector("(15*t + 12)/(5 + 4*t)", 2)), 0);
        Assert.Equal(16 * Math.Atan(3), Assert.Single(section.Contours).Area, 0.01);

        static Surface Sector(string u, int radius) => Surface.Parametric(
            $"r*(1 - ({u})^2)/(1 + ({u})^2)", $"r*2*({u})/(1 + ({u})^2)", "0",
            Parameter.Range("t", -1, 1), Parameter.Range("r", radius, radius + 1));
    }

    /// <summary>Two faces beside an arc were taken to lie on its two sides, so the section had no contour at all.</summary>
    [Fact]
    public void Flats_that_coincide_keep_their_outline() =>
        Assert.Equal((2, 6), Measures(Assert.Single(Cut(Surface.Part(Tile(0, 0, 2), Tile(0, 0, 2)), 0).Contours)));

    /// <summary>The two walls were ordered by their noise, which joined the blocks into a figure of eight.</summary>
    [Theory]
    [InlineData(4, 0)]
    [InlineData(0, 2)]
    [InlineData(0, -2)]
    public void Blocks_side_by_side_both_run_counter_clockwise(int x, int y)
    {
        Surface block = Surface.Part(Box());
        Section section = Cut(Surface.Part(block, block.Transform(1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, 0)), 0.5);
        Assert.Equal([(8, 12), (8, 12)], section.Contours.Select(Measures));
    }

    [Fact]
    public void A_rib_that_ends_on_a_rim_leaves_it_closed()
    {
        Section section = Cut(Surface.Part([.. Box()[..4], Quad((1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 0, 1))]), 0);
        Assert.Equal([(8, 12), (0, 1)], section.Contours.Select(Measures));
    }

    [Fact]
    public void Rims_with_the_same_ends_that_cross_in_their_middles_stay_two()
    {
        Surface straight = Quad((-1, 0, 0), (1, 0, 0), (1, 0, 1), (-1, 0, 1));
        Surface wavy = Surface.Parametric("x", "x^3 - x + z", "z", Parameter.Range("x", -1, 1), Parameter.Range("z", 0, 1));
        Assert.Equal(4.62, Cut(Surface.Part(straight, wavy), 0).Contours.Sum(contour => contour.Length), 0.01);
    }

    private static (double Area, double Length) Measures(Contour contour) =>
        (Math.Round(contour.Area, 3), Math.Round(contour.Length, 3));

    /// <summary>The squared radius of each contour, negative for a hole.</summary>
    private static IEnumerable<double> Circles(Section section) =>
        section.Contours.Select(contour => Math.Round(contour.Area / Math.PI, 2));

    private static Surface Tile(int x, int y, int width) =>
        Quad((x, y, 0), (x + width, y, 0), (x + width, y + 1, 0), (x, y + 1, 0));

    /// <summary>The NURBS that a line from one radius and height to another sweeps about the z axis.</summary>
    private static Surface Ring(int fromRadius, int fromZ, int toRadius, int toZ, bool turned = false)
    {
        (int X, int Y)[] square = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
        Surface ring = Surface.Nurbs(2, 1, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], [0, 0, 1, 1],
            [.. square.SelectMany(p => new Coordinates[]
                { (fromRadius * p.X, fromRadius * p.Y, fromZ), (toRadius * p.X, toRadius * p.Y, toZ) })],
            [.. Enumerable.Range(0, 18).Select(k => (Number)(1 << (k / 4)))]);
        return turned ? ring.Transform(0.6m, -0.8m, 0, 0, 0.8m, 0.6m, 0, 0, 0, 0, 1, 0) : ring;
    }
}
