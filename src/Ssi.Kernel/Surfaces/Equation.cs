namespace Ssi.Surfaces;

/// <summary>A point set given implicitly: where <see cref="F"/> is zero and no condition is negative.</summary>
/// <remarks>An intersector fills its own anew for each call, without allocating. That of a surface never changes.</remarks>
internal sealed class Equation
{
    private readonly List<PrimitiveFunction> _own = [];
    private int _ownUsed;
    private SpaceFunction? _f;

    /// <summary>Two charts have no equation, only conditions.</summary>
    public SpaceFunction F => _f ?? throw new InvalidOperationException("There are only conditions.");

    public List<SpaceFunction> Conditions { get; } = [];

    /// <summary>How many of the first conditions the surface's own chart keeps by its domain: the ends of a cone.</summary>
    public int ConditionsOfDomain { get; private set; }

    public bool HasTrims => Conditions.Count > ConditionsOfDomain;

    public Equation Set(SpaceFunction? f)
    {
        Conditions.Clear();
        (_f, _ownUsed, ConditionsOfDomain) = (f, 0, 0);
        return this;
    }

    public Equation Set(Equation? other)
    {
        Set(other?._f);
        if (other is not null)
            Conditions.AddRange(other.Conditions);
        return this;
    }

    public Equation Set(in Primitive shape)
    {
        if (shape.Kind == PrimitiveKind.None)
            throw new ArgumentException("The primitive is a default value, not a shape.");
        Set(f: null);
        bool isCone = shape.Kind == PrimitiveKind.Cone;
        PrimitiveKind kind = shape.Kind == PrimitiveKind.Disc ? PrimitiveKind.Plane : shape.Kind;
        _f = Own(kind, shape.Origin, shape.Second, isCone, shape.Radius, shape.SecondRadius, 1);
        if (isCone)
        {
            Conditions.Add(Own(PrimitiveKind.Plane, shape.Origin, shape.Second, axisIsPoint: true, 0, 0, 1));
            Conditions.Add(Own(PrimitiveKind.Plane, shape.Second, shape.Origin, axisIsPoint: true, 0, 0, 1));
            ConditionsOfDomain = 2;
        }

        if (shape.Kind == PrimitiveKind.Disc)
            Conditions.Add(Own(PrimitiveKind.Sphere, shape.Origin, shape.Second, false, shape.Radius, 0, -1));
        if (shape.IsOuterHalf)
            Conditions.Add(Own(PrimitiveKind.Cone, shape.Origin, shape.Second, false, shape.Radius, shape.Radius, 1));
        if (shape.IsClipped)
            Conditions.Add(Own(PrimitiveKind.Plane, shape.ClipPoint, shape.ClipNormal, false, 0, 0, 1));
        return this;
    }

    /// <summary>Adds the conditions of a surface that plays the other role, but for those that its chart keeps.</summary>
    public void AddTrims(Equation? other)
    {
        for (int i = other?.ConditionsOfDomain ?? 0; i < other?.Conditions.Count; i++)
            Conditions.Add(other.Conditions[i]);
    }

    public void AddBounds(in (Coordinates Min, Coordinates Max)? bounds)
    {
        for (int axis = 0; axis < 3 && bounds is var (min, max); axis++)
        {
            Coordinates normal = (axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
            Conditions.Add(Own(PrimitiveKind.Plane, min, normal, false, 0, 0, 1));
            Conditions.Add(Own(PrimitiveKind.Plane, max, normal, false, 0, 0, -1));
        }
    }

    /// <summary>True proves that the point set has no point in the box.</summary>
    public bool Misses(in Box3 box)
    {
        if (_f?.SignOn(box) is { IsPositive: true } or { IsNegative: true })
            return true;
        foreach (SpaceFunction condition in Conditions)
        {
            if (condition.SignOn(box).IsNegative)
                return true;
        }

        return false;
    }

    public Equation Transform(AffineMap map)
    {
        Equation image = new Equation().Set(Push(F));
        image.Conditions.AddRange(Conditions.Select(Push));
        image.ConditionsOfDomain = ConditionsOfDomain;
        return image;

        PolynomialFunction Push(SpaceFunction f) => new(map.Push(f.Exact), map.Apply(f.Center));
    }

    private PrimitiveFunction Own(
        PrimitiveKind kind, in Coordinates origin, in Coordinates axis, bool axisIsPoint, Number radius, Number secondRadius,
        int sign)
    {
        if (_ownUsed == _own.Count)
            _own.Add(new PrimitiveFunction());
        PrimitiveFunction function = _own[_ownUsed++];
        function.Set(kind, origin, axis, axisIsPoint, radius, secondRadius, sign);
        return function;
    }
}
