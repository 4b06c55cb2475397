namespace Ssi.Projection;

/// <summary>Two square-free equations in one frame, and how their surfaces touch.</summary>
internal sealed class SurfacePair(Polynomial f, Polynomial g)
{
    private readonly Polynomial[] _normalF = Gradient(f), _normalG = Gradient(g);
    private Polynomial[]? _tangent;

    public Polynomial F => f;

    public Polynomial G => g;

    private Polynomial[] Tangent => _tangent ??=
        [.. Enumerable.Range(1, 3)
            .Select(i => _normalF[i % 3] * _normalG[(i + 1) % 3] - _normalF[(i + 1) % 3] * _normalG[i % 3])];

    /// <summary>Whether a surface has no tangent plane at a point, or both have the same.</summary>
    /// <param name="point">A common point.</param>
    /// <param name="isSingular">True where the curve is known to be singular, so that the surfaces cannot meet at an
    /// angle.</param>
    public VertexKinds KindsAt(LiftedPoint point, bool isSingular) =>
        point.IsZeroOf(_normalF) || point.IsZeroOf(_normalG) ? VertexKinds.Singular
        : isSingular || point.IsZeroOf(Tangent) ? VertexKinds.Tangent
        : VertexKinds.None;

    /// <summary>
    /// Surfaces that meet more than once along an arc have the same tangent plane there, unless one of them has none.
    /// </summary>
    public Contact ContactAlong(LiftedArc arc, bool meetOnce) =>
        meetOnce || VanishesAlong(arc, _normalF) || VanishesAlong(arc, _normalG) ? Contact.Transversal : Contact.Tangential;

    private static Polynomial[] Gradient(Polynomial p) => [p.Derivative(0), p.Derivative(1), p.Derivative(2)];

    /// <summary>
    /// Only one irreducible factor of the projection passes through the sample, so it divides a gcd that vanishes there.
    /// </summary>
    private static bool VanishesAlong(LiftedArc arc, Polynomial[] all) => arc.Sample.IsZeroOf(all)
        && arc.Edge.Sample.Sign(
            all.Select(p => arc.Strand.Lift.Pull(Lift.Layers(p))).Aggregate(arc.Edge.Factor, BiPolynomial.Gcd)) == 0;
}
