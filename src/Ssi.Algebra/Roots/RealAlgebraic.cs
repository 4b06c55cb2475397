using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// A real root of a polynomial, with exact signs and comparisons. The number never changes, but its enclosure narrows and
/// its polynomial shrinks as questions are asked, so an instance belongs to one thread.
/// </summary>
internal sealed class RealAlgebraic : IComparable<RealAlgebraic>, IEquatable<RealAlgebraic>
{
    /// <summary>Enclosures of this many bits settle most questions, and show a root with a denominator of half as many.</summary>
    private const int FilterBits = 64;

    /// <summary>Null once the number is known to be rational.</summary>
    private RootRefiner? _root;
    private Rational _value;
    private bool _isIrrational;
    private bool _isMinimal;

    private RealAlgebraic()
    {
    }

    /// <summary>Normalized and square-free. Its only root from <see cref="Lo"/> to <see cref="Hi"/> is this number.</summary>
    public UniPolynomial Polynomial => _root?.Polynomial ?? UniPolynomial.WithRoot(_value);

    /// <summary>Either Lo &lt; this &lt; Hi, or the number is known to be rational and all three are equal.</summary>
    public Rational Lo => _root?.Cell.Lo ?? _value;

    public Rational Hi => _root?.Cell.Hi ?? _value;

    /// <summary>
    /// The roots of one polynomial in isolating cells. Those with small denominators are recognised and divided out.
    /// </summary>
    public static List<RealAlgebraic> RootsInCells(UniPolynomial p, List<DyadicCell> cells)
    {
        var roots = new List<RealAlgebraic>();
        p = p.Normalized();
        foreach (DyadicCell cell in cells)
        {
            var root = new RealAlgebraic();
            root.Become(p, cell);
            root.Recognise(Math.Min(FilterBits, p.LeadingCoefficient.BitLength() + 1));
            if (root._root is null)
                p /= root.Polynomial;
            roots.Add(root);
        }
        roots.ForEach(root => root.Shrink(p));
        return roots;
    }

    /// <summary>A number strictly between a and b, for a &lt; b: a short dyadic fraction, well away from both.</summary>
    public static Rational Between(RealAlgebraic a, RealAlgebraic b)
    {
        if (a >= b)
            throw new ArgumentException("The first number must be less than the second.", nameof(a));
        for (int bits = 4; b.Lo - a.Hi <= a.Hi - a.Lo + (b.Hi - b.Lo); bits *= 2)
        {
            a.RefineTo(bits);
            b.RefineTo(bits);
        }
        Rational gap = b.Lo - a.Hi, lo = a.Hi + gap / 4, hi = b.Lo - gap / 4;
        for (int depth = gap.Denominator.BitLength() - gap.Numerator.BitLength() - 1; ; depth++)
        {
            Rational candidate = Rational.Dyadic((lo * Rational.Dyadic(1, depth)).Ceiling(), -depth);
            if (candidate <= hi)
                return candidate;
        }
    }

    /// <summary>Does no work: false may also mean that the number has not been recognised yet.</summary>
    public bool IsKnownRational(out Rational value)
    {
        value = _value;
        return _root is null;
    }

    /// <summary>Decides exactly, by refining to as many bits as the leading coefficient has.</summary>
    public bool IsRational(out Rational value)
    {
        if (_root is not null && !_isIrrational)
            Recognise(_root.Polynomial.LeadingCoefficient.BitLength() + 1);
        return IsKnownRational(out value);
    }

    /// <summary>The irreducible polynomial of this number, which then becomes its <see cref="Polynomial"/>.</summary>
    public UniPolynomial MinimalPolynomial()
    {
        if (_root is not null && !_isMinimal)
            Shrink(_root.Polynomial.Factor().First(pair => ChangesSign(pair.Factor)).Factor);
        _isMinimal = true;
        return Polynomial;
    }

    /// <summary>Bounds at most 2^−bits apart.</summary>
    public (Rational Lo, Rational Hi) Enclose(int bits)
    {
        RefineTo(bits);
        return (Lo, Hi);
    }

    /// <summary>The tightest doubles around this number, or nearly so.</summary>
    public (double Lo, double Hi) Enclose()
    {
        // A cell that does not touch 0 shows the exponent.
        while (_root is not null && _root.Cell.Index.BitLength() < FilterBits - 4)
            RefineTo(_root.Cell.Depth + FilterBits - _root.Cell.Index.BitLength());
        return (Lo.Enclose().Lo, Hi.Enclose().Hi);
    }

    /// <summary>Within one unit in the last place.</summary>
    public double ToDouble()
    {
        Enclose();
        return Lo.ToDouble();
    }

    /// <summary>A ball around this number, with the given bits after the point and a radius of at most one unit.</summary>
    public Ball ToBall(int bits)
    {
        RefineTo(bits);
        return _root is null ? Ball.Of(_value, bits) : new Ball(_root.Cell.Index >> _root.Cell.Depth - bits, 1, bits);
    }

