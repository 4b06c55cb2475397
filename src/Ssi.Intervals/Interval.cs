using System.Globalization;
using OneLane = Ssi.Intervals.IntervalLanes<Ssi.Intervals.Lanes1>;

namespace Ssi.Intervals;

/// <summary>The reals from <see cref="Lo"/> to <see cref="Hi"/>. Every operation encloses all of its exact results.</summary>
/// <remarks>
/// An infinite end means that the interval is unbounded on that side, and so does a NaN end (0·∞ makes one): no test
/// concludes anything from it. There is no empty interval, and <c>default</c> is exactly zero. With AVX-512 each end is
/// the nearest double that bounds; elsewhere it is a few doubles further out, but zero operands still give exact zeros.
/// </remarks>
/// <param name="lo">Not above <paramref name="hi"/>, and not +∞.</param>
/// <param name="hi">Not −∞.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly struct Interval(double lo, double hi) : IArithmetic<Interval>
{
    /// <summary>The whole real line.</summary>
    public static Interval Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The lower end.</summary>
    public double Lo { get; } = lo;

    /// <summary>The upper end.</summary>
    public double Hi { get; } = hi;

    /// <summary>A double in the interval, near its middle. It is not finite if the interval is unbounded.</summary>
    public double Mid
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            double mid = 0.5 * (Lo + Hi);
            return double.IsFinite(mid) ? mid : 0.5 * Lo + 0.5 * Hi;
        }
    }

    /// <summary>At least Hi − Lo.</summary>
    public double Width
    {
        [MethodImpl(AggressiveInlining)]
        get => AddUp(Hi, -Lo);
    }

    /// <summary>At least the distance from <see cref="Mid"/> to either end.</summary>
    public double Radius
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            double mid = Mid;
            return Math.Max(AddUp(Hi, -mid), AddUp(mid, -Lo));
        }
    }

    /// <summary>The largest |x|, or NaN if an end is.</summary>
    public double Magnitude
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Max(Math.Abs(Lo), Math.Abs(Hi));
    }

    /// <summary>The smallest |x|.</summary>
    public double Mignitude
    {
        [MethodImpl(AggressiveInlining)]
        get => Lane.Mignitude.Value;
    }

    /// <summary>True proves that every member is above zero.</summary>
    public bool IsPositive => Lo > 0;

    /// <summary>True proves that every member is below zero.</summary>
    public bool IsNegative => Hi < 0;

    private OneLane Lane
    {
        [MethodImpl(AggressiveInlining)]
        get => new(new(Lo), new(Hi));
    }

    /// <summary>The interval that holds only this double.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Interval(double value) => new(value, value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator -(Interval a) => new(-a.Hi, -a.Lo);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator +(Interval a, Interval b) => new(-AddUp(-a.Lo, -b.Lo), AddUp(a.Hi, b.Hi));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator -(Interval a, Interval b) => new(-AddUp(-a.Lo, b.Hi), AddUp(a.Hi, -b.Lo));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator *(Interval a, Interval b) => From(a.Lane * b.Lane);

    /// <summary>a·b for an exact b, at half the cost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator *(Interval a, double b) => From(a.Lane * new Lanes1(b));

    /// <summary>a·b for an exact a, at half the cost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval operator *(double a, Interval b) => b * a;

    /// <inheritdoc/>
    public static Interval operator /(Interval a, Interval b) => From(a.Lane / b.Lane);

    /// <summary>a·b + c, rounded once where the processor can fuse the two steps.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval FusedMultiplyAdd(Interval a, Interval b, Interval c) =>
        From(OneLane.MultiplyAdd(a.Lane, b.Lane, c.Lane));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Interval Square(Interval a) => From(OneLane.Square(a.Lane));

    /// <inheritdoc cref="IntervalLanes{TLanes}.Pow"/>
    public static Interval Pow(Interval a, int exponent) => From(OneLane.Pow(a.Lane, exponent));

    /// <inheritdoc cref="IntervalLanes{TLanes}.Sqrt"/>
    [MethodImpl(AggressiveInlining)]
    public static Interval Sqrt(Interval a) => From(OneLane.Sqrt(a.Lane));

    /// <summary>The smallest interval that holds both.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Lo, b.Lo), Math.Max(a.Hi, b.Hi));

    /// <summary>What two intervals that overlap have in common.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval Intersect(Interval a, Interval b) => new(double.MaxNumber(a.Lo, b.Lo), double.MinNumber(a.Hi, b.Hi));

    /// <summary>Every real within <paramref name="radius"/> of <paramref name="center"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Interval Around(double center, double radius) => new(-AddUp(radius, -center), AddUp(center, radius));

    /// <summary>False proves that the value is outside.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Contains(double value) => !(value < Lo || value > Hi);

    /// <summary>True proves that all of <paramref name="inner"/> is inside.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Contains(Interval inner) => Lo <= inner.Lo && inner.Hi <= Hi;

    /// <summary>False proves that the two have no point in common.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Overlaps(Interval other) => !(other.Hi < Lo || other.Lo > Hi);

    /// <summary>"[lo, hi]", with enough digits to read the same doubles back.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"[{Lo:R}, {Hi:R}]");

    [MethodImpl(AggressiveInlining)]
    static Interval IArithmetic<Interval>.Broadcast(double value) => value;

    [MethodImpl(AggressiveInlining)]
    static Interval IArithmetic<Interval>.Broadcast(double guess, Interval enclosure) => enclosure;

    [MethodImpl(AggressiveInlining)]
    static Interval IArithmetic<Interval>.MultiplyAdd(Interval a, Interval b, Interval c) => FusedMultiplyAdd(a, b, c);

    [MethodImpl(AggressiveInlining)]
    private static Interval From(OneLane lane) => new(lane.Lo.Value, lane.Hi.Value);

    [MethodImpl(AggressiveInlining)]
    private static double AddUp(double a, double b) => Lanes1.AddUp(new(a), new(b)).Value;
}
