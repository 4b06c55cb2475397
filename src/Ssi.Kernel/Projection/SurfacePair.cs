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

    /// <summary>
    /// For a point above a singular point of the projection. Where the point is alone there, the projection is an
    /// isomorphism around it, so the curve is singular there too and the surfaces cannot meet at an angle.
    /// </summary>
    public VertexKinds KindsAt(LiftedPoint point) =>
        point.IsZeroOf(_normalF) || point.IsZeroOf(_normalG) ? VertexKinds.Singular
        : point.IsAlone || point.IsZeroOf(Tangent) ? VertexKinds.Tangent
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
