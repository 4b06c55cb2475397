namespace Ssi.Exact;

/// <summary>
/// Covers a <see cref="MonotoneRun"/> with tubes, from an inner point to one of its ends. In the frame of that end both
/// coordinates move steadily to zero, so either can be the parameter of a <see cref="Fence"/>, and what is left at any time lies
/// in a known box. Once the image of that is small enough, the last tube takes it into its radius.
/// </summary>
internal sealed class RunMarch(MonotoneRun run, LocalFrame frame, EndImage image, Box2 start, double goal, CurveGraph graph)
{
    /// <summary>
    /// Tubes resolve the run to this share of its size even where the tolerance is wider, so tiny loops keep their shape.
    /// </summary>
    private const double Detail = 1.0 / 1024;

    /// <summary>
    /// If steps this many levels shorter than the last still fail in doubles, rounding is taken to be the cause.
    /// </summary>
    private const int RoundedLevels = 12;

    /// <summary>A step at this level is a few units in the last place long.</summary>
    private const int ShortestLevel = 48;

    /// <summary>Tubes shrink geometrically, so more than this many show steps that creep up to where doubles give out.</summary>
    private const int MostTubes = 300;

    private readonly double _finest = Detail * Math.Max(start.X.Magnitude, start.Y.Magnitude);

    /// <summary>Encloses the point that the tubes have reached, in local coordinates.</summary>
    private Box2 _here = start;

    /// <summary>The last step went all the way (0), most of it (1), or 2^(1 − level) of it.</summary>
    private int _level;

    /// <summary>|dy/dx| at the end of the last model. Among close branches that is a better guess than the gradient.</summary>
    private double? _steepness;

    private bool IsStraight => run.DirectionV == 0 || run.Factor.DegreeV == 0;

    /// <summary>False means that doubles cannot hold the tubes; some may have been added.</summary>
    public bool TryCover()
    {
        // Nothing stands in the way of a fence at a smooth end, and a model that goes nearer joins the next one better.
        double reach = Math.Min(image.Reach(goal / 4), _finest) * (EndsSmoothly() ? Detail : 1);
        for (int tubes = 0; tubes < MostTubes; tubes++)
        {
            int axis = ChooseAxis(reach);
            if (!TryAdvance(axis, reach) && !TryAdvance(axis = 1 - axis, reach))
                return false;
            bool narrowed = TryNarrow(axis);
            if (_here[axis].Magnitude <= reach && TryFinish(axis))
                return true;
            if (!narrowed)
                _here = _here.With(1 - axis, Exactly(axis, _here[axis].Lo));
            reach = Math.Min(reach, Math.Max(_here.X.Magnitude, _here.Y.Magnitude) / 2);
        }

        return false;
    }

    /// <summary>The parametrization of the last tube can run through the remainder while its model hardly moves.</summary>
    private bool TryFinish(int axis)
    {
        ref Tube last = ref graph.Tubes[^1];
        double radius = Rounding.Up(last.Radius + image.Remainder(_here, () => frame.On(run, axis, _here[axis].Lo), goal / 2));
        if (!(radius <= goal))
            return false;
        Box2 rest = _here.Hull(frame.Point);
        (last.Radius, last.First.Radius) = (radius, Rounding.Up(last.First.Radius + Math.Max(rest.X.Width, rest.Y.Width)));
        return true;
    }

    /// <summary>A guess at whether the end is a smooth point on the scale of the tolerance.</summary>
    public bool EndsSmoothly() =>
        IsStraight || (frame.Expand(run.Factor).At(0, 0) is var f && Math.Abs(f.Dx) + Math.Abs(f.Dy) > 1e-9);

    /// <summary>The axis along which the run is clearly flatter here, or else the one along which more of it is left.</summary>
    private int ChooseAxis(double reach)
    {
        (double x, double y) = (_here.X.Mignitude, _here.Y.Mignitude);
        if (IsStraight || Math.Min(x, y) <= reach)
            return x >= y ? 0 : 1;
        if (_steepness is null && frame.Expand(run.Factor).At(_here.X.Mid, _here.Y.Mid) is var f)
            _steepness = Math.Abs(f.Dx / f.Dy);
        return _steepness > 2 ? 1 : _steepness < 0.5 ? 0 : x >= y ? 0 : 1;
    }

    private bool TryAdvance(int axis, double reach)
    {
        int first = Math.Max(_level - 1, 0);
        if (TrySteps(first + RoundedLevels, exact: false) || TrySteps(ShortestLevel, exact: true))
            return true;
        _level = 0;
        return false;

        bool TrySteps(int limit, bool exact)
        {
            for (_level = first; _level < limit; _level += 1 + (_level - first) / 4)
            {
                if (TryStep(axis, reach, exact))
                    return true;
            }

            return false;
        }
    }

    private bool TryStep(int axis, double reach, bool exact)
    {
        Budget.Charge(5000);
        Interval x = _here[axis], y = _here[1 - axis];
        double from = x.IsPositive ? x.Hi : x.Lo;
        double last = Math.Min(reach / Math.Max(x.Magnitude, y.Magnitude) / 4, 0.125);
        double to = from * (_level == 0 ? last : _level == 1 ? 0.125 : 1 - Math.ScaleB(1, 1 - _level));

        // The run passes every x strictly between the present point and its end.
        if (!(Math.Abs(to) < x.Mignitude && Math.Abs(to) > frame.Point[axis].Magnitude))
            return false;
        Model line = Model.Line(from, to), center = IsStraight ? Model.Line(y.Mid, y.Mid) : Guess(axis, from, to, exact);
        double room = axis == 0 ? image.Fit(axis, line, center, goal / 4) : image.Fit(axis, center, line, goal / 4);
        if (!(room > 0))
            return false;
        (double radius, Interval exit) = (y.Radius, y);
        if (!IsStraight)
        {
            LocalPolynomial f = frame.Expand(run.Factor).Along(axis);
            if (FenceSearch.Find(f, from, to, center, x, y, Math.Min(room, _finest), exact) is not { } fence)
                return false;
            (radius, exit) = (fence.Radius(x.Width), fence.Exit);
        }

        // The line's own coefficients were rounded.
        if (!image.TryAdd(Rounding.Up(x.Width + 4 * Rounding.Unit * Math.Abs(from)), radius, goal / 2, graph))
            return false;
        _here = _here.With(axis, to).With(1 - axis, exit);
        _steepness = Math.Abs(axis == 0 ? BranchGuess.EndSlope(center) / line[1] : line[1] / BranchGuess.EndSlope(center));
        return true;
    }

    private Model Guess(int axis, double from, double to, bool exact)
    {
        (Interval x, double y) = (_here[axis], _here[1 - axis].Mid);
        return exact
            ? BranchGuess.Through(from, to, node => Math.Abs(node) < x.Mignitude ? Exactly(axis, node).Mid : y)
            : BranchGuess.Follow(frame.Expand(run.Factor).Along(axis), x.Mid, y, to);
    }

    /// <summary>Encloses the other coordinate of the run where one has a value.</summary>
    private Interval Exactly(int axis, double value) => frame.Offset(frame.On(run, axis, value))[1 - axis];

    /// <summary>Makes the enclosure after a step much narrower than the next fence, whichever axis that takes.</summary>
    private bool TryNarrow(int axis)
    {
        if (IsStraight)
            return true;
        Interval wide = _here[1 - axis];
        _here = _here.With(1 - axis, frame.Expand(run.Factor).Along(axis).Narrow(_here[axis].Lo, wide));
        return _here[1 - axis].Width < wide.Width / 16;
    }
}
