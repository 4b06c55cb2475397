namespace Ssi.Numerics;

/// <summary>Scratch series that are handed out in order and taken back all at once, so warm calls do not allocate.</summary>
internal sealed class SeriesPool
{
    private readonly List<Series> _all = [];
    private int _used;

    public int Count => _used;

    /// <summary>The series that was handed out at this count.</summary>
    public Series this[int index] => _all[index];

    /// <summary>The zero polynomial, valid until <see cref="Reset"/>.</summary>
    public Series Zero()
    {
        if (_used == _all.Count)
            _all.Add(new Series());
        return _all[_used++].Clear(0, 0);
    }

    public void Reset() => _used = 0;
}
