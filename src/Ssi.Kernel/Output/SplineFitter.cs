using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ssi.Output;

/// <summary>Makes the C1 cubic B-spline of an edge from its tubes.</summary>
/// <remarks>
/// Each tube is cut into even pieces, and each piece replaced by the cubic with its end points and velocities, which is within
/// h⁴/384·max|c⁗| of it. With double knots, the B-spline's control points are the two inner Bézier points of each cubic, and
/// the end that two cubics share is the point between their neighbours that the knot spacing picks. Inside a tube that is the
/// right one. At a joint of tubes it is a little off, and moving a Bézier point moves a cubic by no more than that.
/// </remarks>
internal sealed class SplineFitter
{
    /// <summary>The shares of the tolerance for the cubics and for the joints. Tubes and rounding have the rest.</summary>
    private const double CubicShare = 0.7, JointShare = 0.16;

    private const int MaxPieces = 1 << 16;

    private readonly List<Plan> _plans = [];
    private double[] _handles = new double[6 * 64];

    public void Fit(ReadOnlySpan<Tube> tubes, ReadOnlySpan<int> order, Point3 from, Point3 to, double tolerance, Spline spline)
    {
        CollectionsMarshal.SetCount(_plans, order.Length);
        Span<Plan> plans = CollectionsMarshal.AsSpan(_plans);
        int total = 0;
        for (int i = 0; i < plans.Length; i++)
        {
            plans[i] = new Plan(tubes[order[i]], tolerance);
            if (i > 0)
                SmoothJoint(ref plans[i - 1], ref plans[i], tolerance);
        }

        foreach (ref readonly Plan plan in plans)
            total += plan.Pieces;
        CollectionsMarshal.SetCount(spline.PointList, 2 * total + 2);
        CollectionsMarshal.SetCount(spline.KnotList, 2 * total + 6);
        Span<Point3> points = CollectionsMarshal.AsSpan(spline.PointList);
        Span<double> knots = CollectionsMarshal.AsSpan(spline.KnotList);
        (points[0], points[^1]) = (from, to);
        knots[..4].Clear();
        double step = 3 * Handle(plans[0].StartVelocity, plans[0].Pieces, tolerance);
        double shiftAtStart = from.DistanceTo(plans[0].Start);
        double bound = 0;
        for (int i = 0, done = 0; i < plans.Length; i++)
        {
            ref readonly Plan plan = ref plans[i];
            WritePoints(tubes[order[i]], plan.Pieces, points.Slice(2 * done + 1, 2 * plan.Pieces));
            double start = knots[2 * done + 3], end = start + plan.Pieces * step;
            for (int k = 1; k <= plan.Pieces; k++)
                knots[2 * (done + k) + 2] = knots[2 * (done + k) + 3] = start + k * step;
            done += plan.Pieces;
            (double nextStep, double shiftAtEnd) = (step, to.DistanceTo(plan.End));
            if (i + 1 < plans.Length)
            {
                nextStep = Math.Max(step * StepRatio(plan, plans[i + 1], tolerance), 1e-13 * end);
                shiftAtEnd = JointShift(plan, plans[i + 1], nextStep / step, end / Math.Min(step, nextStep));
            }

            // Rounding the knots changes a ratio of steps by at most 8u·end/step.
            double shiftInside = plan.LongestHandle * 16 * Rounding.Unit * end / step;
            bound = Math.Max(bound, plan.Error + Math.Max(shiftInside, Math.Max(shiftAtStart, shiftAtEnd)));
            (step, shiftAtStart) = (nextStep, shiftAtEnd);
        }

        knots[^2] = knots[^1] = knots[^3];
        spline.ErrorBound = Rounding.Up(bound);
    }

    /// <summary>Shortens the pieces beside a joint until the turn between the two models there does little harm.</summary>
    private static void SmoothJoint(ref Plan before, ref Plan after, double tolerance)
    {
        while (Math.Max(before.Pieces, after.Pieces) < MaxPieces
            && JointShift(before, after, StepRatio(before, after, tolerance), 0) > JointShare * tolerance + before.End.DistanceTo(
                after.Start))
        {
            ref Plan shorter = ref StepRatio(before, after, tolerance) > 1 ? ref before : ref after;
            shorter.Pieces *= 2;
        }
    }

    /// <summary>The ratio of knot steps that puts the shared end where the two handles meet.</summary>
    private static double StepRatio(in Plan before, in Plan after, double tolerance) =>
        Handle(after.StartVelocity, after.Pieces, tolerance) / Handle(before.EndVelocity, before.Pieces, tolerance);

    /// <summary>The length of a Bézier handle, kept above zero for the sake of the knots.</summary>
    private static double Handle(Point3 velocity, int pieces, double tolerance) =>
        velocity.Length * 2 / (3 * pieces) + tolerance / 4096;

