namespace Ssi.Space;

/// <summary>A patch as exact algebra sees it, with the places where it is not an immersion. It serves one call.</summary>
internal sealed class ExactPatch(Patch patch)
{
    private readonly Dictionary<(BiPolynomial Curve, int Degree), Polynomial[]> _imageEquations = [];
    private bool? _isRegular;

    public Patch Patch { get; } = patch;

    public SurfaceMap Map => field ??= new SurfaceMap(Patch.Exact);

    /// <summary>Whether X, Y, Z and W have a common zero in the square.</summary>
    public bool HasBasePoint => !Patch.IsBounded && CurveCut.CommonZeros(Map.Homogeneous).Any();

    /// <summary>The normal without its common factor: its direction even along a curve of irregular parameters.</summary>
    public BiPolynomial[] ReducedNormal => field ??= [.. Map.Normal.Select(p => p.IsZero ? p : p / NormalFactor)];

    /// <summary>
    /// Whether the patch is only a curve, as between repeated rows of control points. Its sides are then all of it.
    /// </summary>
    /// <exception cref="UndecidedException">It is a curve that its sides may not cover.</exception>
    public bool IsCurve
    {
        get
        {
            bool isCurve = !IsRegularButForSides && NormalFactor.IsZero;
            return !isCurve || StandsStillAlong(BiPolynomial.V) || StandsStillAlong(BiPolynomial.T)
                ? isCurve
                : throw new UndecidedException("a patch of a surface is only a curve");
        }
    }

    /// <summary>The curves of irregular parameters that may meet the square, square-free and coprime.</summary>
    public BiPolynomial[] IrregularCurves => field ??= IsRegularButForSides || IsCurve || NormalFactor.IsConstant ? [] :
    [
        .. CurveComponent.Split(NormalFactor, [Map.W]).Where(component => component.VanishingMarkers.Length == 0)
            .Select(component => component.Factor).Where(curve => !Exclusion.HaveNoCommonZero(Box2.Square, curve)),
    ];

    /// <summary>The other irregular parameters in the square.</summary>
    public PlanePoint[] IrregularPoints =>
        field ??= IsRegularButForSides || IsCurve ? [] : [.. CurveCut.CommonZeros(ReducedNormal)];

    private BiPolynomial NormalFactor => field ??= SurfaceMap.CommonFactor(Map.Normal);

    /// <summary>True proves that only collapsed sides are irregular.</summary>
    private bool IsRegularButForSides => _isRegular ??= Patch.Chart.IsEmbedded
        || Exclusion.Covers(Box2.Square, box => Patch.Tangents(0, box).Cross(Patch.Tangents(1, box)).LengthSquared.IsPositive);

    /// <summary>Whether the two partial derivatives are dependent at a parameter.</summary>
    public bool IsIrregularAt(PlanePoint point) => IsRegularButForSides
        ? point.SidesOfSquare().Any(side => Patch.Border(side).IsCollapsed)
        : Map.Normal.All(p => point.Sign(p) == 0);

    /// <summary>Whether all of an edge, on which W is not zero, maps to one point.</summary>
    public bool Collapses(PlaneEdge edge) => IsIrregularAt(edge.Sample) && Map.Velocity(edge.Factor).All(edge.Annuls);

    /// <summary>
    /// The curves on whose images an arc can enter or leave the patch: its sides, but for seams, and its irregular curves. Near
    /// any other parameter but the <see cref="IrregularPoints"/>, the patch is an analytic sheet, and a smooth algebraic arc
    /// that lies in it on one side of a point does so on the other.
    /// </summary>
    /// <param name="region">Sides that stay away from this box are left out.</param>
    public IEnumerable<BiPolynomial> Rims(Box3 region) => Sides.All.ToArray()
        .Where(side => !Patch.Chart.Axis(side.FixedAxis()).IsTurn && !Enclose(side).IsApartFrom(region))
        .Select(side => side.Line()).Where(line => Patch.IsBounded || !Map.W.TryDivide(line, out _))
        .Concat(IrregularCurves).Distinct();

    /// <summary>
    /// Polynomials in (x, y, z) whose common zeros are the closure of the image of a square-free curve, lowest degree first and
    /// computed on demand. A space curve of degree d is cut out by the cones over it, which have degree at most d.
    /// </summary>
    public IEnumerable<Polynomial> ImageEquations(BiPolynomial curve)
    {
        for (int degree = 1; degree <= curve.DegreeV * Map.DegreeT + curve.DegreeT * Map.DegreeV; degree++)
        {
            if (!_imageEquations.TryGetValue((curve, degree), out Polynomial[]? basis))
                _imageEquations[(curve, degree)] = basis = VanishingIdeal.Basis(Map, curve, degree);
            foreach (Polynomial equation in basis.Where(p => p.TotalDegree == degree))
                yield return equation;
        }
    }

    /// <summary>The images of those of some parameters that have one.</summary>
    public IEnumerable<SpacePoint> Images(IEnumerable<PlanePoint> points) =>
        points.Where(point => point.Sign(Map.W) != 0).Select(point => SpacePoint.Image(Map, point));

    /// <summary>The parameters at which the image of a square-free curve ends, branches or stands still.</summary>
    public IEnumerable<PlanePoint> Stops(BiPolynomial curve) =>
        new PlaneCurve(curve, [.. new CurveCut(curve, Map.Velocity(curve), Box2.Square).Markers])
            .In(Box2.Square.Exact()).Vertices.Select(vertex => vertex.Point);

    private bool StandsStillAlong(BiPolynomial levels) => Map.Velocity(levels).All(p => p.IsZero);

    private Box3 Enclose(Side side) =>
        Patch.IsBounded ? Patch.Enclose(Box2.Square.With(side.FixedAxis(), Box2.Square.Level(side))) : Box3.Entire;
}

internal static class PlaneEdges
{
    /// <summary>
    /// Whether a polynomial is zero all along an edge. Only the edge's own component passes through its sample.
    /// </summary>
    public static bool Annuls(this PlaneEdge edge, BiPolynomial p) =>
        p.IsZero || (edge.Sample.Sign(p) == 0 && edge.Sample.Sign(BiPolynomial.Gcd(edge.Factor, p)) == 0);
}
