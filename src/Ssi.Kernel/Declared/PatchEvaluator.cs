using System.Runtime.CompilerServices;

namespace Ssi.Declared;

/// <summary>Runs a declared pair's own evaluator at points of one patch's square, for the guesses of Newton's method.</summary>
internal sealed class PatchEvaluator<TPair>(PairFunction<TPair> function, PatchBasis basis, Patch patch) : IGradientGuess
    where TPair : unmanaged, ISurfacePair
{
    private readonly ParameterMap _mapX = basis.Along(0, patch).Map, _mapY = basis.Along(1, patch).Map;
    private readonly double _factor = basis.Sign(patch) * basis.Along(0, patch).Factor * basis.Along(1, patch).Factor;

    public void Guess(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy)
    {
        var loop = new Loop { Owner = this, X = x, Y = y, Value = value, Dx = dx, Dy = dy };
        Wide.Run(ref loop);
    }

    /// <summary>The chart's variable p/q at σ, its derivative, and the weight q^degree with its logarithmic derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Variable<T>(in ParameterMap map, int degree, T sigma, ref T weight, out T slope, out T growth)
        where T : unmanaged, ILanes<T>
    {
        (slope, growth) = (T.Broadcast(map.P1), default);
        T p = T.MultiplyAdd(slope, sigma, T.Broadcast(map.P0));
        if (!map.IsAngle)
            return p;
        T rise = T.Broadcast(map.Q1), q = T.MultiplyAdd(rise, sigma, T.Broadcast(map.Q0)), inverse = T.Broadcast(1) / q;
        for (int k = 0; k < degree; k++)
            weight *= q;
        T variable = p * inverse;
        (slope, growth) = ((slope - variable * rise) * inverse, T.Broadcast(degree * map.Q1) * inverse);
        return variable;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Evaluate<T>(T x, T y, out T dx, out T dy) where T : unmanaged, ILanes<T>
    {
        T weight = T.Broadcast(_factor * function.Scale);
        T v = Variable(_mapX, basis.Degrees.V, x, ref weight, out T slopeV, out T growthV);
        T t = Variable(_mapY, basis.Degrees.T, y, ref weight, out T slopeT, out T growthT);
        T g = Unsafe.AsRef(in function.Pair).ValueAndGradient(v, t, out T dv, out T dt); // Not a copy: its members are readonly.
        (dx, dy) = (weight * T.MultiplyAdd(dv, slopeV, g * growthV), weight * T.MultiplyAdd(dt, slopeT, g * growthT));
        return weight * g;
    }

    private ref struct Loop : ILaneLoop
    {
        public PatchEvaluator<TPair> Owner;
        public ReadOnlySpan<double> X, Y;
        public Span<double> Value, Dx, Dy;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void Run<T>() where T : unmanaged, ILanes<T>
        {
            int count = Wide.Pad(X.Length);
            ref double x = ref Wide.First(X, count), y = ref Wide.First(Y, count), value = ref Wide.First(Value, count);
            ref double dx = ref Wide.First(Dx, count), dy = ref Wide.First(Dy, count);
            for (nuint k = 0; k < (nuint)count; k += (nuint)T.Count)
            {
                Owner.Evaluate(T.Load(in x, k), T.Load(in y, k), out T alongX, out T alongY).Store(ref value, k);
                alongX.Store(ref dx, k);
                alongY.Store(ref dy, k);
            }
        }
    }
}
