using static Ssi.Cam.Tests.Shapes;

namespace Ssi.Cam.Tests;

public class FittingTests
{
    [SeededProperty(40)]
    public void Moves_and_a_true_ellipse_are_within_the_bound_of_each_other(int seed)
    {
        var random = new Random(seed);
        double a = Math.Pow(10, 3 * random.NextDouble() - 2), b = a * (0.05 + random.NextDouble()), x = 50 * random.NextDouble();
        int decimals = random.Next(3, 6);
        double tolerance = Math.Pow(10, -decimals) * random.Next(2, 200);
        var options = new SliceOptions
        {
            Intersection = new IntersectionOptions { Tolerance = tolerance / 8 },
            Reverse = seed % 2 == 0
        };
        Contour contour = Assert.Single(Cut(Tube(0, 1).Transform(a, 0, 0, x, 0, b, 0, 0, 0, 0, 1, 0), 1, options).Contours);
        MovePath path = contour.ToMoves(tolerance, decimals);
        Assert.InRange(path.ErrorBound, 0, tolerance);
        Assert.Equal(path.Start, path.Moves.Count > 0 ? path.Moves[^1].To : path.Start);

        Func<double, Point3>[] moves = [.. path.Moves.Select(
            (move, i) => Motion(i == 0 ? path.Start : path.Moves[i - 1].To, move)), _ => path.Start];
        for (int i = 0; i < 40; i++)
        {
            Point3 onMove = moves[random.Next(moves.Length)](random.NextDouble()), onEllipse = Ellipse(random.NextDouble());
            Assert.InRange(Enumerable.Range(0, 64).Min(k => Distance(t => Ellipse((k + t) / 64), onMove)), 0, path.ErrorBound);
            Assert.InRange(moves.Min(move => Distance(move, onEllipse)), 0, path.ErrorBound);
        }

        Point3 Ellipse(double t) => new(x + a * double.CosPi(2 * t), b * double.SinPi(2 * t), 1);
    }

    [Fact]
    public void A_circle_is_split_into_a_few_arcs_about_its_centre()
    {
        MovePath path = Cut(Tube(3, 10), 1).Contours[0].ToMoves(1e-3, 4);
        Assert.InRange(path.Moves.Count, 3, 4);
        Assert.All(path.Moves.Take(2), move =>
            Assert.Equal(
                (MoveKind.CounterClockwise, 0), (move.Kind, Math.Round(move.Center.DistanceTo(new Point3(3, 0, 1)), 3))));
    }

    [Fact]
    public void A_rectangle_is_four_lines_to_its_corners()
    {
        MovePath path = Cut(Surface.Part(Box()), 0.5).Contours[0].ToMoves(0.1, 4);
        Assert.Equal([(0, 0), (0, 2), (4, 0), (4, 2)], path.Moves.Select(move => (move.To.X, move.To.Y)).Order());
        Assert.All(path.Moves, move => Assert.Equal(MoveKind.Line, move.Kind));
    }

    [Fact]
    public void Tiny_and_nearly_flat_arcs_are_lines()
    {
        Assert.All(Cut(Tube(0, 0.002), 1).Contours[0].ToMoves(4e-4, 4).Moves, move => Assert.Equal(MoveKind.Line, move.Kind));
        Assert.All(Cut(Relief("y - x^2/20000", 9), 0).Contours[0].ToMoves(4e-4, 4).Moves,
            move => Assert.Equal(MoveKind.Line, move.Kind));
    }

    /// <summary>"Tiny" was counted in digits alone, so a fine tolerance gave arcs that LinuxCNC refuses.</summary>
    [Fact]
    public void A_circle_of_a_micron_is_lines_at_any_number_of_decimals()
    {
        Contour circle = Cut(Tube(0, 0.001), 1, new SliceOptions()).Contours[0];
        Assert.All(circle.ToMoves(1e-5, 6).Moves, move => Assert.Equal(MoveKind.Line, move.Kind));
    }

    [Fact]
    public void Digits_too_coarse_for_the_tolerance_are_refused() =>
        Assert.Contains(
            "no room", Assert.Throws<ArgumentException>(() => Cut(Tube(0, 1), 1).Contours[0].ToMoves(1e-3, 2)).Message);

    /// <summary>An arc blends its two radii, as LinuxCNC does.</summary>
    private static Func<double, Point3> Motion(Point3 from, Move move)
    {
        if (move.Kind == MoveKind.Line)
            return t => from + t * (move.To - from);
        (Point3 u, Point3 v) = (from - move.Center, move.To - move.Center);
        double start = Math.Atan2(u.Y, u.X), turn = (Math.Atan2(v.Y, v.X) - start + 2 * Math.Tau) % Math.Tau;
        turn -= move.Kind == MoveKind.Clockwise ? Math.Tau : 0;
        return t => move.Center + double.Lerp(u.DistanceTo(default), v.DistanceTo(default), t)
            * new Point3(Math.Cos(start + t * turn), Math.Sin(start + t * turn), 0);
    }

    /// <summary>Never below the true distance, so a wrong bound cannot pass by its fault.</summary>
    private static double Distance(Func<double, Point3> curve, Point3 point)
    {
        (double low, double high) = (0, 1);
        while (high - low > 1e-9)
        {
            (double s, double t) = (double.Lerp(low, high, 0.49), double.Lerp(low, high, 0.51));
            (low, high) = curve(s).DistanceTo(point) < curve(t).DistanceTo(point) ? (low, t) : (s, high);
        }

        return curve(low).DistanceTo(point);
    }
}
