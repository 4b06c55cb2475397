namespace Ssi.Snapping;

/// <summary>
/// A rectangle of a patch that is smooth inside, with the means to drop points onto it. All of it only guesses.
/// </summary>
internal sealed class Face
{
    private const int Grid = 5, NewtonSteps = 30, WarySteps = 8, StartsOnFold = 6;

    /// <summary>The factor by which the noise of the input may grow where a patch is continued past its border.</summary>
    private const double NoiseGrowth = 6;

    /// <summary>Near the middle of a patch, but off it, where symmetric models have their special points.</summary>
    private const double DullLevel = 0.0874;

    private readonly FaceMap _map;
    private readonly Foot[] _samples;
    private readonly Point3?[] _poles;
    private readonly int _starts;
    private readonly double _snap, _reachX, _reachY;

    private Face(Patch patch, FaceMap map, Box2 domain, double snap)
    {
        (Patch, _map, Domain, _snap) = (patch, map, domain, snap);
        _samples = [.. Enumerable.Range(0, Grid * Grid).Select(k => At(Spread(domain.X, k / Grid), Spread(domain.Y, k % Grid)))];
        _poles = [.. Sides.All.ToArray().Select(side => Collapse(side.FixedAxis(), domain.Level(side)))];
        Size = Math.Max(_samples.Max(sample => sample.Point.DistanceTo(_samples[Grid * Grid / 2].Point)), snap);
        (_reachX, _reachY) = (Reach(0), Reach(1));

        // Where a face folds back, the nearest sample may be on the wrong side of the fold.
        _starts = _samples.All(sample => sample.Normal.Dot(_samples[Grid * Grid / 2].Normal) > 0.5) ? 1 : StartsOnFold;

        double Reach(int axis) => Math.Max(1.3, Math.Pow(NoiseGrowth, 1.0 / Math.Max(1, patch.Degree(axis))));

        static double Spread(Interval range, int k) => range.Lo + (k + 0.5) / Grid * range.Width;
    }

    public Patch Patch { get; }

    public Box2 Domain { get; }

    /// <summary>About its radius.</summary>
    public double Size { get; }

    /// <summary>A range of a parameter over which the patch has no room to wiggle.</summary>
    public double CalmWidth(int axis) => 2.1 / Math.Max(4, Patch.Degree(axis));

    /// <summary>The points that whole sides lie within snap of.</summary>
    public IEnumerable<Point3> Poles => _poles.OfType<Point3>();

    /// <summary>
    /// The faces of a patch: more than one where a line inside it is one point, as on a spindle torus, or where it closes on
    /// itself. A junction has only one place on a face.
    /// </summary>
    public static Face[] Of(Patch patch, double snap)
    {
        var whole = new Face(patch, new FaceMap(patch), Box2.Square, snap);
        (Interval[] columns, Interval[] rows) = (whole.Strips(0), whole.Strips(1));
        return columns.Length * rows.Length == 1
            ? [whole]
            : [.. columns.SelectMany(x => rows.Select(y => new Face(patch, whole._map, new Box2(x, y), snap)))];
    }

    public Foot At(double x, double y) => _map.At(x, y, out _);

    /// <summary>The point of the line on which one parameter is fixed.</summary>
    public Foot OnLine(int fixedAxis, double level, double along) => fixedAxis == 0 ? At(level, along) : At(along, level);

    public Foot Move(in Foot from, Point3 move) => from.Toward(move) is var (x, y) ? At(from.X + x, from.Y + y) : default;

    /// <summary>The point of the face whose parameters are nearest to those of a foot.</summary>
    public Foot Clamp(in Foot foot) =>
        At(Math.Clamp(foot.X, Domain.X.Lo, Domain.X.Hi), Math.Clamp(foot.Y, Domain.Y.Lo, Domain.Y.Hi));

    public bool IsPole(Side side) => _poles[(int)side] is not null;

    public VertexKinds KindsOn(Side side) => IsPole(side) ? VertexKinds.Irregular
        : Math.Abs(Domain.Level(side)) == 1 ? Patch.Border(side).Kinds
        : VertexKinds.None;

    /// <summary>About how far inside a side a foot lies, in space. It is negative beyond that side.</summary>
    public double Inset(in Foot foot, Side side) =>
        (side.IsHigh() ? -1 : 1) * (foot[side.FixedAxis()] - Domain.Level(side)) * foot.Tangent(side.FixedAxis()).Length;

    public double Inset(in Foot foot) => Math.Min(
        Math.Min(Inset(foot, Side.Left), Inset(foot, Side.Right)), Math.Min(Inset(foot, Side.Bottom), Inset(foot, Side.Top)));

