namespace Ssi.Snapping;

/// <summary>
/// Finds the points where two faces are tangent and the curve is not just a smooth arc, from jets of the gap on cells of the
/// first face. It also lays probes that every loop must cross, since a loop that avoids those through the cells is small and
/// holds an extremum of the gap.
/// </summary>
internal sealed class TangencySearch(FacePair pair, List<Doubt> doubts)
{
    private const int Nodes = LineJet.Nodes, Starts = 4, MaxCells = 3000, HighestDerivative = 5;

    /// <summary>
    /// A jet is this much wider than its cell, which leaves room to follow a valley from any point of the cell.
    /// </summary>
    private const double Overlap = 1.5, ValleyLength = 0.28;

    /// <summary>A tangency that is less round than this may be a point of a valley.</summary>
    private const double LeastRoundness = 0.02;

    private readonly List<(double X, double Y)> _probed = [];
    private int _cellsLeft = MaxCells;
    private Box2 _cell;
    private Foot _foot;

    public List<Touch> Touches { get; } = [];

    public List<Probe> Probes { get; } = [];

    /// <summary>Whether the gap is constant, so that the faces are parallel, or parts of one surface.</summary>
    public bool IsFlat { get; private set; }

    public void Run() => Search(pair.A.Domain);

    private static (double X, double Y) Step((double X, double Y) from, double length, (double X, double Y) direction) =>
        (from.X + length * direction.X, from.Y + length * direction.Y);

