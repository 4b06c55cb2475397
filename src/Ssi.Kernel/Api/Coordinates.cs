using System.Numerics;

namespace Ssi;

/// <summary>An exact point or direction, as input. A tuple such as <c>(1, 0, 2.5)</c> converts to it.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Coordinates(Number X, Number Y, Number Z)
{
    internal Box3 Enclosure => new(X.Enclosure, Y.Enclosure, Z.Enclosure);

    internal RationalVector Exact => new(X.Exact, Y.Exact, Z.Exact);

    internal Point3 Nearest => new(X.ToDouble(), Y.ToDouble(), Z.ToDouble());

    internal bool IsZero => X.Sign == 0 && Y.Sign == 0 && Z.Sign == 0;

    /// <summary>The three doubles, exactly.</summary>
    public static implicit operator Coordinates((double X, double Y, double Z) point) => new(point.X, point.Y, point.Z);

    /// <summary>The three numbers, as in <c>(0.1m, 0, 2)</c>.</summary>
    public static implicit operator Coordinates((Number X, Number Y, Number Z) point) => new(point.X, point.Y, point.Z);

    /// <summary>The point, exactly.</summary>
    public static implicit operator Coordinates(Point3 point) => new(point.X, point.Y, point.Z);

    /// <summary>The vector, exactly.</summary>
    public static implicit operator Coordinates(Vector3 point) => new((double)point.X, (double)point.Y, (double)point.Z);
}
