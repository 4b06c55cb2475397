namespace Ssi.Declared;

/// <summary>
/// The side of a declared pair that has the equation. It belongs to one intersector, which moves it from call to call.
/// </summary>
internal sealed class MovingSurface<TPair> where TPair : unmanaged, ISurfacePair
{
    private readonly PairFunction<TPair> _function;
    private readonly MovingFunction[] _conditions;
    private readonly Surface _surface;

    public MovingSurface()
    {
        double[] parameters = new double[TPair.Definition.Parameters.Length];
        _function = new PairFunction<TPair>(parameters);
        _conditions = [.. TPair.Definition.Functions.Skip(1).Select(condition => new MovingFunction(condition, parameters))];
        Equation equation = new Equation().Set(_function);
        equation.Conditions.AddRange(_conditions);
        _surface = TPair.Definition.Implicitized ?? new Surface(new Shape(() => [], equation));
    }

    public Surface MoveTo(in TPair pair)
    {
        _function.Load(pair);
        foreach (MovingFunction condition in _conditions)
            condition.Move();
        return _surface;
    }
}
