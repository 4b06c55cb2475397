namespace Ssi.Algebra;

/// <summary>
/// Linear conditions, modulo a prime, that the coefficients of a polynomial in (x, y, z) satisfy if it vanishes on the image of
/// a plane curve, or of the whole plane.
/// </summary>
/// <remarks>
/// A line v = a + k·t meets the curve where a polynomial m(t) vanishes. The pulled-back polynomial is a multiple of the curve's,
/// so it is zero in the ring of polynomials modulo m: one condition for each coefficient. On the whole plane any m will do.
/// </remarks>
internal sealed class MonomialSampler(PrimeField field, SurfaceMap map, BiPolynomial curve, IReadOnlyList<Monomial> monomials)
{
    private readonly ulong[][][] _map = [.. map.Homogeneous.Select(p => Reduce(field, p))];
    private readonly ulong[][] _curve = Reduce(field, curve);
    private readonly int _degree = monomials[monomials.Count - 1].TotalDegree;
    private ulong _state = field.Prime;

    /// <summary>The conditions from one more line.</summary>
    public IEnumerable<ulong[]> NextRows()
    {
        ulong[] line = [NextResidue(), NextResidue()];
        ulong[] modulus = Monic(_curve.Length == 0 ? [NextResidue(), field.One] : OnLine(_curve, line));
        if (modulus.Length < 2)
            return [];
        ulong[][][] powers = [.. _map.Select(p => Powers(Remainder(OnLine(p, line), modulus), modulus))];
        ulong[][] values = [.. monomials.Select(m => Product(
            Product(powers[0][m[0]], powers[1][m[1]], modulus),
            Product(powers[2][m[2]], powers[3][_degree - m.TotalDegree], modulus),
            modulus))];
        return Enumerable.Range(0, modulus.Length - 1).Select(k => Array.ConvertAll(values, value => value[k]));
    }

    private static ulong[][] Reduce(PrimeField field, BiPolynomial p) =>
        [.. p.Rows.Select(row => row.Coefficients.Select(c => field.From(c)).ToArray())];

    /// <summary>A fixed pseudo-random sequence, so that every run does the same work.</summary>
    private ulong NextResidue()
    {
        _state = _state * 6364136223846793005 + 1442695040888963407;
        return (_state ^ _state >> 31) % field.Prime;
    }

    private ulong[] OnLine(ulong[][] rows, ulong[] line)
    {
        var sum = new ulong[rows.Length + rows.Aggregate(0, (length, row) => Math.Max(length, row.Length))];
        for (int j = 0; j < rows.Length; j++)
        {
            ulong[] value = [];
            for (int i = rows[j].Length - 1; i >= 0; i--)
            {
                value = Product(value, line);
                value[0] = field.Add(value[0], rows[j][i]);
            }
            for (int i = 0; i < value.Length; i++)
                sum[i + j] = field.Add(sum[i + j], value[i]);
        }
        return sum;
    }

    private ulong[] Monic(ulong[] p)
    {
        int degree = Array.FindLastIndex(p, c => c != 0);
        ulong inverse = degree < 0 || p[degree] == field.One ? field.One : field.Inverse(p[degree]);
        return [.. p.Take(degree + 1).Select(c => field.Multiply(c, inverse))];
    }

    private ulong[][] Powers(ulong[] p, ulong[] modulus)
    {
        var powers = new ulong[_degree + 1][];
        powers[0] = Remainder([field.One], modulus);
        for (int k = 1; k <= _degree; k++)
            powers[k] = Product(powers[k - 1], p, modulus);
        return powers;
    }

    private ulong[] Product(ulong[] a, ulong[] b, ulong[] modulus) => Remainder(Product(a, b), modulus);

    private ulong[] Product(ulong[] a, ulong[] b)
    {
        Budget.Charge(20 + 4L * a.Length * b.Length);
        var product = new ulong[a.Length + b.Length - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
                product[i + j] = field.Add(product[i + j], field.Multiply(a[i], b[j]));
        }
        return product;
    }

    /// <summary>Overwrites p. The modulus is monic, and the result has as many entries as its degree.</summary>
    private ulong[] Remainder(ulong[] p, ulong[] modulus)
    {
        int degree = modulus.Length - 1;
        for (int top = p.Length - 1; top >= degree; top--)
        {
            for (int i = 0; i < degree; i++)
                p[top - degree + i] = field.Subtract(p[top - degree + i], field.Multiply(p[top], modulus[i]));
        }
        Array.Resize(ref p, degree);
        return p;
    }
}
