namespace Ssi.Space;

/// <summary>The zeros of one carrier on one patch, and how the two meet there.</summary>
internal sealed class Section(Carrier carrier, ExactPatch patch)
{
    public Carrier Carrier { get; } = carrier;

    /// <summary>The numerator of the carrier's equation on the patch, with its repeated factors.</summary>
    public BiPolynomial G { get; } = patch.Map.Pull(carrier.F).Primitive();

    /// <summary>Where the patch meets a curve along which the carrier is singular.</summary>
    public BiPolynomial DoubleCurve => SurfaceMap.CommonFactor(Gradient);

    private BiPolynomial[] Gradient => field ??= Carrier.Gradient(patch.Map);

    /// <summary>
    /// A repeated factor of G is needed for a common tangent plane, but does not show one: it also comes from a double curve of
    /// the carrier, and from a fold or a cuspidal edge of the patch.
    /// </summary>
    public Contact ContactAlong(PlaneEdge edge)
    {
        bool repeats = G.IsZero || (edge.Multiplicity > 1 && edge.Annuls(G.DerivativeV()) && edge.Annuls(G.DerivativeT()));
        if (!repeats)
            return Contact.Transversal;
        if (Array.TrueForAll(Gradient, edge.Annuls))
        {
            // The equation has no tangent plane here, but a patch on it may have.
            return Carrier.Patches.TrueForAll(other => Fibre.Crosses(other.Patch, patch, edge.Sample))
                ? Contact.Transversal
                : throw new UndecidedException("the surfaces may be tangent along a double curve or a cuspidal edge");
        }

        return !patch.IsIrregularAt(edge.Sample) || Enumerable.Range(0, 3).All(i => edge.Annuls(Cross(i, (i + 1) % 3)))
            ? Contact.Tangential
            : Contact.Transversal;

        BiPolynomial Cross(int i, int j) => Gradient[i] * patch.ReducedNormal[j] - Gradient[j] * patch.ReducedNormal[i];
    }

    /// <summary>What a zero of G at a regular parameter is, as far as this carrier tells.</summary>
    /// <param name="point">The zero.</param>
    /// <param name="isCritical">True if the gradient of G is already known to vanish there.</param>
    public VertexKinds KindsAt(PlanePoint point, bool isCritical) =>
        !isCritical && (point.Sign(G.DerivativeV()) != 0 || point.Sign(G.DerivativeT()) != 0) ? VertexKinds.None
        : Array.TrueForAll(Gradient, slope => point.Sign(slope) == 0) ? VertexKinds.Singular
        : VertexKinds.Tangent;
}
