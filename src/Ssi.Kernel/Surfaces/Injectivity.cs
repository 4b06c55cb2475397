using System.Runtime.CompilerServices;

namespace Ssi.Surfaces;

/// <summary>Proves that a sheet is one-to-one and regular on a rectangle of its parameters.</summary>
/// <remarks>
/// Go from p to q first along x, then along y. Then S(q) − S(p) = ±a ± b, where a is a positive combination of tangents along x
/// and b of tangents along y; creases do not matter. Take two linear forms f and g, with f &gt; 0 on all tangents along x and
/// g &gt; 0 on all along y. If a and b were parallel, (g(a)/f(a))·(f(b)/g(b)) would be 1. Each ratio of a combination lies
/// between those of its tangents, so it is enough that the product of the two ranges stays below 1.
/// </remarks>
internal static class Injectivity
{
    /// <summary>Up to this many patches, the tangents are enclosed afresh on just the part that the rectangle covers.</summary>
    private const int FewPatches = 4;

    /// <param name="sheet">The sheet.</param>
    /// <param name="box">
    /// In the sheet's coordinates, where patch k spans [2k − 1, 2k + 1]. It may wrap around a closed direction.
    /// </param>
    public static bool Holds(Sheet sheet, in Box2 box)
    {
        (int firstColumn, int lastColumn) = Covered(box.X);
        (int firstRow, int lastRow) = Covered(box.Y);
        if (lastColumn - firstColumn > sheet.Count(0) || lastRow - firstRow > sheet.Count(1))
            return false;
        Point3 alongX = default, alongY = default;
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            for (int row = firstRow; row <= lastRow; row++)
            {
                Patch patch = Wrapped(sheet, column, row);
                if (!patch.IsBounded || (column < lastColumn && !sheet.Continues(patch.Column, patch.Row, 0))
                    || (row < lastRow && !sheet.Continues(patch.Column, patch.Row, 1)))
                {
                    return false;
                }

                alongX += patch.TangentsX.Mid.Unit();
                alongY += patch.TangentsY.Mid.Unit();
            }
        }

        if (RatiosAreSmall(sheet, box, alongX, alongY, afresh: false))
            return true;
        if ((lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > FewPatches)
            return false;
        Span<(Point3 X, Point3 Y)> tangents = stackalloc (Point3, Point3)[FewPatches];
        int count = 0;
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            for (int row = firstRow; row <= lastRow; row++, count++)
                (_, tangents[count].X, tangents[count].Y) = Wrapped(sheet, column, row).LocalAt(
                    Local(box.X, column).Mid, Local(box.Y, row).Mid);
        }

