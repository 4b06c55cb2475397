namespace Ssi.Surfaces;

/// <summary>Building blocks of exact formulas in x, y and z.</summary>
internal static class SpaceFormula
{
    public static IReadOnlyList<string> Names { get; } = ["x", "y", "z"];

    /// <summary>normal·(p − origin).</summary>
    public static RationalFunction Height(RationalVector origin, RationalVector normal) =>
        normal.X * Offset(origin, 0) + normal.Y * Offset(origin, 1) + normal.Z * Offset(origin, 2);

    /// <summary>|p − origin|².</summary>
    public static RationalFunction DistanceSquared(RationalVector origin) =>
        Offset(origin, 0).Pow(2) + Offset(origin, 1).Pow(2) + Offset(origin, 2).Pow(2);

    /// <summary>A polynomial with the sign of one that has a constant denominator.</summary>
    public static Polynomial Numerator(RationalFunction f) => f.Numerator.Primitive() * f.Denominator.LeadingCoefficient.Sign;

    private static RationalFunction Offset(RationalVector origin, int axis) => RationalFunction.Variable(3, axis) - origin[axis];

    /// <summary>A positive multiple of f, in coordinates whose origin is the centre.</summary>
    public static Polynomial About(Polynomial f, RationalVector center) => center == default ? f
        : Numerator(((RationalFunction)f).Substitute(
            [.. Enumerable.Range(0, 3).Select(axis => RationalFunction.Variable(3, axis) + center[axis])]));
}
