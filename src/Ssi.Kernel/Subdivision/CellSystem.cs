namespace Ssi.Subdivision;

/// <summary>
/// Equations whose solutions are a curve, as <see cref="Subdivider"/> sees them: one equation on a patch, or three on a pair of
/// patches. It keeps what it knows of the current cell at each depth; depth 0 is the whole domain.
/// </summary>
internal abstract class CellSystem
{
    /// <summary>
    /// A base is refused while the curve may be steeper than this over it, since tubes lose that factor in precision.
    /// </summary>
    protected const double SteepestSlope = 256;

    /// <summary>The number of unknowns: 2, 3 or 4.</summary>
    public abstract int Dimension { get; }

    /// <summary>About how many nanoseconds a cell takes.</summary>
    public abstract long Cost { get; }

    public abstract Verdict Classify(int depth, in Box4 cell);

    /// <summary>Adds the points where the curve crosses the border of the domain. False if any is in doubt.</summary>
    public abstract bool TryBorder(List<Port> ports);

    /// <summary>
    /// Adds the points where the curve crosses a cut, all of them simple and inside it. False if any is in doubt.
    /// </summary>
    /// <param name="depth">The depth of the cell that is cut. The lower half becomes current one level down.</param>
    /// <param name="lower">The lower half.</param>
    /// <param name="axis">The axis that is cut.</param>
    /// <param name="cut">Which of the <see cref="Cuts"/>.</param>
    /// <param name="line">For the new ports.</param>
    /// <param name="ports">Gets the new ports.</param>
    public abstract bool TryCut(int depth, in Box4 lower, int axis, int cut, Line line, List<Port> ports);

    /// <summary>Makes the upper half of the same cut current one level down.</summary>
    public abstract void EnterUpper(int depth, in Box4 upper, int axis, int cut);

    /// <summary>In the cell that was just found monotone, encloses the derivatives of the parameters along the base.</summary>
    public abstract Box4 Slopes(int axis);

    /// <summary>
    /// In the cell that was just found monotone, encloses the point of the curve over a base value, given that there is one.
    /// </summary>
    public abstract Box4 Locate(int axis, double level, in Box4 cell, in Box4 near);
}

internal enum CellKind
{
    /// <summary>More subdivision may help.</summary>
    Undecided,

    /// <summary>The curve misses the cell.</summary>
    Empty,

    /// <summary>Over each value of the base the cell holds at most one point of the curve, and the curve is smooth.</summary>
    Monotone,

    /// <summary>The equations are within their rounding errors of zero all over the cell.</summary>
    Hopeless,
}

/// <param name="Kind">What is proved.</param>
/// <param name="Axis">The base of a monotone cell, or the axis to cut an undecided one along.</param>
internal readonly record struct Verdict(CellKind Kind, int Axis = 0);

/// <summary>A point where the curve leaves a cell, or the part of it that the conditions keep.</summary>
internal struct Port
{
    public Box4 Place;
    public VertexKinds Kinds;

    /// <summary>How many arcs end at it, counting those in other patches.</summary>
    public int Degree;

    /// <summary>Where it lies on a line, and at a corner, on the second one.</summary>
    public Landing On, AlsoOn;

    /// <summary>
    /// Whether the line is a border of the domain, and so is shared with cells that are solved apart from these.
    /// </summary>
    public bool IsOnBorder;

    /// <summary>Whether the curve only grazes the domain here, at a corner, so that no arc of this domain ends at it.</summary>
    public bool IsGrazing;

    /// <summary>Whether the curve touches a side from within here, and the port before is the other half-branch.</summary>
    public bool IsTwin;

    /// <summary>Its node, where it has one before its links are written.</summary>
    public int? Node;

    /// <summary>At a corner, the size in space of the piece of the curve that the port stands for.</summary>
    public double Spread;

    public readonly bool IsCorner => Spread > 0;
}

/// <summary>A place on a line, as <see cref="PortList.Add"/> takes it.</summary>
internal readonly record struct Landing(Line Line, Interval Position, int Box);
