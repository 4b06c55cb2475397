using FsCheck.Xunit;

namespace Ssi.Intervals.Tests;

[Properties(Arbitrary = [typeof(AwkwardIntervals)])]
[Trait("Width", "Every")]
public sealed class IntervalTests
{
    [SeededProperty(1000)]
    public void Midpoint_and_radius_cover_the_interval(Interval a)
    {
        Assert.InRange(a.Mid, a.Lo, a.Hi);
        Assert.True(Covers(a.Radius, a.Hi, a.Mid) && Covers(a.Radius, a.Mid, a.Lo) && Covers(a.Width, a.Hi, a.Lo));
        Assert.True(Interval.Around(a.Mid, a.Radius).Contains(a));

        static bool Covers(double length, double to, double from) => double.IsPositiveInfinity(length)
            || Rational.FromDouble(length) >= Rational.FromDouble(to) - Rational.FromDouble(from);
    }

    [SeededProperty(300)]
    public void Hull_holds_both_and_the_intersection_is_in_both(Interval a, Interval b)
    {
        Assert.True(Interval.Hull(a, b).Contains(a) && Interval.Hull(a, b).Contains(b));
        Interval common = Interval.Intersect(a, b);
        Assert.Equal(a.Overlaps(b), common.Lo <= common.Hi);
        Assert.True(a.Contains(common) && b.Contains(common));
    }

    [Theory]
    [InlineData(-3, 2, 0, 3)]
    [InlineData(-3, -2, 2, 3)]
    [InlineData(2, 3, 2, 3)]
    public void Mignitude_and_magnitude_are_the_ends_of_the_absolute_value(double lo, double hi, double least, double most) =>
        Assert.Equal((least, most), (new Interval(lo, hi).Mignitude, new Interval(lo, hi).Magnitude));

    [Fact]
    public void A_NaN_proves_nothing()
    {
        Interval unknown = double.NaN;
        Assert.False(unknown.IsPositive || unknown.IsNegative || unknown.Mignitude > 0 || unknown.Magnitude < 1);
        Assert.False(Interval.Entire.Contains(unknown) || unknown.Contains(new Interval(0, 1)));
        Assert.True(unknown.Contains(0) && unknown.Overlaps(1) && Interval.Hull(unknown, 1).Contains(5));
    }
}