    /// <summary>How far the shared end lies from the ends of both models.</summary>
    private static double JointShift(in Plan before, in Plan after, double ratio, double knotOverStep)
    {
        Point3 gap = after.Start - before.End;
        Point3 back = -2.0 / (3 * before.Pieces) * before.EndVelocity;
        Point3 ahead = gap + 2.0 / (3 * after.Pieces) * after.StartVelocity;
        Point3 shared = back + 1 / (1 + ratio) * (ahead - back);
        double rounding = 16 * Rounding.Unit * (1 + knotOverStep * Math.Min(ratio, 1 / ratio)) * (back.Length + ahead.Length);
        return Math.Max(shared.Length, shared.DistanceTo(gap)) + rounding + 2 * Math.Max(before.Bounds.Noise, after.Bounds.Noise);
    }

    private void WritePoints(in Tube tube, int pieces, Span<Point3> points)
    {
        int width = Wide.Pad(pieces + 1);
        if (_handles.Length < 6 * width)
            _handles = new double[12 * width];
        var loop = new HandleLoop
        {
            X = ref tube.X[0],
            Y = ref tube.Y[0],
            Z = ref tube.Z[0],
            Handles = ref _handles[0],
            Pieces = pieces,
            Width = (nuint)width,
        };
        Wide.Run(ref loop);
        ReadOnlySpan<double> h = _handles;
        for (int k = 0; k < pieces; k++)
        {
            points[2 * k] = new Point3(h[k], h[width + k], h[2 * width + k]);
            points[2 * k + 1] = new Point3(h[3 * width + k + 1], h[4 * width + k + 1], h[5 * width + k + 1]);
        }
    }

    /// <summary>How one tube is cut, and its ends.</summary>
    private struct Plan
    {
        public readonly TubeBounds Bounds;
        public readonly Point3 Start, End, StartVelocity, EndVelocity;
        public int Pieces;
        private readonly double _radius;

        public Plan(in Tube tube, double tolerance)
        {
            (Bounds, _radius) = (tube.Measure(), tube.Radius);
            (Start, StartVelocity, End, EndVelocity) = tube.Ends();
            double pieces = 2 * Math.Sqrt(Math.Sqrt(Bounds.Fourth / (384 * CubicShare * tolerance)));
            Pieces = pieces < MaxPieces ? (int)pieces + 1 : MaxPieces;
        }

        public readonly double LongestHandle => (StartVelocity.Length + 2 * Bounds.Second + Bounds.Noise) * 2 / (3 * Pieces);

        /// <summary>The distance of the cubics, with their Bézier points as computed, from the true arc.</summary>
        public readonly double Error => _radius + Bounds.Fourth / (24.0 * Pieces * Pieces * Pieces * Pieces) + 3 * Bounds.Noise;
    }

    /// <summary>The handles ahead of and behind each cut, by the recurrence of <see cref="Tube.At"/> in lanes.</summary>
    private ref struct HandleLoop : ILaneLoop
    {
        public ref readonly double X, Y, Z;
        public ref double Handles;
        public int Pieces;
        public nuint Width;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            T step = T.Broadcast(2.0 / Pieces), third = T.Broadcast(2.0 / (3 * Pieces)), one = T.Broadcast(1);
            ref double xs = ref Unsafe.AsRef(in X), ys = ref Unsafe.AsRef(in Y), zs = ref Unsafe.AsRef(in Z);
            for (nuint i = 0; i <= (nuint)Pieces; i += (nuint)T.Count)
            {
                T current = T.MultiplyAdd(Wide.Index<T>() + T.Broadcast((int)i), step, -one), twice = current + current;
                T previous = one, previousSlope = default, slope = one;
                T x = default, y = default, z = default, dx = default, dy = default, dz = default;
                for (nuint k = 1; k < Chebyshev.Order; k++)
                {
                    T a = T.Broadcast(Unsafe.Add(ref xs, k));
                    T b = T.Broadcast(Unsafe.Add(ref ys, k));
                    T c = T.Broadcast(Unsafe.Add(ref zs, k));
                    (x, y, z) = (T.MultiplyAdd(a, current, x), T.MultiplyAdd(b, current, y), T.MultiplyAdd(c, current, z));
                    (dx, dy, dz) = (T.MultiplyAdd(a, slope, dx), T.MultiplyAdd(b, slope, dy), T.MultiplyAdd(c, slope, dz));
                    (previousSlope, slope) = (slope, T.MultiplyAdd(twice, slope, current + current - previousSlope));
                    (previous, current) = (current, T.MultiplyAdd(twice, current, -previous));
                }

                Store(x + T.Broadcast(xs), dx * third, i);
                Store(y + T.Broadcast(ys), dy * third, Width + i);
                Store(z + T.Broadcast(zs), dz * third, 2 * Width + i);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly void Store<T>(T point, T handle, nuint at) where T : unmanaged, ILanes<T>
        {
            (point + handle).Store(ref Handles, at);
            (point - handle).Store(ref Handles, 3 * Width + at);
        }
    }
}
