using System.Runtime.InteropServices;

namespace Ssi.Cam;

/// <summary>
/// Strings arcs together. Arc i has the ends 2i (its start) and 2i + 1; the caller says which ends join, and gets the longest
/// paths and loops. Once warm it allocates nothing.
/// </summary>
internal sealed class Chains
{
    private const int Free = -1;

    private readonly List<int> _partners = [];
    private readonly List<bool> _isUsed = [];
    private readonly List<int> _entries = [];
    private readonly List<(int Start, int Length, bool IsClosed)> _chains = [];

    public int Count => _chains.Count;

    /// <summary>The ends at which a chain enters its arcs, in order. An odd one means that the arc runs backward.</summary>
    public ReadOnlySpan<int> this[int chain] =>
        CollectionsMarshal.AsSpan(_entries).Slice(_chains[chain].Start, _chains[chain].Length);

    public bool IsClosed(int chain) => _chains[chain].IsClosed;

    public bool IsFree(int end) => _partners[end] == Free;

    public void Reset(int arcs)
    {
        CollectionsMarshal.SetCount(_partners, 2 * arcs);
        CollectionsMarshal.AsSpan(_partners).Fill(Free);
        CollectionsMarshal.SetCount(_isUsed, arcs);
        CollectionsMarshal.AsSpan(_isUsed).Clear();
        _entries.Clear();
        _chains.Clear();
    }

    public void Join(int end, int other) => (_partners[end], _partners[other]) = (other, end);

    /// <summary>Walks from every free end first, so that what is left is loops.</summary>
    public void Build()
    {
        for (int end = 0; end < _partners.Count; end++)
        {
            if (IsFree(end))
                Walk(end);
        }

        for (int end = 0; end < _partners.Count; end += 2)
            Walk(end);
    }

    private void Walk(int entry)
    {
        int start = _entries.Count;
        for (; entry != Free && !_isUsed[entry / 2]; entry = _partners[entry ^ 1])
        {
            _isUsed[entry / 2] = true;
            _entries.Add(entry);
        }

        if (_entries.Count > start)
            _chains.Add((start, _entries.Count - start, entry != Free));
    }
}
