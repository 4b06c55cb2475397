namespace Ssi.Space;

/// <summary>Classes of objects, which are told apart by reference. Each starts in a class of its own.</summary>
internal sealed class DisjointSets<T>
    where T : class
{
    private readonly Dictionary<T, T> _parents = new(ReferenceEqualityComparer.Instance);

    /// <summary>The member that stands for the class.</summary>
    public T Find(T item)
    {
        T root = item;
        while (_parents.TryGetValue(root, out T? parent))
            root = parent;
        if (root != item)
            _parents[item] = root;
        return root;
    }

    public bool AreJoined(T a, T b) => Find(a) == Find(b);

    public void Join(T a, T b)
    {
        if (!AreJoined(a, b))
            _parents[Find(b)] = Find(a);
    }
}
