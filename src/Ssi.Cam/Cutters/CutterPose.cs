namespace Ssi.Cam;

/// <summary>Where a cutter is: either rounded to doubles, which allocates nothing, or exactly.</summary>
internal readonly struct CutterPose
{
    private readonly Coordinates _tip;

    private CutterPose(Coordinates tip, Coordinates down, bool isExact) => (_tip, Down, IsExact) = (tip, down, isExact);

    public bool IsExact { get; }

    /// <summary>The unit vector from the shank to the tip.</summary>
    public Coordinates Down { get; }

    /// <summary>Rounded, unless the caller took the trouble to give a tip that doubles cannot hold.</summary>
    public static CutterPose Of(Coordinates tip, Coordinates axis) =>
        tip == Nearest(tip) ? new(tip, -1 / Length(axis) * Nearest(axis), isExact: false) : Exact(tip, axis);

    /// <summary>
    /// The zones meet exactly only along an axis of rational length. Another axis is turned, by the rounding of a double, to
    /// the rational unit vector that has the same stereographic projection in doubles.
    /// </summary>
    public static CutterPose Exact(Coordinates tip, Coordinates axis)
    {
        double length = Length(axis);
        Number squared = axis.X * axis.X + axis.Y * axis.Y + axis.Z * axis.Z;
        Number[] guesses = [Math.Sqrt(squared.ToDouble()), Number.Parse(Invariant($"{length:G14}")), axis.X, axis.Y, axis.Z];
        foreach (Number root in guesses)
        {
            Number scale = root.ToDouble() > 0 ? 0 - root : root;
            if (root * root == squared)
                return new CutterPose(tip, new Coordinates(axis.X / scale, axis.Y / scale, axis.Z / scale), isExact: true);
        }

        Point3 down = -1 / length * Nearest(axis);
        (Number p, Number q) = (down.X / (1 + Math.Abs(down.Z)), down.Y / (1 + Math.Abs(down.Z)));
        Number twice = 2 / (1 + p * p + q * q);
        return new CutterPose(tip, new Coordinates(twice * p, twice * q, down.Z > 0 ? twice - 1 : 1 - twice), isExact: true);
    }

    /// <summary>The point of the axis at a height above the tip.</summary>
    public Coordinates Station(Number height) => IsExact
        ? new Coordinates(_tip.X - height * Down.X, _tip.Y - height * Down.Y, _tip.Z - height * Down.Z)
        : Nearest(_tip) - height.ToDouble() * Nearest(Down);

    private static double Length(Coordinates axis) =>
        Nearest(axis).DistanceTo(default) is > 0 and < double.PositiveInfinity and var length
            ? length
            : throw new ArgumentException("The cutter's axis must be finite, and not the zero vector.");

    private static Point3 Nearest(Coordinates point) => new(point.X.ToDouble(), point.Y.ToDouble(), point.Z.ToDouble());
}
