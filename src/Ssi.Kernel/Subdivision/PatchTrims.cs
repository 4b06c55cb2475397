namespace Ssi.Subdivision;

/// <summary>The conditions that may cut the curve on one patch, as polynomials in the patch's parameters.</summary>
internal sealed class PatchTrims(Budget budget) : Trims
{
    /// <summary>
    /// At a small angle, a curve can miss a rim by this many times the distance of the rim from the other surface.
    /// </summary>
    private const double Shallowness = 16;

    private readonly List<(Series K, Series Dx, Series Dy, double Margin)> _conditions = [];

    protected override int Count => _conditions.Count;

    /// <summary>
    /// Keeps the conditions that the patch's box does not settle. W is positive, so a numerator has its condition's sign.
    /// </summary>
    public bool TryLoad(List<SpaceFunction> conditions, RoundedMap patch, in Box3 image, SeriesPool pool, double snap = 0)
    {
        _conditions.Clear();
        foreach (SpaceFunction condition in conditions)
        {
            if (condition.SignOn(snap == 0 ? image : image.Widen(Shallowness * snap)).IsPositive)
                continue;
            if (!condition.IsAffordableOn(patch, budget))
                return false;
            Series k = condition.On(patch, pool).MeasureBends();
            double margin = condition.MarginOn(patch, image, Shallowness * snap);
            if (k.Norm <= k.Error) // It may be zero all over, and then no cell would settle it.
                return false;
            if (!(k.Range(Box2.Square).Lo > margin))
                _conditions.Add((k, Derivative(k, 0), Derivative(k, 1), margin));
        }

        return _conditions.Count <= MaxCount;

        Series Derivative(Series k, int axis) => pool.Zero().SetDerivative(k, axis).MeasureBends();
    }

    public override double Margin(uint live) => _conditions[(int)uint.Log2(live)].Margin;

    protected override Interval Range(int index, in Box4 cell) =>
        _conditions[index].K.Range(cell.On(0)) + Interval.Around(0, _conditions[index].Margin);

    protected override Interval Near(int index, in Box4 point) => _conditions[index].K.Near(point.On(0));

    protected override Interval Rate(int index, in Box4 cell, in Box4 slopes) =>
        _conditions[index].Dx.Range(cell.On(0)) * slopes[0] + _conditions[index].Dy.Range(cell.On(0)) * slopes[1];
}
