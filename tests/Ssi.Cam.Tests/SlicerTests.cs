using static Ssi.Cam.Tests.Shapes;

namespace Ssi.Cam.Tests;

public class SlicerTests
{
    [SkippableTheory]
    [InlineData("0.5", 1, 0, 11.67442)]
    [InlineData("0.7", 1, 2, 14.07355)]
    [InlineData("1.5", 3, 0, 15.22649)]
    [InlineData("2.3", 2, 0, 11.19449)]
    [InlineData("3.0", 1, 0, 2.13682)]
    public void The_teapot_has_its_known_sections(string z, int closed, int open, double length)
    {
        IReadOnlyList<Contour> contours = Cut(Teapot(), Number.Parse(z), new SliceOptions()).Contours;
        Assert.Equal((closed, open), (contours.Count(c => c.IsClosed), contours.Count(c => !c.IsClosed)));
        Assert.Equal(length, contours.Sum(contour => contour.Length), 3e-5);
    }

    [SkippableFact]
    public void Every_twentieth_of_the_teapot_is_certified()
    {
        SectionList sections = Slicer.Every(Teapot(), 0.05m, Coarse);
        Assert.Empty(sections.Where(level => level.Status != IntersectionStatus.Certified).Select(level => level.Z));
        Assert.Equal((64, 0, 3.15), (sections.Count, sections[0].Z, sections[^1].Z));
    }

