using System.Numerics;

namespace Ssi.Algebra;

// Putting numbers and other polynomials in the place of variables.
internal sealed partial class Polynomial
{
    public Rational Evaluate(params Rational[] point)
    {
        // Over the denominator ∏ d_i^degree_i, each term is an integer.
        BigInteger[][] powers = [.. point.Select((x, i) => ScaledPowers(x, Degree(i)))];
        BigInteger sum = BigInteger.Zero;
        foreach (Term term in _terms)
        {
            BigInteger product = term.Coefficient;
            for (int i = 0; i < VariableCount; i++)
                product *= powers[i][term[i]];
            Budget.ChargeProducts(1, product.BitLength(), product.BitLength());
            sum += product;
        }
        return new(sum, powers.Aggregate(BigInteger.One, (product, row) => product * row[0]));
    }

    /// <summary>
    /// This polynomial with one variable fixed at n/d, times d^<see cref="Degree"/>: a positive multiple of the restriction.
    /// </summary>
    public Polynomial Restrict(int variable, Rational value)
    {
        BigInteger[] powers = ScaledPowers(value, Degree(variable));
        return FromTerms(
            VariableCount, _terms.Select(t => new Term(t.Monomial.With(variable, 0), t.Coefficient * powers[t[variable]])));
    }

    /// <summary>Variable i becomes variable <c>targets[i]</c> of <paramref name="variableCount"/>.</summary>
    /// <remarks>The target of a variable that does not occur is ignored.</remarks>
    public Polynomial Rename(int variableCount, params int[] targets) => FromTerms(variableCount, _terms.Select(term =>
    {
        Monomial monomial = default;
        for (int i = 0; i < VariableCount; i++)
        {
            if (term[i] > 0)
                monomial *= Monomial.Power(targets[i], term[i]);
        }
        return new Term(monomial, term.Coefficient);
    }));

    /// <summary>Replaces one variable, and keeps the others.</summary>
    public Polynomial Substitute(int variable, Polynomial value) =>
        Enumerable.Reverse(Coefficients(variable))
            .Aggregate(Zero(VariableCount), (sum, coefficient) => sum * value + coefficient);

    /// <summary>Replaces variable i by <c>values[i]</c>, all at once.</summary>
    public Polynomial Substitute(params Polynomial[] values) => SubstituteHomogeneous(values, Constant(0, 1));

    /// <summary>
    /// W^n · F(X/W, Y/W, …), where F is this polynomial and n its total degree. For odd n its sign is that of W · F.
    /// </summary>
    public Polynomial SubstituteHomogeneous(IReadOnlyList<Polynomial> numerators, Polynomial denominator)
    {
        int variableCount = numerators.Aggregate(denominator.VariableCount, (count, p) => Math.Max(count, p.VariableCount));
        return Zero(variableCount) + (IsZero ? Zero(0)
            : SubstituteHomogeneous(numerators, denominator, c => Constant(0, c), (a, b) => a + b, (a, b) => a * b));
    }

    /// <summary>The same for a nonzero polynomial in any ring, by Horner's rule.</summary>
    public T SubstituteHomogeneous<T>(
        IReadOnlyList<T> numerators, T denominator, Func<BigInteger, T> constant, Func<T, T, T> add, Func<T, T, T> multiply)
    {
        var denominatorPowers = new List<T> { denominator };
        return Horner(0, _terms.Length, 0, TotalDegree);

        // The terms from start to end agree in the variables before this one, and the rest of each is filled up to the degree.
        T Horner(int start, int end, int variable, int degree)
        {
            if (variable == VariableCount)
            {
                while (denominatorPowers.Count < degree)
                    denominatorPowers.Add(multiply(denominatorPowers[denominatorPowers.Count - 1], denominator));
                T coefficient = constant(_terms[start].Coefficient);
                return degree == 0 ? coefficient : multiply(coefficient, denominatorPowers[degree - 1]);
            }
            int exponent = _terms[start][variable];
            T sum = Next();
            for (exponent--; exponent >= 0; exponent--)
            {
                sum = multiply(sum, numerators[variable]);
                if (start < end && _terms[start][variable] == exponent)
                    sum = add(sum, Next());
            }
            return sum;

            T Next()
            {
                int first = start;
                while (start < end && _terms[start][variable] == exponent)
                    start++;
                return Horner(first, start, variable + 1, degree - exponent);
            }
        }
    }

    /// <summary>n^k · d^(degree − k) for x = n/d and each k up to the degree.</summary>
    private static BigInteger[] ScaledPowers(Rational x, int degree)
    {
        BigInteger[] up = Integers.Powers(x.Numerator, degree), down = Integers.Powers(x.Denominator, degree);
        return [.. up.Select((power, k) => power * down[down.Length - 1 - k])];
    }
}