        (alongX, alongY) = FrameFor(tangents[..count]);
        return RatiosAreSmall(sheet, box, alongX, alongY, afresh: true);
    }

    /// <summary>
    /// A guess at two axes of a plane onto which some tangent planes all project without turning over, as across a sharp crease.
    /// </summary>
    private static (Point3 X, Point3 Y) FrameFor(ReadOnlySpan<(Point3 X, Point3 Y)> tangents)
    {
        // Gilbert's method moves toward the point of the unit normals' hull that is nearest the origin.
        Point3 view = tangents[0].X.Cross(tangents[0].Y).Unit(), alongX = default, alongY = default;
        for (int step = 0; step < 4 * (tangents.Length - 1) * tangents.Length; step++)
        {
            Point3 toward =
                tangents[(step + 1) % tangents.Length].X.Cross(tangents[(step + 1) % tangents.Length].Y).Unit() - view;
            if (toward.Dot(view) < -1e-3)
                view += Math.Min(1, -toward.Dot(view) / toward.Dot(toward)) * toward;
        }

        view = view.Unit();
        foreach ((Point3 x, Point3 y) in tangents)
            (alongX, alongY) = (alongX + (x - x.Dot(view) * view).Unit(), alongY + (y - y.Dot(view) * view).Unit());
        return (alongX, alongY);
    }

    private static bool RatiosAreSmall(Sheet sheet, in Box2 box, Point3 alongX, Point3 alongY, bool afresh)
    {
        Point3 normal = alongX.Cross(alongY);
        Point3 f = alongY.Cross(normal).Unit(), g = normal.Cross(alongX).Unit();
        Interval slantX = 0, slantY = 0;
        (int firstColumn, int lastColumn) = Covered(box.X);
        (int firstRow, int lastRow) = Covered(box.Y);
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            for (int row = firstRow; row <= lastRow; row++)
            {
                Patch patch = Wrapped(sheet, column, row);
                var part = new Box2(Local(box.X, column), Local(box.Y, row));
                Interval x = afresh ? SampledRatios(patch, 0, part, f, g) : Ratios(patch.TangentsX, f, g);
                Interval y = afresh ? SampledRatios(patch, 1, part, g, f) : Ratios(patch.TangentsY, g, f);
                (slantX, slantY) = (Interval.Hull(slantX, x), Interval.Hull(slantY, y));
                if (!double.IsFinite(slantX.Magnitude + slantY.Magnitude) || !((slantX * slantY).Hi < 1))
                    return false;
            }
        }

        return true;
    }

    /// <summary>Encloses sideways/forward on a box of tangents. It is unbounded unless all of them go forward.</summary>
    private static Interval Ratios(in Box3 tangents, Point3 forward, Point3 sideways) =>
        tangents.Dot(forward) is { IsPositive: true } ahead ? tangents.Dot(sideways) / ahead : Interval.Entire;

    /// <summary>
    /// The same on part of a patch, and far tighter than by a box. But for a slack, each tangent is a convex combination of
    /// those on the sample grid, so its ratio lies between theirs.
    /// </summary>
    [SkipLocalsInit]
    private static Interval SampledRatios(Patch patch, int axis, in Box2 part, Point3 forward, Point3 sideways)
    {
        const int Count = SampleGrid.Count;
        Span<double> x = stackalloc double[Count], y = stackalloc double[Count], samples = stackalloc double[3 * Count];
        SampleGrid.Fill(part, x, y);
        double slackAhead = 0, slackAside = 0, left = 0, right = 0;
        for (int i = 0; i < 3; i++)
        {
            // The second term is for the rounding of the dot products.
            Series tangent = patch.Tangent(axis, i);
            tangent.Evaluate(x, y, samples.Slice(i * Count, Count));
            double slack = Rounding.Up(tangent.GridSlack(part) + 4 * Rounding.Unit * tangent.Norm);
            (slackAhead, slackAside) = (slackAhead + Math.Abs(forward[i]) * slack, slackAside + Math.Abs(sideways[i]) * slack);
        }

        for (int k = 0; k < Count; k++)
        {
            var tangent = new Point3(samples[k], samples[Count + k], samples[2 * Count + k]);
            double ahead = forward.Dot(tangent) - slackAhead, aside = sideways.Dot(tangent), scale = 1 / ahead;
            if (!(ahead > 0 && double.IsFinite(aside * scale)))
                return Interval.Entire;
            left = double.MaxNative(left, (slackAside - aside) * scale);
            right = double.MaxNative(right, (slackAside + aside) * scale);
        }

        return new Interval(-Rounding.Up(left), Rounding.Up(right));
    }

    /// <summary>The first and last patch whose spans together hold the range.</summary>
    private static (int First, int Last) Covered(Interval range)
    {
        int first = (int)Math.Floor(range.Lo / 2 + 0.5), last = (int)Math.Ceiling(range.Hi / 2 - 0.5);
        first -= range.Lo < 2 * first - 1 ? 1 : 0;
        last += range.Hi > 2 * last + 1 ? 1 : 0;
        return (first, Math.Max(first, last));
    }

    private static Interval Local(Interval range, int index) => Interval.Intersect(range - 2.0 * index, new Interval(-1, 1));

    private static Patch Wrapped(Sheet sheet, int column, int row) =>
        sheet[Modulo(column, sheet.Count(0)), Modulo(row, sheet.Count(1))];

    private static int Modulo(int index, int count) => (uint)index < (uint)count ? index : (index % count + count) % count;
}
