namespace Ssi.Space;

/// <summary>
/// Spares the resultants of a small box. Most designed tangencies are a rational point at which G has a regular Hessian. That
/// point is guessed and verified exactly, and intervals show that the curve has no other critical point in the box.
/// </summary>
internal sealed class RationalContact : ICriticalPointFinder
{
    /// <summary>With fewer terms than this, resultants cost less than the search.</summary>
    private const int LeastTerms = 20;

    private const int NewtonSteps = 12;

    /// <summary>A guess is polished to this many bits, and so shows denominators of nearly half as many.</summary>
    private const int GuessBits = 160;

    private readonly BiPolynomial _exact;
    private readonly RationalBox _box;
    private readonly Series _f;
    private readonly Series[] _gradient, _hessian;

    /// <summary>A singular point of the curve, with an enclosure of it on the square.</summary>
    private readonly (Rational V, Box2 Place)? _contact;

    private RationalContact(BiPolynomial f, RationalBox box)
    {
        (_exact, _box) = (f.OnBox(box.MinV, box.MaxV, box.MinT, box.MaxT), box);
        _f = Series.Round(_exact, _exact.CoefficientBits);
        _gradient = [Derivative(_f, 0), Derivative(_f, 1)];
        _hessian = [Derivative(_gradient[0], 0), Derivative(_gradient[0], 1), Derivative(_gradient[1], 1)];
        _contact = FindContact(f);

        static Series Derivative(Series series, int axis) => new Series().SetDerivative(series, axis).MeasureBends();
    }

    public static ICriticalPointFinder? For(BiPolynomial f, RationalBox box) =>
        f.Rows.Sum(row => row.Coefficients.Count(c => !c.IsZero)) >= LeastTerms ? new RationalContact(f, box) : null;

    public Rational[]? TryLinesUnderZerosOfDerivative(int axis) => Exclusion.Covers(Box2.Square, part =>
        Exclusion.HasSign(_f.Range(part)) || Exclusion.HasSign(_gradient[axis].Range(part)) || IsContactAlone(part, axis))
        ? _contact is { } contact ? [contact.V] : []
        : null;

    /// <summary>
    /// True proves that f and its derivative along an axis have no common zero in a part, but for the contact P.
    /// </summary>
    /// <remarks>
    /// Call that axis y, and let P + d be such a zero. By Taylor's theorem, with means of the Hessian between the two points,
    /// 0 = f_xy·dx + f_yy·dy and 0 = f_xx·dx² + 2·f_xy·dx·dy + f_yy·dy². The first gives dy/dx, and the second then dx = 0.
    /// </remarks>
    private bool IsContactAlone(in Box2 part, int axis)
    {
        if (_contact is not { } contact)
            return false;
        Box2 hull = part.Hull(contact.Place);
        Interval yy = _hessian[2 * axis].Range(hull);
        if (!Exclusion.HasSign(yy))
            return false;
        Interval xy = _hessian[1].Range(hull), slope = -xy / yy;
        return Exclusion.HasSign(_hessian[2 - 2 * axis].Range(hull) + slope * (2 * xy + slope * yy));
    }

    private (Rational V, Box2 Place)? FindContact(BiPolynomial f)
    {
        (double x, double y) = (0, 0);
        for (int step = 0; step < NewtonSteps && Math.Abs(x) < 4 && Math.Abs(y) < 4; step++)
        {
            (double dx, double dy) = Step(x, y, _gradient[0].At(x, y).Value, _gradient[1].At(x, y).Value);
            (x, y) = (x - dx, y - dy);
        }

        if (!(Math.Max(Math.Abs(x), Math.Abs(y)) < 1.001 && Math.Abs(_f.At(x, y).Value) < 16 * _f.Noise)
            || Polish(x, y) is not var (a, b))
            return null;
        Rational v = Simplest(a, _box.MinV, _box.MaxV), t = Simplest(b, _box.MinT, _box.MaxT);
        bool isSingular = v >= _box.MinV && v <= _box.MaxV && t >= _box.MinT && t <= _box.MaxT
            && f.AtV(v) is var column && column.HasRoot(t) && column.Derivative().HasRoot(t) && f.DerivativeV().SignAt(v, t) == 0;
        return isSingular ? (v, new Box2(OnSquare(v, _box.MinV, _box.MaxV), OnSquare(t, _box.MinT, _box.MaxT))) : null;
    }

    /// <summary>
    /// Newton's method with exact residuals. The Hessian stays in doubles, so each step gains about forty bits.
    /// </summary>
    private (Ball X, Ball Y)? Polish(double x, double y)
    {
        (BiPolynomial alongX, BiPolynomial alongY) = (_exact.DerivativeV(), _exact.DerivativeT());
        Ball a = Ball.Of(Rational.FromDouble(x), GuessBits), b = Ball.Of(Rational.FromDouble(y), GuessBits);
        for (int step = 0; step < GuessBits / 40 - 1; step++)
        {
            (double dx, double dy) = Step(x, y, Residual(alongX), Residual(alongY));
            if (!double.IsFinite(dx + dy))
                return null;
            (a, b) = (a - Ball.Of(Rational.FromDouble(dx), GuessBits), b - Ball.Of(Rational.FromDouble(dy), GuessBits));
        }

        return (a, b);

        double Residual(BiPolynomial p)
        {
            Ball value = p.Evaluate(a, b);
            return (value with { Bits = value.Bits + _exact.CoefficientBits }).ToDouble();
        }
    }

    /// <summary>The inverse of the Hessian at a point, times a vector.</summary>
    private (double X, double Y) Step(double x, double y, double alongX, double alongY)
    {
        double xx = _hessian[0].At(x, y).Value, xy = _hessian[1].At(x, y).Value, yy = _hessian[2].At(x, y).Value;
        double determinant = xx * yy - xy * xy;
        return ((yy * alongX - xy * alongY) / determinant, (xx * alongY - xy * alongX) / determinant);
    }

    private static Rational Simplest(Ball onSquare, Rational lo, Rational hi)
    {
        Rational guess = (lo + hi + onSquare.Center * (hi - lo)) / 2, doubt = Rational.Dyadic(1, 24 - GuessBits);
        return Rational.Simplest(guess - doubt, guess + doubt);
    }

    private static Interval OnSquare(Rational value, Rational lo, Rational hi) =>
        Exact.LocalFrame.Enclose((2 * value - lo - hi) / (hi - lo));
}
