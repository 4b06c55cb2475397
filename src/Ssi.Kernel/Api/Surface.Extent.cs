namespace Ssi;

public sealed partial class Surface
{
    /// <summary>
    /// A box that holds the surface, though not the smallest. It is infinite for a plane, an implicit surface, and a formula
    /// whose denominator may vanish.
    /// </summary>
    public (Point3 Min, Point3 Max) Extent
    {
        get
        {
            Box3 box = Shapes.Select(shape => shape.Atlas?.Box ?? Box3.Entire).Aggregate((a, b) => a.Hull(b));
            return box.IsFinite ? (box.Min, box.Max) : (Box3.Entire.Min, Box3.Entire.Max);
        }
    }
}
