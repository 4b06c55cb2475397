using Ssi.Algebra;

namespace Ssi.Peers;

internal readonly record struct Control(Vec Point, double Weight);

/// <summary>A NURBS surface. <c>Rows[i][j]</c> has i along the first knot vector.</summary>
internal sealed record Net(double[] KnotsU, double[] KnotsV, Control[][] Rows)
{
    private const double CreaseRadians = 1e-3;

    public IEnumerable<Vec> Points => Rows.SelectMany(row => row).Select(control => control.Point);

    private int DegreeU => KnotsU.Length - Rows.Length - 1;

    /// <summary>A rational function of two variables on a box, where a null range is the whole projective line.</summary>
    /// <exception cref="NotSupportedException">No way of cutting the domain gives positive weights.</exception>
    public static Net Of(RationalFunction[] coordinates, (double Low, double High)? rangeU, (double Low, double High)? rangeV)
    {
        Polynomial[] form = RationalFunction.OverCommonDenominator(coordinates);
        int degreeU = Math.Max(1, form.Max(p => p.Degree(0))), degreeV = Math.Max(1, form.Max(p => p.Degree(1)));
        for (int cuts = 1; cuts <= 16; cuts *= 2)
        {
            (double[] knotsU, double[][] powersU) = Powers(degreeU, rangeU, cuts);
            (double[] knotsV, double[][] powersV) = Powers(degreeV, rangeV, cuts);
            double sign = Math.Sign(Blossom(form[3], powersU[0], powersV[0]));
            Control[][] rows = [.. powersU.Select(u => powersV.Select(v => new Control(
                1 / Blossom(form[3], u, v) * Vec.Of(axis => Blossom(form[axis], u, v)),
                sign * Blossom(form[3], u, v))).ToArray())];
            if (rows.All(row => row.All(control => control.Weight > 0)))
                return new(knotsU, knotsV, rows);
        }
        throw new NotSupportedException("a denominator vanishes in the domain");

        static double Blossom(Polynomial p, double[] u, double[] v) =>
            p.Terms.Sum(t => (double)t.Coefficient * u[t[0]] * v[t[1]]);
    }

    /// <summary>Turns a profile of (distance from the axis, height, weight), made of Bézier arcs, about an axis.</summary>
    public static Net Revolve(
        Vec origin, Vec axis, int degree, IEnumerable<(double Radius, double Height, double Weight)> profile)
    {
        (Vec east, Vec north) = axis.Perpendiculars();
        Control[][] rows = [.. Circle().Select(turn => profile.Select(p => new Control(
            origin + p.Radius * (turn.Cos * east + turn.Sin * north) + p.Height * axis.Unit, turn.Weight * p.Weight)).ToArray())];
        return new(BezierKnots(2, 4), BezierKnots(degree, (rows[0].Length - 1) / degree), rows);
    }

    /// <summary>The nine control points of the unit circle.</summary>
    public static IEnumerable<(double Cos, double Sin, double Weight)> Circle() =>
        from k in Enumerable.Range(0, 9)
        select (
            (double)Math.Sign(double.CosPi(k / 4.0)), (double)Math.Sign(double.SinPi(k / 4.0)), k % 2 == 0 ? 1 : Math.Sqrt(0.5));

    public Net Moved(Affine map) => this with
    {
        Rows = [.. Rows.Select(row => Array.ConvertAll(row, control => control with { Point = map.Apply(control.Point) }))],
    };

    /// <summary>
    /// The pieces between creases. The peers march badly across one, and a modeller would give them separate faces.
    /// </summary>
    public IEnumerable<Net> SmoothPieces() =>
        SplitAcrossU().SelectMany(strip => strip.Transposed().SplitAcrossU()).Select(piece => piece.Transposed());

    public override string ToString() =>
        $"net {DegreeU} {Transposed().DegreeU} {Rows.Length} {Rows[0].Length} {string.Join(' ', [.. KnotsU, .. KnotsV])} "
        + string.Join(' ', Rows.SelectMany(row => row).Select(control => $"{control.Point} {control.Weight}"));

    private static double[] BezierKnots(int degree, int spans) =>
        [0, .. Enumerable.Range(0, spans + 1).SelectMany(knot => Enumerable.Repeat((double)knot, degree)), spans];

    /// <summary>With u = a/b linear on each span, entry [k][i] is the k-th control value of a^i·b^(degree − i).</summary>
    private static (double[] Knots, double[][] Powers) Powers(int degree, (double Low, double High)? range, int cuts)
    {
        int spans = range is null ? 4 * cuts : cuts;
        List<double[]> powers = [];
        for (int span = 0; span < spans; span++)
        {
            for (int k = span == 0 ? 0 : 1; k <= degree; k++)
            {
                // The blossom at k copies of the span's end and degree − k of its start: a mean over which i of them give a.
                double[] sums = [1], counts = [1];
                for (int factor = 0; factor < degree; factor++)
                    (sums, counts) = (Times(sums, End(factor < k ? span + 1 : span)), Times(counts, (1, 1)));
                powers.Add([.. sums.Zip(counts, (sum, count) => sum / count)]);
            }
        }
        return (BezierKnots(degree, spans), [.. powers]);

        (double A, double B) End(double knot) =>
            range is var (low, high) ? (double.Lerp(low, high, knot / spans), 1) : double.SinCosPi(knot / spans);

        static double[] Times(double[] p, (double A, double B) linear) =>
            [.. p.Append(0).Zip(p.Prepend(0), (same, lower) => same * linear.B + lower * linear.A)];
    }

    private Net Transposed() => new(KnotsV, KnotsU, [.. Rows[0].Select((_, j) => Rows.Select(row => row[j]).ToArray())]);

    private IEnumerable<Net> SplitAcrossU()
    {
        int p = DegreeU;
        for (int i = p; i < Rows.Length - p; i++)
        {
            // Row i lies on the surface where a knot is repeated p times.
            double knot = KnotsU[i + 1];
            if (knot == KnotsU[i + p] && Enumerable.Range(0, Rows[i].Length).Any(j => Bends(i, j)))
            {
                Net rest = new([knot, .. KnotsU[(i + 1)..]], KnotsV, Rows[i..]);
                return [new([.. KnotsU[..(i + p + 1)], knot], KnotsV, Rows[..(i + 1)]), .. rest.SplitAcrossU()];
            }
        }
        return [this];

        bool Bends(int i, int j) =>
            ((Rows[i][j].Point - Rows[i - 1][j].Point).Unit - (Rows[i + 1][j].Point - Rows[i][j].Point).Unit).Length
                > CreaseRadians;
    }
}
