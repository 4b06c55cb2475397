namespace Ssi.Routes;

/// <summary>What all routes share during one call of an intersector.</summary>
internal sealed class Call
{
    /// <summary>A tolerance below this times the size of the coordinates leaves no room for rounding them.</summary>
    private const double FinestTolerance = 4e-15;

    public Call() => Separation = new Separation(Budget, Graph);

    public Budget Budget { get; } = new();

    public CurveGraph Graph { get; } = new();

    public Separation Separation { get; }

    public IntersectionOptions Options { get; set; }

    public double Tolerance => Options.Tolerance;

    public int ExactBoxes { get; set; }

    /// <summary>Whether the exact stage may still be tried.</summary>
    public bool MayGoExact => !Options.IntervalsOnly && Budget.TrySpend(0);

    /// <summary>Why an ambiguous box stays so, where <see cref="MayGoExact"/> is false.</summary>
    public string WhyNotExact => Budget.TrySpend(0) ? Reasons.ExactForbidden : Reasons.OutOfBudget;

    /// <summary>The bounds, or all of space.</summary>
    public Box3 Bounds => Options.Bounds is var (min, max) ? min.Enclosure.Hull(max.Enclosure) : Box3.Entire;

    /// <summary>Refuses a tolerance that is too fine for a box that holds the curve, less what an equation rules out.</summary>
    public void CheckTolerance(in Box3 region, Equation? equation = null)
    {
        double size = region.IsApartFrom(Bounds) ? 0 : region.Meet(Bounds).Magnitude;
        if (double.IsFinite(size) && Tolerance < FinestTolerance * size
            && (equation is null || MayReachFar(region.Meet(Bounds), equation)))
        {
            throw new ArgumentException(FormattableString.Invariant(
                $"Doubles cannot deliver the tolerance {Tolerance:G3} at coordinates of size {size:G3}; use at least {2 * FinestTolerance * size:G1}."));
        }
    }

    private bool MayReachFar(in Box3 box, Equation equation)
    {
        if (Tolerance >= FinestTolerance * box.Magnitude || equation.Misses(box))
            return false;
        int axis = box.X.Width >= Math.Max(box.Y.Width, box.Z.Width) ? 0 : box.Y.Width >= box.Z.Width ? 1 : 2;
        return box.Radius < box.Magnitude / 8 || box.Radius < Tolerance
            || MayReachFar(box.With(axis, new Interval(box[axis].Hi - box[axis].Width / 2, box[axis].Hi)), equation)
            || MayReachFar(box.With(axis, new Interval(box[axis].Lo, box[axis].Hi - box[axis].Width / 2)), equation);
    }

    /// <summary>Joins the ports of the boxes since the last time.</summary>
    public void JoinPorts()
    {
        Graph.Ports.Join(Graph);
        Graph.Ports.Truncate(0);
    }

    /// <summary>
    /// Gives up where a curve since the mark ends at the end of an earlier one, on a face that was solved apart.
    /// </summary>
    public void GiveUpMeetingEnds(in GraphMark mark)
    {
        foreach (Node earlier in Graph.Nodes[..mark.Nodes])
        {
            foreach (Node later in (earlier.Kinds & VertexKinds.Boundary) != 0 ? Graph.Nodes[mark.Nodes..] : [])
            {
                if ((later.Kinds & VertexKinds.Boundary) != 0 && !later.Place.Widen(Options.Snap).IsApartFrom(earlier.Place))
                    Graph.AddUnresolved(later.Place.Hull(earlier.Place), Reasons.FacesNotJoined);
            }
        }
    }

    /// <summary>Gives up on the places that the last separation check left in doubt.</summary>
    public void GiveUpDoubts()
    {
        for (int i = 0; i < Separation.Doubts.Count; i += 2)
            Graph.AddUnresolved(Separation.Doubts[i].Box, Budget.TrySpend(0) ? Reasons.NotSeparated : Reasons.OutOfBudget);
    }
}
