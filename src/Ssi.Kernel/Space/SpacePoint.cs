namespace Ssi.Space;

/// <summary>
/// A point with algebraic coordinates. They cost resultants, so they are found only when enclosures cannot decide.
/// </summary>
internal sealed class SpacePoint
{
    /// <summary>Enclosures are this fine, or as fine as doubles allow.</summary>
    private const int PlaceBits = 96;

    private readonly RealAlgebraic?[] _coordinates = new RealAlgebraic?[3];
    private readonly Func<int, RealAlgebraic> _findCoordinate;

    private SpacePoint(Box3 place, Func<int, RealAlgebraic> findCoordinate) => (Place, _findCoordinate) = (place, findCoordinate);

    public Box3 Place { get; }

    private RealAlgebraic this[int axis] => _coordinates[axis] ??= _findCoordinate(axis);

    /// <summary>The image of a parameter at which W is not zero.</summary>
    public static SpacePoint Image(SurfaceMap map, PlanePoint point)
    {
        for (int bits = PlaceBits + 32; ; bits *= 2)
        {
            Ball w = point.Evaluate(map.W, bits);
            if (w.Sign == 0)
                continue;
            Ball[] xyz = [.. map.Homogeneous.Take(3).Select(p => point.Evaluate(p, bits).WithBits(bits) / w.WithBits(bits))];
            if (Array.TrueForAll(xyz, ball => ball.Accuracy >= PlaceBits))
                return new SpacePoint(Enclose(xyz), axis => point.Value(map[axis], map.W));
        }
    }

    /// <summary>The limit of the image of an edge at one end, or null if the edge runs off to infinity there.</summary>
    public static SpacePoint? Limit(SurfaceMap map, PlaneEdge edge, bool atTo)
    {
        RealAlgebraic[] xyz = [.. map.Homogeneous.Take(3).Select(p => edge.Limit(atTo, p, map.W)).OfType<RealAlgebraic>()];
        return xyz.Length < 3 ? null : new SpacePoint(Enclose([.. xyz.Select(c => c.ToBall(PlaceBits))]), axis => xyz[axis]);
    }

    /// <summary>One polynomial for each coordinate. Their common zeros are finitely many, and this point is one.</summary>
    public IEnumerable<Polynomial> Equations() => Enumerable.Range(0, 3).Select(Equation);

    public bool IsSame(SpacePoint other) =>
        !Place.IsApartFrom(other.Place) && Enumerable.Range(0, 3).All(axis => this[axis].CompareTo(other[axis]) == 0);

    /// <summary>
    /// Whether a parameter maps to this point. A coordinate is the only root of its polynomial between its bounds.
    /// </summary>
    public bool IsImageOf(SurfaceMap map, PlanePoint point)
    {
        int weight = point.Sign(map.W);
        return weight != 0 && !Image(map, point).Place.IsApartFrom(Place) && Enumerable.Range(0, 3).All(axis =>
            point.Sign(map.Pull(Equation(axis))) == 0 && Compare(axis, this[axis].Lo) >= 0 && Compare(axis, this[axis].Hi) <= 0);

        int Compare(int axis, Rational bound) => weight * point.Sign(map[axis] * bound.Denominator - map.W * bound.Numerator);
    }

    private static Box3 Enclose(Ball[] xyz) => new(xyz[0].ToInterval(), xyz[1].ToInterval(), xyz[2].ToInterval());

    private Polynomial Equation(int axis) => this[axis].MinimalPolynomial().ToPolynomial(3, axis);
}
