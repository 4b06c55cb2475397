using System.Numerics;

namespace Ssi.Algebra;

/// <summary>An immutable dense polynomial in (v, t) with integer coefficients, kept as a polynomial in t over Z[v].</summary>
internal sealed partial class BiPolynomial : IEquatable<BiPolynomial>
{
    private readonly UniPolynomial[] _rows;

    /// <param name="rows">Entry j is the polynomial in v that multiplies t^j. The array is kept.</param>
    public BiPolynomial(params UniPolynomial[] rows)
    {
        int length = rows.Length;
        while (length > 0 && rows[length - 1].IsZero)
            length--;
        Array.Resize(ref rows, length);
        _rows = rows;
        DegreeV = -1;
        foreach (UniPolynomial row in rows)
            DegreeV = Math.Max(DegreeV, row.Degree);
    }

    /// <param name="coefficients">Entry [i, j] multiplies v^i · t^j.</param>
    public BiPolynomial(BigInteger[,] coefficients)
        : this(MakeRows(coefficients.GetLength(0) - 1, coefficients.GetLength(1) - 1, (i, j) => coefficients[i, j]))
    {
    }

    public static BiPolynomial Zero { get; } = new();

    public static BiPolynomial One { get; } = new(UniPolynomial.One);

    public static BiPolynomial V { get; } = new(UniPolynomial.X);

    public static BiPolynomial T { get; } = new(UniPolynomial.Zero, UniPolynomial.One);

    /// <summary>Entry j is the polynomial in v that multiplies t^j.</summary>
    public IReadOnlyList<UniPolynomial> Rows => _rows;

    /// <summary>−1 for the zero polynomial, like the other degrees.</summary>
    public int DegreeV { get; }

    public int DegreeT => _rows.Length - 1;

    public int TotalDegree => IsZero ? -1 : _rows.Select((row, j) => row.Degree + j).Max();

    public bool IsZero => _rows.Length == 0;

    public bool IsConstant => DegreeV <= 0 && DegreeT <= 0;

    /// <summary>The coefficient of the highest power of t.</summary>
    public UniPolynomial LeadingRow => this[DegreeT];

    /// <summary>The bit length of the largest coefficient.</summary>
    public int CoefficientBits => _rows.Aggregate(0, (bits, row) => Math.Max(bits, row.CoefficientBits));

    /// <summary>The polynomial in v that multiplies t^j.</summary>
    public UniPolynomial this[int j] => (uint)j < (uint)_rows.Length ? _rows[j] : UniPolynomial.Zero;

    /// <summary>The coefficient of v^i · t^j, which is 0 beyond the degrees.</summary>
    public BigInteger this[int i, int j] => this[j][i];

    public static BiPolynomial Constant(BigInteger value) => InV(new UniPolynomial(value));

    public static BiPolynomial InV(UniPolynomial p) => new(p);

    public static BiPolynomial InT(UniPolynomial p) => InV(p).Transpose();

    /// <summary>Converts a polynomial in which only the two given variables occur.</summary>
    public static BiPolynomial From(Polynomial p, int v = 0, int t = 1)
    {
        var coefficients = new BigInteger[p.Degree(v) + 1, p.Degree(t) + 1];
        foreach (Term term in p.Terms)
        {
            if (term.Monomial.TotalDegree != term[v] + term[t])
                throw new ArgumentException("The polynomial has a third variable.", nameof(p));
            coefficients[term[v], term[t]] = term.Coefficient;
        }
        return new(coefficients);
    }

    public Polynomial ToPolynomial(int variableCount = 2, int v = 0, int t = 1) => Polynomial.FromTerms(variableCount, _rows
        .SelectMany((row, j) => row.Coefficients.Select((c, i) => new Term(Monomial.Power(v, i) * Monomial.Power(t, j), c))));

    /// <summary>The non-negative gcd of the coefficients.</summary>
    public BigInteger Content() => Integers.Gcd(_rows.SelectMany(row => row.Coefficients));

    /// <summary>This polynomial over its content. It keeps its sign at every point.</summary>
    public BiPolynomial Primitive() => IsZero ? this : this / Content();

    /// <summary>The primitive multiple whose leading coefficient is positive: equal for all constant multiples.</summary>
    public BiPolynomial Normalized() => IsZero ? this : this / (Content() * LeadingRow.LeadingCoefficient.Sign);

    /// <summary>Exchanges v and t.</summary>
    public BiPolynomial Transpose() => new(MakeRows(DegreeT, DegreeV, (i, j) => this[j, i]));

    public BiPolynomial DerivativeV() => Map(row => row.Derivative());

    public BiPolynomial DerivativeT() => Generate(DegreeT - 1, j => _rows[j + 1] * (j + 1));

    /// <summary>The terms whose degree in t is at most the given one.</summary>
    public BiPolynomial Truncate(int degreeT) => Generate(degreeT, j => this[j]);

    public BiPolynomial Pow(int exponent) => Enumerable.Repeat(this, exponent).Aggregate(One, (power, p) => power * p);

    /// <summary>The polynomial in t on the line v = n/d, times d^<see cref="DegreeV"/>, which is positive.</summary>
    public UniPolynomial AtV(Rational v) => new(Array.ConvertAll(_rows, row => row.EvaluateScaled(v, DegreeV)));

    /// <summary>The polynomial in v on the line t = n/d, times d^<see cref="DegreeT"/>, which is positive.</summary>
    public UniPolynomial AtT(Rational t) => Transpose().AtV(t);

    public Rational Evaluate(Rational v, Rational t) =>
        IsZero ? Rational.Zero : AtV(v).Evaluate(t) / BigInteger.Pow(v.Denominator, DegreeV);

