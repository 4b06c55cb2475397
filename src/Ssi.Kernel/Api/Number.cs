using System.Globalization;
using System.Numerics;

namespace Ssi;

/// <summary>
/// An exact input number: a <see cref="double"/> is that double, and a <see cref="decimal"/>, a fraction or a parsed
/// text is that rational. Making one from a <see cref="double"/> or an <see cref="int"/> does not allocate.
/// </summary>
/// <remarks>The operators allocate, and throw an <see cref="ArgumentException"/> for NaN or infinity.</remarks>
public readonly record struct Number
{
    private readonly double _nearest;
    private readonly Fraction? _fraction; // Null where _nearest is the number itself.

    private Number(double value) => _nearest = value;

    internal Number(Rational value)
    {
        _nearest = value.ToDouble();
        (double lo, double hi) = value.Enclose();
        _fraction = lo == hi ? null : new Fraction(value, new Interval(lo, hi));
    }

    internal Rational Exact => _fraction?.Value ?? Rational.FromDouble(_nearest);

    internal Interval Enclosure => _fraction?.Enclosure ?? _nearest;

    internal int Sign => _fraction?.Value.Sign ?? Math.Sign(_nearest);

    /// <summary>The double, exactly.</summary>
    public static implicit operator Number(double value) => new(value);

    /// <summary>The integer.</summary>
    public static implicit operator Number(int value) => new((double)value);

    /// <summary>The integer, exactly, even where no double holds it.</summary>
    public static implicit operator Number(long value) => Ratio(value, 1);

    /// <summary>The decimal, exactly: <c>0.1m</c> is one tenth.</summary>
    public static implicit operator Number(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The exact sum.</summary>
    public static Number operator +(Number a, Number b) => new(a.Exact + b.Exact);

    /// <summary>The exact difference.</summary>
    public static Number operator -(Number a, Number b) => new(a.Exact - b.Exact);

    /// <summary>The negative.</summary>
    public static Number operator -(Number a) => new(-a.Exact);

    /// <summary>The exact product.</summary>
    public static Number operator *(Number a, Number b) => new(a.Exact * b.Exact);

    /// <summary>The exact quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Number operator /(Number a, Number b) => new(a.Exact / b.Exact);

    /// <summary>The quotient of two integers.</summary>
    /// <exception cref="ArgumentException">The denominator is zero.</exception>
    public static Number Ratio(BigInteger numerator, BigInteger denominator) => denominator.IsZero
        ? throw new ArgumentException("A fraction has a zero denominator.")
        : new Number(new Rational(numerator, denominator));

    /// <summary>Reads a decimal such as <c>1.5e-3</c> or a fraction such as <c>1/3</c>, in any locale.</summary>
    /// <exception cref="FormatException">The text is not such a number.</exception>
    public static Number Parse(string text) => new(Rational.Parse(text));

    /// <summary>The nearest double.</summary>
    public double ToDouble() => _nearest;

    /// <summary>A text that <see cref="Parse"/> reads back as exactly this number.</summary>
    public override string ToString() =>
        double.IsFinite(_nearest) ? Exact.ToString() : _nearest.ToString(CultureInfo.InvariantCulture);

    private sealed record Fraction(Rational Value, Interval Enclosure);
}
