namespace Ssi.Algebra;

/// <summary>
/// Steps 2 to 4 of Algorithm 3.4 for a component without vertical lines: its points on the critical lines, how many branches
/// reach each from the left and from the right, and the edges that they form.
/// </summary>
/// <remarks>
/// Between neighbouring lines no root of f(v, t) is multiple or crosses the bottom or top of the box. So the roots in the box
/// are continuous branches that keep their order, and each tends to a root in the box on either line. Nothing outside the box
/// matters, vertical asymptotes included, and any number of critical points may share a line.
/// </remarks>
internal sealed class Sweep
{
    private readonly CurveComponent _component;
    private readonly RationalBox _box;
    private readonly Eliminants _eliminants;
    private readonly List<CriticalLine> _lines;
    private readonly Branch[][] _slabs;
    private readonly Joint[][] _joints;

    public Sweep(CurveComponent component, RationalBox box, List<CriticalLine> lines, Eliminants eliminants)
    {
        (_component, _box, _lines, _eliminants) = (component, box, lines, eliminants);
        _slabs = [.. _lines.Zip(_lines.Skip(1), (left, right) => BranchesAbove(RealAlgebraic.Between(left.V, right.V)))];
        _joints = new Joint[_lines.Count][];
    }

    public IEnumerable<RealAlgebraic> Lines => _lines.Select(line => line.V);

    private BiPolynomial Factor => _component.Factor;

    public void AddTo(PlaneGraph graph)
    {
        for (int i = 0; i < _lines.Count; i++)
            _joints[i] = Join(_lines[i], i > 0 ? _slabs[i - 1] : [], i < _slabs.Length ? _slabs[i] : [], graph);
        EdgeChain.AddAll(graph, _component, [.. _joints.SelectMany(joints => joints)]);
        graph.AddSweep(this);
    }

    /// <summary>The edge through a point of the box that is not a vertex, or null if it is not on this component.</summary>
    public PlaneEdge? EdgeThrough(PlanePoint point)
    {
        if (point.Sign(Factor) != 0)
            return null;
        int line = CriticalLine.Find(_lines, point.V);
        return line >= 0
            ? _joints[line].First(joint => joint.Point.CompareT(point) == 0).Branches[0].Edge
            : _slabs[~line - 1][RootsAbove(point.V).FindIndex(root => root.CompareT(point) == 0)].Edge;
    }

    /// <summary>The points above a value of v that is on no critical line, with their edges.</summary>
    public IEnumerable<(PlanePoint Point, PlaneEdge Edge)> Crossings(Rational v) =>
        RootsAbove(v).Zip(_slabs[~CriticalLine.Find(_lines, v) - 1], (point, branch) => (point, branch.Edge!));

    private List<PlanePoint> RootsAbove(RealAlgebraic v) => PlaneSystem.RootsAbove(v, Factor, _box.MinT, _box.MaxT, _eliminants);

    private Branch[] BranchesAbove(Rational v) =>
        [.. RootsAbove(v).Select((sample, rank) => new Branch(Factor, _box, rank, sample))];

    private Joint[] Join(CriticalLine line, Branch[] left, Branch[] right, PlaneGraph graph)
    {
        List<PlanePoint>? found = null;
        bool plain = !(line.IsSide || line.MeetsBorder || line.IsDiscriminantRoot);
        Joint[] joints =
            [.. Enumerable.Range(0, plain ? left.Length : Points().Count).Select(k => new Joint(line.V, () => Points()[k]))];

        // By the implicit function theorem a simple root inside the box has one branch on each side.
        bool[] border = [.. joints.Select(joint => line.MeetsBorder && IsOnBorder(joint.Point))];
        bool[] multiple = [.. joints.Select(joint => line.IsDiscriminantRoot && joint.Point.Sign(Factor.DerivativeT()) == 0)];
        bool[] special = [.. border.Zip(multiple, (a, b) => a || b)];
        Attach(left, joints, special, (branch, joint) => branch.Right = joint);
        Attach(right, joints, special, (branch, joint) => branch.Left = joint);

        for (int k = 0; k < joints.Length; k++)
        {
            Joint joint = joints[k];
            // A smooth point strictly inside the box has two branches.
            bool singular = multiple[k]
                && ((joint.Branches.Count != 2 && !line.IsSide && !border[k]) || joint.Point.Sign(Factor.DerivativeV()) == 0);
            if (singular || line.IsSide || border[k] || line.Cutters.Exists(cutter => joint.Point.Sign(cutter) == 0)
                || line.Stops.Exists(stop => stop.CompareT(joint.Point) == 0))
            {
                joint.Vertex = graph.VertexAt(joint.Point, _component);
                joint.Vertex.IsSingular |= singular;
            }
        }
        return joints;

        List<PlanePoint> Points() => found ??= RootsAbove(line.V);
    }

    private bool IsOnBorder(PlanePoint point) => point.CompareT(_box.MinT) == 0 || point.CompareT(_box.MaxT) == 0;

    /// <summary>Hands the branches of a neighbouring slab to the joints of a line, in order.</summary>
    private void Attach(Branch[] branches, Joint[] joints, bool[] special, Action<Branch, Joint> setEnd)
    {
        for (int k = 0, next = 0; next < branches.Length; k++)
        {
            // The last special joint takes all that the simple ones above it leave over.
            int end = !special[k] ? next + 1
                : k == Array.LastIndexOf(special, true) ? branches.Length - (joints.Length - 1 - k)
                : CountBelow(Approach.BetweenInT(joints[k].Point, joints[k + 1].Point), joints[k].V, branches[0].Sample.V.Lo);
            for (; next < end; next++)
            {
                setEnd(branches[next], joints[k]);
                joints[k].Branches.Add(branches[next]);
            }
        }
    }

    /// <summary>
    /// How many branches reach a line below a level that lies between two of its points. The level is the top of one
    /// segregating box and the bottom of the next. The box is made so narrow that the curve does not meet it, and then the
    /// branches can be counted on the box's far side.
    /// </summary>
    private int CountBelow(Rational level, RealAlgebraic line, Rational sample) =>
        RealRoots.Isolate(Factor.AtV(Approach.Past(line, sample, Factor.AtT(level))), _box.MinT, level).Length;
}
