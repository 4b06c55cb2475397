namespace Ssi.Space;

/// <summary>An algebraic surface F = 0, and the patches on it to whose images it is trimmed, if any.</summary>
internal sealed class Carrier(Polynomial f, RationalVector center)
{
    private readonly PolynomialFunction?[] _slopes = new PolynomialFunction?[3];

    /// <summary>Square-free.</summary>
    public Polynomial F { get; } = f;

    /// <summary>Empty where all real zeros count.</summary>
    public List<ExactPatch> Patches { get; } = [];

    /// <summary>The carrier of a patch, as yet without patches.</summary>
    public static Carrier Near(Patch patch, Polynomial f) => new(f, ShortPoint(patch));

    public bool IsNear(Box3 region) => Patches.Count == 0 || Patches.Exists(patch => !patch.Patch.Box.IsApartFrom(region));

    /// <summary>Whether a real zero of F counts: it may lie outside the domain, or have no real parameters at all.</summary>
    public bool Holds(Func<SpacePoint> point) =>
        Patches.Count == 0 || Patches.Exists(patch => Fibre.Exists(patch, this, point()));

    /// <summary>True proves that F is strictly monotone along an axis in a box.</summary>
    public bool IsMonotone(int axis, in Box3 box) =>
        Exclusion.HasSign((_slopes[axis] ??= new PolynomialFunction(F.Derivative(axis), center)).SignOn(box));

    /// <summary>The gradient on a patch, with all three components times the same power of W.</summary>
    public BiPolynomial[] Gradient(SurfaceMap map) => [.. Enumerable.Range(0, 3).Select(F.Derivative)
        .Select(slope => slope.IsZero ? BiPolynomial.Zero : map.Pull(slope) * map.W.Pow(F.TotalDegree - 1 - slope.TotalDegree))];

    /// <summary>
    /// F and its derivatives on a patch, by rising order. The first that does not vanish along an arc is zero wherever one more
    /// sheet of the carrier meets that arc, since the multiplicity of F rises there.
    /// </summary>
    public IEnumerable<BiPolynomial> Derivatives(ExactPatch patch)
    {
        // On its own patch the gradient is the reduced normal times one polynomial, the double curve, which is far smaller.
        bool isOwn = Patches.Contains(patch);
        if (isOwn)
            yield return SurfaceMap.CommonFactor(Gradient(patch.Map));
        Polynomial[] level = [F];
        for (int order = 0; level.Length > 0; order++)
        {
            foreach (Polynomial derivative in isOwn && order < 2 ? [] : level)
                yield return patch.Map.Pull(derivative);
            level = [.. level.SelectMany(p => Enumerable.Range(0, 3).Select(p.Derivative)).Where(p => !p.IsZero).Distinct()];
        }
    }

    /// <summary>A point near a patch whose coordinates have few bits.</summary>
    private static RationalVector ShortPoint(Patch patch)
    {
        double size = patch.IsBounded ? patch.Box.Radius : 1;
        return new RationalVector(Near(0), Near(1), Near(2));

        Rational Near(int axis) =>
            Rational.Simplest(Rational.FromDouble(patch.Origin[axis] - size), Rational.FromDouble(patch.Origin[axis] + size));
    }
}
