using System.Runtime.InteropServices;

namespace Ssi.Bench;

/// <summary>The throughput of each operation, for one interval, at each width.</summary>
[GenericTypeArguments(typeof(Lanes1))]
[GenericTypeArguments(typeof(Lanes128))]
[GenericTypeArguments(typeof(Lanes256))]
[GenericTypeArguments(typeof(Lanes512))]
public class IntervalBenchmarks<T> where T : unmanaged, ILanes<T>
{
    private const int Count = 256;

    private readonly IntervalLanes<T>[] _a = Draw(seed: 1), _b = Draw(seed: 2), _results = Draw(seed: 3);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Add()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = _a[k] + _b[k];
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Multiply()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = _a[k] * _b[k];
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void MultiplyAdd()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = IntervalLanes<T>.MultiplyAdd(_a[k], _b[k], _a[k]);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Divide()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = _a[k] / _b[k];
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Square()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = IntervalLanes<T>.Square(_a[k]);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void FifthPower()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = IntervalLanes<T>.Pow(_a[k], 5);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void SquareRoot()
    {
        for (int k = 0; k < _results.Length; k++)
            _results[k] = IntervalLanes<T>.Sqrt(_a[k]);
    }

    private static IntervalLanes<T>[] Draw(int seed)
    {
        var random = new Random(seed);
        double[] ends = [.. Enumerable.Range(0, Count).Select(_ => 2 * random.NextDouble() - 1)];
        return [.. MemoryMarshal.Cast<double, T>(ends).ToArray().Select(lo => new IntervalLanes<T>(lo, lo + T.Broadcast(0.25)))];
    }
}
