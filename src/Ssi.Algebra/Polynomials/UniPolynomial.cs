using System.Numerics;

namespace Ssi.Algebra;

/// <summary>An immutable dense polynomial in one variable, with integer coefficients.</summary>
internal sealed partial class UniPolynomial : IEquatable<UniPolynomial>
{
    private readonly BigInteger[] _coefficients;
    private int _coefficientBits;

    /// <param name="coefficients">From the constant term up. The array is kept, and must not change afterwards.</param>
    public UniPolynomial(params BigInteger[] coefficients)
    {
        int length = coefficients.Length;
        while (length > 0 && coefficients[length - 1].IsZero)
            length--;
        Array.Resize(ref coefficients, length);
        _coefficients = coefficients;
    }

    public static UniPolynomial Zero { get; } = new();

    public static UniPolynomial One { get; } = new(1);

    public static UniPolynomial X { get; } = new(0, 1);

    /// <summary>From the constant term up; empty for the zero polynomial.</summary>
    public IReadOnlyList<BigInteger> Coefficients => _coefficients;

    /// <summary>−1 for the zero polynomial.</summary>
    public int Degree => _coefficients.Length - 1;

    public bool IsZero => Degree < 0;

    public bool IsConstant => Degree <= 0;

    public BigInteger LeadingCoefficient => this[Degree];

    /// <summary>The bit length of the largest coefficient.</summary>
    public int CoefficientBits =>
        _coefficientBits > 0 ? _coefficientBits : _coefficientBits = Integers.MaxBitLength(_coefficients);

    /// <summary>The coefficient of x^power, which is 0 beyond the degree.</summary>
    public BigInteger this[int power] => (uint)power < (uint)_coefficients.Length ? _coefficients[power] : BigInteger.Zero;

    /// <summary>The primitive linear polynomial with this root.</summary>
    public static UniPolynomial WithRoot(Rational root) => new(-root.Numerator, root.Denominator);

    /// <summary>Converts a polynomial in which no other variable occurs.</summary>
    public static UniPolynomial From(Polynomial p, int variable = 0)
    {
        var coefficients = new BigInteger[p.Degree(variable) + 1];
        foreach (Term term in p.Terms)
        {
            if (term.Monomial.TotalDegree != term[variable])
                throw new ArgumentException("The polynomial has another variable.", nameof(p));
            coefficients[term[variable]] = term.Coefficient;
        }
        return new(coefficients);
    }

    public Polynomial ToPolynomial(int variableCount = 1, int variable = 0) =>
        Polynomial.FromTerms(variableCount, _coefficients.Select((c, k) => new Term(Monomial.Power(variable, k), c)));

    /// <summary>The non-negative gcd of the coefficients.</summary>
    public BigInteger Content() => Integers.Gcd(_coefficients);

    /// <summary>This polynomial over its content. It keeps its sign at every point.</summary>
    public UniPolynomial Primitive() => IsZero ? this : this / Content();

    /// <summary>The primitive multiple whose leading coefficient is positive: equal for all constant multiples.</summary>
    public UniPolynomial Normalized() => IsZero ? this : this / (Content() * LeadingCoefficient.Sign);

    public UniPolynomial Derivative() => Generate(Degree - 1, k => _coefficients[k + 1] * (k + 1));

    public UniPolynomial Pow(int exponent) => Enumerable.Repeat(this, exponent).Aggregate(One, (power, p) => power * p);

    /// <summary>x^degree · p(1/x).</summary>
    public UniPolynomial Reverse() => Generate(Degree, k => _coefficients[Degree - k]);

    /// <summary>p(−x).</summary>
    public UniPolynomial Mirror() => Generate(Degree, k => k % 2 == 0 ? _coefficients[k] : -_coefficients[k]);

    /// <summary>p(inner(x)).</summary>
    public UniPolynomial Compose(UniPolynomial inner) =>
        Enumerable.Reverse(_coefficients).Aggregate(Zero, (sum, c) => sum * inner + new UniPolynomial(c));

    /// <summary>A positive multiple of p(offset + scale · x).</summary>
    public UniPolynomial Affine(Rational offset, Rational scale) => Affine(offset, scale, Degree);

