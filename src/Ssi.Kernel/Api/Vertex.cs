namespace Ssi;

/// <summary>A vertex of an <see cref="Intersection"/>.</summary>
public readonly record struct Vertex
{
    internal Vertex(Point3 point, VertexKinds kinds, int degree) => (Point, Kinds, Degree) = (point, kinds, degree);

    /// <summary>Its place, within the tolerance of the true one.</summary>
    public Point3 Point { get; internal init; }

    /// <summary>Why it is a vertex.</summary>
    public VertexKinds Kinds { get; }

    /// <summary>How many ends of edges meet here: 0 at an isolated point, 1 at an end, 3 or more at a branch point.</summary>
    public int Degree { get; }
}

/// <summary>The reasons for a vertex.</summary>
[Flags]
public enum VertexKinds
{
    /// <summary>An ordinary point, such as the one on a smooth loop.</summary>
    None = 0,

    /// <summary>On the border of a surface, or of the bounds.</summary>
    Boundary = 1,

    /// <summary>On a seam, crease or border between faces, where the curve may have a corner.</summary>
    Seam = 2,

    /// <summary>A component that is a single point.</summary>
    Isolated = 4,

    /// <summary>Three or more branches meet.</summary>
    SelfIntersection = 8,

    /// <summary>The surfaces have the same tangent plane.</summary>
    Tangent = 16,

    /// <summary>Two branches meet in a cusp or a corner.</summary>
    Cusp = 32,

    /// <summary>A surface has no tangent plane: an apex, a pinch point, or a place where it crosses itself.</summary>
    Singular = 64,

    /// <summary>A parametrization is irregular, as at a pole or a collapsed edge.</summary>
    Irregular = 128,

    /// <summary>The limit at a parameter where a formula is 0/0.</summary>
    BasePoint = 256,

    /// <summary>The proved part of a partial result ends here.</summary>
    Unresolved = 512,
}
