namespace Ssi.Snapping;

/// <summary>A smooth function on [-1, 1]², as the polynomial through its values on the Chebyshev grid.</summary>
internal sealed class PlaneJet
{
    private const int Nodes = LineJet.Nodes, DescentSteps = 24;

    private readonly double[] _powers = new double[Nodes * Nodes], _terms = new double[Nodes * Nodes];
    private readonly double _snap;
    private int _rows = 1, _columns = 1;

    private PlaneJet(double snap) => _snap = snap;

    /// <summary>The function is within this of a constant.</summary>
    public double Variation { get; private set; }

    /// <summary>The value at the point of the last <see cref="Expand"/>.</summary>
    public double Value => _terms[0];

    /// <summary>Null where a value is missing, or the polynomial does not follow the function closely enough.</summary>
    /// <param name="values">The value at nodes i and j is at i·16 + j.</param>
    /// <param name="snap">The snap distance.</param>
    /// <param name="noise">What a value is worth.</param>
    public static PlaneJet? Fit(ReadOnlySpan<double> values, double snap, double noise)
    {
        Span<double> first = stackalloc double[Nodes * Nodes], second = stackalloc double[Nodes * Nodes];
        Chebyshev.Fit(values, first);
        Chebyshev.Fit(Transpose(first), second);
        var jet = new PlaneJet(snap) { Variation = Rows.AbsSum(Transpose(second)) - Math.Abs(second[0]) };
        for (int k = 0; k < second.Length; k++)
        {
            (int i, int j) = Math.DivRem(k, Nodes);
            if (Math.Max(i, j) >= Nodes - 2 && !(Math.Abs(second[k]) <= LineJet.Precision(snap, noise)))
                return null;
            if (Math.Abs(second[k]) < noise / 32)
                second[k] = 0;
            else
                (jet._rows, jet._columns) = (i + 1, Math.Max(jet._columns, j + 1));
        }

        Matrix.Multiply(second, Nodes, Nodes, Nodes, LineJet.ToPowers, Nodes, first);
        Matrix.Multiply(Transpose(first), Nodes, Nodes, Nodes, LineJet.ToPowers, Nodes, jet._powers);
        Transpose(jet._powers);
        return jet;
    }

    /// <summary>Computes the Taylor terms at a point, up to an order.</summary>
    public void Expand((double X, double Y) at, int order)
    {
        Span<double> terms = _terms;
        _powers.CopyTo(terms);
        for (int i = 0; i < _rows; i++)
            LineJet.Shift(terms[(i * Nodes)..], _columns, 1, at.Y, order + 1);
        for (int j = 0; j <= order; j++)
            LineJet.Shift(terms[j..], _rows, Nodes, at.X, order + 1 - j);
    }

    /// <summary>The Taylor coefficient of an order along a direction, at the point of the last <see cref="Expand"/>.</summary>
    public double Along((double X, double Y) direction, int order)
    {
        double sum = 0, power = 1;
        for (int j = 0; j <= order; j++, power *= direction.Y)
            sum = sum * direction.X + Term(order - j, j) * power;
        return sum;
    }

    /// <summary>How the function vanishes at a point, or null if it is not within snap of zero there.</summary>
    public Zero? ZeroAt((double X, double Y) at)
    {
        Expand(at, LineJet.HighestOrder);
        Span<double> sizes = stackalloc double[LineJet.HighestOrder + 1];
        for (int i = 0; i < sizes.Length; i++)
        {
            for (int j = 0; i + j < sizes.Length; j++)
                sizes[i + j] += Math.Abs(Term(i, j));
        }

        return sizes[0] <= _snap ? Zero.Of(0, sizes, _snap) : null;
    }

    /// <summary>Whether the gradient may vanish within a radius of a point, in each coordinate.</summary>
    public bool MayBeLevel((double X, double Y) at, double radius)
    {
        Expand(at, LineJet.HighestOrder);
        double slackX = _snap, slackY = _snap, power = 1.1 * radius;
        for (int order = 2; order <= LineJet.HighestOrder; order++, power *= radius)
        {
            for (int j = 0; j <= order; j++)
            {
                double size = power * Math.Abs(Term(order - j, j));
                (slackX, slackY) = (slackX + (order - j) * size, slackY + j * size);
            }
        }

        return Math.Abs(Term(1, 0)) <= slackX && Math.Abs(Term(0, 1)) <= slackY;
    }

    /// <summary>
    /// Seeks a point where all derivatives of one order vanish, by the method of Levenberg and Marquardt. The damping keeps noise
    /// from pushing it along a valley.
    /// </summary>
    public (double X, double Y) Descend((double X, double Y) at, int order)
    {
        ((double X, double Y) best, double least) = (at, double.PositiveInfinity);
        for (int step = 0; step < DescentSteps && Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) <= 1; step++)
        {
            (double a, double b, double c, double p, double q, double residual) = NormalEquations(at, order);
            (best, least) = residual <= least ? (at, residual) : (best, least);
            double damping = residual + 1000 * _snap * _snap + 1e-14 * (a + c);
            double det = (a + damping) * (c + damping) - b * b;
            (double dx, double dy) = (((c + damping) * p - b * q) / det, ((a + damping) * q - b * p) / det);
            at = (at.X - dx, at.Y - dy);
            if (Math.Abs(dx) + Math.Abs(dy) < 1e-9)
                return at;
        }

        return best;
    }

    /// <summary>
    /// The direction in which the derivatives of an order change most, and their change at right angles to it as a share.
    /// </summary>
    public ((double X, double Y) Across, double Roundness) Steepest((double X, double Y) at, int order)
    {
        (double a, double b, double c, _, _, _) = NormalEquations(at, order);
        (double sin, double cos) = Math.SinCos(Math.Atan2(2 * b, a - c) / 2);
        return ((cos, sin), Math.Sqrt(Math.Abs(a * c - b * b)) / (a + c));
    }

    private static Span<double> Transpose(Span<double> grid)
    {
        for (int i = 0; i < Nodes; i++)
        {
            for (int j = 0; j < i; j++)
                (grid[i * Nodes + j], grid[j * Nodes + i]) = (grid[j * Nodes + i], grid[i * Nodes + j]);
        }

        return grid;
    }

    private double Term(int i, int j) => _terms[i * Nodes + j];

    private (double A, double B, double C, double P, double Q, double Residual) NormalEquations(
        (double X, double Y) at, int order)
    {
        Expand(at, order + 1);
        double a = 0, b = 0, c = 0, p = 0, q = 0, residual = 0;
        for (int i = order, j = 0; i >= 0; i--, j++)
        {
            double f = Term(i, j), fx = (i + 1) * Term(i + 1, j), fy = (j + 1) * Term(i, j + 1);
            (a, b, c, p, q, residual) = (a + fx * fx, b + fx * fy, c + fy * fy, p + f * fx, q + f * fy, residual + f * f);
        }

        return (a, b, c, p, q, residual);
    }
}
