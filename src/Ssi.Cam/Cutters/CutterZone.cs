namespace Ssi.Cam;

/// <summary>One primitive of a cutter: what its outline sweeps between two heights above the tip.</summary>
internal readonly record struct CutterZone(ZoneShape Shape, Number Bottom, Number BottomRadius, Number Top, Number TopRadius)
{
    public static CutterZone Disc(Number radius) => new(ZoneShape.Disc, 0, 0, 0, radius);

    public static CutterZone Corner(Number radius, Number corner) =>
        new(radius == corner ? ZoneShape.Ball : ZoneShape.Torus, 0, radius - corner, corner, radius);

    public static CutterZone Side(CutterZone below, Number top, Number radius) =>
        new(ZoneShape.Cone, below.Top, below.TopRadius, top, radius);

    public Primitive At(in CutterPose pose)
    {
        Coordinates top = pose.Station(Top);
        return Shape switch
        {
            ZoneShape.Disc => Primitive.Disc(top, pose.Down, TopRadius),
            ZoneShape.Ball => Primitive.Sphere(top, TopRadius).Clip(top, pose.Down),
            ZoneShape.Torus => Primitive.OuterTorus(top, pose.Down, BottomRadius, minorRadius: Top).Clip(top, pose.Down),
            _ => Primitive.Cone(pose.Station(Bottom), top, BottomRadius, TopRadius),
        };
    }
}

internal enum ZoneShape
{
    Disc,
    Ball,
    Torus,
    Cone,
}
