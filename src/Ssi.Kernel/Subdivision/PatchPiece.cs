using System.Runtime.CompilerServices;

namespace Ssi.Subdivision;

/// <summary>A patch on a box of its parameters, as a grid of points whose convex hull, widened by a slack, holds it.</summary>
/// <remarks>
/// Let Pi and Wi be the bilinear interpolants of the grid's numerators and weights. Their quotient is a convex combination of
/// grid points, and P/W − Pi/Wi = ((P − Pi) − (Pi/Wi)·(W − Wi))/W.
/// </remarks>
internal sealed class PatchPiece
{
    private const int Count = SampleGrid.Count;

    private readonly double[] _points = new double[3 * Count];
    private Patch _patch = null!;
    private Box2 _box;
    private Point3 _offset;
    private double _slack;
    private TangentBoxes? _tangents;
    private ((double, double) X, (double, double) Y)? _measures;

    /// <summary>Chords across the piece along each parameter. Like the measures below, they only guide.</summary>
    public Point3 AlongX { get; private set; }

    public Point3 AlongY { get; private set; }

    /// <summary>Valid a little past the box, for roots on its border.</summary>
    public ref readonly TangentBoxes Tangents
    {
        get
        {
            _tangents ??= TangentBoxes.Of(_patch, new Box2(Overhung(_box.X), Overhung(_box.Y)));
            return ref Nullable.GetValueRefOrDefaultRef(in _tangents);
        }
    }

    public static Interval Overhung(Interval range) => new(range.Lo - PairCells.Overhang, range.Hi + PairCells.Overhang);

    /// <summary>True proves that two pieces, loaded with one origin, share no point: a plane parts their hulls.</summary>
    [SkipLocalsInit]
    public static bool AreApart(PatchPiece a, PatchPiece b, double margin)
    {
        Point3 normalA = a.AlongX.Cross(a.AlongY), normalB = b.AlongX.Cross(b.AlongY);
        Span<double> directions = stackalloc double[3 * Wide.Block];
        Put(directions, 0, normalA);
        Put(directions, 1, normalB);
        Put(directions, 2, normalA.Cross(a.AlongX));
        Put(directions, 3, normalA.Cross(a.AlongY));
        Put(directions, 4, normalB.Cross(b.AlongX));
        Put(directions, 5, normalB.Cross(b.AlongY));
        Put(directions, 6, normalA.Cross(normalB));
        Put(directions, 7, a.Middle() - b.Middle());
        var loop = new SeparationLoop { A = a, B = b, Margin = margin, Directions = ref directions[0] };
        Wide.Run(ref loop);
        return loop.IsApart;

        static void Put(Span<double> directions, int lane, Point3 d) =>
            (directions[lane], directions[Wide.Block + lane], directions[2 * Wide.Block + lane]) = (d.X, d.Y, d.Z);
    }

    [SkipLocalsInit]
    public PatchPiece Load(Patch patch, in Box2 box, Point3 origin)
    {
        (_patch, _box, _tangents, _measures, _offset) = (patch, box, null, null, patch.Origin - origin);
        Span<double> x = stackalloc double[Count], y = stackalloc double[Count], w = stackalloc double[Count], points = _points;
        SampleGrid.Fill(box, x, y);
        for (int axis = 0; axis < 3; axis++)
            patch.Map[axis].Evaluate(x, y, points.Slice(axis * Count, Count));
        double slackW = 0, leastW = 1;
        if (!patch.IsPolynomial)
        {
            patch.W.Evaluate(x, y, w);
            slackW = patch.W.GridSlack(box);
            leastW = Rows.Range(w).Lo - Rounding.Up(slackW);
            for (int axis = 0; axis < 3; axis++)
                Rows.Divide(points.Slice(axis * Count, Count), w, points.Slice(axis * Count, Count));
        }

        double size = Rows.Range(points).Magnitude;
        _slack = !(leastW > 0) ? double.PositiveInfinity
            : Rounding.Up(
                (patch.MapMajorant.GridSlack(box) + size * slackW) / leastW + 16 * Rounding.Unit * (size + _offset.Magnitude));
        (AlongX, AlongY) = (Chord(0, box.X.Hi > box.X.Lo), Chord(1, box.Y.Hi > box.Y.Lo));
        return this;
    }

