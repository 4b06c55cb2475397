using Ssi.Subdivision;

namespace Ssi.Implicit;

/// <summary>The conditions that may cut the curve in a cube.</summary>
internal sealed class SpaceTrims : Trims
{
    private readonly List<SpaceSeries> _conditions = [];
    private readonly SpaceSeries _local = new();
    private int _count;

    protected override int Count => _count;

    /// <summary>Keeps the conditions that do not hold strictly on the whole cube. False if there are too many.</summary>
    public bool TryLoad(List<SpaceFunction> conditions, Cube cube)
    {
        _count = 0;
        foreach (SpaceFunction condition in conditions)
        {
            if (_count == _conditions.Count)
                _conditions.Add(new SpaceSeries());
            cube.Expand(condition, _conditions[_count]);
            if (!_conditions[_count].Range().IsPositive)
                _count++;
        }

        return _count <= MaxCount;
    }

    protected override Interval Range(int index, in Box4 cell) => _local.SetExpansion(_conditions[index], cell).Range();

    protected override Interval Near(int index, in Box4 point) => Range(index, point);

    protected override Interval Rate(int index, in Box4 cell, in Box4 slopes) =>
        _local.SetExpansion(_conditions[index], cell).Gradient()
        .Dot(new Box3(slopes[0] / cell[0].Radius, slopes[1] / cell[1].Radius, slopes[2] / cell[2].Radius));
}
