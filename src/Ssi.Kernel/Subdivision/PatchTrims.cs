namespace Ssi.Subdivision;

/// <summary>The conditions that may cut the curve on one patch, as polynomials in the patch's parameters.</summary>
internal sealed class PatchTrims : Trims
{
    private readonly List<(Series K, Series Dx, Series Dy)> _conditions = [];

    protected override int Count => _conditions.Count;

    /// <summary>
    /// Keeps the conditions that the patch's box does not settle. W is positive, so a numerator has its condition's sign.
    /// </summary>
    public bool TryLoad(List<SpaceFunction> conditions, Patch patch, SeriesPool pool)
    {
        _conditions.Clear();
        foreach (SpaceFunction condition in conditions)
        {
            if (condition.SignOn(patch.Box).IsPositive)
                continue;
            Series k = condition.On(patch, pool).MeasureBends();
            if (!k.Range(Box2.Square).IsPositive)
                _conditions.Add(
                    (k, pool.Zero().SetDerivative(k, 0).MeasureBends(), pool.Zero().SetDerivative(k, 1).MeasureBends()));
        }

        return _conditions.Count <= MaxCount;
    }

    protected override Interval Range(int index, in Box4 cell) => _conditions[index].K.Range(cell.On(0));

    protected override Interval Near(int index, in Box4 point) => _conditions[index].K.Near(point.On(0));

    protected override Interval Rate(int index, in Box4 cell, in Box4 slopes) =>
        _conditions[index].Dx.Range(cell.On(0)) * slopes[0] + _conditions[index].Dy.Range(cell.On(0)) * slopes[1];
}
