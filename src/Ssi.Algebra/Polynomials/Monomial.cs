using System.Numerics;

namespace Ssi.Algebra;

/// <summary>A product of powers of variables. The order is lexicographic, with variable 0 the most significant.</summary>
internal readonly struct Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    public const int MaxVariables = 16;
    public const int MaxExponent = 0x7FFF;

    /// <summary>
    /// Each exponent has 16 bits. The top one stays clear, so a sum that overflows or a negative difference sets it.
    /// </summary>
    private const ulong GuardBits = 0x8000_8000_8000_8000;

    private readonly ulong _a, _b, _c, _d;

    public Monomial(params int[] exponents)
    {
        Monomial product = default;
        for (int i = 0; i < exponents.Length; i++)
            product *= Power(i, exponents[i]);
        this = product;
    }

    private Monomial((ulong A, ulong B, ulong C, ulong D) words) => (_a, _b, _c, _d) = words;

    public bool IsOne => (_a | _b | _c | _d) == 0;

    public int TotalDegree
    {
        get
        {
            return Sum(_a) + Sum(_b) + Sum(_c) + Sum(_d);
            static int Sum(ulong word) => (ushort)word + (ushort)(word >> 16) + (ushort)(word >> 32) + (ushort)(word >> 48);
        }
    }

    private bool IsValid => ((_a | _b | _c | _d) & GuardBits) == 0;

    /// <summary>The exponent of a variable.</summary>
    public int this[int variable] => (ushort)((variable >> 2) switch { 0 => _a, 1 => _b, 2 => _c, _ => _d } >> Shift(variable));

    public static Monomial Power(int variable, int exponent)
    {
        if ((uint)variable >= MaxVariables || (uint)exponent > MaxExponent)
            throw new OverflowException("A monomial has too many variables or too high a degree.");
        ulong word = (ulong)exponent << Shift(variable);
        return new(
            (variable >> 2) switch { 0 => (word, 0, 0, 0), 1 => (0, word, 0, 0), 2 => (0, 0, word, 0), _ => (0, 0, 0, word) });
    }

    /// <summary>This monomial with the exponent of one variable replaced.</summary>
    public Monomial With(int variable, int exponent)
    {
        TryDivide(Power(variable, this[variable]), out Monomial rest);
        return rest * Power(variable, exponent);
    }

    public bool TryDivide(Monomial divisor, out Monomial quotient)
    {
        quotient = new((_a - divisor._a, _b - divisor._b, _c - divisor._c, _d - divisor._d));
        return quotient.IsValid;
    }

    public static Monomial operator *(Monomial x, Monomial y)
    {
        var product = new Monomial((x._a + y._a, x._b + y._b, x._c + y._c, x._d + y._d));
        return product.IsValid ? product : throw new OverflowException("A monomial has too high a degree.");
    }

    public int CompareTo(Monomial other) => _a != other._a ? _a.CompareTo(other._a)
        : _b != other._b ? _b.CompareTo(other._b)
        : _c != other._c ? _c.CompareTo(other._c) : _d.CompareTo(other._d);

    public bool Equals(Monomial other) => _a == other._a && _b == other._b && _c == other._c && _d == other._d;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode()
    {
        const ulong Mixer = 0x9E37_79B9_7F4A_7C15;
        ulong hash = ((_d * Mixer + _c) * Mixer + _b) * Mixer + _a;
        return (int)((hash ^ hash >> 29) * Mixer >> 32);
    }

    private static int Shift(int variable) => 48 - 16 * (variable & 3);
}

/// <summary>One summand of a <see cref="Polynomial"/>.</summary>
internal readonly struct Term(Monomial monomial, BigInteger coefficient) : IEquatable<Term>
{
    public Monomial Monomial { get; } = monomial;

    public BigInteger Coefficient { get; } = coefficient;

    /// <summary>The exponent of a variable.</summary>
    public int this[int variable] => Monomial[variable];

    public bool Equals(Term other) => Monomial.Equals(other.Monomial) && Coefficient == other.Coefficient;

    public override bool Equals(object? obj) => obj is Term other && Equals(other);

    public override int GetHashCode() => Monomial.GetHashCode() ^ Coefficient.GetHashCode();
}