    private static double Distance((double X, double Y) a, (double X, double Y) b) =>
        Math.Max(Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y));

    /// <summary>A point of a square grid that spans a share of the cell, in the coordinates of its jet.</summary>
    private static (double X, double Y) OnGrid(int index, int side, double share) =>
        (share * (2.0 * (index / side) / (side - 1) - 1) / Overlap, share * (2.0 * (index % side) / (side - 1) - 1) / Overlap);

    private Foot At((double X, double Y) at) =>
        pair.A.At(_cell.X.Mid + Overlap * _cell.X.Radius * at.X, _cell.Y.Mid + Overlap * _cell.Y.Radius * at.Y);

    private void Search(Box2 cell)
    {
        Budget.Charge(5000);
        _cell = cell;
        Foot center = At((0, 0));
        double radius = 0;
        for (int corner = 0; corner < 4; corner++)
            radius = Math.Max(radius, 1.2 * At(OnGrid(corner, 2, 1)).Point.DistanceTo(center.Point));
        int axis = cell.X.Width / pair.A.CalmWidth(0) >= cell.Y.Width / pair.A.CalmWidth(1) ? 0 : 1;
        if (IsFlat
            || (cell[axis].Width <= 1 && pair.B.Patch.Box.IsApartFrom(Box3.Around(center.Point, 1.2 * radius + pair.Snap))))
            return;
        if (cell[axis].Width <= pair.A.CalmWidth(axis))
        {
            _foot = pair.B.Nearest(center.Point);
            if (_foot.Point.DistanceTo(center.Point) > radius + pair.Snap || TrySettle())
                return;
            bool isAtPole = pair.B.Poles.Any(pole => pole.DistanceTo(center.Point) < 8 * radius);
            if (radius < (isAtPole ? 1e-2 : 1e-4) * pair.Size || --_cellsLeft < 0)
            {
                AddProbes(cell);
                if (!isAtPole || _cellsLeft < 0)
                    doubts.Add(new Doubt(center.Point, Doubt.NotSmooth));
                return;
            }

            axis = cell.X.Width * center.Dx.Length >= cell.Y.Width * center.Dy.Length ? 0 : 1;
        }

        Search(cell.With(axis, new Interval(cell[axis].Lo, cell[axis].Mid)));
        Search(cell.With(axis, new Interval(cell[axis].Mid, cell[axis].Hi)));
    }

    private void AddProbes(in Box2 cell)
    {
        // Off the middle, where symmetric models have their special points.
        Probes.Add(new Probe(0, cell.X.Lo + 0.4629 * cell.X.Width, cell.Y));
        Probes.Add(new Probe(1, cell.Y.Lo + 0.5413 * cell.Y.Width, cell.X));
    }

    /// <summary>Settles the current cell, unless the gap is not smooth enough on it.</summary>
    private bool TrySettle()
    {
        Span<Interval> ranges = stackalloc Interval[3];
        for (int k = 0; k < 9; k++)
        {
            (Foot onA, Foot onB) = (At(OnGrid(k, 3, 1)), _foot);
            Span<double> jet = [pair.Height(onA.Point, ref onB), onB.Normal.Dot(onA.Dx), onB.Normal.Dot(onA.Dy)];
            if (double.IsNaN(jet[0]) || onB.Normal.Dot(_foot.Normal) < 0.7
                || Wiggles(onB, 0) || Wiggles(onB, 1))
            {
                return false;
            }

            for (int i = 0; i < 3; i++)
                ranges[i] = k == 0 ? jet[i] : Interval.Hull(ranges[i], jet[i]);
        }

        if (IsClear(ranges[0]))
            return true;
        if (!IsClear(ranges[1]) && !IsClear(ranges[2]))
        {
            if (Fit() is not { } jet)
                return false;
            IsFlat = jet.Variation <= 2 * LineJet.Flatness * pair.Snap;
            _probed.Clear();
            for (int k = 0; k < Starts * Starts && !IsFlat; k++)
            {
                (double, double) start = OnGrid(k, Starts, 1 - 1.0 / Starts);
                if (jet.MayBeLevel(start, 1 / (Starts * Overlap)))
                    Climb(jet, start);
            }
        }

        AddProbes(_cell);
        return true;

        bool Wiggles(in Foot onB, int axis) => pair.B.Patch.Degree(axis) > 2
            && Math.Abs(onB[axis] - _foot[axis]) > pair.B.CalmWidth(axis);

        bool IsClear(Interval range) => range.Mignitude > 0.6 * range.Width + 64 * pair.Snap;
    }

    private PlaneJet? Fit()
    {
        Budget.Charge(100_000);
        Span<double> values = stackalloc double[Nodes * Nodes];
        Span<Foot> feet = stackalloc Foot[Nodes];
        feet[Nodes / 2] = _foot;
        foreach (int i in LineJet.Outward)
        {
            Foot foot = feet[LineJet.Before(i)];
            foreach (int j in LineJet.Outward)
            {
                foot = j == Nodes / 2 - 1 ? feet[i] : foot;
                values[i * Nodes + j] = pair.Height(At((Chebyshev.FitNodes[i], Chebyshev.FitNodes[j])).Point, ref foot);
                if (double.IsNaN(values[i * Nodes + j]))
                    return null;
                feet[i] = j == Nodes / 2 ? foot : feet[i];
            }
        }

        return PlaneJet.Fit(values, pair.Snap, pair.Noise);
    }

    /// <summary>
    /// Goes to a level point, and on to points where ever higher derivatives vanish too, as those are better conditioned.
    /// </summary>
    private void Climb(PlaneJet jet, (double X, double Y) at)
    {
        Budget.Charge(30_000);
        at = jet.Descend(at, 1);
        if (Distance(at, default) * Overlap > 1.05)
            return;
        if (jet.ZeroAt(at) is not { Order: > 1 } zero)
        {
            AddProbes(at, 1e-3);
            return;
        }

        for (int order = 2; order <= HighestDerivative; order++)
        {
            (double X, double Y) next = jet.Descend(at, order);
            if (Distance(next, default) * Overlap > 1.07 || jet.ZeroAt(next) is not { } higher || higher.Order <= order)
                break;
            if (Distance(at, next) > 2 * higher.Blur)
                Classify(jet, at, zero);
            (at, zero) = (next, higher);
        }

        Classify(jet, at, zero);
    }

    /// <summary>
    /// A tangency whose leading terms are a power of one line is in a valley, and the gap along its floor decides.
    /// </summary>
    private void Classify(PlaneJet jet, (double X, double Y) at, Zero zero)
    {
        ((double X, double Y) across, double roundness) = jet.Steepest(at, zero.Order - 1);
        Span<double> values = stackalloc double[Nodes], offsets = stackalloc double[Nodes];
        for (double length = ValleyLength; roundness < LeastRoundness && length > ValleyLength / 10; length /= 2)
        {
            offsets.Clear();
            foreach (int node in LineJet.Outward)
            {
                offsets[node] = offsets[LineJet.Before(node)];
                Floor(length * Chebyshev.FitNodes[node], ref offsets[node]);
                values[node] = jet.Value;
            }

            if (LineJet.Fit(values, pair.Snap, pair.Noise) is not { } floor)
                continue;
            if (floor.IsFlat(pair.Snap))
            {
                AddProbes(at, 0.7);
                return;
            }

            foreach (Zero along in floor.Zeros(pair.Snap).Where(z => z.Order > 1 && Math.Abs(z.At) <= 2 * z.Blur).Take(1))
            {
                double offset = 0;
                (at, zero) = (Floor(length * along.At, ref offset), zero with { Blur = length * along.Blur });
            }

            break;
        }

        Foot onA = At(at);
        double speed = Overlap * Math.Max(_cell.X.Radius * onA.Dx.Length, _cell.Y.Radius * onA.Dy.Length);
        onA = pair.A.Clamp(onA);
        Touches.Add(new Touch(new Site(onA, pair.B.Nearest(onA.Point, _foot)), zero.Order, zero.Blur * speed));

        (double X, double Y) Floor(double along, ref double offset)
        {
            for (int step = 0; ; step++)
            {
                (double X, double Y) point = Step(Step(at, along, (-across.Y, across.X)), offset, across);
                jet.Expand(point, zero.Order);
                double change = jet.Along(across, zero.Order - 1) / (zero.Order * jet.Along(across, zero.Order));
                if (!(Math.Abs(change) > 1e-10) || step == 8)
                    return point;
                offset -= change;
            }
        }
    }

    /// <summary>Lays probes through a point of the jet, unless there are some within a distance of it.</summary>
    private void AddProbes((double X, double Y) at, double spacing)
    {
        Foot foot = At(at);
        if (_probed.Exists(other => Distance(other, at) < spacing) || !(pair.A.Inset(foot) > pair.Near))
            return;
        _probed.Add(at);
        for (int axis = 0; axis < 2; axis++)
            Probes.Add(new Probe(axis, foot[axis],
                Interval.Intersect(Interval.Around(foot[1 - axis], _cell[1 - axis].Radius), pair.A.Domain[1 - axis])));
    }
}
