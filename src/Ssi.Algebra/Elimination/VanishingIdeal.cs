using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// The polynomials in (x, y, z) that vanish on a parametrized surface, or on the image of a curve in its plane.
/// </summary>
/// <remarks>
/// They are the null space of a linear map, which is found modulo primes and then verified exactly. A null space can only grow
/// under reduction and sampling, so as many verified polynomials as its dimension are a basis. Base points and improper
/// parametrizations need no care.
/// </remarks>
internal static class VanishingIdeal
{
    /// <summary>A reconstructed vector is worth verifying once the modulus exceeds what it needs by this many bits.</summary>
    private const int SpareBits = 16;

    /// <summary>
    /// False proves that no polynomial of at most this degree vanishes on the surface. True is all but certain.
    /// </summary>
    public static bool MayHaveMember(SurfaceMap map, int degree) =>
        NullSpace(PrimeField.At(0), map, BiPolynomial.Zero, Monomials(degree)).Dimension > 0;

    /// <summary>A basis of those of at most this degree, by ascending degree.</summary>
    /// <param name="map">The parametrization.</param>
    /// <param name="curve">Square-free, primitive and coprime to W; or zero for the whole plane.</param>
    /// <param name="degree">The highest total degree.</param>
    public static Polynomial[] Basis(SurfaceMap map, BiPolynomial curve, int degree)
    {
        Monomial[] monomials = Monomials(degree);
        int[] free = [];
        ChineseRemainder[] vectors = [];
        for (int index = 0; ; index++)
        {
            PrimeField field = PrimeField.At(index);
            ModularNullSpace space = NullSpace(field, map, curve, monomials);
            if (space.Dimension == 0)
                return [];
            // Unlucky primes are few, so starting afresh at each disagreement ends in a run of lucky ones.
            if (!free.SequenceEqual(space.FreeColumns))
            {
                free = space.FreeColumns;
                vectors = Array.ConvertAll(free, _ => new ChineseRemainder(monomials.Length));
            }
            for (int k = 0; k < free.Length; k++)
                vectors[k].Add(field, space.Solution(free[k]));
            Polynomial[] basis = [.. vectors.Select(v => Reconstruct(v, monomials)).TakeWhile(p => !p.IsZero)];
            if (basis.Length == free.Length && basis.All(p => Vanishes(map.Pull(p), curve)))
                return basis;
        }
    }

    private static bool Vanishes(BiPolynomial pulled, BiPolynomial curve) =>
        pulled.IsZero || !curve.IsZero && pulled.TryDivide(curve, out _);

    private static Monomial[] Monomials(int degree) =>
    [
        .. from total in Enumerable.Range(0, degree + 1)
           from x in Enumerable.Range(0, total + 1)
           from y in Enumerable.Range(0, total - x + 1)
           select new Monomial(x, y, total - x - y),
    ];

    private static ModularNullSpace NullSpace(PrimeField field, SurfaceMap map, BiPolynomial curve, Monomial[] monomials)
    {
        var sampler = new MonomialSampler(field, map, curve, monomials);
        var space = new ModularNullSpace(field, monomials.Length);
        // A random line that adds no condition shows, but for a chance of about 2^-50, that none is left.
        for (int before = -1; space.Dimension != before && space.Dimension > 0;)
        {
            before = space.Dimension;
            foreach (ulong[] row in sampler.NextRows())
                space.Add(row);
        }
        return space;
    }

    /// <summary>The integer polynomial that the residues suggest, or zero if they suggest none yet.</summary>
    private static Polynomial Reconstruct(ChineseRemainder vector, Monomial[] monomials)
    {
        BigInteger modulus = vector.Modulus, denominator = 1;
        var values = new Rational[monomials.Length];
        for (int i = 0; i < values.Length; i++)
        {
            // The entries share most of their denominator, and with that taken out the reconstruction ends at once.
            if (!ChineseRemainder.TryReconstruct(vector[i] * denominator, modulus, out Rational scaled))
                return Polynomial.Zero(3);
            values[i] = scaled / denominator;
            denominator *= scaled.Denominator;
            if (denominator.BitLength() + scaled.Numerator.BitLength() + SpareBits > modulus.BitLength())
                return Polynomial.Zero(3);
        }
        return Polynomial.FromTerms(3, values.Select((value, i) => new Term(monomials[i], (value * denominator).Numerator)))
            .Normalized();
    }
}