    /// <summary>About how far the tangents turn along a parameter, in radians, and how long the piece is that way.</summary>
    public (double Turn, double Length) Measure(int axis)
    {
        if (_measures is null)
        {
            // Each side of the grid bends by p0 − p1 − p2 + p3, and the corners tell the twist.
            Point3 a = At(0), b = At(3), c = At(12), d = At(15);
            double bendX = Math.Sqrt(Math.Max(Squared(a + c - At(4) - At(8)), Squared(b + d - At(7) - At(11))));
            double bendY = Math.Sqrt(Math.Max(Squared(a + b - At(1) - At(2)), Squared(c + d - At(13) - At(14))));
            double twist = (a - b - c + d).Length;
            double lengthX = AlongX.Length + bendX + 1e-300;
            double lengthY = AlongY.Length + bendY + 1e-300;

            // A side that is one point has no length, but only cutting along it takes its slack away.
            ref double wider = ref _box.X.Width > _box.Y.Width ? ref lengthX : ref lengthY;
            wider = double.IsFinite(_slack) ? Math.Max(wider, _slack) : wider;
            _measures = ((4.5 * bendX / lengthX + twist / (lengthY + twist), lengthX),
                (4.5 * bendY / lengthY + twist / (lengthX + twist), lengthY));
        }

        return axis == 0 ? _measures.Value.X : _measures.Value.Y;

        static double Squared(Point3 p) => p.Dot(p);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point3 At(int index)
    {
        ref double p = ref Wide.First(_points, 3 * Count);
        return new Point3(Unsafe.Add(ref p, index), Unsafe.Add(ref p, Count + index), Unsafe.Add(ref p, 2 * Count + index));
    }

    private Point3 Middle() => _offset + 0.5 * (At(5) + At(10));

    /// <summary>A box that is a line has no chord across it, so a tangent stands in.</summary>
    private Point3 Chord(int axis, bool hasWidth) =>
        hasWidth ? 0.5 * (axis == 0 ? At(13) + At(14) - At(1) - At(2) : At(7) + At(11) - At(4) - At(8))
        : (axis == 0 ? _patch.TangentsX : _patch.TangentsY).Mid;

    private ref struct SeparationLoop : ILaneLoop
    {
        public PatchPiece A, B;
        public ref double Directions;
        public double Margin;
        public bool IsApart;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            for (nuint lane = 0; lane < Wide.Block && !IsApart; lane += (nuint)T.Count)
            {
                T x = T.Load(in Directions, lane);
                T y = T.Load(in Directions, Wide.Block + lane);
                T z = T.Load(in Directions, 2 * Wide.Block + lane);

                // The slacks have room for the rounding of these products. A direction that is NaN fails both comparisons.
                T gap = (T.Abs(x) + T.Abs(y) + T.Abs(z)) * T.Broadcast(A._slack + B._slack + Margin) + T.Broadcast(1e-290);
                (T lowA, T highA) = Extent(A, x, y, z);
                (T lowB, T highB) = Extent(B, x, y, z);
                IsApart = (T.LessMask(highA + gap, lowB) | T.LessMask(highB + gap, lowA)) != 0;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static (T Low, T High) Extent<T>(PatchPiece piece, T x, T y, T z) where T : unmanaged, ILanes<T>
        {
            ref double p = ref piece._points[0];
            T shift = x * T.Broadcast(piece._offset.X) + y * T.Broadcast(piece._offset.Y) + z * T.Broadcast(piece._offset.Z);
            T low = T.Broadcast(double.PositiveInfinity), high = -low;
            for (int i = 0; i < Count; i++)
            {
                T height = T.MultiplyAdd(x, T.Broadcast(Unsafe.Add(ref p, i)), T.MultiplyAdd(
                    y, T.Broadcast(Unsafe.Add(ref p, Count + i)), z * T.Broadcast(Unsafe.Add(ref p, 2 * Count + i))));
                (low, high) = (T.MinNative(low, height), T.MaxNative(high, height));
            }

            return (low + shift, high + shift);
        }
    }
}
