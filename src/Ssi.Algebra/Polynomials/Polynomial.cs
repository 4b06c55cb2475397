using System.Globalization;
using System.Numerics;
using System.Text;

namespace Ssi.Algebra;

/// <summary>An immutable sparse polynomial with integer coefficients, in variables numbered from 0.</summary>
internal sealed partial class Polynomial : IEquatable<Polynomial>
{
    /// <summary>Nonzero terms, from the greatest monomial down.</summary>
    private readonly Term[] _terms;

    private Polynomial(int variableCount, Term[] sortedTerms) => (VariableCount, _terms) = (variableCount, sortedTerms);

    /// <summary>The result of an operation on two polynomials has the larger of their counts.</summary>
    public int VariableCount { get; }

    /// <summary>The nonzero terms, from the lexicographically greatest monomial down.</summary>
    public IReadOnlyList<Term> Terms => _terms;

    public bool IsZero => _terms.Length == 0;

    public bool IsConstant => IsZero || _terms[0].Monomial.IsOne;

    public BigInteger LeadingCoefficient => IsZero ? BigInteger.Zero : _terms[0].Coefficient;

    public BigInteger ConstantTerm =>
        _terms.LastOrDefault() is { Monomial.IsOne: true } last ? last.Coefficient : BigInteger.Zero;

    /// <summary>−1 for the zero polynomial.</summary>
    public int TotalDegree => IsZero ? -1 : _terms.Max(term => term.Monomial.TotalDegree);

    /// <summary>The bit length of the largest coefficient.</summary>
    public int CoefficientBits => Integers.MaxBitLength(_terms.Select(term => term.Coefficient));

    public static Polynomial Zero(int variableCount) => new(variableCount, []);

    public static Polynomial Constant(int variableCount, BigInteger value) =>
        new(variableCount, value.IsZero ? [] : [new Term(default, value)]);

    public static Polynomial Variable(int variableCount, int variable) =>
        new(variableCount, [new Term(Monomial.Power(variable, 1), BigInteger.One)]);

    /// <summary>The sum of terms in any order.</summary>
    public static Polynomial FromTerms(int variableCount, IEnumerable<Term> terms)
    {
        var sum = new TermSum();
        foreach (Term term in terms)
        {
            Budget.Charge(80);
            sum.Add(term.Monomial, term.Coefficient);
        }
        return sum.ToPolynomial(variableCount);
    }

    /// <summary>−1 for the zero polynomial.</summary>
    public int Degree(int variable)
    {
        int degree = -1;
        foreach (Term term in _terms)
            degree = Math.Max(degree, term[variable]);
        return degree;
    }

    /// <summary>The non-negative gcd of the coefficients.</summary>
    public BigInteger Content() => Integers.Gcd(_terms.Select(term => term.Coefficient));

    /// <summary>This polynomial over its content. It keeps its sign at every point.</summary>
    public Polynomial Primitive() => IsZero ? this : this / Content();

    /// <summary>The primitive multiple whose leading coefficient is positive: equal for all constant multiples.</summary>
    public Polynomial Normalized() => IsZero ? this : this / (Content() * LeadingCoefficient.Sign);

    public Polynomial Derivative(int variable) => new(VariableCount, [.. _terms
        .Where(term => term[variable] > 0)
        .Select(term => new Term(term.Monomial.With(variable, term[variable] - 1), term.Coefficient * term[variable]))]);

    /// <summary>Entry k multiplies variable^k, and does not contain that variable.</summary>
    public Polynomial[] Coefficients(int variable)
    {
        ILookup<int, Term> groups =
            _terms.ToLookup(term => term[variable], term => new Term(term.Monomial.With(variable, 0), term.Coefficient));
        return [.. Enumerable.Range(0, Degree(variable) + 1).Select(k => new Polynomial(VariableCount, [.. groups[k]]))];
    }

    public Polynomial Pow(int exponent)
    {
        Polynomial power = Constant(VariableCount, 1);
        for (int i = 0; i < exponent; i++)
            power *= this;
        return power;
    }

