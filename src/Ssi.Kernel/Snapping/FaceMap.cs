using System.Runtime.Intrinsics;

namespace Ssi.Snapping;

/// <summary>A patch with its first and second derivatives, for Newton's method. X, Y, Z and W share a vector.</summary>
internal sealed class FaceMap
{
    private readonly Vector256<double>[] _coefficients;
    private readonly Point3 _origin;
    private readonly int _rowLength;

    public FaceMap(RoundedMap map)
    {
        (_origin, _rowLength) = (map.Origin, map.Degree(1) + 1);
        _coefficients = new Vector256<double>[(map.Degree(0) + 1) * _rowLength];
        for (int k = 0; k < _coefficients.Length; k++)
            _coefficients[k] = Vector256.Create(Term(map.Map[0], k), Term(map.Map[1], k), Term(map.Map[2], k), Term(map.W, k));

        double Term(Series series, int k) => k / _rowLength <= series.DegreeX && k % _rowLength <= series.DegreeY
            ? series.Coefficients[k / _rowLength * series.Stride + k % _rowLength]
            : 0;
    }

    public Foot At(double x, double y, out (Point3 Xx, Point3 Xy, Point3 Yy) bends)
    {
        Vector256<double> f = default, fx = default, fy = default, halfXx = default, fxy = default, halfYy = default;
        for (int k = _coefficients.Length; k > 0;)
        {
            Vector256<double> row = default, slope = default, halfBend = default;
            for (int j = 0; j < _rowLength; j++)
                (halfBend, slope, row) = (halfBend * y + slope, slope * y + row, row * y + _coefficients[--k]);
            (halfXx, fx, f) = (halfXx * x + fx, fx * x + f, f * x + row);
            (fxy, fy, halfYy) = (fxy * x + fy, fy * x + slope, halfYy * x + halfBend);
        }

        double inverse = 1 / f[3];
        Vector256<double> s = f * inverse, sx = (fx - s * fx[3]) * inverse, sy = (fy - s * fy[3]) * inverse;
        bends = (
            Point((halfXx - s * halfXx[3] - sx * fx[3]) * (2 * inverse)),
            Point((fxy - s * fxy[3] - sx * fy[3] - sy * fx[3]) * inverse),
            Point((halfYy - s * halfYy[3] - sy * fy[3]) * (2 * inverse)));
        return new Foot(x, y, _origin + Point(s), Point(sx), Point(sy));
    }

    private static Point3 Point(Vector256<double> v) => new(v[0], v[1], v[2]);
}
