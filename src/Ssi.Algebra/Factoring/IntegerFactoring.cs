using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Zassenhaus's factorization over the integers: factor modulo a prime, lift, and try products of the factors.</summary>
internal static class IntegerFactoring
{
    /// <summary>
    /// A few primes usually show an irreducible polynomial by their degrees alone, and offer one with few factors.
    /// </summary>
    private const int PrimesCompared = 4;

    /// <summary>
    /// The normalized irreducible factors. The product of their powers is the normalized polynomial. The work can grow
    /// exponentially with the degree, and only the budget bounds it.
    /// </summary>
    public static IReadOnlyList<(UniPolynomial Factor, int Multiplicity)> Factor(this UniPolynomial p) =>
        [.. p.SquareFree().SelectMany(part => OfSquareFree(part.Factor).Select(factor => (factor, part.Multiplicity)))];

    private static List<UniPolynomial> OfSquareFree(UniPolynomial p)
    {
        if (p.Degree == 1)
            return [p];
        if (p[0].IsZero)
            return [UniPolynomial.X, .. OfSquareFree(p / UniPolynomial.X)];
        // Bit d is set while a factor of degree d is possible: its degree is a sum of degrees modulo every prime.
        BigInteger possible = BigInteger.MinusOne;
        FieldFactoring? best = null;
        foreach (FieldFactoring image in Images(p).Take(PrimesCompared))
        {
            possible &= image.Degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            if (BigInteger.PopCount(possible) == 2)
                return [p];
            if (best is null || image.Degrees.Count() < best.Degrees.Count())
                best = image;
        }
        List<FieldPolynomial> factors = best!.Factors();
        ulong prime = factors[0].Field.Prime;
        // By Mignotte's bound, a factor scaled to the leading coefficient of p has coefficients of at most 2^degree · ‖p‖₂.
        int bits = p.Degree + p.CoefficientBits + BitOperations.Log2((uint)p.Degree) + 3;
        int exponent = bits / BitOperations.Log2(prime) + 1;
        return Recombine(p, HenselLifting.Lift(p, factors, exponent), BigInteger.Pow(prime, exponent), possible);
    }

    /// <summary>The factorizations modulo those small primes that keep p's degree and leave it square-free.</summary>
    private static IEnumerable<FieldFactoring> Images(UniPolynomial p)
    {
        for (ulong prime = 67; ; prime += 2)
        {
            if (!PrimeField.IsPrime(prime))
                continue;
            var image = FieldPolynomial.Of(new PrimeField(prime), p);
            if (image.Degree == p.Degree
                && FieldPolynomial.Gcd(image, FieldPolynomial.Of(image.Field, p.Derivative())).Degree == 0)
                yield return new FieldFactoring(image.Monic());
        }
    }

    /// <summary>Tries subsets by rising size, so each true factor that turns up is irreducible.</summary>
    private static List<UniPolynomial> Recombine(
        UniPolynomial p, List<UniPolynomial> lifted, BigInteger modulus, BigInteger possible)
    {
        var found = new List<UniPolynomial>();
        var chosen = new Stack<UniPolynomial>();
        for (int size = 1; 2 * size <= lifted.Count;)
        {
            if (!Search(0, size, 0, p.LeadingCoefficient))
                size++;
            lifted.RemoveAll(chosen.Contains);
            chosen.Clear();
        }
        return [.. found, p];

        bool Search(int first, int missing, int degree, BigInteger constant)
        {
            // The constant term of a true factor divides that of lc · p, which rules out nearly every other subset.
            if (missing == 0)
                return !(possible >> degree).IsEven && !constant.IsZero && (p.LeadingCoefficient * p[0] % constant).IsZero
                    && TryChosen();
            for (int i = first; i + missing <= lifted.Count; i++)
            {
                chosen.Push(lifted[i]);
                if (Search(i + 1, missing - 1, degree + lifted[i].Degree, HenselLifting.Modulo(constant * lifted[i][0], modulus)))
                    return true;
                chosen.Pop();
            }
            return false;
        }

        bool TryChosen()
        {
            UniPolynomial factor =
                chosen.Aggregate(new UniPolynomial(p.LeadingCoefficient), (a, b) => (a * b).Modulo(modulus)).Normalized();
            if (!p.TryDivide(factor, out UniPolynomial rest))
                return false;
            found.Add(factor);
            p = rest;
            return true;
        }
    }
}
