using System.Numerics;

namespace Ssi.Exact;

/// <summary>A rational map of the plane into space on one box, in doubles, with the box scaled to the square.</summary>
internal sealed class MapWindow(RoundedMap map, RationalBox box)
{
    public RoundedMap Map { get; } = map;

    /// <summary>Expands X, Y, Z and W on a box.</summary>
    public static MapWindow On(BiPolynomial[] map, RationalBox box)
    {
        int degreeV = map.Max(p => p.DegreeV), degreeT = map.Max(p => p.DegreeT);
        return new MapWindow(new RoundedMap(Array.ConvertAll(map, Grid)), box);

        // With the same degrees, all four get the same denominator.
        BigInteger[,] Grid(BiPolynomial p)
        {
            BiPolynomial columns = Scale(Scale(p, box.MinV, box.MaxV, degreeV).Transpose(), box.MinT, box.MaxT, degreeT);
            var grid = new BigInteger[degreeV + 1, degreeT + 1];
            for (int i = 0; i <= degreeV; i++)
            {
                for (int j = 0; j <= degreeT; j++)
                    grid[i, j] = columns[j, i];
            }

            return grid;
        }

        static BiPolynomial Scale(BiPolynomial p, Rational lo, Rational hi, int degree) =>
            new([.. p.Rows.Select(row => row.Affine((lo + hi) / 2, (hi - lo) / 2, degree))]);
    }

    /// <summary>A frame's coordinates become offset + scale · local in the square.</summary>
    public (Box2 Offset, Box2 Scale) From(LocalFrame frame)
    {
        (Rational width, Rational height) = (box.MaxV - box.MinV, box.MaxT - box.MinT);
        return Map is Patch ? (frame.Origin, new Box2(1, 1)) : (
            new Box2(LocalFrame.Enclose((frame.V - box.MinV) * 2 / width - 1),
                LocalFrame.Enclose((frame.T - box.MinT) * 2 / height - 1)),
            new Box2(LocalFrame.Enclose(2 / width), LocalFrame.Enclose(2 / height)));
    }
}
