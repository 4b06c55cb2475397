namespace Ssi.Algebra;

/// <summary>
/// The polynomial p(α, t) above an irrational α. Subresultants give the degrees of its gcds exactly, and with those known, balls
/// of growing precision decide everything else.
/// </summary>
internal sealed class Fiber(RealAlgebraic v, BiPolynomial p, Eliminants eliminants)
{
    private const int StartBits = 128;

    /// <summary>Roots that this many bisections do not separate are suspected of being multiple.</summary>
    private const int HopefulDepth = 8;

    /// <summary>The factor by which p is divided so that the roots of interest are simple.</summary>
    private BiPolynomial _repeated = BiPolynomial.One;
    private (BallPolynomial Value, BallPolynomial Slope, int Bits) _simple;

    public RealAlgebraic V => v;

    public BiPolynomial Polynomial { get; } = Eliminants.Trim(v, p);

    /// <summary>The distinct roots in a closed interval, from the bottom up.</summary>
    public List<PlanePoint> Roots(Rational minT, Rational maxT)
    {
        if (Polynomial.DegreeT == 0)
            return [];
        List<(Ball Cell, int SignBelow)>? cells = BallRoots.TryIsolate(Simple(StartBits).Value, Pad(minT, maxT, 0), HopefulDepth);
        if (cells is null)
            (_repeated, _simple) = (eliminants.GcdAbove(v, Polynomial, Polynomial.DerivativeT()), default);
        for (int attempt = 0; cells is null; attempt++)
            cells = BallRoots.TryIsolate(Simple(StartBits << attempt).Value, Pad(minT, maxT, attempt), StartBits / 2 << attempt);
        return [.. cells.Select(cell => Clip(cell.Cell, cell.SignBelow, minT, maxT)).OfType<PlanePoint>()];
    }

    /// <summary>Encloses a factor s of p(α, t) of which the isolated roots are simple ones, and its derivative.</summary>
    public (BallPolynomial Value, BallPolynomial Slope, int Bits) Simple(int bits)
    {
        if (bits > _simple.Bits)
        {
            BallPolynomial value =
                BallPolynomial.Above(v, Polynomial, bits).DivideExactly(BallPolynomial.MonicAbove(v, _repeated, bits));
            _simple = (value, value.Derivative(), bits);
        }
        return _simple;
    }

    /// <summary>Whether q vanishes at one of the isolated roots.</summary>
    public bool IsRootOf(BiPolynomial q, PlanePoint root)
    {
        if (q.Equals(p))
            return true;
        BiPolynomial common = eliminants.GcdAbove(v, Polynomial, q);
        if (common.DegreeT == 0 || common.DegreeT == Polynomial.DegreeT)
            return common.DegreeT > 0;

        // Every root of the gcd g is one of s, so g′·s / g is a polynomial. At a simple root of s it is s′ times the
        // multiplicity in g. That is a whole number, which an enclosure tells from zero either way.
        for (int bits = StartBits; ; bits *= 2)
        {
            (BallPolynomial simple, BallPolynomial slope, _) = Simple(bits);
            BallPolynomial gcd = BallPolynomial.MonicAbove(v, common, bits);
            Ball t = root.BallT(bits / 2), unit = slope.Evaluate(t);
            Ball multiple = (gcd.Derivative() * simple).DivideExactly(gcd).Evaluate(t);
            if (multiple.Sign != 0)
                return true;
            if (unit.Sign != 0 && (unit - multiple).Sign == unit.Sign)
                return false;
        }
    }

    /// <summary>A slightly larger interval, different at each attempt, whose bisection points are unlikely to be roots.</summary>
    private static Ball Pad(Rational minT, Rational maxT, int attempt)
    {
        Rational width = maxT - minT;
        Ball tight = Ball.Of(minT, maxT, Math.Max(width.Denominator.BitLength() - width.Numerator.BitLength(), 0) + 12 + attempt);
        return new Ball(tight.Mid + 2 * attempt + 3, tight.Radius + 6 * attempt + 13, tight.Bits);
    }

    /// <summary>The root in a cell, or null if it is outside the interval.</summary>
    private PlanePoint? Clip(Ball cell, int signBelow, Rational minT, Rational maxT)
    {
        var root = new FiberPoint(this, cell, signBelow);
        int low = root.CompareT(minT), high = root.CompareT(maxT);
        return low < 0 || high > 0 ? null : low == 0 ? new LinePoint(v, minT) : high == 0 ? new LinePoint(v, maxT) : root;
    }
}
