using System.Numerics;

namespace Ssi.Algebra;

/// <summary>An exact fraction in lowest terms. The default value is 0.</summary>
internal readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    /// <summary>Zero stands for 1, so that the default value is valid.</summary>
    private readonly BigInteger _denominator;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        if (!denominator.IsOne)
        {
            Budget.ChargeProducts(3, numerator.BitLength(), denominator.BitLength());
            BigInteger gcd = BigInteger.GreatestCommonDivisor(numerator, denominator);
            if (denominator.Sign < 0)
                gcd = -gcd;
            if (!gcd.IsOne)
                (numerator, denominator) = (numerator / gcd, denominator / gcd);
        }
        Numerator = numerator;
        _denominator = denominator;
    }

    private Rational((BigInteger Numerator, BigInteger Denominator) lowestTerms) => (Numerator, _denominator) = lowestTerms;

    public static Rational Zero => default;

    public static Rational One => 1;

    public BigInteger Numerator { get; }

    /// <summary>Always positive.</summary>
    public BigInteger Denominator => _denominator.IsZero ? BigInteger.One : _denominator;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public bool IsInteger => Denominator.IsOne;

    /// <summary>mantissa · 2^exponent.</summary>
    public static Rational Dyadic(BigInteger mantissa, int exponent)
    {
        if (exponent >= 0 || mantissa.IsZero)
            return mantissa << Math.Max(exponent, 0);
        int cancelled = Math.Min(mantissa.TrailingZeros(), -exponent);
        return new((mantissa >> cancelled, BigInteger.One << -exponent - cancelled));
    }

    public static Rational Min(Rational a, Rational b) => a <= b ? a : b;

    public static Rational Max(Rational a, Rational b) => a >= b ? a : b;

    /// <summary>The fraction of least denominator in the closed interval from lo to hi.</summary>
    public static Rational Simplest(Rational lo, Rational hi)
    {
        if (lo.Sign <= 0)
            return hi.Sign >= 0 ? Zero : -Simplest(-hi, -lo);
        // Follow the continued fraction that both ends share; p/q and its predecessor are its convergents.
        (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (lo.Numerator, lo.Denominator, hi.Numerator, hi.Denominator);
        (BigInteger p, BigInteger q, BigInteger previousP, BigInteger previousQ) = (1, 0, 0, 1);
        while (true)
        {
            Budget.ChargeProducts(6, a.BitLength(), 0);
            BigInteger digit = BigInteger.DivRem(a, b, out BigInteger rest);
            BigInteger ceiling = rest.IsZero ? digit : digit + 1;
            if (ceiling * d <= c)
                return new((ceiling * p + previousP, ceiling * q + previousQ));
            (a, b, c, d) = (d, c - digit * d, b, rest);
            (p, q, previousP, previousQ) = (digit * p + previousP, digit * q + previousQ, p, q);
        }
    }

    public Rational Abs() => Sign < 0 ? -this : this;

    public BigInteger Floor() => Integers.FloorDivide(Numerator, Denominator);

    public BigInteger Ceiling() => -Integers.FloorDivide(-Numerator, Denominator);

    public Rational Pow(int exponent) => exponent < 0
        ? (One / this).Pow(-exponent)
        : new((BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent)));

    /// <summary>The non-negative square root, if it is rational.</summary>
    public bool TrySqrt(out Rational root)
    {
        root = Sign <= 0 ? Zero : new(Integers.Sqrt(Numerator), Integers.Sqrt(Denominator));
        return root * root == this;
    }

    public static implicit operator Rational(int value) => new((value, BigInteger.One));

    public static implicit operator Rational(long value) => new((value, BigInteger.One));

    public static implicit operator Rational(BigInteger value) => new((value, BigInteger.One));

    public static Rational operator -(Rational a) => new((-a.Numerator, a.Denominator));

    public static Rational operator +(Rational a, Rational b) => a.Denominator == b.Denominator
        ? new(a.Numerator + b.Numerator, a.Denominator)
        : new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>−1, 0 or +1.</summary>
    public int CompareTo(Rational other) => Math.Sign(Sign != other.Sign || Denominator == other.Denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator));

    public bool Equals(Rational other) => Numerator == other.Numerator && Denominator == other.Denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => Numerator.GetHashCode() * 31 + Denominator.GetHashCode();
}
