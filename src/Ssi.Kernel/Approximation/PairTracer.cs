using System.Runtime.CompilerServices;
using Ssi.Subdivision;

namespace Ssi.Approximation;

/// <summary>Traces an arc of the curve A(p) = B(q) of two patches.</summary>
internal sealed class PairTracer(Budget budget) : ArcTracer(budget)
{
    private const int Order = Chebyshev.Order;

    /// <summary>The box in which a tube is proved reaches this far past its model.</summary>
    private const double Padding = 1e-5;

    /// <summary>For one patch: the value and two derivatives of X, Y, Z and W at the nodes.</summary>
    private const int JetSize = 12 * Order;

    private readonly ModelPath[] _paths = [new(), new()];
    private readonly PathImage[] _images = [new(), new()];
    private readonly double[] _parameters = new double[4 * Order], _jets = new double[2 * JetSize];
    private PatchPair _pair;

    protected override long Cost => 3000 + 100 * (_pair.A.Degree(0) * _pair.A.Degree(1) + _pair.B.Degree(0) * _pair.B.Degree(1));

    public void Load(PatchPair pair) => _pair = pair;

    /// <remarks>
    /// Take a box around the models on which the Jacobian is regular for this base. Over each value of the base it holds at most
    /// one point of the curve, and by the interval Newton theorem it holds one, no farther from the model than the Jacobian's
    /// inverse takes the residual. These points form a continuous branch, and an arc that starts in the box is that branch.
    /// </remarks>
    protected override double TryTube(int axis, in BaseRange range, in Box4 guide, CurveGraph graph, ref Box4 start)
    {
        if (!TryFit(axis, range, start, guide))
            return double.PositiveInfinity;
        Box4 box = default;
        for (int side = 0; side < 2; side++)
            _paths[side].Prepare();
        for (int k = 0; k < 4; k++)
        {
            box[k] = _paths[k / 2].Range(k % 2) + Interval.Around(0, Padding);
            if (!box[k].Contains(start[k]))
                return double.PositiveInfinity;
        }

        (TangentBoxes a, TangentBoxes b) = (TangentBoxes.Of(_pair.A, box.On(0)), TangentBoxes.Of(_pair.B, box.On(1)));
        var jacobian = new PairJacobian(in a, in b);
        if (!(jacobian.Minor(axis).Mignitude > 0))
            return double.PositiveInfinity;
        Box4 offsets = jacobian.Solve(axis, Box3.Around(default, Residual()));
        Span<double> reach = [0, 0];
        for (int k = 0; k < 4; k++)
            reach[k / 2] = Math.Max(reach[k / 2], Rounding.Up(offsets[k].Magnitude + range.Drift(Model(k))));
        if (IsStrained)
            _images[0].Sharpen(_pair.A, _paths[0]);
        double excess = Math.Max(_images[0].Radius(reach[0]) / Allowed, 2 * Math.Max(reach[0], reach[1]) / Padding);
        if (excess <= 1)
        {
            ref Tube tube = ref graph.AddTube();
            _images[0].CopyTo(ref tube, reach[0]);
            _paths[0].CopyTo(ref tube.First, _pair.A, reach[0]);
            _paths[1].CopyTo(ref tube.Second, _pair.B, reach[1]);
            for (int k = 0; k < 4; k++)
                start[k] = EndOf(Model(k), reach[k / 2]);
        }

        return excess;
    }

    private Span<double> Model(int axis) => _paths[axis / 2].Model(axis % 2);

    private Span<double> Nodes(int axis) => _parameters.AsSpan(axis * Order, Order);

    /// <summary>
    /// A bound on each coordinate of A − B along the models: each is near a model of its image, and those are subtracted.
    /// </summary>
    [SkipLocalsInit]
    private double Residual()
    {
        _images[0].Fit(_pair.A, _paths[0]);
        _images[1].Fit(_pair.B, _paths[1]);
        Span<double> difference = stackalloc double[Order];
        Point3 offset = _pair.A.Origin - _pair.B.Origin;
        double apart = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            Rows.Subtract(_images[0].Model(axis), _images[1].Model(axis), difference);
            difference[0] += offset[axis];
            apart = Math.Max(apart, Rows.AbsSum(difference));
        }

