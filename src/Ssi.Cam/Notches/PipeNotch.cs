namespace Ssi.Cam;

/// <summary>
/// The cut that makes the end of one tube fit against the side of another, unrolled from the first tube's outside.
/// </summary>
public sealed class PipeNotch
{
    private const double LeastAngle = 1;

    /// <summary>The tangent of half the angle is rounded to this many bits, which keeps exact arithmetic small.</summary>
    private const int AngleBits = 44;

    private PipeNotch(Intersection curve, double diameter, double mainDiameter, double angle, double offset)
    {
        (Curve, Diameter, MainDiameter, Angle, Offset) = (curve, diameter, mainDiameter, angle, offset);
        Cuts = Unrolling.Of(curve);
    }

    /// <summary>The outside diameter of the tube that is cut.</summary>
    public double Diameter { get; }

    /// <summary>The outside diameter of the tube that it meets.</summary>
    public double MainDiameter { get; }

    /// <summary>The angle between the axes, in degrees.</summary>
    public double Angle { get; }

    /// <summary>The distance between the axes.</summary>
    public double Offset { get; }

    /// <summary>
    /// The cut in space. The tube comes down the z axis, and the main tube's axis passes through (0, offset, 0).
    /// </summary>
    public Intersection Curve { get; }

    /// <summary>
    /// The points of <see cref="Curve"/> by rising angle: one run from 0° to 360°, or shorter runs where the tube overhangs the
    /// main tube. The tube is kept on the side of greater length.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<NotchPoint>> Cuts { get; }

    /// <summary>Finds the cut.</summary>
    /// <param name="diameter">The outside diameter of the tube to cut.</param>
    /// <param name="mainDiameter">The outside diameter of the tube that it meets.</param>
    /// <param name="angle">Between the axes, from 1 to 179 degrees.</param>
    /// <param name="offset">The distance between the axes; positive puts the main tube's axis on the side of 90°.</param>
    /// <param name="tolerance">The largest distance between <see cref="Curve"/> and the true cut.</param>
    /// <param name="cancellationToken">Stops the call; <see cref="Curve"/> is then partial.</param>
    /// <exception cref="ArgumentException">A size is invalid, or the tubes miss each other.</exception>
    public static PipeNotch Of(
        Number diameter, Number mainDiameter, double angle = 90, Number offset = default, double tolerance = 1e-4,
        CancellationToken cancellationToken = default)
    {
        (double d, double main, double e) = (diameter.ToDouble(), mainDiameter.ToDouble(), offset.ToDouble());
        if (!(d > 0 && main > 0 && double.IsFinite(d + main + e)))
            throw new ArgumentException("Both diameters must be positive, and they and the offset finite.");
        if (angle is not (>= LeastAngle and <= 180 - LeastAngle))
            throw new ArgumentException(
                Invariant($"The angle must be from {LeastAngle} to {180 - LeastAngle} degrees, but is {angle}."));
        if (2 * Math.Abs(e) >= d + main)
            throw new ArgumentException("The tubes miss each other: the offset must be less than the sum of their radii.");

        Number t = Math.ScaleB(Math.Round(Math.ScaleB(double.TanPi(angle / 360), AngleBits)), -AngleBits);
        (Number sin, Number cos) = (2 * t / (1 + t * t), (1 - t * t) / (1 + t * t));

        // No point of the curve is farther along either axis than the sum of the radii over the sine, so no end is reached.
        Number reach = Math.ScaleB(1, Math.ILogB((d + main) / sin.ToDouble()) + 1);
        var tube = Surface.Cylinder(new Coordinates(0, 0, -reach), new Coordinates(0, 0, reach), diameter / 2);
        Coordinates from = new(-reach * sin, offset, -reach * cos), to = new(reach * sin, offset, reach * cos);
        Primitive nearHalf = Primitive.Cylinder(from, to, mainDiameter / 2).Clip((0, 0, 0), new Coordinates(-cos, 0, sin));
        var options = new IntersectionOptions { Tolerance = tolerance };
        return new PipeNotch(Intersection.Of(tube, Surface.Of(nearHalf), options, cancellationToken), d, main, angle, e);
    }
}

/// <summary>A point on an unrolled tube.</summary>
/// <param name="Angle">
/// Degrees around the tube, counter-clockwise as seen from its far end. Under 90° between the axes, 0 is the crotch of the joint.
/// </param>
/// <param name="Length">The distance along the tube from the point of its axis that is nearest to the main tube's axis.</param>
public readonly record struct NotchPoint(double Angle, double Length);