    /// <summary>d^degree · p(offset + scale · x), with d the least common denominator and a degree no less than p's.</summary>
    public UniPolynomial Affine(Rational offset, Rational scale, int degree)
    {
        BigInteger[] line = Integers.ClearDenominators([offset, scale], out BigInteger denominator);
        BigInteger[] down = Integers.Powers(denominator, degree), up = Integers.Powers(line[1], Degree);
        BigInteger[] shifted = [.. _coefficients.Select((c, k) => c * down[degree - k])];
        for (int i = 0; i < Degree && !line[0].IsZero; i++)
        {
            Budget.ChargeProducts(2L * (Degree - i), shifted[i].BitLength(), line[0].BitLength());
            for (int k = Degree - 1; k >= i; k--)
                shifted[k] += shifted[k + 1] * line[0];
        }
        return Generate(Degree, k => shifted[k] * up[k]);
    }

    public Rational Evaluate(Rational x) =>
        IsZero ? Rational.Zero : new(EvaluateScaled(x, Degree), BigInteger.Pow(x.Denominator, Degree));

    /// <summary>The integer d^degree · p(n/d), for a degree no less than p's.</summary>
    public BigInteger EvaluateScaled(Rational x, int degree)
    {
        BigInteger sum = BigInteger.Zero, scale = BigInteger.One, denominator = x.Denominator;
        int shift = denominator.IsPowerOfTwo ? denominator.BitLength() - 1 : -1;
        int bits = Math.Max(x.Numerator.BitLength(), denominator.BitLength());
        for (int k = degree; k >= 0; k--)
        {
            Budget.ChargeProducts(3, CoefficientBits + (long)bits * (degree - k), bits);
            sum = sum * x.Numerator + (shift >= 0 ? this[k] << shift * (degree - k) : this[k] * scale);
            if (shift < 0)
                scale *= denominator;
        }
        return sum;
    }

    /// <summary>The exact sign of p(x): −1, 0 or +1.</summary>
    public int SignAt(Rational x) => EvaluateScaled(x, Degree).Sign;

    /// <summary>Quicker than <see cref="SignAt"/>: a root's numerator and denominator divide the outer coefficients.</summary>
    public bool HasRoot(Rational x) => x.IsZero
        ? this[0].IsZero
        : (LeadingCoefficient % x.Denominator).IsZero && (this[0] % x.Numerator).IsZero && SignAt(x) == 0;

    /// <summary>True if the quotient is a polynomial with integer coefficients.</summary>
    public bool TryDivide(UniPolynomial divisor, out UniPolynomial quotient)
    {
        quotient = Zero;
        if (Degree < divisor.Degree)
            return IsZero;
        BigInteger[] rest = [.. _coefficients], result = new BigInteger[Degree - divisor.Degree + 1];
        for (int i = result.Length - 1; i >= 0; i--)
        {
            result[i] = BigInteger.DivRem(rest[i + divisor.Degree], divisor.LeadingCoefficient, out rest[i + divisor.Degree]);
            if (!rest[i + divisor.Degree].IsZero)
                return false;
            Budget.ChargeProducts(2L * divisor.Degree + 2, result[i].BitLength(), divisor.CoefficientBits);
            for (int k = 0; k < divisor.Degree && !result[i].IsZero; k++)
                rest[i + k] -= result[i] * divisor._coefficients[k];
        }
        if (!Array.TrueForAll(rest, c => c.IsZero))
            return false;
        quotient = new(result);
        return true;
    }

    /// <summary>
    /// The remainder of |c|^power · p by the divisor, whose leading coefficient is c. So at a root of the divisor it has
    /// the sign of p. The power is max(0, deg p − deg divisor + 1).
    /// </summary>
    public UniPolynomial PseudoRemainder(UniPolynomial divisor)
    {
        BigInteger[] rest = [.. _coefficients];
        BigInteger lead = BigInteger.Abs(divisor.LeadingCoefficient), scale = BigInteger.One;
        for (int i = Degree - divisor.Degree; i >= 0; i--)
        {
            // Only the coefficients under the divisor are kept scaled; each lower one catches up as it is reached.
            rest[i] *= scale;
            BigInteger top = rest[i + divisor.Degree] * divisor.LeadingCoefficient.Sign;
            Budget.ChargeProducts(3L * divisor.Degree + 1, top.BitLength(), divisor.CoefficientBits);
            for (int k = 0; k < divisor.Degree; k++)
                rest[i + k] = rest[i + k] * lead - top * divisor._coefficients[k];
            rest[i + divisor.Degree] = BigInteger.Zero;
            scale *= lead;
        }
        return new(rest);
    }

