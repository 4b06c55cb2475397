namespace Ssi.Cam;

/// <summary>Unrolls a curve that has at most one point at each angle around the z axis.</summary>
internal static class Unrolling
{
    /// <summary>A cut that ends at the angle 0 may overshoot it by rounding; by less than this many degrees.</summary>
    private const double Overshoot = 1e-6;

    public static List<List<NotchPoint>> Of(Intersection curve)
    {
        var cuts = new List<List<NotchPoint>>();
        foreach (List<NotchPoint> run in curve.Edges.SelectMany(edge => Runs(edge.Polyline.Points)).OrderBy(run => run[0].Angle))
        {
            // Edges that share a vertex end in the same doubles.
            if (cuts is [.., var last] && last[^1] == run[0])
                last.AddRange(run.Skip(1));
            else
                cuts.Add(run);
        }

        cuts.RemoveAll(cut => cut[^1].Angle < Overshoot || cut[0].Angle > 360 - Overshoot);
        return cuts;
    }

    /// <summary>The pieces of a polyline between its passes through the angle 0, each by rising angle.</summary>
    private static List<List<NotchPoint>> Runs(ReadOnlySpan<Point3> points)
    {
        List<List<NotchPoint>> runs = [[]];
        foreach (Point3 point in points)
        {
            double degrees = 180 * double.Atan2Pi(point.Y, point.X);
            var next = new NotchPoint(degrees < 0 ? degrees + 360 : degrees, point.Z);
            if (runs[^1] is [.., var last] && Math.Abs(next.Angle - last.Angle) > 180)
            {
                double seam = last.Angle > next.Angle ? 360 : 0;
                (double before, double after) = (Math.Abs(seam - last.Angle), Math.Abs(360 - seam - next.Angle));
                double length = last.Length + (before == 0 ? 0 : before / (before + after)) * (next.Length - last.Length);
                if (before > 0)
                    runs[^1].Add(new NotchPoint(seam, length));
                runs.Add(after > 0 ? [new NotchPoint(360 - seam, length)] : []);
            }

            runs[^1].Add(next);
        }

        runs.RemoveAll(run => run.Count < 2);
        foreach (List<NotchPoint> run in runs.Where(run => run[0].Angle > run[^1].Angle))
            run.Reverse();
        return runs;
    }
}