    /// <summary>The nearest point of the face, border included.</summary>
    public Foot Nearest(Point3 target)
    {
        Span<double> distances = stackalloc double[_samples.Length];
        Span<int> order = stackalloc int[_samples.Length];
        for (int k = 0; k < _samples.Length; k++)
            (distances[k], order[k]) = (_samples[k].Point.DistanceTo(target), k);
        distances.Sort(order);
        Foot best = Nearest(target, _samples[order[0]]);
        for (int k = 1; k < _starts && best.Point.DistanceTo(target) > _snap; k++)
        {
            Foot foot = Nearest(target, _samples[order[k]]);
            best = foot.Point.DistanceTo(target) < best.Point.DistanceTo(target) ? foot : best;
        }

        return best;
    }

    /// <summary>The same by descent from a foot nearby, which also settles the parameter that a pole leaves open.</summary>
    public Foot Nearest(Point3 target, in Foot start)
    {
        Descend(target, start, Domain, out Foot foot);
        return foot;
    }

    /// <summary>The foot of the perpendicular on the patch as continued a little past its border, if there is one.</summary>
    public bool TryProject(Point3 target, in Foot start, out Foot foot) =>
        Descend(target, start, new Box2(new Interval(-_reachX, _reachX), new Interval(-_reachY, _reachY)), out foot)
        && Math.Abs(foot.X) < _reachX && Math.Abs(foot.Y) < _reachY;

    /// <summary>The foot of a point that is within snap of the face.</summary>
    public Foot? Holding(Point3 point) =>
        !Patch.Box.IsApartFrom(Box3.Around(point, _snap)) && Nearest(point) is var foot && foot.Point.DistanceTo(point) <= _snap
            ? foot
            : null;

    /// <summary>Newton's method on the squared distance, kept inside a box.</summary>
    private bool Descend(Point3 target, in Foot start, in Box2 box, out Foot foot)
    {
        foot = _map.At(Math.Clamp(start.X, box.X.Lo, box.X.Hi), Math.Clamp(start.Y, box.Y.Lo, box.Y.Hi), out var bends);
        double still = 64 * _snap * _snap, rounding = 8 * Rounding.Unit * (target.Magnitude + Size);

        // Steps toward a pole would turn the parameter around it at random, and tear the path that the start belongs to.
        bool isFreeX = IsPoleAt(Side.Bottom, target) || IsPoleAt(Side.Top, target);
        bool isFreeY = IsPoleAt(Side.Left, target) || IsPoleAt(Side.Right, target);
        if (isFreeX && isFreeY) // Two neighbouring sides are that point, and one parameter has to lead there.
            isFreeX = isFreeY = false;
        for (int step = 0; step < NewtonSteps; step++)
        {
            Point3 miss = target - foot.Point;
            double p = foot.Dx.Dot(miss), q = foot.Dy.Dot(miss);
            double a = foot.Dx.Dot(foot.Dx), b = foot.Dx.Dot(foot.Dy), c = foot.Dy.Dot(foot.Dy);
            bool holdsX = isFreeX || a <= still || Pushes(foot.X, p, box.X);
            bool holdsY = isFreeY || c <= still || Pushes(foot.Y, q, box.Y);
            double speedX = Math.Sqrt(a), speedY = Math.Sqrt(c);

            // Far from the surface its curvature may make the true Hessian useless; the first-order one always descends.
            double fullA = a - miss.Dot(bends.Xx), fullB = b - miss.Dot(bends.Xy), fullC = c - miss.Dot(bends.Yy);
            if (fullA > 0.1 * a && fullA * fullC - fullB * fullB > 0.1 * (a * c - b * b))
                (a, b, c) = (fullA, fullB, fullC);
            double det = a * c - b * b;
            if (!holdsX && !holdsY)
                (holdsX, holdsY) = (Pushes(foot.X, c * p - b * q, box.X), Pushes(foot.Y, a * q - b * p, box.Y));
            (double dx, double dy) = holdsX || holdsY || !(det > 0)
                ? (holdsX ? 0 : p / a, holdsY ? 0 : q / c)
                : ((c * p - b * q) / det, (a * q - b * p) / det);
            if (!double.IsFinite(dx + dy))
                return false;
            Box2 room = step < WarySteps ? ShortOfPoles(box, foot, target) : box;
            foot = _map.At(Advance(foot.X, dx, room.X), Advance(foot.Y, dy, room.Y), out bends);
            if (Math.Abs(dx) + Math.Abs(dy) < 1e-8 || Math.Abs(dx) * speedX + Math.Abs(dy) * speedY < rounding)
                return true;
        }

        return false;

        static bool Pushes(double at, double way, Interval range) => (at <= range.Lo && way < 0) || (at >= range.Hi && way > 0);

        static double Advance(double at, double step, Interval range) =>
            Math.Clamp(at + Math.Clamp(step, -0.6, 0.6), range.Lo, range.Hi);
    }

