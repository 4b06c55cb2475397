namespace Ssi.Trust.Tests.Oracle;

/// <summary>The oracle's own vector: nothing in this folder computes with the kernel's code.</summary>
public readonly record struct Vec(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static implicit operator Vec(Point3 p) => new(p.X, p.Y, p.Z);

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec operator *(double s, Vec a) => new(s * a.X, s * a.Y, s * a.Z);

    public double Dot(Vec b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vec Cross(Vec b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    public double DistanceTo(Vec a, Vec b)
    {
        Vec d = b - a, w = this - a;
        return (w - (d.Dot(d) == 0 ? 0 : Math.Clamp(w.Dot(d) / d.Dot(d), 0, 1)) * d).Length;
    }
}
