namespace Ssi.Output;

/// <summary>
/// Gives the points of a polyline their parameters on a surface: from a tube's trace where it has one there, and otherwise by
/// a search in floating point. Parameters are a convenience; no promise rests on them.
/// </summary>
internal static class ParameterFinder
{
    /// <summary>A point of a polyline is within this share of the tolerance of the surface.</summary>
    private const double NearShare = 0.3;

    public static void Find(
        Atlas atlas, bool prefersSecond, ReadOnlySpan<Tube> tubes, ReadOnlySpan<int> order,
        ReadOnlySpan<(int Tube, double Tau)> stations, ReadOnlySpan<Point3> points, double tolerance,
        List<ParameterPoint> parameters)
    {
        Place place = default;
        for (int i = 0; i < stations.Length; i++)
        {
            ref readonly Trace trace = ref tubes[order[stations[i].Tube]].TraceOn(atlas, prefersSecond);
            bool isTraced = atlas.Owns(trace.Patch);
            if (isTraced)
                place = new Place(trace.Patch, Inside(Chebyshev.Evaluate(trace.X, stations[i].Tau)),
                    Inside(Chebyshev.Evaluate(trace.Y, stations[i].Tau)));

            // Where the curve runs into a base point, a trace that is all but right can be far off in space.
            if (!isTraced || !trace.Patch!.IsBounded)
                place = Search(atlas, points[i], place, NearShare * tolerance);
            parameters.Add(place.Patch!.ParametersAt(place.X, place.Y));
        }
    }

    /// <summary>Tries the last place, then ever finer grids of starts on the patches near the point.</summary>
    private static Place Search(Atlas atlas, Point3 target, Place last, double enough)
    {
        (Place best, double least) = last.Patch is null
            ? (new Place(atlas.Patches[0], 0, 0), double.PositiveInfinity)
            : Descend(last, target, enough);
        Box3 reach = Box3.Around(target, 4 * enough);
        for (int grid = 2; grid <= 32 && least > enough; grid *= 2)
        {
            foreach (Patch patch in atlas.PatchesMeeting(reach))
            {
                for (int start = 0; start < grid * grid && least > enough; start++)
                {
                    (Place place, double distance) = Descend(
                        new Place(patch, (2 * (start / grid) + 1.1) / grid - 1, (2 * (start % grid) + 0.9) / grid - 1), target,
                        enough);
                    (best, least) = distance < least ? (place, distance) : (best, least);
                }
            }
        }

        return best;
    }

    /// <summary>The method of Levenberg and Marquardt, kept inside the square.</summary>
    private static (Place Place, double Distance) Descend(Place place, Point3 target, double enough)
    {
        (Point3 point, Point3 dx, Point3 dy) = place.Patch!.At(place.X, place.Y);
        double distance = point.DistanceTo(target), damping = 1e-14;
        for (int step = 0; step < 60 && distance > enough / 64 && damping < 1e3; step++)
        {
            Point3 miss = target - point;
            double floor = 1e-30 * (dx.Dot(dx) + dy.Dot(dy)), p = dx.Dot(miss), q = dy.Dot(miss);
            double a = dx.Dot(dx) * (1 + damping) + floor, b = dx.Dot(dy), c = dy.Dot(dy) * (1 + damping) + floor;

            // On a side that the descent pushes against, it slides along that side.
            bool holdsX = Math.Abs(place.X) == 1 && place.X * (c * p - b * q) > 0;
            bool holdsY = Math.Abs(place.Y) == 1 && place.Y * (a * q - b * p) > 0;
            b = holdsX || holdsY ? 0 : b;
            Place next = place with
            {
                X = Inside(place.X + (c * p - b * q) / (a * c - b * b)),
                Y = Inside(place.Y + (a * q - b * p) / (a * c - b * b)),
            };
            (Point3 Point, Point3 Dx, Point3 Dy) there = place.Patch!.At(next.X, next.Y);
            double nearer = there.Point.DistanceTo(target);
            if (!(nearer < distance))
            {
                damping = distance <= enough ? double.PositiveInfinity : Math.Max(100 * damping, 1e-6);
                continue;
            }

            (place, (point, dx, dy), distance, damping) = (next, there, nearer, damping / 100);
        }

        return (place, double.IsNaN(distance) ? double.PositiveInfinity : distance);
    }

    private static double Inside(double coordinate) => Math.Clamp(coordinate, -1, 1);

    private readonly record struct Place(Patch? Patch, double X, double Y);
}
