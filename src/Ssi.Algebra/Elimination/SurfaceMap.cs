namespace Ssi.Algebra;

/// <summary>The rational map (v, t) ↦ (X, Y, Z) / W, whose four polynomials have no common factor.</summary>
internal sealed class SurfaceMap
{
    private BiPolynomial[]? _normal;

    /// <param name="homogeneous">X, Y, Z and W, without a common factor.</param>
    public SurfaceMap(params BiPolynomial[] homogeneous) => Homogeneous = homogeneous;

    /// <summary>X, Y, Z and W.</summary>
    public IReadOnlyList<BiPolynomial> Homogeneous { get; }

    public BiPolynomial W => Homogeneous[3];

    public int DegreeV => Homogeneous.Max(p => p.DegreeV);

    public int DegreeT => Homogeneous.Max(p => p.DegreeT);

    /// <summary>The cross product of the two partial derivatives, times W³. It vanishes at the irregular parameters.</summary>
    public IReadOnlyList<BiPolynomial> Normal => _normal ??= ComputeNormal();

    public BiPolynomial this[int axis] => Homogeneous[axis];

    /// <summary>The map with these three coordinates, which are functions of variables 0 and 1.</summary>
    public static SurfaceMap From(params RationalFunction[] coordinates) =>
        new([.. RationalFunction.OverCommonDenominator(coordinates).Select(p => BiPolynomial.From(p))]);

    /// <summary>The map of four polynomials that may have a common factor.</summary>
    public static SurfaceMap Reduced(params BiPolynomial[] homogeneous)
    {
        BiPolynomial common = CommonFactor(Enumerable.Reverse(homogeneous));
        return new(common.IsConstant ? homogeneous : [.. homogeneous.Select(p => p / common)]);
    }

    /// <summary>The gcd of a sequence, which is read only until the gcd is constant. Zero if all are zero.</summary>
    public static BiPolynomial CommonFactor(IEnumerable<BiPolynomial> polynomials)
    {
        BiPolynomial common = BiPolynomial.Zero;
        foreach (BiPolynomial p in polynomials)
        {
            common = BiPolynomial.Gcd(common, p);
            if (common.IsConstant && !common.IsZero)
                break;
        }
        return common;
    }

    /// <summary>One coordinate as a reduced fraction in variables 0 and 1.</summary>
    public RationalFunction Coordinate(int axis) => new(this[axis].ToPolynomial(), W.ToPolynomial());

    /// <summary>
    /// W^n · f(X/W, Y/W, Z/W) for a polynomial f(x, y, z) of degree n: the paper's G, before its square-free part.
    /// </summary>
    public BiPolynomial Pull(Polynomial f) => f.IsZero
        ? BiPolynomial.Zero
        : f.SubstituteHomogeneous(Homogeneous, W, BiPolynomial.Constant, (a, b) => a + b, (a, b) => a * b);

    /// <summary>A polynomial with the sign of f on the surface, wherever W is not zero.</summary>
    public BiPolynomial PullSign(Polynomial f) => f.TotalDegree % 2 == 0 ? Pull(f) : Pull(f) * W;

    /// <summary>W² times the derivative of the map along the level lines of a polynomial.</summary>
    public IEnumerable<BiPolynomial> Velocity(BiPolynomial curve)
    {
        BiPolynomial curveV = curve.DerivativeV(), curveT = curve.DerivativeT(), weight = Along(W);
        return Homogeneous.Take(3).Select(p => Along(p) * W - p * weight);

        BiPolynomial Along(BiPolynomial p) => p.DerivativeV() * curveT - p.DerivativeT() * curveV;
    }

    /// <summary>
    /// No irreducible equation of the image has a higher degree: two plane sections pull back to curves that meet no more often.
    /// </summary>
    public int DegreeBound()
    {
        int total = Homogeneous.Max(p => p.TotalDegree);
        return Math.Min(2 * DegreeV * DegreeT, total * total);
    }

    private BiPolynomial[] ComputeNormal()
    {
        BiPolynomial[] v = [.. Homogeneous.Select(p => p.DerivativeV())], t = [.. Homogeneous.Select(p => p.DerivativeT())];
        BiPolynomial[] withWeight = [.. Enumerable.Range(0, 3).Select(i => Minor(i, 3))];
        return [Component(1, 2), Component(2, 0), Component(0, 1)];

        BiPolynomial Minor(int i, int j) => v[i] * t[j] - v[j] * t[i];

        BiPolynomial Component(int i, int j) => W * Minor(i, j) + this[i] * withWeight[j] - this[j] * withWeight[i];
    }
}