    [Fact]
    public void A_contour_runs_on_across_shared_borders()
    {
        Contour contour = Assert.Single(Cut(Surface.Part(Box()), 0.5).Contours);
        Assert.True(contour.IsClosed);
        Assert.Equal(contour.Points[0], contour.Points[^1]);
        Assert.Equal(8, contour.Area, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Holes_run_against_the_contours_that_they_lie_in(bool reverse)
    {
        Surface part = Surface.Part(Tube(1, 1), Tube(20, 2), Tube(0, 9), Tube(0, 5));
        IReadOnlyList<Contour> contours = Cut(part, 1, Coarse with { Reverse = reverse }).Contours;
        Assert.Equal([null, 0, 1, null], contours.Select(contour => contour.Parent));
        Assert.Equal([0, 1, 2, 0], contours.Select(contour => contour.Depth));
        Assert.Equal([81, -25, 1, 4], contours.Select(contour => Math.Round((reverse ? -1 : 1) * contour.Area / Math.PI)));
        Assert.All(contours, contour => Assert.Equal(contour.Area > 0, TurnsLeft(contour.Points)));

        static bool TurnsLeft(ReadOnlySpan<Point3> p) =>
            (p[1].X - p[0].X) * (p[2].Y - p[1].Y) > (p[1].Y - p[0].Y) * (p[2].X - p[1].X);
    }

    [Fact]
    public void Surfaces_that_pass_through_each_other_keep_their_own_contours()
    {
        IReadOnlyList<Contour> contours = Cut(Surface.Part(Tube(0, 5), Tube(4.5, 1)), 1).Contours;
        Assert.Equal([(true, null), (true, null)], contours.Select(contour => (contour.IsClosed, contour.Parent)));
    }

    [Fact]
    public void An_open_contour_starts_at_its_left_end()
    {
        Contour contour = Assert.Single(Cut(Relief("y - x^2", 1), -0.5).Contours);
        Assert.False(contour.IsClosed);
        Assert.Equal(-1, contour.Points[0].X, 1e-9);
    }

    [Fact]
    public void A_level_on_a_peak_is_a_touch()
    {
        Section section = Cut(Relief("1 - x^2 - y^2", 1), 1);
        Assert.Empty(section.Contours);
        Assert.Equal(0, Assert.Single(section.Touches).DistanceTo(new Point3(0, 0, 1)), 1e-4);
    }

    [Theory]
    [InlineData("x^2 - x^4 - y^2")]
    [InlineData("y^2 - y^4 - x^2")]
    [InlineData("(x + y)^2 - (x + y)^4 - (x - y)^2")]
    public void A_level_on_a_saddle_gives_two_loops_that_do_not_cross(string height)
    {
        IReadOnlyList<Contour> lobes = Cut(Relief(height, 2), 0).Contours;
        Assert.Equal([(true, 0), (true, 0)], lobes.Select(lobe => (lobe.IsClosed, lobe.Depth)));
        Assert.InRange(lobes[0].Area, 0.3, 0.7);
        Assert.Equal(lobes[0].Area, lobes[1].Area, 1e-3);
    }

    [Fact]
    public void A_level_on_a_flat_gives_its_outline_once()
    {
        Section section = Cut(Surface.Part(Box()), 1);
        Assert.Single(section.Flats);
        Contour outline = Assert.Single(section.Contours);
        Assert.Equal((Contact.Overlap, 8), (outline.Contact, Math.Round(outline.Area, 9)));
    }

    [Fact]
    public void A_level_on_a_rim_or_a_shared_border_gives_one_circle()
    {
        Surface part = Surface.Part(Tube(0, 2), Surface.Cone((0, 0, 4), (0, 0, 5), 2, 1));
        Assert.Equal(4 * Math.PI, Assert.Single(Cut(part, 0).Contours).Length, 1e-3);
        Assert.Equal(4 * Math.PI, Assert.Single(Cut(part, 4).Contours).Length, 1e-3);
    }

    [Fact]
    public void A_level_on_a_cap_given_by_an_equation_gives_its_rim_once()
    {
        Section section = Cut(Surface.Part(Tube(0, 2), Surface.Implicit("z = 4", "x^2 + y^2 <= 4")), 4);
        Assert.Single(section.Flats);
        Assert.Equal(4 * Math.PI, Assert.Single(section.Contours).Length, 1e-3);
    }

    [Fact]
    public void Snapping_closes_a_contour_across_a_gap_of_rounding()
    {
        Surface part = Surface.Part([Box()[0].Transform(1, 0, 0, 0, 0, 1, 0, 1e-12, 0, 0, 1, 0), .. Box()[1..]]);
        Section section = Cut(part, 0.5, new SliceOptions { Intersection = new IntersectionOptions { Snap = 1e-9 } });
        Assert.Equal((IntersectionStatus.Snapped, true), (section.Status, Assert.Single(section.Contours).IsClosed));
    }

    [Fact]
    public void A_level_on_top_of_a_torus_is_tangential() =>
        Assert.Equal(Contact.Tangential, Assert.Single(Cut(Surface.Torus((0, 0, 0), (0, 0, 1), 3, 1), 1).Contours).Contact);

    [Fact]
    public void Steps_are_the_multiples_that_meet_the_part() => Assert.Equal(
        [-0.6, -0.3, 0, 0.3, 0.6, 0.9], Slicer.Every(Surface.Sphere((0, 0, 0.125), 1), 0.3m, Coarse).Select(level => level.Z));

    [Fact]
    public void Threads_change_no_bit_and_progress_reaches_the_end()
    {
        Surface hills = Relief("(x^2 - 1)^2 + y^2 + x/7", 2);
        var progress = new Latest();
        SectionList one = Slicer.Every(hills, 0.37m, Coarse with { Threads = 1 });
        SectionList many = Slicer.Every(hills, 0.37m, Coarse with { Threads = 8, Progress = progress });
        Assert.Equal(Points(one), Points(many));
        Assert.Contains(1, progress.Shares);

        static Point3[] Points(SectionList list) =>
            [.. list.SelectMany(level => level.Contours).SelectMany(c => c.Points.ToArray())];
    }

    [Fact]
    public void Cancelled_sections_are_partial() =>
        Assert.Equal(IntersectionStatus.Partial, Slicer.At(Tube(0, 1), [1, 2], Coarse, new CancellationToken(true)).Status);

    [Fact]
    public void Bad_levels_are_refused_with_their_cause()
    {
        Assert.Contains("positive", Assert.Throws<ArgumentException>(() => Slicer.Every(Tube(0, 1), 0)).Message);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => Slicer.Every(Tube(0, 1), 1e-9)).Message);
        Assert.Contains("unknown", Assert.Throws<ArgumentException>(() => Slicer.Every(Surface.Implicit("z = x*y"), 1)).Message);
        Assert.Contains("finite", Assert.Throws<ArgumentException>(() => Slicer.At(Tube(0, 1), [1, double.NaN])).Message);
    }

    private sealed class Latest : IProgress<double>
    {
        public System.Collections.Concurrent.ConcurrentBag<double> Shares { get; } = [];

        public void Report(double value) => Shares.Add(value);
    }
}
