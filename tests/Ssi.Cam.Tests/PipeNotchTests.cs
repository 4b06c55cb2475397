namespace Ssi.Cam.Tests;

public class PipeNotchTests
{
    [Theory]
    [InlineData(25, 30, 90, 0)]
    [InlineData(25, 40, 33.3, 4)]
    [InlineData(25, 40, 120, -7.5)] // Flush with one side of the main tube.
    [InlineData(25, 25, 90, 0)] // Equal tubes meet in two ellipses that cross.
    [InlineData(25, 25, 47, 0)]
    public void The_cut_goes_once_around_and_follows_the_closed_formula(double diameter, double main, double angle, double offset)
    {
        var notch = PipeNotch.Of(diameter, main, angle, offset);
        Assert.Empty(notch.Curve.Unresolved);
        IReadOnlyList<NotchPoint> cut = Assert.Single(notch.Cuts);
        Assert.Equal((0, 360), (cut[0].Angle, cut[^1].Angle));
        (double sin, double cos) = double.SinCosPi(angle / 180);
        foreach ((NotchPoint a, NotchPoint b) in cut.Zip(cut.Skip(1)))
        {
            Assert.True(a.Angle < b.Angle);
            (double y, double x) = double.SinCosPi((a.Angle + b.Angle) / 360);
            double length = (Math.Sqrt(main * main / 4 - Math.Pow(diameter / 2 * y - offset, 2)) + diameter / 2 * x * cos) / sin;
            Assert.Equal(length, (a.Length + b.Length) / 2, 3e-4);
        }
    }

    [Fact]
    public void A_tube_wider_than_the_main_one_is_cut_only_where_they_meet() => Assert.Equal(
        [(0, 30), (150, 210), (330, 360)],
        PipeNotch.Of(40, 20).Cuts.Select(cut => (Math.Round(cut[0].Angle, 3), Math.Round(cut[^1].Angle, 3))));

    /// <summary>Rounding put the end just past the angle 0, which left a second cut of no length.</summary>
    [Theory]
    [InlineData(60, 5)]
    [InlineData(60, -5)]
    [InlineData(90, -5)]
    public void A_cut_that_ends_at_the_angle_zero_is_one_run(double angle, double offset)
    {
        IReadOnlyList<NotchPoint> cut = Assert.Single(PipeNotch.Of(10, 10, angle, offset).Cuts);
        Assert.Equal(180, cut[^1].Angle - cut[0].Angle, 1e-6);
    }

    [Theory]
    [InlineData(0, 30, 90, 0, "positive")]
    [InlineData(25, 30, 0, 0, "angle")]
    [InlineData(25, 30, 90, 28, "miss")]
    public void Impossible_joints_are_refused(double diameter, double main, double angle, double offset, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => PipeNotch.Of(diameter, main, angle, offset)).Message);
}
