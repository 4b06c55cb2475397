namespace Ssi;

/// <summary>
/// A plane, disc, sphere, cylinder, cone or torus as a plain value. Making one from doubles does not allocate, so a
/// cutter or a plane can move on every call of
/// <see cref="Intersector.Intersect(Surface, in Primitive, in IntersectionOptions, CancellationToken)"/>.
/// </summary>
/// <remarks>Every method throws an <see cref="ArgumentException"/> that names the cause for a degenerate shape.</remarks>
public readonly struct Primitive
{
    private Primitive(PrimitiveKind kind, Coordinates origin, Coordinates second, Number radius, Number secondRadius) =>
        (Kind, Origin, Second, Radius, SecondRadius) = (kind, origin, second, radius, secondRadius);

    internal PrimitiveKind Kind { get; }

    /// <summary>The point of a plane, the centre, or the centre of a cone's base.</summary>
    internal Coordinates Origin { get; }

    /// <summary>The normal or the axis; for a cone, the centre of its top.</summary>
    internal Coordinates Second { get; }

    /// <summary>The radius, base radius or major radius.</summary>
    internal Number Radius { get; }

    /// <summary>The top radius or minor radius.</summary>
    internal Number SecondRadius { get; }

    /// <summary>The half-space that <see cref="Clip"/> keeps, where <see cref="IsClipped"/>.</summary>
    internal Coordinates ClipPoint { get; private init; }

    internal Coordinates ClipNormal { get; private init; }

    internal bool IsClipped { get; private init; }

    /// <summary>Whether a torus is cut to the points at least its major radius from the axis.</summary>
    internal bool IsOuterHalf { get; private init; }

    /// <summary>The unbounded plane through a point.</summary>
    public static Primitive Plane(Coordinates point, Coordinates normal)
    {
        Require.Finite(point, "The plane's point");
        Require.Direction(normal, "The plane's normal");
        return new Primitive(PrimitiveKind.Plane, point, normal, 0, 0);
    }

    /// <summary>The flat, filled circle about a centre.</summary>
    public static Primitive Disc(Coordinates center, Coordinates normal, Number radius)
    {
        Require.Finite(center, "The disc's center");
        Require.Direction(normal, "The disc's normal");
        Require.Positive(radius, "The disc's radius");
        return new Primitive(PrimitiveKind.Disc, center, normal, radius, 0);
    }

    /// <summary>The sphere about a centre.</summary>
    public static Primitive Sphere(Coordinates center, Number radius)
    {
        Require.Finite(center, "The sphere's center");
        Require.Positive(radius, "The sphere's radius");
        return new Primitive(PrimitiveKind.Sphere, center, (0, 0, 1), radius, 0);
    }

    /// <summary>The side of a cylinder between two centres, without caps.</summary>
    public static Primitive Cylinder(Coordinates from, Coordinates to, Number radius)
    {
        Require.Positive(radius, "The cylinder's radius");
        return Cone(from, to, radius, radius);
    }

    /// <summary>The side of a frustum between two centres, without caps. One radius may be 0.</summary>
    public static Primitive Cone(Coordinates from, Coordinates to, Number fromRadius, Number toRadius)
    {
        Require.Finite(from, "The base");
        Require.Finite(to, "The top");
        Require.NotNegative(fromRadius, "The cone's base radius");
        Require.NotNegative(toRadius, "The cone's top radius");
        if (from == to)
            throw new ArgumentException("The base and the top are the same point, so the axis has no length.");
        if (fromRadius.Sign == 0 && toRadius.Sign == 0)
            throw new ArgumentException("Both radii of the cone are zero, so it is a line and not a surface.");
        return new Primitive(PrimitiveKind.Cone, from, to, fromRadius, toRadius);
    }

    /// <summary>The surface that the whole minor circle sweeps, so a spindle torus has its inner part.</summary>
    public static Primitive Torus(Coordinates center, Coordinates axis, Number majorRadius, Number minorRadius)
    {
        Require.Finite(center, "The torus's center");
        Require.Direction(axis, "The torus's axis");
        Require.Positive(majorRadius, "The torus's major radius");
        Require.Positive(minorRadius, "The torus's minor radius");
        return new Primitive(PrimitiveKind.Torus, center, axis, majorRadius, minorRadius);
    }

    /// <summary>The half of a torus that faces away from its axis, as on the corner of a bull-nose cutter.</summary>
    public static Primitive OuterTorus(Coordinates center, Coordinates axis, Number majorRadius, Number minorRadius) =>
        Torus(center, axis, majorRadius, minorRadius) with { IsOuterHalf = true };

    /// <summary>The part on the side of a plane that its normal points to, the plane included.</summary>
    /// <exception cref="InvalidOperationException">The primitive is clipped already.</exception>
    public Primitive Clip(Coordinates point, Coordinates normal)
    {
        Require.Finite(point, "The clipping plane's point");
        Require.Direction(normal, "The clipping plane's normal");
        return IsClipped
            ? throw new InvalidOperationException("A primitive can be clipped only once.")
            : this with { ClipPoint = point, ClipNormal = normal, IsClipped = true };
    }

    /// <summary>The normal, or the axis from base to top.</summary>
    internal RationalVector ExactAxis => Kind == PrimitiveKind.Cone ? Second.Exact - Origin.Exact : Second.Exact;
}

internal enum PrimitiveKind
{
    /// <summary>The value <c>default</c>, which is no surface.</summary>
    None,
    Plane,
    Disc,
    Sphere,

    /// <summary>A cylinder too.</summary>
    Cone,
    Torus,
}
