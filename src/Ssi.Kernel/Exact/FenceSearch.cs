namespace Ssi.Exact;

/// <summary>Chooses the width of a fence. It must exceed the error of the guess, and no other branch may cross a rail.</summary>
internal static class FenceSearch
{
    private const double Narrowing = 8;

    /// <summary>About the share of its terms that a value of f must exceed for a proof in doubles.</summary>
    private const double Noise = 128 * Rounding.Unit;

    /// <summary>
    /// A start must be clearer of the noise than an end, or ever shorter steps would creep up to where doubles give out.
    /// </summary>
    private const double StartMargin = 4;

    /// <summary>How many widths are put to the proof before a shorter step is tried instead.</summary>
    private const int Proofs = 2;

    /// <summary>A proved fence about a model, which the point (x, y) enters, or null.</summary>
    public static Fence? Find(
        LocalPolynomial f, double from, double to, in Model center, Interval x, Interval y, double widest, bool exact)
    {
        double first = Chebyshev.End(center, high: false), last = Chebyshev.End(center, high: true);
        double narrowest = 4 * BranchGuess.Tail(center);
        for ((double width, int proofs) = (widest, 0); width > narrowest && proofs < Proofs; width /= Narrowing)
        {
            var fence = new Fence(from, to, center, width);
            if (!fence.Admits(y, x.Width))
                break;
            if (!Agree(width) || !Agree(-width))
                continue;
            if (exact ? fence.HoldsExactly(f.Exact) : fence.Holds(f))
                return fence;
            proofs++;
        }

        return null;

        // A rail with different signs at its ends is crossed. It is also better off well clear of the next branch.
        bool Agree(double offset) => Sign(from, first + offset, StartMargin) is not 0 and var sign
            && Sign(to, last + offset, 1) == sign && Sign(to, last + 3 * offset, 1) == sign;

        int Sign(double atX, double atY, double margin)
        {
            if (exact)
                return f.Exact.SignAt(Rational.FromDouble(atX), Rational.FromDouble(atY));
            (double value, _, _, double size) = f.At(atX, atY);
            return Math.Abs(value) > margin * Noise * size ? Math.Sign(value) : 0;
        }
    }
}