    /// <summary>True if the quotient is a polynomial with integer coefficients.</summary>
    public bool TryDivide(Polynomial divisor, out Polynomial quotient)
    {
        if (divisor.IsZero)
            throw new DivideByZeroException();
        int variableCount = Math.Max(VariableCount, divisor.VariableCount);
        quotient = Zero(variableCount);
        // The degrees of a true quotient are known, which stops a failing division early.
        Monomial limit = default;
        if (!IsZero && !Degrees().TryDivide(divisor.Degrees(), out limit))
            return false;
        var rest = new SortedDictionary<Monomial, BigInteger>(Comparer<Monomial>.Create((x, y) => y.CompareTo(x)));
        foreach (Term term in _terms)
            rest.Add(term.Monomial, term.Coefficient);
        var terms = new List<Term>();
        int bits = divisor.CoefficientBits;
        while (rest.Count > 0)
        {
            KeyValuePair<Monomial, BigInteger> lead = rest.First();
            BigInteger factor = BigInteger.DivRem(lead.Value, divisor.LeadingCoefficient, out BigInteger remainder);
            if (!remainder.IsZero || !lead.Key.TryDivide(divisor._terms[0].Monomial, out Monomial shift)
                || !limit.TryDivide(shift, out _))
                return false;
            terms.Add(new Term(shift, factor));
            Budget.ChargeProducts(6L * divisor._terms.Length, bits, factor.BitLength());
            foreach (Term term in divisor._terms)
            {
                Monomial monomial = term.Monomial * shift;
                rest.TryGetValue(monomial, out BigInteger value);
                value -= factor * term.Coefficient;
                if (value.IsZero)
                    rest.Remove(monomial);
                else
                    rest[monomial] = value;
            }
        }
        quotient = new(variableCount, [.. terms]);
        return true;
    }

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        Budget.Charge(30L * (a._terms.Length + b._terms.Length));
        var sum = new List<Term>(a._terms.Length + b._terms.Length);
        for (int i = 0, j = 0; i < a._terms.Length || j < b._terms.Length;)
        {
            int order = i == a._terms.Length ? -1
                : j == b._terms.Length ? 1
                : a._terms[i].Monomial.CompareTo(b._terms[j].Monomial);
            Term next = order > 0 ? a._terms[i++]
                : order < 0 ? b._terms[j++]
                : new Term(a._terms[i].Monomial, a._terms[i++].Coefficient + b._terms[j++].Coefficient);
            if (!next.Coefficient.IsZero)
                sum.Add(next);
        }
        return new(Math.Max(a.VariableCount, b.VariableCount), [.. sum]);
    }

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        var sum = new TermSum();
        int bits = b.CoefficientBits;
        foreach (Term x in a._terms)
        {
            Budget.ChargeProducts(2L * b._terms.Length, x.Coefficient.BitLength(), bits);
            foreach (Term y in b._terms)
                sum.Add(x.Monomial * y.Monomial, x.Coefficient * y.Coefficient);
        }
        return sum.ToPolynomial(Math.Max(a.VariableCount, b.VariableCount));
    }

    /// <summary>Division that is known to be exact.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial b) =>
        a.TryDivide(b, out Polynomial quotient) ? quotient : throw new ArithmeticException("The division is not exact.");

    public static Polynomial operator -(Polynomial a) => a * BigInteger.MinusOne;

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -b;

    public static Polynomial operator +(Polynomial a, BigInteger b) => a + Constant(0, b);

    public static Polynomial operator +(BigInteger a, Polynomial b) => b + a;

    public static Polynomial operator -(Polynomial a, BigInteger b) => a + -b;

    public static Polynomial operator -(BigInteger a, Polynomial b) => -b + a;

    public static Polynomial operator *(Polynomial a, BigInteger b) =>
        b.IsZero ? Zero(a.VariableCount) : a.Scale(b, BigInteger.Multiply);

    public static Polynomial operator *(BigInteger a, Polynomial b) => b * a;

    /// <summary>Division by a number that divides every coefficient.</summary>
    public static Polynomial operator /(Polynomial a, BigInteger b) => a.Scale(b, BigInteger.Divide);

    public bool Equals(Polynomial? other) => other is not null && _terms.SequenceEqual(other._terms);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => _terms.Aggregate(0, (hash, term) => hash * 31 + term.GetHashCode());

    public override string ToString() =>
        ToString([.. Enumerable.Range(0, VariableCount)
            .Select(i => i < 4 ? "xyzw"[i].ToString() : FormattableString.Invariant($"x{i}"))]);

    /// <summary>A formula that <see cref="Formula.Parse"/> reads back.</summary>
    public string ToString(IReadOnlyList<string> names)
    {
        var text = new StringBuilder();
        foreach (Term term in _terms)
        {
            BigInteger size = BigInteger.Abs(term.Coefficient);
            List<string> factors = size.IsOne && !term.Monomial.IsOne ? [] : [size.ToString(CultureInfo.InvariantCulture)];
            factors.AddRange(Enumerable.Range(0, VariableCount).Where(i => term[i] > 0)
                .Select(i => term[i] == 1 ? names[i] : FormattableString.Invariant($"{names[i]}^{term[i]}")));
            text.Append(term.Coefficient.Sign < 0 ? (text.Length == 0 ? "-" : " - ") : (text.Length == 0 ? "" : " + "));
            text.Append(string.Join("*", factors));
        }
        return IsZero ? "0" : text.ToString();
    }

    private Monomial Degrees() => new([.. Enumerable.Range(0, VariableCount).Select(Degree)]);

    private Polynomial Scale(BigInteger factor, Func<BigInteger, BigInteger, BigInteger> operation)
    {
        if (factor.IsOne)
            return this;
        Budget.ChargeProducts(_terms.Length, LeadingCoefficient.BitLength(), factor.BitLength());
        return new(VariableCount, Array.ConvertAll(_terms, term => new Term(term.Monomial, operation(term.Coefficient, factor))));
    }

    private sealed class TermSum
    {
        private readonly Dictionary<Monomial, BigInteger> _coefficients = [];

        public void Add(Monomial monomial, BigInteger coefficient) =>
            _coefficients[monomial] = _coefficients.TryGetValue(monomial, out BigInteger sum) ? sum + coefficient : coefficient;

        public Polynomial ToPolynomial(int variableCount)
        {
            Term[] terms = [.. _coefficients.Where(pair => !pair.Value.IsZero).Select(pair => new Term(pair.Key, pair.Value))];
            Array.Sort(terms, static (x, y) => y.Monomial.CompareTo(x.Monomial));
            return new(variableCount, terms);
        }
    }
}
