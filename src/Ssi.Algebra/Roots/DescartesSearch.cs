namespace Ssi.Algebra;

/// <summary>
/// Isolates the non-negative roots of a square-free polynomial by bisection. By Descartes' rule, the changes of sign in
/// the Bernstein coefficients on a cell exceed the roots inside it by an even number. The coefficients are rounded, and
/// each cell gets as much precision as it takes to show the signs at its ends.
/// </summary>
internal sealed class DescartesSearch
{
    private const int InitialPrecision = 96;

    /// <summary>Finds at least the roots from lo to hi, where null sets no limit.</summary>
    public DescartesSearch(UniPolynomial squareFree, Rational? lo, Rational? hi)
    {
        Deflated = squareFree;
        int exponent = RootBoundExponent(squareFree);
        if (hi is { } limit)
            exponent = Math.Min(exponent, limit.Numerator.BitLength() - limit.Denominator.BitLength() + 1);
        var pending = new Stack<(DyadicCell Cell, FixedPointBernstein Form, int Precision)>();
        var whole = new DyadicCell(0, -exponent);
        int start = InitialPrecision + 2 * squareFree.Degree;
        pending.Push((whole, Expand(whole, start), start));
        while (pending.TryPop(out var next))
        {
            (DyadicCell cell, FixedPointBernstein form, int precision) = next;
            if (cell.Hi < lo || cell.Lo > hi)
                continue;
            while (form.Sign(0) == 0 || form.Sign(form.Degree) == 0)
            {
                if (!TryDeflate(form.Sign(0) == 0 ? cell.Lo : cell.Hi))
                    precision *= 2;
                form = Expand(cell, precision);
            }
            int variations = form.MaxVariations();
            if (variations == 1)
                Cells.Add(cell);
            if (variations <= 1)
                continue;
            (FixedPointBernstein left, FixedPointBernstein right) = form.Halve();
            pending.Push((cell.Part(1, 1), right, precision));
            pending.Push((cell.Part(1, 0), left, precision));
        }
    }

    /// <summary>The roots that fell on the end of a cell.</summary>
    public List<Rational> ExactRoots { get; } = [];

    /// <summary>The polynomial without <see cref="ExactRoots"/>.</summary>
    public UniPolynomial Deflated { get; private set; }

    /// <summary>Each has one root of <see cref="Deflated"/> inside, and none at its ends.</summary>
    public List<DyadicCell> Cells { get; } = [];

    /// <summary>
    /// Beyond twice the largest (|a_k| / |a_n|)^(1/(n−k)) over the a_k whose sign is not that of a_n, those terms add up to
    /// less than the leading one.
    /// </summary>
    private static int RootBoundExponent(UniPolynomial p)
    {
        int exponent = 0, leadBits = p.LeadingCoefficient.BitLength();
        for (int k = 0; k < p.Degree; k++)
        {
            if (p[k].Sign == -p.LeadingCoefficient.Sign)
                exponent = Math.Max(exponent, (p[k].BitLength() - leadBits + p.Degree - k) / (p.Degree - k) + 1);
        }
        return exponent;
    }

    private bool TryDeflate(Rational point)
    {
        if (!Deflated.HasRoot(point))
            return false;
        ExactRoots.Add(point);
        Deflated /= UniPolynomial.WithRoot(point);
        return true;
    }

    private FixedPointBernstein Expand(DyadicCell cell, int precision)
    {
        // The index's bits spell the way down from the narrowest cell that starts at 0.
        int levels = cell.Index.BitLength();
        var form = FixedPointBernstein.Of(Deflated, levels - cell.Depth, precision);
        for (int level = levels - 1; level >= 0; level--)
            form = (cell.Index >> level).IsEven ? form.Halve().Left : form.Halve().Right;
        return form;
    }
}
