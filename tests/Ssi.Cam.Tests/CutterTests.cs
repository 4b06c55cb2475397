using static Ssi.Cam.Tests.Shapes;

namespace Ssi.Cam.Tests;

public class CutterTests
{
    private static readonly IntersectionOptions Options = new() { Tolerance = 1e-4 };
    private static readonly Surface Table = Relief("0", 50);

    private static readonly Dictionary<string, Cutter> Cutters = new()
    {
        ["flat"] = Cutter.Flat(6, 20),
        ["ball"] = Cutter.Ball(6, 20),
        ["bull"] = Cutter.BullNose(6, 1, 20),
        ["tapered"] = Cutter.Tapered(2, 6, 8, 20),
        ["pointed"] = Cutter.Tapered(0, 6, 3, 20),
        ["necked"] = Cutter.Ball(2, 5).WithShank(6, 7, 20),
    };

    [Theory]
    [InlineData("flat", 1, 3)]
    [InlineData("ball", 0.6, 1.8)]
    [InlineData("ball", 3, 3)] // On the rim between two zones, which both find it.
    [InlineData("ball", 9, 3)]
    [InlineData("bull", 0.4, 2.8)]
    [InlineData("tapered", 4, 2)]
    [InlineData("pointed", 1, 1)]
    [InlineData("necked", 6, 2)]
    [InlineData("necked", 15, 3)]
    public void A_plunged_cutter_meets_a_table_in_one_circle(string cutter, double depth, double radius)
    {
        CutterContact contact = Meet(cutter, Table, (1, 2, -depth), (0, 0, 1));
        Assert.Equal((1, 0), (contact.PathCount, contact.Touches.Length));
        Assert.Equal(contact.Path(0)[0], contact.Path(0)[^1]);
        Assert.All(contact.Path(0).ToArray(), p => Assert.Equal(radius, p.DistanceTo(new Point3(1, 2, 0)), 1e-4));
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("ball")]
    [InlineData("bull")]
    [InlineData("tapered")]
    public void A_slanted_cutter_gives_one_loop_across_its_zones(string cutter)
    {
        CutterContact contact = Meet(cutter, Table, (0.3, 0.1, -0.2), (1, 0.3, 0.4));
        Assert.Equal(1, contact.PathCount);
        Assert.Equal(contact.Path(0)[0], contact.Path(0)[^1]);
        Assert.InRange(contact.Zones.Count(zone => zone.Edges.Count > 0), 2, 3);
    }

    /// <summary>The shank's touch was dropped only at a vertex of the cone's curve, and this loop has none at the rim.</summary>
    [Fact]
    public void A_loop_that_just_reaches_the_rim_of_its_zone_is_no_touch_as_well()
    {
        var cutter = new CutterIntersector(Cutter.Tapered(0, 2, 2, 6));
        CutterContact contact = cutter.Intersect(Surface.Plane((0, 0, 0), (1, 0, 0)), (-2, 2, 0), (3, 0, 4), Options);
        Assert.Equal((1, 0), (contact.PathCount, contact.Touches.Length));
    }

    [Theory]
    [InlineData("ball")]
    [InlineData("pointed")]
    public void A_tip_on_the_surface_only_touches_it_even_where_doubles_would_round(string cutter)
    {
        CutterContact contact = Meet(cutter, Relief("0.1", 9), new Coordinates(1, 2, 0.1m), (0, 0, 1));
        Assert.Equal(0, contact.PathCount);
        Assert.Equal(0, Assert.Single(contact.Touches.ToArray()).DistanceTo(new Point3(1, 2, 0.1)), 1e-4);
    }

    [Fact]
    public void A_touch_on_a_rim_is_listed_once()
    {
        CutterContact contact = Meet("flat", Relief("x", 9), (0, 0, 3), (0, 0, 1));
        Assert.Equal(0, Assert.Single(contact.Touches.ToArray()).DistanceTo(new Point3(3, 0, 3)), 1e-4);
    }

    [Fact]
    public void A_slanted_ball_touches_where_its_centre_is_one_radius_up()
    {
        CutterContact contact = Meet("ball", Table, new Coordinates(0, 0, 0.6m), (3, 0, 4));
        Assert.Equal(0, Assert.Single(contact.Touches.ToArray()).DistanceTo(new Point3(1.8, 0, 0)), 1e-4);
    }

    [Fact]
    public void A_flat_end_on_a_table_is_an_overlap_with_one_outline()
    {
        CutterContact contact = Meet("flat", Table, (1, 2, 0), (0, 0, 1));
        Assert.Equal((1, 1), (contact.Zones[0].Overlaps.Count, contact.PathCount));
    }

    [Fact]
    public void A_cutter_meets_a_part_across_its_borders()
    {
        CutterContact contact = Meet("necked", Surface.Part(Box()), (3.9, 0.2, 0.3), (0, 0, 1));
        Assert.Equal(1, contact.PathCount);
        Assert.Equal(contact.Path(0)[0], contact.Path(0)[^1]);
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("ball")]
    [InlineData("bull")]
    [InlineData("tapered")]
    public void A_moving_cutter_allocates_nothing_once_warm(string cutter)
    {
        Surface saddle = Relief("(x^2 - y^2)/40", 20);
        var intersector = new CutterIntersector(Cutters[cutter]);
        IntersectionOptions realTime = Options with { IntervalsOnly = true };
        Sweep();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int loops = Sweep();
        Assert.Equal((0L, 30), (GC.GetAllocatedBytesForCurrentThread() - before, loops));

        int Sweep()
        {
            int count = 0;
            for (int i = 0; i < 30; i++)
                count += intersector.Intersect(saddle, (0.31 * i, 1.7, -1.3), (0.11, 0.01 * i, 1), realTime).PathCount;
            return count;
        }
    }

    [Fact]
    public void A_real_time_caller_gets_partial_in_place_of_exact_work() => Assert.Equal(
        IntersectionStatus.Partial,
        new CutterIntersector(
            Cutters["ball"]).Intersect(Table, (0, 0, 0), (0, 0, 1), Options with { IntervalsOnly = true }).Status);

    [Fact]
    public void Impossible_cutters_are_refused_with_their_cause()
    {
        Assert.Contains("diameter", Assert.Throws<ArgumentException>(() => Cutter.Flat(-1, 5)).Message);
        Assert.Contains("length", Assert.Throws<ArgumentException>(() => Cutter.Ball(6, 2)).Message);
        Assert.Contains("corner", Assert.Throws<ArgumentException>(() => Cutter.BullNose(6, 4, 20)).Message);
        Assert.Contains("axis", Assert.Throws<ArgumentException>(() => Meet("flat", Table, (0, 0, 0), (0, 0, 0))).Message);
    }

    private static CutterContact Meet(string cutter, Surface surface, Coordinates tip, Coordinates axis)
    {
        CutterContact contact = new CutterIntersector(Cutters[cutter]).Intersect(surface, tip, axis, Options);
        Assert.Empty(contact.Zones.SelectMany(zone => zone.Unresolved));
        return contact;
    }
}
