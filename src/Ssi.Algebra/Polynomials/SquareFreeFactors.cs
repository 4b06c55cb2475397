namespace Ssi.Algebra;

/// <summary>Musser's square-free decomposition, for every kind of polynomial.</summary>
internal static class SquareFreeFactors
{
    /// <param name="p">A normalized polynomial ∏ fᵢ^i.</param>
    /// <param name="repeated">∏ fᵢ^(i−1), which is the gcd of p and all its partial derivatives.</param>
    /// <param name="gcd">The normalized gcd.</param>
    /// <param name="divide">Exact division.</param>
    /// <param name="isConstant">Tells a number.</param>
    public static List<(T Factor, int Multiplicity)> Of<T>(
        T p, T repeated, Func<T, T, T> gcd, Func<T, T, T> divide, Func<T, bool> isConstant)
    {
        var factors = new List<(T, int)>();
        // In round i, distinct is the product of the f_j with j ≥ i, and repeated that of the f_j^(j−i).
        T distinct = isConstant(repeated) ? p : divide(p, repeated);
        for (int multiplicity = 1; !isConstant(distinct); multiplicity++)
        {
            T higher = gcd(distinct, repeated);
            T factor = isConstant(higher) ? distinct : divide(distinct, higher);
            if (!isConstant(factor))
                factors.Add((factor, multiplicity));
            (distinct, repeated) = (higher, divide(repeated, higher));
        }
        return factors;
    }
}
