namespace Ssi.Algebra;

/// <summary>
/// Searching and sorting with exact comparisons. Those may run out of budget, and the library's methods would hide that exception
/// in one of their own.
/// </summary>
internal static class Ordering
{
    /// <summary>
    /// The index of the item at which the comparison gives 0, or the complement of the index where it would stand.
    /// </summary>
    public static int Find<T>(List<T> sorted, Func<T, int> compareTargetTo)
    {
        int low = 0;
        for (int high = sorted.Count; low < high;)
        {
            int middle = (low + high) / 2, order = compareTargetTo(sorted[middle]);
            if (order == 0)
                return middle;
            (low, high) = order > 0 ? (middle + 1, high) : (low, middle);
        }
        return ~low;
    }

    /// <summary>The items in ascending order, with only the first of equal ones.</summary>
    public static List<T> Distinct<T>(IEnumerable<T> items, Comparison<T> compare)
    {
        List<T> sorted = [];
        foreach (T item in items)
        {
            if (Find(sorted, other => compare(item, other)) is < 0 and var missing)
                sorted.Insert(~missing, item);
        }
        return sorted;
    }
}