    /// <summary>The exact sign of p at this number: −1, 0 or +1.</summary>
    public int Sign(UniPolynomial p)
    {
        for (int bits = FilterBits; _root is not null && !p.IsConstant; bits *= 2)
        {
            if (p.Evaluate(ToBall(bits)).Sign is var sign and not 0)
                return sign;
            if (bits == FilterBits && IsRootOf(p))
                return 0;
        }
        return p.SignAt(_value);
    }

    /// <summary>Decides by a gcd. Either way, the polynomial of this number shrinks to the factor that holds it.</summary>
    public bool IsRootOf(UniPolynomial p)
    {
        if (_root is null)
            return p.HasRoot(_value);
        UniPolynomial common = UniPolynomial.Gcd(_root.Polynomial, p);
        if (common.IsConstant)
            return false;
        bool isRoot = common.Degree == _root.Polynomial.Degree || ChangesSign(common);
        Shrink(isRoot ? common : _root.Polynomial / common);
        return isRoot;
    }

    /// <summary>−1, 0 or +1.</summary>
    public int CompareTo(RealAlgebraic? other)
    {
        ArgumentNullException.ThrowIfNull(other);
        for (int bits = FilterBits / 4; !ReferenceEquals(this, other); bits *= 2)
        {
            if (other._root is null)
                return CompareTo(other._value);
            if (_root is null)
                return -other.CompareTo(_value);
            if (_root.Cell.Order(other._root.Cell) is var order and not 0)
                return order;
            // The cells are nested. If the inner number is a root of the outer one's polynomial, it is the only root there.
            (RealAlgebraic inner, RealAlgebraic outer) =
                _root.Cell.Depth >= other._root.Cell.Depth ? (this, other) : (other, this);
            if (bits == 2 * FilterBits && inner.IsRootOf(outer.Polynomial))
            {
                (outer._root, outer._value) = (inner._root, inner._value);
                break;
            }
            RefineTo(bits);
            other.RefineTo(bits);
        }
        return 0;
    }

    /// <summary>−1, 0 or +1.</summary>
    public int CompareTo(Rational other)
    {
        for (int bits = FilterBits / 4; _root is not null; bits *= 2)
        {
            if (other <= Lo || other >= Hi)
                return other <= Lo ? 1 : -1;
            if (bits == FilterBits / 4 && _root.Polynomial.HasRoot(other))
                (_root, _value) = (null, other);
            RefineTo(bits);
        }
        return _value.CompareTo(other);
    }

    public static implicit operator RealAlgebraic(Rational value) => new() { _value = value };

    public static bool operator ==(RealAlgebraic? a, RealAlgebraic? b) => a?.Equals(b) ?? b is null;

    public static bool operator !=(RealAlgebraic? a, RealAlgebraic? b) => !(a == b);

    public static bool operator <(RealAlgebraic a, RealAlgebraic b) => a.CompareTo(b) < 0;

    public static bool operator <=(RealAlgebraic a, RealAlgebraic b) => a.CompareTo(b) <= 0;

    public static bool operator >(RealAlgebraic a, RealAlgebraic b) => a.CompareTo(b) > 0;

    public static bool operator >=(RealAlgebraic a, RealAlgebraic b) => a.CompareTo(b) >= 0;

    public bool Equals(RealAlgebraic? other) => other is not null && CompareTo(other) == 0;

    public override bool Equals(object? obj) => Equals(obj as RealAlgebraic);

    /// <summary>⌊2^16 · this⌋, which does not depend on how the number is held.</summary>
    public override int GetHashCode() => (Enclose(16).Lo * 65536).Floor().GetHashCode();

    public override string ToString() => _root is null ? _value.ToString() : $"the root of {Polynomial} between {Lo} and {Hi}";

    private void RefineTo(int bits)
    {
        _root?.RefineTo(bits);
        if (_root?.Hit is { } hit)
            (_root, _value) = (null, hit);
    }

    /// <summary>Looks for a rational value in a cell of the given depth.</summary>
    private void Recognise(int bits)
    {
        RefineTo(bits);
        if (_root is null)
            return;
        // A rational root is a multiple of 1 / lead, and a cell narrower than that holds at most one.
        BigInteger lead = _root.Polynomial.LeadingCoefficient;
        bool decides = bits > lead.BitLength();
        Rational candidate = decides ? new Rational((Lo * lead).Ceiling(), lead) : Rational.Simplest(Lo, Hi);
        if (candidate < Hi && _root.Polynomial.HasRoot(candidate))
            (_root, _value) = (null, candidate);
        else
            _isIrrational = decides;
    }

    /// <summary>For a factor of the polynomial: it has at most this simple root in the cell, and none at the ends.</summary>
    private bool ChangesSign(UniPolynomial factor) =>
        RootRefiner.ValueAt(factor, _root!.Cell, FilterBits).Sign
        != RootRefiner.ValueAt(factor, _root.Cell.Part(0, 1), FilterBits).Sign;

    private void Shrink(UniPolynomial factor)
    {
        if (_root is not null && factor.Degree < _root.Polynomial.Degree)
            Become(factor, _root.Cell);
    }

    private void Become(UniPolynomial p, DyadicCell cell) =>
        (_root, _value) = p.Degree == 1 ? (null, new Rational(-p[0], p[1])) : (new RootRefiner(p, cell), Rational.Zero);
}
