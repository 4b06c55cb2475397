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
                loops.Add((index, new Loop(contour.Points)));
        }
    }

    /// <summary>A closed polyline, with its segments sorted into horizontal bands.</summary>
    private sealed class Loop
    {
        private const int SegmentsPerBand = 8;

        private readonly List<Segment>[] _bands;
        private readonly double _bottom = double.PositiveInfinity, _top = double.NegativeInfinity;

        public Loop(ReadOnlySpan<Point3> points)
        {
            foreach (Point3 point in points)
                (_bottom, _top) = (Math.Min(_bottom, point.Y), Math.Max(_top, point.Y));
            _bands = [.. Enumerable.Range(0, points.Length / SegmentsPerBand + 1).Select(_ => new List<Segment>())];
            for (int i = 1; i < points.Length; i++)
            {
                var segment = new Segment(points[i - 1], points[i]);
                for (int band = Band(segment.Bottom); band <= Band(segment.Top); band++)
                    _bands[band].Add(segment);
            }
        }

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

        private bool Contains(Point3 point)
        {
            bool isInside = false;
            foreach (Segment side in _bands[Band(point.Y)])
                isInside ^= side.PassesRightOf(point);
            return isInside;
        }

        private bool IsCrossedBy(Segment segment)
        {
            for (int band = Band(segment.Bottom); band <= Band(segment.Top); band++)
            {
                foreach (Segment side in _bands[band])
                {
                    if (side.Crosses(segment))
                        return true;
                }
            }

            return false;
        }

        private int Band(double y) => (int)Math.Clamp((y - _bottom) / (_top - _bottom) * _bands.Length, 0, _bands.Length - 1);
    }
}