        double rounding = 2 * Rounding.Unit * (offset.Magnitude + _images[0].Size + _images[1].Size);
        return Rounding.Up(apart + rounding + _images[0].Error(0) + _images[1].Error(0));
    }

    private bool TryFit(int axis, in BaseRange range, in Box4 start, in Box4 guide)
    {
        Rows.Affine(Chebyshev.FitNodes, range.Half, range.Middle, Nodes(axis));
        (_, Point3 ax, Point3 ay) = _pair.A.LocalAt(start[0].Mid, start[1].Mid);
        (_, Point3 bx, Point3 by) = _pair.B.LocalAt(start[2].Mid, start[3].Mid);
        (Point3 normalA, Point3 normalB) = (ax.Cross(ay), bx.Cross(by));
        ReadOnlySpan<double> tangent = [ay.Dot(normalB), -ax.Dot(normalB), -by.Dot(normalA), bx.Dot(normalA)];
        for (int k = 0; k < 4; k++)
        {
            if (k != axis)
                Guess(Nodes(axis), start[axis].Mid, start[k].Mid, tangent[k] / tangent[axis], guide[axis].Mid, guide[k].Mid,
                    Nodes(k));
        }

        int own = axis / 2;
        for (var newton = new NewtonProgress(Radius / _pair.A.MapMajorant.Norm); newton.MayGoOn;)
        {
            EvaluateJets(0);
            EvaluateJets(1);
            var loop = new NewtonLoop
            {
                Own = ref _jets[own * JetSize],
                Other = ref _jets[(1 - own) * JetSize],
                Unknown = ref Nodes(axis ^ 1)[0],
                OtherUnknowns = ref Nodes(2 - 2 * own)[0],
                Column = (nuint)(2 - axis % 2),
                Offset = _pair[own].Origin - _pair[1 - own].Origin,
            };
            Wide.Run(ref loop);
            if (newton.HasConverged(loop.Change))
            {
                for (int k = 0; k < 4; k++)
                    Chebyshev.Fit(Nodes(k), Model(k));
                range.CopyTo(Model(axis));
                return true;
            }
        }

        return false;
    }

    private void EvaluateJets(int side)
    {
        for (int c = 0; c < 4; c++)
        {
            Span<double> jet = _jets.AsSpan(side * JetSize + 3 * c * Order, 3 * Order);
            (c < 3 ? _pair[side].Map[c] : _pair[side].W).Evaluate(
                Nodes(2 * side), Nodes(2 * side + 1), jet[..Order], jet.Slice(Order, Order), jet[(2 * Order)..]);
        }
    }

    /// <summary>One step of Newton's method at every node, by Cramer's rule.</summary>
    private ref struct NewtonLoop : ILaneLoop
    {
        public ref double Own, Other, Unknown, OtherUnknowns;
        public nuint Column;
        public Point3 Offset;
        public double Change;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            T change = default;
            for (nuint i = 0; i < Order; i += (nuint)T.Count)
            {
                T ownScale = T.Broadcast(1) / T.Load(in Own, 9 * Order + i);
                T otherScale = T.Broadcast(1) / T.Load(in Other, 9 * Order + i);
                Lanes3<T> here = Numerators<T>(ref Own, i) * ownScale, there = Numerators<T>(ref Other, i) * otherScale;
                Lanes3<T> column = Derivative(ref Own, Column * Order + i, here, ownScale);
                Lanes3<T> u = Derivative(ref Other, Order + i, there, otherScale);
                Lanes3<T> v = Derivative(ref Other, 2 * Order + i, there, otherScale);
                Lanes3<T> miss = here - there - new Lanes3<T>(
                    T.Broadcast(-Offset.X), T.Broadcast(-Offset.Y), T.Broadcast(-Offset.Z));
                Lanes3<T> normal = u.Cross(v), turned = miss.Cross(column);
                T inverse = T.Broadcast(1) / column.Dot(normal);
                T a = miss.Dot(normal) * inverse, b = turned.Dot(v) * inverse, c = -turned.Dot(u) * inverse;
                (T.Load(in Unknown, i) - a).Store(ref Unknown, i);
                (T.Load(in OtherUnknowns, i) - b).Store(ref OtherUnknowns, i);
                (T.Load(in OtherUnknowns, Order + i) - c).Store(ref OtherUnknowns, Order + i);
                change += T.Abs(a) + T.Abs(b) + T.Abs(c);
            }

            Change = T.Sum(change) / 3;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lanes3<T> Numerators<T>(ref double jets, nuint at) where T : unmanaged, ILanes<T> =>
            new(T.Load(in jets, at), T.Load(in jets, 3 * Order + at), T.Load(in jets, 6 * Order + at));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lanes3<T> Derivative<T>(ref double jets, nuint at, in Lanes3<T> point, T scale)
            where T : unmanaged, ILanes<T> =>
            (Numerators<T>(ref jets, at) - point * T.Load(in jets, 9 * Order + at)) * scale;
    }

    private readonly record struct Lanes3<T>(T X, T Y, T Z) where T : unmanaged, ILanes<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Lanes3<T> operator -(in Lanes3<T> a, in Lanes3<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Lanes3<T> operator *(in Lanes3<T> a, T scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Dot(in Lanes3<T> b) => T.MultiplyAdd(X, b.X, T.MultiplyAdd(Y, b.Y, Z * b.Z));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes3<T> Cross(in Lanes3<T> b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
    }
}
