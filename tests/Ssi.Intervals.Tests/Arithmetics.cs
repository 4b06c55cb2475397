using System.Runtime.Intrinsics.X86;

namespace Ssi.Intervals.Tests;

public sealed class ScalarIntervalTests() : IntervalArithmeticTests(isDirected: Avx512F.IsSupported)
{
    protected override Interval Apply(string operation, Interval a, Interval b, Interval c) => operation switch
    {
        "scale" => a * b.Lo,
        "sqrt" => Interval.Sqrt(a),
        "pown" => Interval.Pow(a, (int)b.Lo),
        _ => Common(operation, a, b, c),
    };
}

public sealed class Lanes512IntervalTests() : LaneIntervalTests<Lanes512>(isDirected: Avx512F.IsSupported);

public sealed class Lanes256IntervalTests() : LaneIntervalTests<Lanes256>(isDirected: false);

public sealed class Lanes128IntervalTests() : LaneIntervalTests<Lanes128>(isDirected: false);

public sealed class Lanes1IntervalTests() : LaneIntervalTests<Lanes1>(isDirected: Avx512F.IsSupported);

/// <summary>Puts the operands in one lane after another, with unrelated numbers in the rest.</summary>
public abstract class LaneIntervalTests<T>(bool isDirected) : IntervalArithmeticTests(isDirected) where T : unmanaged, ILanes<T>
{
    private int _lane;

    [Fact]
    public void Reductions_see_every_lane_and_keep_a_NaN()
    {
        for (_lane = 0; _lane < T.Count; _lane++)
        {
            Assert.Equal(-50, T.MinAcross(Spread(-50, 7)));
            Assert.Equal(50, T.MaxAcross(Spread(50, 7)));
            Assert.Equal(50 + 7 * (T.Count - 1), T.Sum(Spread(50, 7)));
            Assert.Equal(double.NaN, T.MinAcross(Spread(double.NaN, 7)));
            Assert.Equal(double.NaN, T.MaxAcross(Spread(double.NaN, 7)));
        }
    }

    [Fact]
    public void Masks_name_the_lanes_whose_sign_is_proved()
    {
        for (_lane = 0; _lane < T.Count; _lane++)
        {
            Assert.Equal(1u << _lane, Spread(new Interval(1, 2)).PositiveMask);
            Assert.Equal(1u << _lane, Spread(new Interval(-2, -1)).NegativeMask);
            Assert.Equal(0u, Spread(double.NaN).PositiveMask | Spread(double.NaN).NegativeMask);
        }
    }

    protected override Interval Apply(string operation, Interval a, Interval b = default, Interval c = default)
    {
        _lane = (_lane + 1) % T.Count;
        IntervalLanes<T> result = operation switch
        {
            "scale" => Spread(a) * Spread(b).Lo,
            "sqrt" => IntervalLanes<T>.Sqrt(Spread(a)),
            "pown" => IntervalLanes<T>.Pow(Spread(a), (int)b.Lo),
            _ => Common(operation, Spread(a), Spread(b), Spread(c)),
        };
        return new(Pick(result.Lo), Pick(result.Hi));
    }

    private IntervalLanes<T> Spread(Interval a) => new(Spread(a.Lo, -3), Spread(a.Hi, 7));

    private T Spread(double value, double others)
    {
        double[] lanes = [.. Enumerable.Range(0, T.Count).Select(i => i == _lane ? value : others)];
        return T.Load(in lanes[0], 0);
    }

    private double Pick(T lanes)
    {
        double[] values = new double[T.Count];
        lanes.Store(ref values[0], 0);
        return values[_lane];
    }
}
