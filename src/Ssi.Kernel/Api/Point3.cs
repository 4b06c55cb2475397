using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ssi;

/// <summary>A point or vector in space.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Point3(double X, double Y, double Z)
{
    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>The largest absolute coordinate.</summary>
    internal double Magnitude => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>Adds two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>Subtracts two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>Scales a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator *(double scale, Point3 a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    /// <summary>The vector, exactly.</summary>
    public static implicit operator Point3(Vector3 point) => new(point.X, point.Y, point.Z);

    /// <summary>Rounds to single precision.</summary>
    public static explicit operator Vector3(Point3 point) => new((float)point.X, (float)point.Y, (float)point.Z);

    /// <summary>The Euclidean distance to another point.</summary>
    public double DistanceTo(Point3 other) => (this - other).Length;

    /// <summary>Such as <c>(2, 0, 0.5)</c>, in any locale.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Dot(Point3 b) => X * b.X + Y * b.Y + Z * b.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point3 Cross(Point3 b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
}