    public int SignAt(Rational v, Rational t) => AtV(v).SignAt(t);

    /// <summary>A positive multiple of p(offset + scale · v, t).</summary>
    public BiPolynomial AffineV(Rational offset, Rational scale) => Map(row => row.Affine(offset, scale, DegreeV));

    /// <summary>A positive multiple of p(v, offset + scale · t).</summary>
    public BiPolynomial AffineT(Rational offset, Rational scale) => Transpose().AffineV(offset, scale).Transpose();

    /// <summary>A positive multiple of this polynomial on a box, in coordinates that run from −1 to 1.</summary>
    public BiPolynomial OnBox(Rational vLo, Rational vHi, Rational tLo, Rational tHi) =>
        AffineV((vLo + vHi) / 2, (vHi - vLo) / 2).AffineT((tLo + tHi) / 2, (tHi - tLo) / 2).Primitive();

    /// <summary>p(v(v,t), t(v,t)).</summary>
    public BiPolynomial Compose(BiPolynomial v, BiPolynomial t) => Enumerable.Reverse(_rows).Aggregate(
        Zero, (sum, row) => sum * t + row.Coefficients.Reverse().Aggregate(Zero, (inner, c) => inner * v + Constant(c)));

    /// <summary>True if the quotient is a polynomial with integer coefficients.</summary>
    public bool TryDivide(BiPolynomial divisor, out BiPolynomial quotient)
    {
        quotient = Zero;
        if (DegreeT < divisor.DegreeT || DegreeV < divisor.DegreeV)
            return IsZero;
        UniPolynomial[] rest = [.. _rows], result = new UniPolynomial[DegreeT - divisor.DegreeT + 1];
        for (int j = result.Length - 1; j >= 0; j--)
        {
            if (!rest[j + divisor.DegreeT].TryDivide(divisor.LeadingRow, out result[j])
                || result[j].Degree > DegreeV - divisor.DegreeV)
                return false;
            for (int k = 0; k < divisor.DegreeT; k++)
                rest[j + k] -= result[j] * divisor[k];
        }
        if (!rest.Take(divisor.DegreeT).All(row => row.IsZero))
            return false;
        quotient = new(result);
        return true;
    }

    public static BiPolynomial operator +(BiPolynomial a, BiPolynomial b) =>
        Generate(Math.Max(a.DegreeT, b.DegreeT), j => a[j] + b[j]);

    public static BiPolynomial operator -(BiPolynomial a, BiPolynomial b) =>
        Generate(Math.Max(a.DegreeT, b.DegreeT), j => a[j] - b[j]);

    public static BiPolynomial operator -(BiPolynomial a) => a.Map(row => -row);

    public static BiPolynomial operator *(BiPolynomial a, BiPolynomial b)
    {
        if (a.IsZero || b.IsZero)
            return Zero;
        if (a.IsConstant || b.IsConstant)
            return a.IsConstant ? b * a[0, 0] : a * b[0, 0];
        var rows = new UniPolynomial[a.DegreeT + b.DegreeT + 1];
        for (int j = 0; j < rows.Length; j++)
        {
            var row = new BigInteger[a.DegreeV + b.DegreeV + 1];
            for (int k = Math.Max(0, j - b.DegreeT); k <= Math.Min(j, a.DegreeT); k++)
                UniPolynomial.AddProduct(a._rows[k], b._rows[j - k], row);
            rows[j] = new UniPolynomial(row);
        }
        return new(rows);
    }

    public static BiPolynomial operator *(BiPolynomial a, BigInteger b) => a.Map(row => row * b);

    public static BiPolynomial operator *(BigInteger a, BiPolynomial b) => b * a;

    /// <summary>Multiplication by a polynomial in v.</summary>
    public static BiPolynomial operator *(BiPolynomial a, UniPolynomial b) => a.Map(row => row * b);

    /// <summary>Division by a number that divides every coefficient.</summary>
    public static BiPolynomial operator /(BiPolynomial a, BigInteger b) => a.Map(row => row / b);

    /// <summary>Division by a polynomial in v that is known to be exact.</summary>
    public static BiPolynomial operator /(BiPolynomial a, UniPolynomial b) => a.Map(row => row / b);

    /// <summary>Division that is known to be exact.</summary>
    public static BiPolynomial operator /(BiPolynomial a, BiPolynomial b) =>
        a.TryDivide(b, out BiPolynomial quotient) ? quotient : throw new ArithmeticException("The division is not exact.");

    public bool Equals(BiPolynomial? other) => other is not null && _rows.SequenceEqual(other._rows);

    public override bool Equals(object? obj) => Equals(obj as BiPolynomial);

    public override int GetHashCode() => _rows.Aggregate(0, (hash, row) => hash * 131 + row.GetHashCode());

    public override string ToString() => ToPolynomial().ToString(["v", "t"]);

    private static BiPolynomial Generate(int degreeT, Func<int, UniPolynomial> row)
    {
        var rows = new UniPolynomial[Math.Max(degreeT + 1, 0)];
        for (int j = 0; j < rows.Length; j++)
            rows[j] = row(j);
        return new(rows);
    }

    private static UniPolynomial[] MakeRows(int degreeV, int degreeT, Func<int, int, BigInteger> coefficient)
    {
        var rows = new UniPolynomial[degreeT + 1];
        for (int j = 0; j <= degreeT; j++)
        {
            var row = new BigInteger[degreeV + 1];
            for (int i = 0; i <= degreeV; i++)
                row[i] = coefficient(i, j);
            rows[j] = new UniPolynomial(row);
        }
        return rows;
    }

    private BiPolynomial Map(Converter<UniPolynomial, UniPolynomial> map) => new(Array.ConvertAll(_rows, map));
}
