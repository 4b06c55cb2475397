namespace Ssi.Algebra;

/// <summary>
/// The k-th root t = φ(v) of a component between two neighbouring critical lines. It is smooth there, and strictly monotone
/// unless the component consists of horizontal lines.
/// </summary>
internal sealed class Branch(BiPolynomial factor, RationalBox box, int rank, PlanePoint sample)
{
    private int? _slope;

    public PlanePoint Sample { get; } = sample;

    public Joint Left { get; set; } = null!;

    public Joint Right { get; set; } = null!;

    /// <summary>The edge of which it has become a part.</summary>
    public PlaneEdge? Edge { get; set; }

    /// <summary>The sign of φ′.</summary>
    public int Slope => _slope ??= -Sample.Sign(factor.DerivativeV()) * Sample.Sign(factor.DerivativeT());

    /// <summary>Its point above a value of v between its ends, which may be one of them.</summary>
    public PlanePoint At(Rational v) =>
        Left.V.CompareTo(v) == 0 ? Left.Point
        : Right.V.CompareTo(v) == 0 ? Right.Point
        : new LinePoint(v, RealRoots.Isolate(factor.AtV(v), box.MinT, box.MaxT)[rank]);
}

/// <summary>A point of a component on one of its critical lines, with the branches that end there.</summary>
/// <param name="v">The line.</param>
/// <param name="find">Finds the point. Most joints only pass one branch on to the next, and are never asked for it.</param>
internal sealed class Joint(RealAlgebraic v, Func<PlanePoint> find)
{
    public RealAlgebraic V { get; } = v;

    public PlanePoint Point => find();

    public List<Branch> Branches { get; } = [];

    /// <summary>Null for a joint inside an edge, which has two branches.</summary>
    public PlaneVertex? Vertex { get; set; }
}
