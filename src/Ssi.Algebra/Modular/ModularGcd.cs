namespace Ssi.Algebra;

/// <summary>
/// Brown's dense modular algorithm, for any number of variables. It guesses, and the caller proves by division.
/// </summary>
internal static class ModularGcd
{
    /// <summary>A guess is made once the modulus has this many bits to spare; a wrong one costs only a failed division.</summary>
    private const int SpareBits = 20;

    /// <summary>
    /// Guesses at the multiple of gcd(a, b) whose leading coefficient in the main variable is <paramref name="lead"/>.
    /// </summary>
    /// <param name="a">Nonzero.</param>
    /// <param name="b">Nonzero, with the same axes.</param>
    /// <param name="lead">The gcd of the two leading coefficients, integer content included.</param>
    /// <returns>
    /// Each guess has at least the true degree in the main variable: where lead does not vanish, the gcd keeps its degree
    /// and divides both images. So a guess whose primitive part divides a and b is right. The sequence ends only when it
    /// is proved that the degree is 0.
    /// </returns>
    public static IEnumerable<CoefficientArray> Guesses(CoefficientArray a, CoefficientArray b, CoefficientArray lead)
    {
        // lead / lc(gcd) divides the leading coefficients of both cofactors, so the multiple has no higher degrees than a or b.
        int[] counts = [.. a.Shape.Zip(b.Shape, Math.Min).Skip(1)];
        int degree = int.MaxValue;
        var sum = new ChineseRemainder(0);
        for (int index = 0; ; index++)
        {
            PrimeField field = PrimeField.At(index);
            // Most pairs are coprime, and one point shows it.
            if (index == 0 && counts.Length > 0 && Image(field, [.. counts.Select(_ => 1)], a, b, lead).Degree == 0)
                yield break;
            (ulong[] image, int found) = Image(field, counts, a, b, lead);
            if (found == 0)
                yield break;
            if (found < 0 || found > degree)
                continue;
            if (found < degree)
                (degree, sum) = (found, new ChineseRemainder(image.Length));
            sum.Add(field, image);
            if (sum.HasSpareBits(SpareBits))
                yield return new([degree + 1, .. counts], sum.ToIntegers());
        }
    }

    /// <summary>The multiple modulo one prime. The degree is −1 where some point is seen to be unlucky.</summary>
    private static (ulong[] Coefficients, int Degree) Image(
        PrimeField field, int[] counts, CoefficientArray a, CoefficientArray b, CoefficientArray lead)
    {
        var grid = new Grid(field, counts);
        ulong[] allA = grid.Evaluate(a), allB = grid.Evaluate(b), leads = grid.Evaluate(lead);
        ulong[] oneA = new ulong[a.Shape[0]], oneB = new ulong[b.Shape[0]], divisors = new ulong[grid.PointCount], values = [];
        int length = 0;
        for (int point = 0; point < grid.PointCount; point++)
        {
            Array.Copy(allA, point * oneA.Length, oneA, 0, oneA.Length);
            Array.Copy(allB, point * oneB.Length, oneB, 0, oneB.Length);
            (ulong[] gcd, int degree) = FieldEuclid.Gcd(field, oneA, oneB);
            if (leads[point] == 0 || degree < 0 || (point > 0 && degree + 1 != length))
                return ([], -1);
            if (degree == 0)
                return ([], 0);
            if (point == 0)
                (length, values) = (degree + 1, new ulong[(degree + 1) * grid.PointCount]);
            Array.Copy(gcd, 0, values, point * length, length);
            divisors[point] = gcd[degree];
        }
        field.InvertAll(divisors);
        for (int i = 0; i < values.Length; i++)
            values[i] = field.Multiply(values[i], field.Multiply(leads[i / length], divisors[i / length]));
        grid.Interpolate(values, length);
        return (values, length - 1);
    }
}
