namespace Ssi.Cam;

/// <summary>
/// Finds which contour lies in which. Contours of faces that pass through each other may cross; then neither does.
/// </summary>
internal static class Nesting
{
    public static void Assign(Contour[] contours)
    {
        // Only a larger loop can be a parent, so in this order the last one that surrounds a contour is the smallest.
        int[] order = [.. Enumerable.Range(0, contours.Length).OrderByDescending(i => Math.Abs(contours[i].Area))];
        var loops = new List<(int Index, Loop Loop)>();
        foreach (int index in order)
        {
            Contour contour = contours[index];
            if (loops.FindLastIndex(larger => larger.Loop.Surrounds(contour.Points)) is >= 0 and int found)
                (contour.Parent, contour.Depth) = (loops[found].Index, contours[loops[found].Index].Depth + 1);
            if (contour.Area != 0 && index != order[^1])
                loops.Add((index, new Loop(contour)));
        }
    }

    /// <summary>A closed polyline, with its segments sorted into horizontal bands.</summary>
    private sealed class Loop
    {
        private const int SegmentsPerBand = 8;

        private readonly Contour _contour;
        private readonly double _bottom = double.PositiveInfinity, _top = double.NegativeInfinity;
        private readonly double _left = double.PositiveInfinity, _right = double.NegativeInfinity;

        public Loop(Contour contour)
        {
            _contour = contour;
            foreach (Point3 point in contour.Points)
            {
                (_bottom, _top) = (Math.Min(_bottom, point.Y), Math.Max(_top, point.Y));
                (_left, _right) = (Math.Min(_left, point.X), Math.Max(_right, point.X));
            }
        }

        /// <summary>Most loops are never asked about a point in their box, and need none.</summary>
        private List<Segment>[] Bands => field ??= SortIntoBands();

        private int BandCount => _contour.Points.Length / SegmentsPerBand + 1;

        /// <summary>It looks at the middles of segments, since two contours may share a vertex at a saddle.</summary>
        public bool Surrounds(ReadOnlySpan<Point3> polyline)
        {
            for (int i = 1; i < polyline.Length; i++)
            {
                if (!Contains(0.5 * (polyline[i - 1] + polyline[i])) || IsCrossedBy(new Segment(polyline[i - 1], polyline[i])))
                    return false;
            }

            return true;
        }

        private List<Segment>[] SortIntoBands()
        {
            List<Segment>[] bands = [.. Enumerable.Range(0, BandCount).Select(_ => new List<Segment>())];
            for (int i = 1; i < _contour.Points.Length; i++)
            {
                var segment = new Segment(_contour.Points[i - 1], _contour.Points[i]);
                for (int band = Band(segment.Bottom); band <= Band(segment.Top); band++)
                    bands[band].Add(segment);
            }

            return bands;
        }

        private bool Contains(Point3 point)
        {
            if (point.X < _left || point.X > _right || point.Y < _bottom || point.Y > _top)
                return false;
            bool isInside = false;
            foreach (Segment side in Bands[Band(point.Y)])
                isInside ^= side.PassesRightOf(point);
            return isInside;
        }

        private bool IsCrossedBy(Segment segment)
        {
            for (int band = Band(segment.Bottom); band <= Band(segment.Top); band++)
            {
                foreach (Segment side in Bands[band])
                {
                    if (side.Crosses(segment))
                        return true;
                }
            }

            return false;
        }

        private int Band(double y) => (int)Math.Clamp((y - _bottom) / (_top - _bottom) * BandCount, 0, BandCount - 1);
    }
}
