using FsCheck;
using FsCheck.Fluent;

namespace Ssi.Intervals.Tests;

/// <summary>Bounded intervals with zero ends, subnormal ends, ends near overflow, and widths of zero or one double.</summary>
public static class AwkwardIntervals
{
    private static readonly Gen<double> Fraction =
        from high in Gen.Choose(0, (1 << 26) - 1)
        from low in Gen.Choose(0, (1 << 26) - 1)
        select 1 + Math.ScaleB(((long)high << 26) + low, -52);

    private static readonly Gen<double> End =
        from sign in Gen.Elements(-1.0, 1.0)
        from size in Gen.OneOf(
            Gen.Elements(0, 0, 1, 2, 3, 0.1, double.Epsilon, Math.ScaleB(1, -1022), double.MaxValue, Math.BitDecrement(1.0)),
            Scaled(-4, 4),
            Scaled(-4, 4),
            Gen.OneOf(Scaled(-1074, -1015), Scaled(-545, -505), Scaled(505, 515), Scaled(1015, 1023), Scaled(-1074, 1023)))
        select sign * size;

    public static Arbitrary<Interval> Intervals() => Arb.From(
        from a in End
        from b in Gen.Frequency(
            (4, End), (1, Gen.Constant(a)), (1, Gen.Constant(a > 0 ? Math.BitDecrement(a) : Math.BitIncrement(a))))
        select new Interval(Math.Min(a, b), Math.Max(a, b)));

    private static Gen<double> Scaled(int least, int most) =>
        from fraction in Fraction
        from exponent in Gen.Choose(least, most)
        select Math.ScaleB(fraction, exponent);
}
