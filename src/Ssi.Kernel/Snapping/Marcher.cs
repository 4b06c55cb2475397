namespace Ssi.Snapping;

/// <summary>
/// Follows a curve from a seed to a junction. The gap fades toward a singular point, so the last bit is not followed: it is the
/// straight line to the junction, once that line stays within snap.
/// </summary>
internal sealed class Marcher(FacePair pair, Floor floor, List<Stop> stops)
{
    private const int MaxSteps = 20_000, MaxFailuresInARow = 14;

    /// <summary>The tangent of the largest turn in one step.</summary>
    private const double MaxTurn = 0.15;

    /// <summary>A step that changes the strength by more than this factor may have jumped to another branch.</summary>
    private const double MaxStrengthRatio = 5;

    /// <summary>The sites from the seed on, and the junction that follows the last; null if the curve was lost.</summary>
    /// <param name="seed">A site on the curve. It is one of the stops if the curve may close there.</param>
    /// <param name="direction">The unit direction to start in, which for a valley may be rough.</param>
    public (List<Site> Way, Stop End)? Follow(Site seed, Point3 direction)
    {
        if (floor.Find(seed, seed.Point, direction) is null)
            return null;
        List<Site> way = [seed];
        (int Count, Stop Stop, double Error) best = (0, default, double.PositiveInfinity);
        double length = (floor.Order == 1 ? 1e-2 : 1e-4) * pair.Size, strength = floor.Strength;
        for (int failures = 0; way.Count < MaxSteps && failures < MaxFailuresInARow;)
        {
            Site here = way[^1];
            (double room, Stop? end, double error) = LookAhead(here, direction, best.Count > 0 ? pair.Size : 4 * length);
            if (end is { } stop && error < best.Error)
                best = (way.Count, stop, error);
            if (best.Error <= 1 || (best.Count > 0 && !(error <= 2 * best.Error)))
                break;
            length = Math.Min(Math.Min(length, 0.6 * room), Math.Min(Stride(here.A, direction), Stride(here.B, direction)));
            bool isRough = floor.Order > 1 && way.Count == 1;
            if (Step(here, direction, length, isRough ? 8 : MaxTurn) is not { } next
                || floor.Strength / strength is not (> 1 / MaxStrengthRatio and < MaxStrengthRatio))
            {
                (length, failures) = (length / 2, failures + 1);
                continue;
            }

            way.Add(next);
            direction = Heading(way, direction);
            if (isRough)
                floor.Find(next, next.Point, direction);
            (strength, length) = (floor.Strength, failures > 0 ? length : 2 * length);
            failures = 0;
        }

        return best.Count > 0 ? (way[..best.Count], best.Stop) : null;
    }

    private static double Stride(in Foot foot, Point3 direction) =>
        foot.Toward(direction) is var (x, y) ? 0.25 / Math.Max(Math.Abs(x), Math.Abs(y)) : 0;

    /// <summary>The tangent at the last site. For a valley it is that of the circle through the last three.</summary>
    private Point3 Heading(List<Site> way, Point3 before)
    {
        if (floor.Order == 1)
            return (way[^1].Crossing.Dot(before) * way[^1].Crossing).Unit();
        Point3 last = way[^1].Point - way[^2].Point;
        if (way.Count == 2)
            return last.Unit();
        Point3 earlier = way[^2].Point - way[^3].Point;
        return (last.Unit() + last.Length / (last.Length + earlier.Length) * (last.Unit() - earlier.Unit())).Unit();
    }

    /// <summary>
    /// The distance of the nearest junction ahead, and the nearest that can be reached. The error of the leg to it is at most 1
    /// where that leg is off the curve by about 1/32 of the tolerance, and adds a quarter of snap to the gap.
    /// </summary>
    private (double Room, Stop? End, double Error) LookAhead(in Site here, Point3 direction, double range)
    {
        (double room, double nearest, Stop? end, double error) = (double.PositiveInfinity, range, null, double.PositiveInfinity);
        foreach (Stop stop in stops)
        {
            Point3 offset = stop.Junction.Point - here.Point;
            double along = offset.Dot(direction), aside = offset.Cross(direction).Length;
            if (!(aside < along))
                continue;
            room = Math.Min(room, along);
            if (along < nearest && pair.GapToward(here, stop.Junction.Point) is var gap && gap <= pair.Snap)
                (nearest, end, error) =
                    (along, stop, Math.Max(8 * aside / pair.Tolerance, 4 * (gap - stop.Site.Gap) / pair.Snap));
        }

        return (room, end, error);
    }

    private Site? Step(in Site here, Point3 direction, double length, double turn)
    {
        Point3 move = length * direction, aim = here.Point + move;
        return floor.Find(new Site(pair.A.Move(here.A, move), pair.B.Move(here.B, move)), aim, direction) is { } next
            && next.Point.DistanceTo(aim) <= turn * length && Math.Min(pair.A.Inset(next.A), pair.B.Inset(next.B)) >= -pair.Snap
            ? next
            : null;
    }
}
