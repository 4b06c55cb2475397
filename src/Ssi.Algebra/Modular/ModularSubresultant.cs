using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// Subresultants in the main variable, by evaluation and interpolation modulo enough primes. A determinant commutes with
/// both, so with formal degrees no prime and no point is unlucky.
/// </summary>
internal static class ModularSubresultant
{
    /// <summary>
    /// The coefficients of powers <paramref name="lowest"/> to k of the k-th subresultant, for k below both degrees.
    /// </summary>
    public static CoefficientArray Of(CoefficientArray a, CoefficientArray b, int k, int lowest)
    {
        int length = k - lowest + 1;
        int[] counts = [.. Enumerable.Range(1, a.Shape.Length - 1).Select(axis => DegreeBound(a, b, k, lowest, axis) + 1)];
        var result = new ChineseRemainder(CoefficientArray.Size([length, .. counts]));
        // On the unit torus, Hadamard's inequality bounds the determinant by the product of its rows' lengths, and no
        // coefficient of a polynomial exceeds its maximum there. One more bit holds the sign.
        double bits = (b.Degree - k) * RowBits(a) + (a.Degree - k) * RowBits(b) + 2;

        // Each point needs a reduction and each axis an interpolation, whatever the remainders turn out to be.
        Budget.Expect(bits / PrimeField.BitsPerPrime * CoefficientArray.Size(
            counts) * (a.Degree + b.Degree + (double)length * counts.Sum()));
        while (result.PrimeCount * PrimeField.BitsPerPrime < bits)
        {
            PrimeField field = PrimeField.At(result.PrimeCount);
            var grid = new Grid(field, counts);
            ulong[] values = AtPoints(field, grid, a, b, k, length);
            grid.Interpolate(values, length);
            result.Add(field, values);
        }
        return new([length, .. counts], result.ToIntegers());
    }

    private static ulong[] AtPoints(PrimeField field, Grid grid, CoefficientArray a, CoefficientArray b, int k, int length)
    {
        ulong[] allA = grid.Evaluate(a), allB = grid.Evaluate(b), oneA = new ulong[a.Shape[0]], oneB = new ulong[b.Shape[0]];
        ulong[] values = new ulong[grid.PointCount * length], denominators = new ulong[grid.PointCount];
        for (int point = 0; point < grid.PointCount; point++)
        {
            Array.Copy(allA, point * oneA.Length, oneA, 0, oneA.Length);
            Array.Copy(allB, point * oneB.Length, oneB, 0, oneB.Length);
            (ulong[] coefficients, ulong numerator, denominators[point]) = FieldEuclid.Subresultant(field, oneA, oneB, k);
            for (int i = 0; i < length; i++)
                values[point * length + i] = field.Multiply(coefficients[k + 1 - length + i], numerator);
        }
        field.InvertAll(denominators);
        for (int i = 0; i < values.Length; i++)
            values[i] = field.Multiply(values[i], denominators[i / length]);
        return values;
    }

    /// <summary>An upper bound on log₂ √(Σ ‖coefficient of the j-th power‖₁²).</summary>
    private static double RowBits(CoefficientArray p)
    {
        var norms = new BigInteger[p.Shape[0]];
        foreach (int index in p.NonzeroIndices())
            norms[index % norms.Length] += BigInteger.Abs(p.Values[index]);
        Budget.ChargeProducts(norms.Length, Integers.MaxBitLength(norms), Integers.MaxBitLength(norms));
        return norms.Aggregate(BigInteger.Zero, (sum, norm) => sum + norm * norm).BitLength() / 2.0;
    }

    /// <summary>
    /// The lesser of two bounds on the degree along an axis. One adds the degrees of the rows. For the other, let d be the
    /// total degree in this axis and the main variable: the entry for shift s and power c has degree at most d + s − c, and
    /// each product in the determinant takes every shift and every power once.
    /// </summary>
    private static int DegreeBound(CoefficientArray a, CoefficientArray b, int k, int lowest, int axis)
    {
        long shiftsA = b.Degree - k, shiftsB = a.Degree - k;
        long byRows = shiftsA * (a.Shape[axis] - 1) + shiftsB * (b.Shape[axis] - 1);
        long powers = SumBelow(shiftsA + shiftsB + k) - SumBelow(k + 1) + lowest;
        long byTotal = shiftsA * TotalDegree(a) + shiftsB * TotalDegree(b) + SumBelow(shiftsA) + SumBelow(shiftsB) - powers;
        return (int)Math.Min(Math.Max(Math.Min(byRows, byTotal), 0), int.MaxValue - 1);

        static long SumBelow(long n) => n * (n - 1) / 2;
        int TotalDegree(CoefficientArray p) => p.NonzeroIndices().Max(index => p.Exponent(index, 0) + p.Exponent(index, axis));
    }
}
