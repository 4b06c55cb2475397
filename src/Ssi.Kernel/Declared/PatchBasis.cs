using System.Numerics;

namespace Ssi.Declared;

/// <summary>Carries a declared G from the variables of its chart to the square of each patch.</summary>
/// <remarks>
/// On a patch a variable is p(σ)/q(σ) with p and q linear, and its i-th power becomes p^i·q^(degree − i). That gives G, and
/// likewise its denominator D, as forms. D divides a power of W, so on a patch where W is proved positive D keeps one sign, and
/// G times that sign is F∘S times a positive function.
/// </remarks>
internal sealed class PatchBasis
{
    private readonly Piece[] _columns, _rows;
    private readonly int[,] _signs;

    public PatchBasis(Parameter u, Parameter v, (int V, int T) degrees, Polynomial denominator)
    {
        Degrees = degrees;
        ChartAxis first = ChartAxis.OfPowers(degrees.V, u.Extent), second = ChartAxis.OfPowers(degrees.T, v.Extent);
        (_columns, _rows) = ([.. first.Pieces.Select(Piece.Of)], [.. second.Pieces.Select(Piece.Of)]);
        _signs = new int[_columns.Length, _rows.Length];
        for (int column = 0; column < _columns.Length; column++)
        {
            for (int row = 0; row < _rows.Length; row++)
            {
                UniPolynomial[] x = first.Pieces[column].Basis, y = second.Pieces[row].Basis;
                _signs[column, row] = denominator.Terms
                    .Aggregate(BigInteger.Zero, (sum, term) => sum + term.Coefficient * x[term[0]][0] * y[term[1]][0]).Sign;
            }
        }
    }

    public (int V, int T) Degrees { get; }

    public Piece Along(int axis, Patch patch) => axis == 0 ? _columns[patch.Column] : _rows[patch.Row];

    public int Sign(Patch patch) => _signs[patch.Column, patch.Row];

    /// <summary>Encloses <paramref name="scale"/> times the form G on a patch, given the coefficients of G.</summary>
    public Series Carry(ReadOnlySpan<Interval> g, double scale, Patch patch, SeriesPool pool)
    {
        Series sum = pool.Zero(), row = pool.Zero();
        Series[] x = _columns[patch.Column].InX, y = _rows[patch.Row].InY;
        for (int i = 0; i <= Degrees.V; i++)
        {
            row.Clear(0, 0);
            for (int j = 0; j <= Degrees.T; j++)
                row.Add(g[i * (Degrees.T + 1) + j] * scale, y[j]);
            sum.Add(1, x[i], row.Settle());
        }

        return sum.Settle();
    }

    /// <summary>The polynomials p^i·q^(degree − i) of one piece of an axis, over a common positive number.</summary>
    /// <param name="InX">Each as a series in the first coordinate of the square.</param>
    /// <param name="InY">Each as a series in the second.</param>
    /// <param name="Map">p and q.</param>
    /// <param name="Factor">The first polynomial is this times q^degree, where a range has q = 1.</param>
    internal sealed record Piece(Series[] InX, Series[] InY, ParameterMap Map, double Factor)
    {
        public static Piece Of(AxisPiece piece)
        {
            BigInteger scale = piece.Basis.SelectMany(p => p.Coefficients).Max(BigInteger.Abs);
            double factor = Rational.Divide(piece.Map.IsAngle ? 1 : piece.Basis[0][0], scale);
            return new(
                [.. piece.Basis.Select(p => Round(p, axis: 0))], [.. piece.Basis.Select(p => Round(p, axis: 1))],
                piece.Map, factor);

            Series Round(UniPolynomial p, int axis)
            {
                var grid = new BigInteger[axis == 0 ? p.Degree + 1 : 1, axis == 0 ? 1 : p.Degree + 1];
                for (int k = 0; k <= p.Degree; k++)
                    grid[axis == 0 ? k : 0, axis == 0 ? 0 : k] = p[k];
                return Series.Round(grid, scale);
            }
        }
    }
}
