namespace Ssi.Cam;

/// <summary>Holds a point or vector of the horizontal plane. Its arithmetic rounds outward.</summary>
internal readonly record struct Enclosure(Interval X, Interval Y)
{
    public Point3 Mid => new(X.Mid, Y.Mid, 0);

    public Interval Length => Interval.Sqrt(Interval.Square(X) + Interval.Square(Y));

    public static implicit operator Enclosure(Point3 point) => new(point.X, point.Y);

    public static Enclosure operator +(in Enclosure a, in Enclosure b) => new(a.X + b.X, a.Y + b.Y);

    public static Enclosure operator -(in Enclosure a, in Enclosure b) => new(a.X - b.X, a.Y - b.Y);

    public static Enclosure operator *(Interval scale, in Enclosure a) => new(scale * a.X, scale * a.Y);

    public Enclosure Middle(in Enclosure b) => new((X + b.X) * 0.5, (Y + b.Y) * 0.5);

    public Interval Dot(in Enclosure b) => X * b.X + Y * b.Y;

    /// <summary>Positive where the other vector points to the left of this one.</summary>
    public Interval Cross(in Enclosure b) => X * b.Y - Y * b.X;
}