    public static UniPolynomial operator +(UniPolynomial a, UniPolynomial b) => a.IsZero ? b : Sum(a, b, negates: false);

    public static UniPolynomial operator -(UniPolynomial a, UniPolynomial b) => Sum(a, b, negates: true);

    public static UniPolynomial operator -(UniPolynomial a) => Generate(a.Degree, k => -a[k]);

    public static UniPolynomial operator *(UniPolynomial a, UniPolynomial b)
    {
        if (a.IsZero || b.IsZero)
            return Zero;
        var product = new BigInteger[a.Degree + b.Degree + 1];
        AddProduct(a, b, product);
        return new(product);
    }

    /// <summary>Adds the coefficients of a · b to a sum.</summary>
    public static void AddProduct(UniPolynomial a, UniPolynomial b, BigInteger[] sum)
    {
        for (int i = 0; i <= a.Degree; i++)
        {
            if (a[i].IsZero)
                continue;
            Budget.ChargeProducts(2L * b.Degree + 2, a.CoefficientBits, b.CoefficientBits);
            for (int j = 0; j <= b.Degree; j++)
            {
                if (!b._coefficients[j].IsZero)
                    sum[i + j] += a._coefficients[i] * b._coefficients[j];
            }
        }
    }

    public static UniPolynomial operator *(UniPolynomial a, BigInteger b) => a.Scale(b, divides: false);

    public static UniPolynomial operator *(BigInteger a, UniPolynomial b) => b * a;

    /// <summary>Division by a number that divides every coefficient.</summary>
    public static UniPolynomial operator /(UniPolynomial a, BigInteger b) => a.Scale(b, divides: true);

    /// <summary>Division that is known to be exact.</summary>
    public static UniPolynomial operator /(UniPolynomial a, UniPolynomial b) =>
        a.TryDivide(b, out UniPolynomial quotient) ? quotient : throw new ArithmeticException("The division is not exact.");

    public bool Equals(UniPolynomial? other) =>
        ReferenceEquals(this, other) || (other is not null && _coefficients.SequenceEqual(other._coefficients));

    public override bool Equals(object? obj) => Equals(obj as UniPolynomial);

    public override int GetHashCode() => _coefficients.Aggregate(0, (hash, c) => hash * 31 + c.GetHashCode());

    public override string ToString() => ToPolynomial().ToString();

    private static UniPolynomial Generate(int degree, Func<int, BigInteger> coefficient)
    {
        var coefficients = new BigInteger[Math.Max(degree + 1, 0)];
        Budget.Charge(40L * coefficients.Length);
        for (int k = 0; k <= degree; k++)
            coefficients[k] = coefficient(k);
        return new(coefficients);
    }

    private static UniPolynomial Sum(UniPolynomial a, UniPolynomial b, bool negates)
    {
        if (b.IsZero)
            return a;
        var sum = new BigInteger[Math.Max(a.Degree, b.Degree) + 1];
        Budget.Charge(40L * sum.Length);
        for (int k = 0; k < sum.Length; k++)
            sum[k] = negates ? a[k] - b[k] : a[k] + b[k];
        return new(sum);
    }

    private UniPolynomial Scale(BigInteger factor, bool divides)
    {
        if (factor.IsOne)
            return this;
        Budget.ChargeProducts(_coefficients.Length, CoefficientBits, factor.BitLength());
        var scaled = new BigInteger[_coefficients.Length];
        for (int k = 0; k < scaled.Length; k++)
            scaled[k] = divides ? _coefficients[k] / factor : _coefficients[k] * factor;
        return new(scaled);
    }
}
