namespace Ssi.Space;

/// <summary>The zeros of one carrier on one patch, and how the two meet there.</summary>
internal sealed class Section(Carrier carrier, ExactPatch patch)
{
    public Carrier Carrier { get; } = carrier;

    /// <summary>The numerator of the carrier's equation on the patch, with its repeated factors.</summary>
    public BiPolynomial G { get; } = patch.Map.Pull(carrier.F).Primitive();

    private BiPolynomial[] Gradient => field ??= Carrier.Gradient(patch.Map);

    /// <summary>
    /// A repeated factor of G is needed for a common tangent plane, but does not show one: it also comes from a double curve of
    /// the carrier, and from a fold or a cuspidal edge of the patch.
    /// </summary>
    public Contact ContactAlong(PlaneEdge edge)
    {
        bool repeats = G.IsZero || (edge.Multiplicity > 1 && edge.Annuls(G.DerivativeV()) && edge.Annuls(G.DerivativeT()));
        if (!repeats || Array.TrueForAll(Gradient, edge.Annuls))
            return Contact.Transversal;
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
