namespace Ssi.Peers;

/// <summary>Prints a row for each case as it finishes, then the totals. The first kernel is Ssi.</summary>
internal sealed class Table
{
    private readonly string[] _kernels;
    private readonly List<(string Case, Entry[] Entries, double? Ratio)> _rows = [];

    public Table(string[] kernels)
    {
        _kernels = kernels;
        Console.WriteLine($"{"case",-36}{string.Concat(kernels.Select(kernel => $"{kernel,-7} {"ms",9}   "))}  ratio");
    }

    /// <summary>The seconds of Ssi and of the fastest peer, on the cases where both count.</summary>
    public List<(string Folder, string Case, double Ours, double Theirs)> Times { get; } = [];

    public void Add(string path, Entry[] entries)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        Entry rival = Entry.Best(entries[1..]);
        double? ratio = entries[0].Counts && rival.Counts ? rival.Seconds / entries[0].Seconds : null;
        _rows.Add((name, entries, ratio));
        if (ratio is not null)
            Times.Add((new FileInfo(path).Directory!.Name, name, entries[0].Seconds, rival.Seconds));
        Console.WriteLine($"{name,-36}{string.Concat(entries.Select(entry => $"{entry}   "))}{ratio,7:F2}");
    }

    public void PrintSummary()
    {
        Console.WriteLine();
        foreach ((int column, string kernel) in _kernels.Index())
        {
            IEnumerable<string> counts = _rows.CountBy(row => row.Entries[column].Verdict).OrderByDescending(count => count.Key)
                .Select(count => $"{count.Value} {count.Key.ToString().ToLowerInvariant()}");
            Console.WriteLine($"{kernel}: {string.Join(", ", counts)}");
        }

        double[] ratios = [.. _rows.Select(row => row.Ratio).OfType<double>().Order()];
        if (ratios.Length > 0)
        {
            double median = (ratios[(ratios.Length - 1) / 2] + ratios[ratios.Length / 2]) / 2;
            Console.WriteLine(
                $"Fastest peer's time over Ssi's, on {ratios.Length} cases: median {median:F2}, worst {ratios[0]:F2}");
        }
        string[] lost =
        [
            .. from row in _rows
               where row.Ratio < 1 || Entry.Best(row.Entries).Verdict > row.Entries[0].Verdict
               select row.Case,
        ];
        Console.WriteLine($"Ssi is slower or less right on: {(lost.Length == 0 ? "none" : string.Join(", ", lost))}");
    }
}
