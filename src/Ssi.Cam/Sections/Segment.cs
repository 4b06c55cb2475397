namespace Ssi.Cam;

/// <summary>A piece of a polyline, seen from above.</summary>
internal readonly record struct Segment(Point3 From, Point3 To)
{
    public double Bottom => Math.Min(From.Y, To.Y);

    public double Top => Math.Max(From.Y, To.Y);

    /// <summary>
    /// Whether it crosses the ray that runs to the right just above a point. One that ends at the point does not.
    /// </summary>
    public bool PassesRightOf(Point3 point) => From.Y > point.Y != To.Y > point.Y && Side(point) == (To.Y > From.Y ? 1 : -1);

    /// <summary>Whether each has the ends of the other strictly on both of its sides.</summary>
    public bool Crosses(Segment other) => Side(other.From) * Side(other.To) < 0 && other.Side(From) * other.Side(To) < 0;

    /// <summary>1 for a point on the left, −1 on the right.</summary>
    private int Side(Point3 point) => Math.Sign((From.X - point.X) * (To.Y - point.Y) - (From.Y - point.Y) * (To.X - point.X));
}
