namespace Ssi.Algebra;

/// <summary>Gaussian elimination over a prime field, one row at a time.</summary>
internal sealed class ModularNullSpace(PrimeField field, int width)
{
    /// <summary>Entry k is the row whose first nonzero entry is a one in column k.</summary>
    private readonly ulong[]?[] _pivots = new ulong[width][];

    public int Dimension { get; private set; } = width;

    /// <summary>The columns that depend on those before them, in ascending order.</summary>
    public int[] FreeColumns => [.. Enumerable.Range(0, _pivots.Length).Where(k => _pivots[k] is null)];

    /// <summary>Adds one linear condition. The array is kept and changed.</summary>
    public void Add(ulong[] row)
    {
        for (int k = 0; k < row.Length; k++)
        {
            ulong lead = row[k];
            if (lead == 0)
                continue;
            Budget.Charge(2L * (row.Length - k));
            if (_pivots[k] is { } pivot)
            {
                for (int i = k; i < row.Length; i++)
                    row[i] = field.Subtract(row[i], field.Multiply(lead, pivot[i]));
                continue;
            }
            ulong inverse = field.Inverse(lead);
            for (int i = k; i < row.Length; i++)
                row[i] = field.Multiply(row[i], inverse);
            _pivots[k] = row;
            Dimension--;
            return;
        }
    }

    /// <summary>The solution that is one in a free column and zero in the other free columns.</summary>
    public ulong[] Solution(int freeColumn)
    {
        var solution = new ulong[_pivots.Length];
        solution[freeColumn] = field.One;
        Budget.Charge((long)freeColumn * freeColumn);
        for (int k = freeColumn - 1; k >= 0; k--)
        {
            if (_pivots[k] is not { } pivot)
                continue;
            for (int i = k + 1; i <= freeColumn; i++)
                solution[k] = field.Subtract(solution[k], field.Multiply(pivot[i], solution[i]));
        }
        return solution;
    }
}
