namespace Ssi.Snapping;

/// <summary>A place where a gap vanishes, as far as snap can tell.</summary>
/// <param name="At">Where.</param>
/// <param name="Order">The power with which the gap grows from there: 1 at a crossing, 2 at a tangency.</param>
/// <param name="Blur">The distance at which that term has grown to snap. Nothing nearer can be told from this place.</param>
internal readonly record struct Zero(double At, int Order, double Blur)
{
    /// <summary>The zero that has Taylor terms of these sizes: its order is that of the term that reaches snap first.</summary>
    public static Zero Of(double at, ReadOnlySpan<double> terms, double snap)
    {
        var zero = new Zero(at, 0, double.PositiveInfinity);
        for (int order = 1; order < terms.Length; order++)
        {
            double blur = Math.Pow(snap / Math.Abs(terms[order]), 1.0 / order);
            zero = blur < zero.Blur ? new Zero(at, order, blur) : zero;
        }

        return zero;
    }
}

/// <summary>A smooth function on [-1, 1], as the polynomial through its values at the Chebyshev nodes.</summary>
internal sealed class LineJet
{
    public const int Nodes = Chebyshev.Order, HighestOrder = 8;

    /// <summary>A function that varies by less than this many snaps has no shape but that of the noise.</summary>
    public const double Flatness = 8;

    /// <summary>The coefficient of x^j in T_k is at k·Nodes + j.</summary>
    public static readonly double[] ToPowers = PowersOfChebyshev();

    private readonly double[] _powers;

    private LineJet(double[] powers, double mean, double variation) => (_powers, Mean, Variation) = (powers, mean, variation);

    public double Mean { get; }

    /// <summary>The function is within this of its mean.</summary>
    public double Variation { get; }

    /// <summary>The nodes from the middle outward, so that each but the first is next to <see cref="Before"/> it.</summary>
    public static ReadOnlySpan<int> Outward => [8, 9, 10, 11, 12, 13, 14, 15, 7, 6, 5, 4, 3, 2, 1, 0];

    public static int Before(int node) => node > Nodes / 2 ? node - 1 : node < Nodes / 2 ? node + 1 : node;

    /// <summary>What the last terms of a jet may amount to.</summary>
    public static double Precision(double snap, double noise) => Math.Max(snap / 1024, noise);

    /// <summary>Null where a value is missing, or the polynomial does not follow the function closely enough.</summary>
    public static LineJet? Fit(ReadOnlySpan<double> values, double snap, double noise)
    {
        Span<double> terms = stackalloc double[Nodes];
        Chebyshev.Fit(values, terms);
        if (!(Math.Abs(terms[^1]) + Math.Abs(terms[^2]) <= Precision(snap, noise)))
            return null;
        int count = Nodes;
        while (count > 2 && Math.Abs(terms[count - 1]) < noise / 16)
            count--;
        double[] powers = new double[count];
        for (int k = 0; k < count; k++)
        {
            for (int j = k; j >= 0; j -= 2)
                powers[j] += terms[k] * ToPowers[k * Nodes + j];
        }

        return new LineJet(powers, terms[0], Rows.AbsSum(terms) - Math.Abs(terms[0]));
    }

    /// <summary>
    /// Overwrites the first coefficients of a polynomial, spaced by a stride, with its Taylor terms at a point.
    /// </summary>
    public static void Shift(Span<double> powers, int count, int stride, double at, int terms)
    {
        for (int term = 0; term < terms; term++)
        {
            for (int j = count - 2; j >= term; j--)
                powers[j * stride] += at * powers[(j + 1) * stride];
        }
    }

    public bool IsFlat(double snap) => Variation <= Flatness * snap;

    /// <summary>A Taylor coefficient at a point, and the next one.</summary>
    public (double Term, double Next) Terms(double at, int order)
    {
        Span<double> terms = stackalloc double[Nodes];
        _powers.CopyTo(terms);
        Shift(terms, _powers.Length, 1, at, order + 2);
        return (terms[order], terms[order + 1]);
    }

    /// <summary>
    /// The zeros as snap sees them. Noise scatters a root of order m widely, but moves the one root of the (m − 1)-th derivative
    /// among them only by its own size, so that is where the zero is put. Lesser zeros in its blur are still listed.
    /// </summary>
    public List<Zero> Zeros(double snap)
    {
        List<Zero> zeros = [];
        if (Math.Abs(Mean) > Variation + snap)
            return zeros;
        Span<double> terms = stackalloc double[_powers.Length];
        List<double> roots = [];
        for (int order = _powers.Length - 1; order >= 1; order--)
        {
            roots = RootsBetween(order - 1, [-1, .. roots, 1]);
            foreach (double root in roots)
            {
                _powers.CopyTo(terms);
                Shift(terms, terms.Length, 1, root, terms.Length);
                if (order <= HighestOrder && Math.Abs(terms[0]) <= snap && Zero.Of(root, terms, snap) is var zero
                    && zero.Order == order)
                    zeros.Add(zero);
            }
        }

        return zeros;
    }

    private static double[] PowersOfChebyshev()
    {
        double[] table = new double[Nodes * Nodes];
        table[0] = table[Nodes + 1] = 1;
        for (int i = 2 * Nodes; i < table.Length; i++)
            table[i] = (i % Nodes > 0 ? 2 * table[i - Nodes - 1] : 0) - table[i - 2 * Nodes];
        return table;
    }

    /// <summary>The roots of a derivative that is monotone between these cuts.</summary>
    private List<double> RootsBetween(int order, ReadOnlySpan<double> cuts)
    {
        List<double> roots = [];
        for (int i = 1; i < cuts.Length; i++)
        {
            (double low, double high, bool rises) = (cuts[i - 1], cuts[i], Terms(cuts[i - 1], order).Term < 0);
            if (rises == Terms(high, order).Term < 0)
                continue;
            double at = (low + high) / 2;
            for (int step = 0; step < 60; step++)
            {
                (double term, double next) = Terms(at, order);
                (low, high) = term < 0 == rises ? (at, high) : (low, at);
                double change = term / ((order + 1) * next);
                at = at - change >= low && at - change <= high ? at - change : (low + high) / 2;
                if (Math.Abs(change) < 1e-11)
                    break;
            }

            roots.Add(at);
        }

        return roots;
    }
}
