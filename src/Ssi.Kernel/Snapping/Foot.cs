namespace Ssi.Snapping;

/// <summary>A point of a patch with its parameters and tangents, in plain floating point.</summary>
internal readonly record struct Foot(double X, double Y, Point3 Point, Point3 Dx, Point3 Dy)
{
    public Point3 Normal => Dx.Cross(Dy).Unit();

    public double this[int axis] => axis == 0 ? X : Y;

    public Point3 Tangent(int axis) => axis == 0 ? Dx : Dy;

    /// <summary>The change of parameters that comes nearest to a move in space, to first order.</summary>
    public (double X, double Y) Toward(Point3 move)
    {
        double a = Dx.Dot(Dx), b = Dx.Dot(Dy), c = Dy.Dot(Dy), p = Dx.Dot(move), q = Dy.Dot(move), det = a * c - b * b;
        return ((c * p - b * q) / det, (a * q - b * p) / det);
    }
}

/// <summary>A place on two faces at once. It stands for its point on the first.</summary>
internal readonly record struct Site(Foot A, Foot B)
{
    public Point3 Point => A.Point;

    public double Gap => A.Point.DistanceTo(B.Point);

    /// <summary>Along the curve where the faces cross, and as long as the sine of their angle.</summary>
    public Point3 Crossing => A.Normal.Cross(B.Normal);

    public Foot this[int face] => face == 0 ? A : B;

    public Site Swapped => new(B, A);
}
