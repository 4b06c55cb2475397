using Ssi.Approximation;

namespace Ssi.Snapping;

/// <summary>
/// Makes a tube from sites at its nodes, and proves how far its arc is from both faces. Nothing rests on the sites.
/// </summary>
/// <remarks>
/// The sites give a polynomial path in the square of each patch, and the image of each path has a model with a proved radius. The
/// arc is the first model, shifted linearly so that it ends at the two given joints. At each τ it is as near to a point of either
/// patch as the sum of the differences of the coefficients, and the two radii, say.
/// </remarks>
internal sealed class GapProver
{
    public const int Nodes = Chebyshev.Order;

    /// <summary>Covers the roundings of shrinking a path, whose coefficients sum to less than 4, into the square.</summary>
    private const double ShrinkRounding = 64 * Rounding.Unit;

    /// <summary>The extrema of T15, as shares of the way. The ends are among them, so that tubes join.</summary>
    public static readonly double[] Shares =
        [.. Enumerable.Range(0, Nodes).Select(k => (1 - double.CosPi(k / (Nodes - 1.0))) / 2)];

    private static readonly double[] FromShares =
        [.. Enumerable.Range(0, Nodes * Nodes).Select(i => Weight(i / Nodes, i % Nodes))];

    private readonly ModelPath _path = new();
    private readonly PathImage _image = new();

    /// <returns>The bound; infinite or NaN where there is none.</returns>
    public double Prove(FacePair pair, ReadOnlySpan<Site> sites, Point3 from, Point3 to, out Tube tube)
    {
        Budget.Charge(10_000);
        (Tube first, Tube second) = (Image(pair, sites, 0), Image(pair, sites, 1));
        tube = first with { Second = second.First, Radius = 0 };
        (Point3 low, Point3 high) = (from - tube.End(high: false).Mid, to - tube.End(high: true).Mid);
        for (int k = 0; k < 2; k++)
        {
            Point3 shift = 0.5 * (k == 0 ? high + low : high - low);
            (tube.X[k], tube.Y[k], tube.Z[k]) = (tube.X[k] + shift.X, tube.Y[k] + shift.Y, tube.Z[k] + shift.Z);
        }

        // The shift was rounded; the rest of it is the tube's radius.
        double squared = Math.Max((tube.End(high: false) - from).LengthSquared.Hi, (tube.End(high: true) - to).LengthSquared.Hi);
        tube.Radius = Rounding.Up(Math.Sqrt(squared));
        return Rounding.Up(tube.Radius + Math.Max(Distance(tube, first), Distance(tube, second)));
    }

    /// <summary>
    /// Moves the sites onto a path of lower degree with the same ends, and says how far. At a small angle rounding scatters them
    /// along both faces, and the two paths through them would part by more than the faces do.
    /// </summary>
    public static double Smooth(FacePair pair, Span<Site> sites)
    {
        const int Kept = 10;
        Span<double> values = stackalloc double[2 * Nodes], models = stackalloc double[2 * Nodes];
        for (int k = 0; k < values.Length; k++)
            values[k] = sites[k % Nodes].A[k / Nodes];
        Matrix.Multiply(values, 2, Nodes, Nodes, FromShares, Nodes, models);
        for (int k = 0; k < models.Length; k++)
        {
            if (k % Nodes >= Kept)
                (models[k / Nodes * Nodes + k % 2], models[k]) = (models[k / Nodes * Nodes + k % 2] + models[k], 0);
        }

        double farthest = 0;
        for (int node = 0; node < Nodes; node++)
        {
            Foot foot = pair.A.At(
                Chebyshev.Evaluate(models, 2 * Shares[node] - 1), Chebyshev.Evaluate(models[Nodes..], 2 * Shares[node] - 1));
            farthest = Math.Max(farthest, foot.Point.DistanceTo(sites[node].Point));
            sites[node] = new Site(foot, pair.B.Nearest(foot.Point, sites[node].B));
        }

        return farthest;
    }

    private static double Weight(int node, int k) => double.CosPi(k * (Nodes - 1.0 - node) / (Nodes - 1)) * 2 / (Nodes - 1)
        / (node % (Nodes - 1) == 0 ? 2 : 1) / (k % (Nodes - 1) == 0 ? 2 : 1);

    private static double Distance(in Tube tube, in Tube image)
    {
        double sum = image.Radius;
        for (int k = 0; k < Chebyshev.Order; k++)
            sum += new Point3(tube.X[k] - image.X[k], tube.Y[k] - image.Y[k], tube.Z[k] - image.Z[k]).Length;
        return sum;
    }

    /// <summary>A proved bound, at least 1, on a model times a sign. It is tight to about the precision.</summary>
    private static double Highest(
        ReadOnlySpan<double> model, double sign, Interval part, double precision, ref double seen, ref int parts)
    {
        Interval range = Chebyshev.Range(model, part);
        double bound = sign > 0 ? range.Hi : -range.Lo;
        if (!(bound > seen + precision) || --parts < 0)
            return Math.Max(1, bound);
        seen = Math.Max(seen, sign * Chebyshev.Evaluate(model, part.Mid));
        return Math.Max(
            Highest(model, sign, new Interval(part.Lo, part.Mid), precision, ref seen, ref parts),
            Highest(model, sign, new Interval(part.Mid, part.Hi), precision, ref seen, ref parts));
    }

    /// <summary>Maps a model's range, by an affine map, into [-1, 1]. False where it is far outside.</summary>
    private static bool TryShrink(Span<double> model, double precision)
    {
        Span<double> over = stackalloc double[2];
        for (int side = 0; side < 2; side++)
        {
            (double seen, int parts) = (1, 200);
            over[side] = Highest(model, 2 * side - 1, new Interval(-1, 1), precision, ref seen, ref parts) - 1;
        }

        double scale = 2 / (2 + over[0] + over[1]);
        model[0] += (over[0] - over[1]) / 2;
        for (int k = 0; k < model.Length; k++)
            model[k] *= scale;
        return scale > 0.99 && Rows.AbsSum(model) < 4;
    }

    private Tube Image(FacePair pair, ReadOnlySpan<Site> sites, int side)
    {
        Span<double> values = stackalloc double[Nodes];
        Patch patch = pair[side].Patch;
        double precision = Math.Max(pair.Snap / (128 * pair[side].Size), 2 * Chebyshev.PointRounding);
        for (int axis = 0; axis < 2; axis++)
        {
            // Near a pole, noise turns a parameter a long way for a small move; a path that runs along a side is put on it.
            double border = sites[Nodes / 2][side][axis] < 0 ? -1 : 1, farthest = 0;
            for (int node = 0; node < Nodes; node++)
            {
                values[node] = sites[node][side][axis];
                farthest = Math.Max(farthest, Math.Abs(values[node] - border) * sites[node][side].Tangent(axis).Length);
            }

            Span<double> model = _path.Model(axis);
            if (farthest <= pair.Snap / 4)
            {
                model.Clear();
                model[0] = border;
                continue;
            }

            Matrix.Multiply(values, 1, Nodes, Nodes, FromShares, Nodes, model);
            if (!TryShrink(model, precision))
                return new Tube { Radius = double.PositiveInfinity };
        }

        var tube = new Tube();
        _path.Prepare();
        _image.Fit(patch, _path);
        _image.CopyTo(ref tube, ShrinkRounding);
        _path.CopyTo(ref tube.First, patch, ShrinkRounding);
        return tube;
    }
}
