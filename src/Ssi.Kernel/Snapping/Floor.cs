namespace Ssi.Snapping;

/// <summary>
/// The curve on which the gap of two faces vanishes to one order: where they cross for order 1, and otherwise the floor of a
/// valley, which is where the last derivative that must vanish across it does so.
/// </summary>
internal sealed class Floor(FacePair pair, int order)
{
    private const int Steps = 8;

    private double _narrowing = 1;

    public int Order => order;

    /// <summary>The leading Taylor coefficient of the gap across the curve, at the last site that was found.</summary>
    public double Strength { get; private set; }

    /// <summary>The curve's point in the plane through an origin across a unit direction, from a guess near it.</summary>
    public Site? Find(Site site, Point3 origin, Point3 direction)
    {
        double moved = double.PositiveInfinity;
        for (int step = 0; step < Steps && !(moved < 1e-9 * pair.Size); step++)
        {
            if ((order == 1 ? ToCrossing(site, origin, direction) : ToValley(site, origin, direction)) is not { } next)
                return null;

            // Where the second face is straight but unevenly parametrized, its foot still slides after the first has stopped.
            (site, moved) = (next, Math.Max(next.Point.DistanceTo(site.Point), next.B.Point.DistanceTo(site.B.Point)));
        }

        // Near a singular point every site has a small gap, so only convergence shows that this one is on the curve.
        return site.Gap <= pair.Snap && moved <= Math.Max(1e-9 * pair.Size, pair.Tolerance / 1024) ? site : null;
    }

    /// <summary>Newton's step: to the point that the two tangent planes and the given plane share.</summary>
    private Site? ToCrossing(in Site site, Point3 origin, Point3 direction)
    {
        Budget.Charge(300);
        (Point3 first, Point3 second, Point3 toB) = (site.A.Normal, site.B.Normal, site.B.Point - site.Point);
        (Point3 along, double ahead) = (first.Cross(second), (origin - site.Point).Dot(direction));
        Strength = along.Dot(direction);
        Point3 move = 1 / Strength * (toB.Dot(second) * direction.Cross(first) + ahead * along);
        return move.Length < pair.Size ? new Site(pair.A.Move(site.A, move), pair.B.Move(site.B, move - toB)) : null;
    }

    private Site? ToValley(in Site site, Point3 origin, Point3 direction)
    {
        Point3 across = site.A.Normal.Cross(direction).Unit(), along = across.Cross(site.A.Normal);
        Foot onA = pair.A.Move(site.A, (origin - site.Point).Dot(direction) / along.Dot(direction) * along), onB = site.B;
        (double x, double y) = onA.Toward(across);
        for (_narrowing = Math.Min(1, 2 * _narrowing); _narrowing > 1e-6; _narrowing /= 4)
        {
            double width = _narrowing * Math.Min(pair.B.Size / 8, 0.2 / Math.Max(Math.Abs(x), Math.Abs(y)));
            if (Across(onA, width * x, width * y, onB) is not { } jet)
                continue;
            (double at, double leading) = (0, 0);
            for (int step = 0; step < 4; step++)
            {
                (double term, leading) = jet.Terms(at, order - 1);
                at -= term / (order * leading);
            }

            Strength = leading / Math.Pow(width, order);
            onA = pair.A.At(onA.X + at * width * x, onA.Y + at * width * y);
            return Math.Abs(at) <= 1 && pair.B.TryProject(onA.Point, onB, out onB) ? new Site(onA, onB) : null;
        }

        return null;
    }

    private LineJet? Across(in Foot middle, double x, double y, Foot onB)
    {
        Budget.Charge(4000);
        Span<double> values = stackalloc double[LineJet.Nodes];
        Foot start = onB;
        foreach (int node in LineJet.Outward)
        {
            double at = Chebyshev.FitNodes[node];
            onB = node == LineJet.Nodes / 2 - 1 ? start : onB;
            values[node] = pair.Height(pair.A.At(middle.X + at * x, middle.Y + at * y).Point, ref onB);
            if (double.IsNaN(values[node]))
                return null;
        }

        return LineJet.Fit(values, pair.Snap, pair.Noise);
    }
}
