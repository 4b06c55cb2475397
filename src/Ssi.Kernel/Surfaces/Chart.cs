using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>
/// A rational surface, exactly: a net of homogeneous integer coefficients (X, Y, Z, W), and a basis along each axis. The net
/// holds powers for a formula and control points for a NURBS surface; one product with the bases gives any patch.
/// </summary>
internal sealed record Chart(BigInteger[][,] Net, ChartAxis U, ChartAxis V)
{
    /// <summary>Whether users know its parameters. A primitive's are our own.</summary>
    public bool HasParameters { get; init; }

    /// <summary>Whether the map is known to be one-to-one and regular, but for shared borders and collapsed sides.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>For a chart of one formula, (X, Y, Z, W) in its two parameters. Null for a NURBS surface.</summary>
    public Polynomial[]? Formula { get; init; }

    /// <summary>
    /// Zero where the net is the surface. A slanted primitive may have no rational parametrization; its true coefficients
    /// are then within this distance, times the norm of W, of those of any patch, and it serves intervals only.
    /// </summary>
    public double Perturbation { get; init; }

    public bool IsExact => Perturbation == 0;

    public static Chart OfFormulas(RationalFunction[] xyz, (Rational, Rational)? u, (Rational, Rational)? v)
    {
        Polynomial[] map = RationalFunction.OverCommonDenominator(xyz);
        int degreeU = map.Max(p => p.Degree(0)), degreeV = map.Max(p => p.Degree(1));
        BigInteger[][,] net = [.. map.Select(_ => new BigInteger[degreeU + 1, degreeV + 1])];
        for (int c = 0; c < 4; c++)
        {
            foreach (Term term in map[c].Terms)
                net[c][term[0], term[1]] = term.Coefficient;
        }

        return new Chart(net, ChartAxis.OfPowers(degreeU, u), ChartAxis.OfPowers(degreeV, v)) { Formula = map };
    }

    public ChartAxis Axis(int axis) => axis == 0 ? U : V;

    /// <summary>The coefficients of x^i·y^j in X, Y, Z and W on one patch.</summary>
    public BigInteger[][,] Expand(int column, int row)
    {
        AxisPiece u = U.Pieces[column], v = V.Pieces[row];
        return [.. Net.Select(
            net => Apply(v.Basis, 0, 0, u.Basis.Length, Apply(u.Basis, u.First, v.First, v.Basis.Length, net)))];
    }

    public Chart Transform(AffineMap map)
    {
        BigInteger[][,] net = [.. Net.Select(grid => new BigInteger[grid.GetLength(0), grid.GetLength(1)])];
        for (int i = 0; i < net[0].GetLength(0); i++)
        {
            for (int j = 0; j < net[0].GetLength(1); j++)
            {
                for (int c = 0; c < 4; c++)
                    net[c][i, j] = map.Homogeneous[c].Select((entry, k) => entry * Net[k][i, j]).Aggregate(BigInteger.Add);
            }
        }

        return this with
        {
            Net = net,
            Formula = Formula is { } formula
                ? [.. map.Homogeneous.Select(row => row.Select((entry, k) => entry * formula[k]).Aggregate((a, b) => a + b))]
                : null,
            Perturbation = IsExact ? 0 : Rounding.Up(Perturbation * map.Stretch),
        };
    }

    /// <summary>Applies a basis along the first index of a block of the grid, and transposes it.</summary>
    private static BigInteger[,] Apply(UniPolynomial[] basis, int firstRow, int firstColumn, int columns, BigInteger[,] grid)
    {
        var result = new BigInteger[columns, basis.Length];
        for (int i = 0; i < basis.Length; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                BigInteger value = grid[firstRow + i, firstColumn + j];
                for (int power = 0; power <= basis[i].Degree && !value.IsZero; power++)
                    result[j, power] += basis[i][power] * value;
            }
        }

        return result;
    }
}
