namespace Ssi.Kernel.Tests.Snapping;

/// <summary>A NURBS curve whose control points are of any type, with its degree and knots.</summary>
internal sealed record Curve<T>(int Degree, double[] Knots, (T Point, double Weight)[] Points)
{
    /// <summary>The knots of Bézier pieces that are laid end to end on [0, 1].</summary>
    public static double[] KnotsOf(int degree, int pieces) =>
        [0, .. Enumerable.Range(0, degree * (pieces + 1)).Select(k => (double)(k / degree) / pieces), 1];
}

/// <summary>A NURBS surface in doubles, as a modeller holds it.</summary>
internal sealed record Net(int DegreeU, int DegreeV, double[] KnotsU, double[] KnotsV, Point3[] Points, double[] Weights)
{
    public static Net Quad(Point3 corner, Point3 u, Point3 v) =>
        new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [corner, corner + v, corner + u, corner + u + v], [1, 1, 1, 1]);

    public Net Map(Func<Point3, Point3> map) => this with { Points = [.. Points.Select(map)] };

    /// <summary>The same surface with its parameters exchanged.</summary>
    public Net Transpose()
    {
        int rows = KnotsV.Length - DegreeV - 1, columns = Points.Length / rows;
        int[] order = [.. Enumerable.Range(0, Points.Length).Select(k => k % columns * rows + k / columns)];
        return new Net(DegreeV, DegreeU, KnotsV, KnotsU, [.. order.Select(k => Points[k])], [.. order.Select(k => Weights[k])]);
    }

    /// <summary>The surface as it is read back from a file that keeps so many digits.</summary>
    public Surface Written(int digits)
    {
        return Surface.Nurbs(
            DegreeU, DegreeV, [.. KnotsU.Select(Round)], [.. KnotsV.Select(Round)],
            [.. Points.Select(p => new Coordinates(Round(p.X), Round(p.Y), Round(p.Z)))], [.. Weights.Select(Round)]);

        Number Round(double value) => double.Parse(value.ToString($"G{digits}", Exporter.Invariant), Exporter.Invariant);
    }
}
