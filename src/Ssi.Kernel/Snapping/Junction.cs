namespace Ssi.Snapping;

/// <summary>A point where strands may end: a contact with a side, corner or pole of a face, or a special tangency.</summary>
internal sealed class Junction(FacePair pair, Site site)
{
    /// <summary>The faces that it was found on.</summary>
    public FacePair Pair => pair;

    public Site Site => site;

    public Point3 Point { get; init; } = site.Point;

    public VertexKinds Kinds { get; set; }

    /// <summary>As <see cref="Touch.Blur"/>.</summary>
    public double Blur { get; init; }

    /// <summary>Whether it is more than a plain crossing of one side, so that taking it for a point is a snap.</summary>
    public bool IsSpecial { get; set; }

    /// <summary>A proved bound on its distance from both faces.</summary>
    public double Gap => Math.Max(DistanceFrom(pair.A, site.A), DistanceFrom(pair.B, site.B));

    /// <summary>
    /// Faces of a part that merely pass through each other share no junction; those that border on each other do.
    /// </summary>
    public bool MayLieOn(FacePair other, in Site there) => other.Label == pair.Label
        || (Kinds != VertexKinds.None && Math.Min(other.A.Inset(there.A), other.B.Inset(there.B)) <= other.Near);

    private double DistanceFrom(Face face, in Foot foot) =>
        Rounding.Up(Math.Sqrt((face.Patch.Near(new Box2(foot.X, foot.Y)) - Point).LengthSquared.Hi));
}

/// <summary>A junction with its place on one pair of faces.</summary>
internal readonly record struct Stop(Junction Junction, Site Site);
