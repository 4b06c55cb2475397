using System.Runtime.CompilerServices;

namespace Ssi.Geometry;

/// <summary>A box in space, or an enclosure of a vector. Its arithmetic rounds outward.</summary>
internal readonly record struct Box3(Interval X, Interval Y, Interval Z)
{
    public static Box3 Entire => new(Interval.Entire, Interval.Entire, Interval.Entire);

    public Point3 Min => new(X.Lo, Y.Lo, Z.Lo);

    public Point3 Max => new(X.Hi, Y.Hi, Z.Hi);

    public Point3 Mid => new(X.Mid, Y.Mid, Z.Mid);

    /// <summary>No point of the box is farther than this from <see cref="Mid"/>.</summary>
    public double Radius => Rounding.Up(new Point3(X.Radius, Y.Radius, Z.Radius).Length);

    /// <summary>The largest absolute coordinate.</summary>
    public double Magnitude => Math.Max(X.Magnitude, Math.Max(Y.Magnitude, Z.Magnitude));

    public Interval LengthSquared => Interval.Square(X) + Interval.Square(Y) + Interval.Square(Z);

    public bool IsFinite => double.IsFinite(Magnitude);

    public Interval this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Box3(Point3 point) => new(point.X, point.Y, point.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box3 operator +(in Box3 a, in Box3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box3 operator -(in Box3 a, in Box3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box3 operator *(Interval scale, in Box3 a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    public static Box3 Around(Point3 center, double radius) => ((Box3)center).Widen(radius);

    public Box3 With(int axis, Interval value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

    public Box3 Widen(double radius)
    {
        var slack = new Interval(-radius, radius);
        return new Box3(X + slack, Y + slack, Z + slack);
    }

    public Box3 Hull(in Box3 b) => new(Interval.Hull(X, b.X), Interval.Hull(Y, b.Y), Interval.Hull(Z, b.Z));

    /// <summary>The common part of two boxes that are not <see cref="IsApartFrom"/> each other.</summary>
    public Box3 Meet(in Box3 b) => new(Interval.Intersect(X, b.X), Interval.Intersect(Y, b.Y), Interval.Intersect(Z, b.Z));

    /// <summary>True proves that the boxes share no point; a NaN proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsApartFrom(in Box3 b) =>
        X.Hi < b.X.Lo || b.X.Hi < X.Lo || Y.Hi < b.Y.Lo || b.Y.Hi < Y.Lo || Z.Hi < b.Z.Lo || b.Z.Hi < Z.Lo;

    public Interval Dot(in Box3 b) => X * b.X + Y * b.Y + Z * b.Z;

    public Box3 Cross(in Box3 b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
}
