using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>
/// Finds the sides of patches that are the same curve with the same or the reversed parameter. One exact comparison serves
/// seams, closed NURBS surfaces and the borders between the faces of a part.
/// </summary>
internal sealed class BorderMatcher
{
    private readonly Dictionary<SideCurve, Line> _known = [];

    /// <summary>The sides on each line, by its id. Line 0 is not shared.</summary>
    public List<List<(Patch Patch, Side Side)>> Lines { get; } = [[]];

    /// <summary>Connects two neighbours in a grid, which share their side by construction.</summary>
    public void AddInner(Patch before, Patch patch, Side side, BigInteger[][,] map, Joint joint)
    {
        // A side that is one point has no tangent, so there is no need to look exactly where a tangent shows.
        Box3 tangent = patch.Tangents(1 - side.FixedAxis(), default(Box2).With(side.FixedAxis(), -1));
        bool isCollapsed = !tangent.LengthSquared.IsPositive && SideCurve.Of(map, side).IsPoint;
        Line line = isCollapsed ? default : NewLine((before, side.Opposite()), (patch, side));
        patch.Border(side) = before.Border(side.Opposite()) = new Border(
            line, joint == Joint.Smooth && !isCollapsed, isCollapsed);
    }

    public void AddOuter(Patch patch, Side side, BigInteger[][,] map)
    {
        SideCurve curve = SideCurve.Of(map, side);
        if (curve.IsPoint)
        {
            patch.Border(side) = new Border(default, IsSmooth: false, IsCollapsed: true);
            return;
        }

        if (!_known.TryGetValue(curve, out Line line))
        {
            _known[curve] = line = NewLine();
            _known.TryAdd(curve.Reversed(), line with { IsReversed = true });
        }

        Lines[(int)line.Id].Add((patch, side));
        patch.Border(side) = new Border(line, patch.Chart.Axis(side.FixedAxis()).IsTurn, IsCollapsed: false);
    }

    /// <summary>Frees the sides that found no partner. A line of more than two sides is no smooth place.</summary>
    public void Finish()
    {
        foreach (List<(Patch Patch, Side Side)> sides in Lines.Where(sides => sides.Count != 2))
        {
            foreach ((Patch patch, Side side) in sides)
            {
                Line line = sides.Count == 1 ? default : patch.Border(side).Line;
                patch.Border(side) = new Border(line, IsSmooth: false, IsCollapsed: false) { SideCount = sides.Count };
            }
        }
    }

    private Line NewLine(params (Patch, Side)[] sides)
    {
        Lines.Add([.. sides]);
        return new Line(Lines.Count - 1, IsReversed: false);
    }

    /// <summary>A side as four polynomials in a normal form, so that equal tuples are equal maps.</summary>
    private sealed record SideCurve(UniPolynomial X, UniPolynomial Y, UniPolynomial Z, UniPolynomial W)
    {
        /// <summary>Also where W is zero all along, so that the side has no image of its own.</summary>
        public bool IsPoint => W.IsZero || new[] { X, Y, Z }.All(p => (p * W.LeadingCoefficient).Equals(W * p[W.Degree]));

        public static SideCurve Of(BigInteger[][,] map, Side side) => Normal([.. map.Select(grid =>
        {
            var polynomial = new BiPolynomial(grid);
            return side.FixedAxis() == 0 ? polynomial.AtV(side.IsHigh() ? 1 : -1) : polynomial.AtT(side.IsHigh() ? 1 : -1);
        })]);

        public SideCurve Reversed() => Normal([X.Mirror(), Y.Mirror(), Z.Mirror(), W.Mirror()]);

        private static SideCurve Normal(UniPolynomial[] p)
        {
            BigInteger content = p[3].IsZero ? 1 : Integers.Gcd(p.SelectMany(q => q.Coefficients)) * p[3].LeadingCoefficient.Sign;
            return new SideCurve(p[0] / content, p[1] / content, p[2] / content, p[3] / content);
        }
    }
}
