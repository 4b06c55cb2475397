namespace Ssi.Declared;

/// <summary>The F of a declared pair. On the pair's chart it gives the G that was substituted at build time.</summary>
internal sealed class PairFunction<TPair> : MovingFunction where TPair : unmanaged, ISurfacePair
{
    private readonly PatchBasis _basis = TPair.Definition.Basis;
    private readonly Atlas _atlas = TPair.Definition.Chart.Shapes[0].Atlas!;
    private readonly double[] _parameters;
    private readonly Interval[] _coefficients;
    private readonly PatchEvaluator<TPair>[] _evaluators;
    private TPair _pair;

    public PairFunction(double[] parameters)
        : base(TPair.Definition.Functions[0], parameters)
    {
        _parameters = parameters;
        _coefficients = new Interval[(_basis.Degrees.V + 1) * (_basis.Degrees.T + 1)];
        _evaluators = [.. _atlas.Patches.Select(patch => new PatchEvaluator<TPair>(this, _basis, patch))];
    }

    public ref readonly TPair Pair => ref _pair;

    /// <summary>
    /// A power of two that brings G's largest coefficient near 1, far from overflow and from the floor of error bounds.
    /// </summary>
    public double Scale { get; private set; }

    /// <exception cref="ArgumentException">The parameters are not finite, or leave no surface.</exception>
    public void Load(in TPair pair)
    {
        _pair = pair;
        _pair.Load(_parameters, _coefficients);
        for (int k = 0; k < _parameters.Length; k++)
        {
            if (!double.IsFinite(_parameters[k]))
                throw new ArgumentException($"The run-time parameter '{TPair.Definition.Parameters[k]}' is not finite.");
        }

        Move();
        if (IsConstant)
            throw new ArgumentException("With these run-time parameters the equation does not depend on x, y or z.");
        double largest = 0;
        foreach (Interval coefficient in _coefficients)
            largest = Math.Max(largest, coefficient.Magnitude);
        Scale = double.IsNormal(largest) ? Math.ScaleB(1, -Math.ILogB(largest)) : 1;
    }

    public override Series On(RoundedMap map, SeriesPool pool)
    {
        // Where W may vanish, so may the factors that the generator cancelled.
        if (map is not Patch patch || !_atlas.Owns(patch) || !patch.IsBounded)
            return base.On(map, pool);
        Series g = _basis.Carry(_coefficients, _basis.Sign(patch) * Scale, patch, pool);
        g.Shortcut = _evaluators[patch.Index];
        return g;
    }
}
