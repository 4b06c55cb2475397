namespace Ssi.Cam;

/// <summary>
/// The surface that a turning end mill sweeps, from its tip up to the open end of its shank. It never changes, so threads
/// can share it. Lengths are measured from the tip.
/// </summary>
/// <remarks>Every method throws an <see cref="ArgumentException"/> that names the cause for sizes that make no cutter.</remarks>
public sealed class Cutter
{
    private Cutter(params CutterZone[] zones) => Zones = zones;

    /// <summary>From the tip upward. Each shares its upper rim with the next.</summary>
    internal CutterZone[] Zones { get; }

    /// <summary>A flat end mill: a disc and a cylinder.</summary>
    public static Cutter Flat(Number diameter, Number length)
    {
        Number radius = Positive(diameter, "diameter") / 2;
        return new Cutter(CutterZone.Disc(radius)).Extend(Positive(length, "length"), radius);
    }

    /// <summary>A ball end mill: a hemisphere and a cylinder.</summary>
    public static Cutter Ball(Number diameter, Number length)
    {
        Number radius = Positive(diameter, "diameter") / 2;
        return new Cutter(CutterZone.Corner(radius, radius)).Extend(Positive(length, "length"), radius);
    }

    /// <summary>A bull-nose end mill: a disc, a quarter of a torus and a cylinder.</summary>
    public static Cutter BullNose(Number diameter, Number cornerRadius, Number length)
    {
        Number radius = Positive(diameter, "diameter") / 2, flat = radius - Positive(cornerRadius, "corner radius");
        return flat.ToDouble() switch
        {
            < 0 => throw new ArgumentException("The cutter's corner radius is more than half its diameter."),
            0 => Ball(diameter, length),
            _ => new Cutter(CutterZone.Disc(flat), CutterZone.Corner(radius, cornerRadius))
                .Extend(Positive(length, "length"), radius),
        };
    }

    /// <summary>A tapered end mill: a flat tip, or a point for a tip diameter of 0; then a cone and a cylinder.</summary>
    public static Cutter Tapered(Number tipDiameter, Number diameter, Number taperLength, Number length)
    {
        Number radius = Positive(diameter, "diameter") / 2;
        Cutter tip = tipDiameter.ToDouble() == 0
            ? new Cutter()
            : new Cutter(CutterZone.Disc(Positive(tipDiameter, "tip diameter") / 2));
        return tip.Extend(Positive(taperLength, "taper length"), radius).Extend(Positive(length, "length"), radius);
    }

    /// <summary>This cutter, continued by a conical neck to a shank of another diameter.</summary>
    /// <param name="diameter">That of the shank.</param>
    /// <param name="start">The length at which the neck reaches that diameter.</param>
    /// <param name="length">The new overall length.</param>
    public Cutter WithShank(Number diameter, Number start, Number length)
    {
        Number radius = Positive(diameter, "shank diameter") / 2;
        return Extend(Positive(start, "shank start"), radius).Extend(Positive(length, "length"), radius);
    }

    private static Number Positive(Number size, string what) => size.ToDouble() is > 0 and < double.PositiveInfinity
        ? size
        : throw new ArgumentException(Invariant($"The cutter's {what} must be positive and finite, but is {size.ToDouble()}."));

    private Cutter Extend(Number height, Number radius)
    {
        CutterZone below = Zones.LastOrDefault();
        return height.ToDouble() > below.Top.ToDouble()
            ? new Cutter([.. Zones, CutterZone.Side(below, height, radius)])
            : throw new ArgumentException(
                Invariant(
                    $"The cutter's length {height.ToDouble()} must exceed that of the piece below it, {below.Top.ToDouble()}."));
    }
}
