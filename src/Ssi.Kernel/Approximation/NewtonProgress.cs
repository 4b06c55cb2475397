namespace Ssi.Approximation;

/// <summary>Says when Newton's method has done enough, or is going nowhere. It only steers a guess.</summary>
/// <param name="allowed">About the error in the parameters that the tube can afford.</param>
internal struct NewtonProgress(double allowed)
{
    private const int MaxSteps = 8;

    private double _previous = 8;
    private int _steps;

    public readonly bool MayGoOn => _steps < MaxSteps;

    /// <param name="change">The sum over the nodes of the last step's size.</param>
    public bool HasConverged(double change)
    {
        // Convergence is quadratic, so the last two changes foretell the next one.
        double ratio = change / _previous, next = change * ratio * ratio;
        bool isDone = change < 1e-11 || (_steps > 0 && next < Math.Min(1e-3 * allowed, 1e-8));
        (_steps, _previous) = (ratio < 2 ? _steps + 1 : MaxSteps, change);
        return isDone;
    }
}
