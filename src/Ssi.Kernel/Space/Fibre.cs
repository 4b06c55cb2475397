namespace Ssi.Space;

/// <summary>
/// The parameters of a patch that map to a given point. Intervals are asked first, and algebra only where they fail.
/// </summary>
internal static class Fibre
{
    private const int NewtonSteps = 8;

    /// <summary>Newton's method is tried from boxes no wider than this.</summary>
    private const double NewtonReach = 0.25;

    /// <summary>The least radius of the box in Krawczyk's test: far above rounding errors, and far below curvature.</summary>
    private const double LeastRadius = 1e-10;

    /// <summary>
    /// Whether a point that is known to satisfy the equation of the patch is the image of one of its parameters.
    /// </summary>
    public static bool Exists(ExactPatch patch, Carrier carrier, SpacePoint point)
    {
        bool found = false;
        bool settled = patch.Patch.Box.IsApartFrom(point.Place) || Exclusion.Covers(Box2.Square, box =>
            found || Misses(patch.Patch, box, point.Place)
            || (found = box.X.Width <= NewtonReach && HasRegularPreimage(patch.Patch, carrier, point.Place, box)));
        if (settled)
            return found;

        // Doubt is mostly about a side, where all is a matter of one variable.
        BiPolynomial[] equations =
            [.. point.Equations().Select(patch.Map.Pull).Where(p => !p.IsZero).OrderBy(p => p.TotalDegree)];
        return Sides.All.ToArray().Select(side => side.Line()).Append(equations[0])
            .Any(curve => On(patch.Map, curve.SquareFreePart(), point, Box2.Square).Any());
    }

    /// <summary>The preimages on a square-free curve in a box. Of a whole arc of them, only some points are given.</summary>
    public static IEnumerable<PlanePoint> On(SurfaceMap map, BiPolynomial curve, SpacePoint point, Box2 box) =>
        new CurveCut(curve, point.Equations().Select(map.Pull), box).Points().Where(candidate => point.IsImageOf(map, candidate));

    /// <summary>True proves that a box has no preimage of a point but for those that are known.</summary>
    public static bool HasNoneBut(Patch patch, Box2 box, Box3 place, params IEnumerable<Box2> known) =>
        patch.Box.IsApartFrom(place) || Exclusion.Covers(box, part => Misses(patch, part, place) || known.Any(
            preimage => Injectivity.Holds(patch.Sheet, patch.OnSheet(part.Hull(preimage)))));

    /// <summary>True proves that a patch is not tangent to a second one at the image of that one's parameter.</summary>
    public static bool Crosses(Patch patch, ExactPatch second, PlanePoint parameter)
    {
        Box3 place = SpacePoint.Image(second.Map, parameter).Place, normal = Normal(second.Patch, parameter.Enclosure());
        return Exclusion.Covers(
            Box2.Square, box => Misses(patch, box, place) || Normal(patch, box).Cross(normal).LengthSquared.IsPositive);

        static Box3 Normal(Patch of, Box2 box) => of.Tangents(0, box).Cross(of.Tangents(1, box));
    }

    /// <summary>The test is homogeneous, so it works near a pole of the formulas too.</summary>
    private static bool Misses(Patch patch, in Box2 box, in Box3 place)
    {
        Interval weight = patch.W.Range(box);
        for (int axis = 0; axis < 3; axis++)
        {
            if (Exclusion.HasSign(patch.Map[axis].Range(box) - (place[axis] - patch.Origin[axis]) * weight))
                return true;
        }

        return false;
    }

    /// <summary>
    /// Krawczyk's test finds a parameter whose image agrees with the point in two coordinates. Both satisfy the equation, so
    /// where that is monotone in the third coordinate they are one point.
    /// </summary>
    private static bool HasRegularPreimage(Patch patch, Carrier carrier, in Box3 place, in Box2 start)
    {
        (double x, double y) = (start.X.Mid, start.Y.Mid);
        (Point3 image, Point3 dx, Point3 dy) = patch.At(x, y);
        Point3 normal = dx.Cross(dy);
        int up = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(normal[axis])), i = (up + 1) % 3, j = (up + 2) % 3;
        for (int step = 0; step < NewtonSteps; step++)
        {
            Box2 correction = Solve(place.Mid - image);
            (x, y) = (x + correction.X.Mid, y + correction.Y.Mid);
            (image, dx, dy) = patch.At(x, y);
        }

        Box2 offset = Solve(place - patch.Near(new Box2(x, y)));
        double radius = Math.Max(LeastRadius, 4 * Math.Max(offset.X.Magnitude, offset.Y.Magnitude));
        var box = new Box2(Interval.Around(x, radius), Interval.Around(y, radius));
        if (!(box.X.Magnitude <= 1 && box.Y.Magnitude <= 1))
            return false;
        Interval scale = 1 / Interval.Square(patch.W.Near(box)), reach = new(-radius, radius);
        Box2 alongX = Solve(scale * patch.Tangents(0, box)), alongY = Solve(scale * patch.Tangents(1, box));
        Interval reachX = offset.X + (1 - alongX.X) * reach - alongY.X * reach;
        Interval reachY = offset.Y - alongX.Y * reach + (1 - alongY.Y) * reach;
        return reachX.Magnitude < radius && reachY.Magnitude < radius && carrier.IsMonotone(up, patch.Near(box).Hull(place));

        // One fixed matrix near the inverse of the Jacobian, applied with outward rounding.
        Box2 Solve(Box3 right)
        {
            double inverse = 1 / (dx[i] * dy[j] - dx[j] * dy[i]);
            return new Box2(
                dy[j] * inverse * right[i] - dy[i] * inverse * right[j],
                dx[i] * inverse * right[j] - dx[j] * inverse * right[i]);
        }
    }
}
