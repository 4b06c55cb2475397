namespace Ssi.Implicit;

/// <summary>Finds, by intervals, a box that holds all solutions of two equations at which no condition is negative.</summary>
internal sealed class CurveRegion(Budget budget)
{
    /// <summary>
    /// Eight parts to an axis do for quadrics. Rounding errors grow with the cube's size to the degree, so others get 16.
    /// </summary>
    private const int QuadricHullDepth = 9, HullDepth = 12;

    /// <summary>Directions are told apart down to about a thousandth.</summary>
    private const int DirectionDepth = 22;

    private const int MaxBoxes = 4000;

    private readonly List<SpaceSeries> _series = [];
    private readonly SpaceSeries _local = new(), _about = new();
    private readonly LocalPair _pair = new();
    private int _count, _boxesLeft;
    private Box3? _hull;
    private double _nearness;

    /// <summary>Tries to prove that no solution is far away. The result is infinite if that fails.</summary>
    /// <param name="functions">The two equations, and then the conditions.</param>
    /// <remarks>
    /// A point at the distance 1/w from a centre, in the largest coordinate, is center + u/w with u on a face of the cube. There
    /// w^degree times a function is a polynomial in w and two coordinates of u, and it is examined for all w from 0 up.
    /// </remarks>
    public Box3 Reach(List<SpaceFunction> functions)
    {
        Point3 center = RoundedFunction.Of(functions[0].Degree > 1 ? functions[0] : functions[1]).Center;
        (_nearness, _boxesLeft) = (1, MaxBoxes);
        for (int face = 0; face < 6; face++)
        {
            Prepare(functions.Count);
            for (int i = 0; i < _count; i++)
                SetAtInfinity(_series[i], functions[i], center, face / 2, face % 2 == 0);
            _pair.Load(_series[0], _series[1]);
            if (!TryExcludeFar(Cube.Domain, face / 2, 0))
                return Box3.Entire;
        }

        return Box3.Around(center, 1 / _nearness);
    }

    /// <summary>
    /// Shrinks a box that holds the curve until a cube around it is not much too large. Null proves that there is no curve.
    /// </summary>
    public Box3? Tighten(List<SpaceFunction> functions, Box3 region)
    {
        for (double before = double.PositiveInfinity; Cube.Around(region) is var cube && cube.Radius < 0.7 * before;
            before = cube.Radius)
        {
            Prepare(functions.Count);
            for (int i = 0; i < _count; i++)
                cube.Expand(functions[i], _series[i]);
            _pair.Load(_series[0], _series[1]);
            _hull = null;
            Gather(Cube.Domain, Math.Max(functions[0].Degree, functions[1].Degree) <= 2 ? QuadricHullDepth : HullDepth);
            if (_hull is not { } hull || cube.ToSpace(hull).IsApartFrom(region))
                return null;
            region = region.Meet(cube.ToSpace(hull));
        }

        return region;
    }

    private void Prepare(int count)
    {
        for (_count = count; _series.Count < count;)
            _series.Add(new SpaceSeries());
    }

    /// <summary>Writes the function on one face, with w in the place of that face's axis.</summary>
    private void SetAtInfinity(SpaceSeries target, SpaceFunction function, Point3 center, int axis, bool negative)
    {
        int degree = function.Expand(center, 1, _about).Degree;
        target.Clear(degree, _about.Error);
        for (int i = 0; i <= degree; i++)
        {
            for (int j = 0; i + j <= degree; j++)
            {
                for (int k = 0, w = degree - i - j; w >= 0; k++, w--)
                {
                    bool flips = negative && (axis == 0 ? i : axis == 1 ? j : k) % 2 == 1;
                    target[axis == 0 ? w : i, axis == 1 ? w : j, axis == 2 ? w : k] = flips ? -_about[i, j, k] : _about[i, j, k];
                }
            }
        }
    }

    private bool IsExcluded(in Box4 box)
    {
        budget.Spend(_pair.Cost);
        for (int i = 2; i < _count; i++)
        {
            if (_local.SetExpansion(_series[i], box).Range().IsNegative)
                return true;
        }

        return !_pair.MayHaveSolution(box);
    }

    private void Gather(in Box4 cell, int cutsLeft)
    {
        Box3 box = Cube.ToBox3(cell);
        if ((_hull is { } hull && hull.X.Contains(box.X) && hull.Y.Contains(box.Y) && hull.Z.Contains(box.Z)) || IsExcluded(cell))
            return;
        if (cutsLeft == 0)
        {
            _hull = _hull?.Hull(box) ?? box;
            return;
        }

        Gather(Half(cell, cutsLeft % 3, high: false), cutsLeft - 1);
        Gather(Half(cell, cutsLeft % 3, high: true), cutsLeft - 1);
    }

    private bool TryExcludeFar(in Box4 directions, int axis, int depth)
    {
        if (--_boxesLeft < 0)
            return false;
        if (IsExcluded(directions.With(axis, new Interval(0, _nearness))))
            return true;
        if (depth >= 4 && IsExcluded(directions.With(axis, 0)))
        {
            _nearness /= 4;
            return TryExcludeFar(directions, axis, depth);
        }

        int cut = (axis + 1 + depth % 2) % 3;
        return depth < DirectionDepth
            && TryExcludeFar(Half(directions, cut, high: false), axis, depth + 1)
            && TryExcludeFar(Half(directions, cut, high: true), axis, depth + 1);
    }

    private static Box4 Half(in Box4 box, int axis, bool high) =>
        box.With(axis, high ? new Interval(box[axis].Mid, box[axis].Hi) : new Interval(box[axis].Lo, box[axis].Mid));
}