    private bool IsPoleAt(Side side, Point3 point) => _poles[(int)side] is { } pole && pole.DistanceTo(point) <= _snap;

    /// <summary>A descent that lands on a pole cannot turn toward its target any more, so at first it only comes near.</summary>
    private Box2 ShortOfPoles(Box2 box, in Foot foot, Point3 target)
    {
        foreach (Side side in Sides.All)
        {
            if (_poles[(int)side] is not { } pole || box.Level(side) != Domain.Level(side)
                || pole.DistanceTo(target) <= 8 * _snap)
                continue;
            (int axis, double level) = (side.FixedAxis(), box.Level(side) + (foot[side.FixedAxis()] - box.Level(side)) / 16);
            box = box.With(axis, side.IsHigh() ? new Interval(box[axis].Lo, level) : new Interval(level, box[axis].Hi));
        }

        return box;
    }

    private Point3? Collapse(int fixedAxis, double level)
    {
        Interval range = Domain[1 - fixedAxis];
        Point3 middle = OnLine(fixedAxis, level, range.Mid).Point;
        foreach (double share in (ReadOnlySpan<double>)[0, 0.21, 0.77, 1])
        {
            if (OnLine(fixedAxis, level, range.Lo + share * range.Width).Point.DistanceTo(middle) > _snap)
                return null;
        }

        return middle;
    }

    private Interval[] Strips(int axis)
    {
        double[] pinches = [.. Pinches(axis)];
        double[] cuts = pinches.Length == 0 && Closes(axis) ? [-1, DullLevel, 1] : [-1, .. pinches, 1];
        return [.. cuts.Zip(cuts[1..], (lo, hi) => new Interval(lo, hi))];
    }

    /// <summary>Whether a line along an axis, one of the two sides or the middle one, is a loop.</summary>
    /// <remarks>A line that folds back on itself has no area. A cut beside the fold would be taken for the end of it.</remarks>
    private bool Closes(int axis)
    {
        const int Steps = 32;
        const double LeastArea = 0.01;
        foreach (double level in (ReadOnlySpan<double>)[-1, 0, 1])
        {
            (Point3 start, Point3 area, double length) = (OnLine(axis, -1, level).Point, default, 0);
            if (start.DistanceTo(OnLine(axis, 1, level).Point) > 2 * _snap || Collapse(1 - axis, level) is not null)
                continue;
            for (int k = 0; k < Steps; k++)
            {
                Foot foot = OnLine(axis, (2.0 * k + 1) / Steps - 1, level);
                (area, length) = (area + (foot.Point - start).Cross(foot.Tangent(axis)), length + foot.Tangent(axis).Length);
            }

            if (area.Length * Steps / 2 > LeastArea * length * length)
                return true;
        }

        return false;
    }

    /// <summary>The levels of the inner lines that are one point, in order. A chord across the patch vanishes there.</summary>
    private IEnumerable<double> Pinches(int axis)
    {
        const double Half = 1.0 / 8, Overlap = 1.2 * Half;
        List<Zero> pinches = [];
        for (double middle = Half - 1; middle < 1; middle += 2 * Half)
        {
            (Point3 low, Point3 high) = (Chord(middle - Overlap), Chord(middle + Overlap));
            Point3 longer = low.Length > high.Length ? low : high;
            if (Chord(middle).Length > 0.6 * longer.Length)
                continue;
            double[] values = [.. Chebyshev.FitNodes.Select(node => Chord(middle + Overlap * node).Dot(longer.Unit()))];
            foreach (Zero zero in LineJet.Fit(values, _snap, _snap / 16)?.Zeros(_snap) ?? [])
            {
                (double level, double blur) = (middle + Overlap * zero.At, Overlap * zero.Blur);
                if (Math.Abs(level) < 1 - 4 * blur && Collapse(axis, level) is not null
                    && !pinches.Exists(other => Math.Abs(other.At - level) <= 4 * other.Blur))
                {
                    pinches.Add(zero with { At = level, Blur = blur });
                }
            }
        }

        return pinches.Select(pinch => pinch.At).Order();

        Point3 Chord(double level) => OnLine(axis, level, 0.5).Point - OnLine(axis, level, -0.5).Point;
    }
}
