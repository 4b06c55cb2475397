using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>An exact, invertible affine map of space.</summary>
internal sealed class AffineMap
{
    private readonly RationalVector[] _rows;
    private readonly RationalVector _shift;
    private readonly Rational _determinant;

    /// <param name="entries">Three rows of three factors and a shift.</param>
    public AffineMap(Rational[] entries)
    {
        _rows = [.. entries.Chunk(4).Select(row => new RationalVector(row[0], row[1], row[2]))];
        _shift = new RationalVector(entries[3], entries[7], entries[11]);
        _determinant = _rows[0].Dot(_rows[1].Cross(_rows[2]));
        if (_determinant.IsZero)
            throw new ArgumentException("The transform is singular: it flattens space.");
        Homogeneous = [.. Integers.ClearDenominators([.. entries, 0, 0, 0, 1], out _).Chunk(4)];
        Stretch = Rounding.Up(_rows.Sum(row => (row.X.Abs() + row.Y.Abs() + row.Z.Abs()).ToDouble()));
    }

    /// <summary>The 4 × 4 matrix that acts on (X, Y, Z, W), in integers.</summary>
    public BigInteger[][] Homogeneous { get; }

    /// <summary>No distance grows by more than this factor.</summary>
    public double Stretch { get; }

    public RationalVector Apply(RationalVector p) =>
        new RationalVector(_rows[0].Dot(p), _rows[1].Dot(p), _rows[2].Dot(p)) + _shift;

    /// <summary>A polynomial that has, at the image of each point, the sign of <paramref name="f"/> at that point.</summary>
    public Polynomial Push(Polynomial f)
    {
        RationalVector[] columns = [_rows[1].Cross(_rows[2]), _rows[2].Cross(_rows[0]), _rows[0].Cross(_rows[1])];
        return SpaceFormula.Numerator(((RationalFunction)f).Substitute(Preimage(0), Preimage(1), Preimage(2)));

        // A row of the inverse is a row of the adjugate, which has these columns, over the determinant.
        RationalFunction Preimage(int axis) =>
            SpaceFormula.Height(
                _shift, 1 / _determinant * new RationalVector(columns[0][axis], columns[1][axis], columns[2][axis]));
    }
}
