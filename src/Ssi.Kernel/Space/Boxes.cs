namespace Ssi.Space;

/// <summary>Between the exact and the rounded forms of boxes and points in a parameter plane.</summary>
internal static class Boxes
{
    private const int PointBits = 64;

    public static RationalBox Exact(this Box2 box) => new(
        Rational.FromDouble(box.X.Lo), Rational.FromDouble(box.X.Hi),
        Rational.FromDouble(box.Y.Lo), Rational.FromDouble(box.Y.Hi));

    public static Box2 Enclosure(this PlanePoint point) =>
        new(point.V.ToBall(PointBits).ToInterval(), point.BallT(PointBits).ToInterval());

    public static Interval ToInterval(this Ball ball)
    {
        (double lo, double hi) = ball.Enclose();
        return new Interval(lo, hi);
    }

    public static bool Has(this BoxSides sides, Side side) => ((int)sides >> (int)side & 1) != 0;

    /// <summary>The line on which a side of the square lies.</summary>
    public static BiPolynomial Line(this Side side) =>
        (side.FixedAxis() == 0 ? BiPolynomial.V : BiPolynomial.T) - BiPolynomial.Constant(side.IsHigh() ? 1 : -1);

    /// <summary>The sides of the square on which a point lies.</summary>
    public static IEnumerable<Side> SidesOfSquare(this PlanePoint point)
    {
        BoxSides sides = Box2.Square.Exact().SidesOf(point);
        return Sides.All.ToArray().Where(side => sides.Has(side));
    }
}
