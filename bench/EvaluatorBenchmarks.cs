using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ssi.Evaluation;
using Ssi.Numerics;

namespace Ssi.Bench;

/// <summary>Value and gradient of the paper's three G, for one point, in the widest lanes.</summary>
public class EvaluatorBenchmarks
{
    private const int Count = 512;

    private readonly ArraySegment<double> _x = Draw(1), _y = Draw(2), _value = Draw(3), _dx = Draw(4), _dy = Draw(5);
    private double[] _coefficients = [];
    private int _degreeX, _degreeY, _stride;
    private Action _declared = null!, _boxes = null!;

    public static IEnumerable<string> Examples => ["6.1", "6.2", "6.3"];

    [ParamsSource(nameof(Examples))]
    public string Example { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        if (Example == "6.1")
            Use<ConeAndCylinder>();
        else if (Example == "6.2")
            Use<TubeAndWhirl>();
        else
            Use<ParaboloidAndCone>();
    }

    /// <summary>Loops over the dense coefficients, as for a degree that has no generated rows.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Looped()
    {
        var loop = new LoopedJob(new Batch(_coefficients, _degreeX, _degreeY, _stride, _x, _y, _value, _dx, _dy));
        Wide.Run(ref loop);
    }

    /// <summary>The rows that are generated for the kernel, as for a problem read from a file.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void GeneratedRows() =>
        Dense.EvaluateWithGradient(_coefficients, _degreeX, _degreeY, _stride, _x, _y, _value, _dx, _dy);

    /// <summary>The code that is generated for the declared pair.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void Declared() => _declared();

    /// <summary>The same code on lanes of boxes.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void DeclaredOnBoxes() => _boxes();

    /// <summary>Aligned to a cache line: loads and stores that straddle two would hide what a small G costs.</summary>
    private static ArraySegment<double> Draw(int seed)
    {
        var random = new Random(seed);
        double[] pinned = GC.AllocateArray<double>(Count + 8, pinned: true);
        for (int k = 0; k < pinned.Length; k++)
            pinned[k] = 2 * random.NextDouble() - 1;
        return new(pinned, (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) & 63) / sizeof(double), Count);
    }

    private void Use<TPair>() where TPair : unmanaged, ISurfacePair
    {
        (int v, int t) = TPair.Definition.Basis.Degrees;
        var enclosures = new Interval[(v + 1) * (t + 1)];
        default(TPair).Load([], enclosures);
        (_coefficients, _stride) = ([.. enclosures.Select(coefficient => coefficient.Mid)], t + 1);

        // The loops get the true degrees, which can be lower than those of the form.
        int[] used = [.. Enumerable.Range(0, _coefficients.Length).Where(slot => _coefficients[slot] != 0)];
        (_degreeX, _degreeY) = (used.Max(slot => slot / _stride), used.Max(slot => slot % _stride));
        (PointLoop<TPair> points, BoxLoop<TPair> boxes) = (new(this), new(this));
        (_declared, _boxes) = (() => Wide.Run(ref points), () => Wide.Run(ref boxes));
    }

    private readonly ref struct LoopedJob(Batch batch) : ILaneLoop
    {
        private readonly Batch _batch = batch;

        public void Run<T>() where T : unmanaged, ILanes<T> => GradientJob.Run<T, LoopedRow>(_batch);
    }

    private readonly struct PointLoop<TPair>(EvaluatorBenchmarks data) : ILaneLoop where TPair : unmanaged, ISurfacePair
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            ref double x = ref data._x.AsSpan()[0], y = ref data._y.AsSpan()[0];
            ref double value = ref data._value.AsSpan()[0], dx = ref data._dx.AsSpan()[0], dy = ref data._dy.AsSpan()[0];
            for (nuint k = 0; k < Count; k += (nuint)T.Count)
            {
                default(TPair).ValueAndGradient(T.Load(in x, k), T.Load(in y, k), out T alongX, out T alongY).Store(ref value, k);
                alongX.Store(ref dx, k);
                alongY.Store(ref dy, k);
            }
        }
    }

    private readonly struct BoxLoop<TPair>(EvaluatorBenchmarks data) : ILaneLoop where TPair : unmanaged, ISurfacePair
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>() where T : unmanaged, ILanes<T>
        {
            for (nuint k = 0; k < Count; k += (nuint)T.Count)
            {
                T x = T.Load(in data._x.AsSpan()[0], k), y = T.Load(in data._y.AsSpan()[0], k), side = T.Broadcast(0.01);
                IntervalLanes<T> value = default(TPair).ValueAndGradient(
                    new IntervalLanes<T>(x, x + side), new(y, y + side), out var alongX, out var alongY);
                value.Mignitude.Store(ref data._value.AsSpan()[0], k);
                alongX.Mignitude.Store(ref data._dx.AsSpan()[0], k);
                alongY.Mignitude.Store(ref data._dy.AsSpan()[0], k);
            }
        }
    }
}
