namespace Ssi.Algebra;

/// <summary>
/// Euclid's algorithm modulo a prime, in place and without inversions. Arrays hold coefficients from the constant term up.
/// </summary>
internal static class FieldEuclid
{
    /// <summary>A greatest common divisor, left in one of the arrays, which are both overwritten.</summary>
    /// <returns>The degree is −1 if both polynomials are zero.</returns>
    public static (ulong[] Coefficients, int Degree) Gcd(PrimeField field, ulong[] a, ulong[] b)
    {
        int m = TrueDegree(a, a.Length - 1), n = TrueDegree(b, b.Length - 1);
        while (n >= 0)
            (a, b, m, n) = (b, a, n, PseudoRemainder(field, a, m, b, n, out _));
        return (a, m);
    }

    /// <summary>
    /// The k-th subresultant of two polynomials whose formal degrees, both above k, are given by the lengths of the arrays.
    /// It is the first k + 1 entries of the returned array, which is one of the two, times Numerator / Denominator.
    /// </summary>
    /// <remarks>
    /// With formal degrees m and n, S(A, B) is the determinant polynomial of n − k shifts of A above m − k shifts of B. So:
    /// exchanging A and B multiplies it by (−1)^((m−k)(n−k)); scaling A by c multiplies it by c^(n−k); A may be replaced by
    /// its remainder R; and each zero on top of R, down to degree k, takes out one row and a factor lc(B) of S(B, R).
    /// </remarks>
    public static (ulong[] Coefficients, ulong Numerator, ulong Denominator) Subresultant(
        PrimeField field, ulong[] a, ulong[] b, int k)
    {
        int m = a.Length - 1, n = b.Length - 1;
        if (a[m] == 0 && b[n] == 0)
            return (a, 0, field.One);
        bool negative = false;
        ulong numerator = field.One, denominator = field.One;
        for (; n > k; (a, b, m, n) = (b, a, n, m))
        {
            negative ^= (m - k) * (n - k) % 2 == 1;
            if (b[n] == 0)
                continue;
            int remainder = Math.Max(PseudoRemainder(field, a, m, b, n, out ulong scale), k);
            numerator = field.Multiply(numerator, field.Pow(b[n], (ulong)(m - remainder)));
            denominator = field.Multiply(denominator, field.Pow(scale, (ulong)(n - k)));
            m = remainder;
        }
        // Only the m − k shifts of the last remainder are left, and they form a triangle.
        numerator = field.Multiply(numerator, field.Pow(b[k], (ulong)(m - k - 1)));
        return (b, negative ? field.Negate(numerator) : numerator, denominator);
    }

    /// <summary>
    /// Replaces a, of formal degree m, by the remainder of scale · a by b, of true degree n; returns its degree.
    /// </summary>
    private static int PseudoRemainder(PrimeField field, ulong[] a, int m, ulong[] b, int n, out ulong scale)
    {
        ulong lead = b[n];
        scale = field.One;
        if (m - n > 2)
        {
            // For a long quotient, one inversion costs less than scaling at each step.
            ulong inverse = field.Inverse(lead);
            for (; m >= n; a[m--] = 0)
                SubtractMultiple(field, a, m - n, field.Multiply(a[m], inverse), b, n);
        }
        for (; m >= n; a[m--] = 0)
        {
            for (int i = 0; i < m; i++)
                a[i] = field.Multiply(a[i], lead);
            SubtractMultiple(field, a, m - n, a[m], b, n);
            scale = field.Multiply(scale, lead);
        }
        return TrueDegree(a, m);
    }

    /// <summary>Subtracts factor · x^shift times the first <paramref name="count"/> terms of b from a.</summary>
    public static void SubtractMultiple(PrimeField field, ulong[] a, int shift, ulong factor, ulong[] b, int count)
    {
        Budget.Charge(3L * count + 10);
        for (int i = 0; i < count; i++)
            a[shift + i] = field.Subtract(a[shift + i], field.Multiply(factor, b[i]));
    }

    public static int TrueDegree(ulong[] a, int degree)
    {
        while (degree >= 0 && a[degree] == 0)
            degree--;
        return degree;
    }
}
