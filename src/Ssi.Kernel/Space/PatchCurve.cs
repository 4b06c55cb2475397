namespace Ssi.Space;

/// <summary>
/// The intersection in the plane of one patch: the curve G = 0, and the places at which it must be cut so that each edge lies
/// wholly on the other surface or off it, maps into space regularly, and crosses no other edge there.
/// </summary>
/// <remarks>
/// Where G is identically zero the surfaces share a carrier. The curve is then all that could bound a shared region, or be
/// shared outside one: the sides of the patch, the zeros of the conditions, the rims of the other surface, and the places where
/// another sheet of either surface passes through.
/// </remarks>
internal sealed class PatchCurve
{
    private readonly Box2 _box;
    private readonly Box3 _region;
    private readonly BiPolynomial[] _conditions;
    private readonly List<BiPolynomial> _markers = [];

    /// <param name="problem">The problem.</param>
    /// <param name="patch">The patch.</param>
    /// <param name="box">Holds all the boxes that will be asked for.</param>
    /// <param name="ownCarriers">The carriers of the patches that this one may cross.</param>
    public PatchCurve(ExactProblem problem, ExactPatch patch, Box2 box, IEnumerable<Carrier> ownCarriers)
    {
        (Patch, _box, _region) = (patch, box, patch.Patch.IsBounded ? patch.Patch.Enclose(box) : Box3.Entire);
        Sections = [.. problem.Carriers.Where(carrier => carrier.IsNear(_region)).Select(carrier => new Section(carrier, patch))];
        _conditions = [.. problem.Conditions.Select(f => patch.Patch.IsBounded ? Map.Pull(f) : Map.PullSign(f))];
        ExactPatch[] trims = [.. Sections.SelectMany(s => s.Carrier.Patches).Where(trim => !trim.Patch.Box.IsApartFrom(_region))];
        G = Lcm(Sections.Select(section => section.G).Concat(SharesCarrier ? Outlines(trims, ownCarriers) : []));

        if (!patch.Patch.IsBounded)
            Cut([Map.W]);
        foreach (BiPolynomial condition in _conditions)
            Cut([condition]);
        foreach (ExactPatch trim in trims)
            CutAtRims(trim);

        // System 4.3 of the paper. Along an irregular curve, the image has its cusps where it stands still.
        foreach (BiPolynomial irregular in patch.IrregularCurves)
        {
            if (Cut([irregular]) is { } inside)
                _markers.AddRange(new CurveCut(inside, Map.Velocity(inside), box).Markers);
        }

        // System 4.6: two parameters with one image lie on a singular point of the carrier, or on two carriers.
        foreach (Carrier carrier in ownCarriers.Where(carrier => carrier.IsNear(_region)))
        {
            Cut(carrier.Derivatives(patch));
            foreach (ExactPatch other in SharesCarrier ? carrier.Patches : [])
                CutAtRims(other);
        }

        Curve = new PlaneCurve(
            G, [.. _markers.Select(marker => marker.Normalized()).Distinct()])
        { Shortcut = RationalContact.For };
    }

    public ExactPatch Patch { get; }

    public SurfaceMap Map => Patch.Map;

    public PlaneCurve Curve { get; }

    /// <summary>One for each carrier of the other surface that comes near.</summary>
    public Section[] Sections { get; }

    public bool SharesCarrier => Array.Exists(Sections, section => section.G.IsZero);

    public BiPolynomial SquareFree => field ??= G.SquareFreePart();

    private BiPolynomial G { get; }

    /// <summary>
    /// The section by which the image of a point of the curve lies on the other surface, or null if it does not.
    /// </summary>
    public Section? SectionThrough(PlanePoint point) => Through(point, Sections);

    /// <summary>Whether the image of a point off the curve lies on the other surface.</summary>
    public bool IsShared(PlanePoint point) => Through(point, Sections.Where(section => section.G.IsZero)) is not null;

    /// <summary>Whether a condition is met with equality at a point.</summary>
    public bool IsAtLimit(PlanePoint point) => _conditions.Any(condition => !condition.IsZero && point.Sign(condition) == 0);

    /// <summary>Keeps the higher multiplicity of each factor, and ignores zeros.</summary>
    private static BiPolynomial Lcm(IEnumerable<BiPolynomial> polynomials) => polynomials.Where(p => !p.IsZero)
        .DefaultIfEmpty(BiPolynomial.One).Aggregate((lcm, p) => lcm * (p / BiPolynomial.Gcd(lcm, p)));

    private Section? Through(PlanePoint point, IEnumerable<Section> sections)
    {
        SpacePoint? image = null;
        return _conditions.Any(condition => point.Sign(condition) < 0) ? null : sections.FirstOrDefault(section =>
            (Sections.Length == 1 || point.Sign(section.G) == 0)
            && section.Carrier.Holds(() => image ??= SpacePoint.Image(Map, point)));
    }

    private IEnumerable<BiPolynomial> Outlines(ExactPatch[] trims, IEnumerable<Carrier> ownCarriers)
    {
        IEnumerable<BiPolynomial> rims = trims.SelectMany(trim => trim.Rims(_region).Select(
            rim => trim.ImageEquations(rim).Select(Map.Pull).FirstOrDefault(p => !p.IsZero, BiPolynomial.One)));
        IEnumerable<BiPolynomial> otherSheets = Sections
            .Where(section => section.G.IsZero && section.Carrier.Patches.Count > 0).Select(section => section.DoubleCurve)
            .Concat(ownCarriers.Where(carrier => carrier.IsNear(_region)).Select(carrier => Map.Pull(carrier.F)));
        BiPolynomial[] curves = [.. _conditions, .. rims, .. otherSheets, Map.W];
        return Sides.All.ToArray().Select(side => side.Line()).Concat(Patch.IrregularCurves)
            .Concat(curves.Where(p => !p.IsZero && !Exclusion.HaveNoCommonZero(_box, p)).Select(p => p.SquareFreePart()));
    }

    /// <summary>
    /// Cuts the curve at the common zeros of some polynomials, and gives the components that consist of such zeros.
    /// </summary>
    private BiPolynomial? Cut(IEnumerable<BiPolynomial> polynomials)
    {
        var cut = new CurveCut(SquareFree, polynomials, _box);
        _markers.AddRange(cut.Markers);
        return cut.Inside;
    }

    /// <summary>Cuts the curve wherever it can enter or leave a patch of the other surface.</summary>
    private void CutAtRims(ExactPatch trim)
    {
        List<PlanePoint> points = [.. trim.IrregularPoints];
        foreach (BiPolynomial rim in trim.Rims(_region))
        {
            // An arc along a rim leaves it where the rim ends or turns back.
            if (Cut(trim.ImageEquations(rim).Select(Map.Pull)) is not null)
                points.AddRange(trim.Stops(rim));
        }

        foreach (SpacePoint point in trim.Images(points).Where(point => !Fibre.HasNoneBut(Patch.Patch, _box, point.Place)))
            Cut(point.Equations().Select(Map.Pull));
    }
}
