namespace Ssi.Geometry;

/// <summary>An exact point or direction.</summary>
internal readonly record struct RationalVector(Rational X, Rational Y, Rational Z)
{
    public Rational this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static RationalVector operator +(RationalVector a, RationalVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static RationalVector operator -(RationalVector a, RationalVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static RationalVector operator *(Rational scale, RationalVector a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    public static RationalVector Unit(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    public Rational Dot(RationalVector b) => X * b.X + Y * b.Y + Z * b.Z;

    public RationalVector Cross(RationalVector b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    public Coordinates ToCoordinates() => new(new Number(X), new Number(Y), new Number(Z));
}
