namespace Ssi.Snapping;

/// <summary>A place where two faces meet, as far as snap can tell.</summary>
/// <param name="Site">Where.</param>
/// <param name="Order">As <see cref="Zero.Order"/>; 0 for a point of a line that lies on the other face for a stretch.</param>
/// <param name="Blur">As <see cref="Zero.Blur"/>, in space.</param>
internal readonly record struct Touch(Site Site, int Order, double Blur)
{
    /// <summary>
    /// Whether the line runs along the other face here, and the zero is that of its distance from a side of that face.
    /// </summary>
    public bool IsAtSide { get; init; }
}

/// <summary>A piece of the line of a face on which one parameter is fixed.</summary>
internal readonly record struct Probe(int FixedAxis, double Level, Interval Range);

/// <summary>Finds where a parameter line of the first face meets the second.</summary>
internal sealed class LineScan(FacePair pair, Probe probe, List<Doubt> doubts)
{
    private const int Nodes = LineJet.Nodes, MaxPieces = 1500;

    /// <summary>A jet reaches this much past its piece, so that no zero is at its end.</summary>
    private const double Overlap = 1.2;

    private readonly List<Touch> _touches = [];
    private int _piecesLeft = MaxPieces;

    /// <summary>The touches, each once. Places that could not be looked at go to the doubts.</summary>
    public List<Touch> Run()
    {
        Scan(probe.Range.Mid, probe.Range.Width / 2);
        List<Touch> kept = [];
        foreach (Touch touch in _touches.OrderByDescending(touch => touch.Order))
        {
            if (touch.Order == 0 || !kept.Exists(other => other.Site.Point.DistanceTo(touch.Site.Point) <= 2 * other.Blur))
                kept.Add(touch);
        }

        // A zero just outside a face has hidden the lesser ones in its blur, but counts only if its nearest point inside does.
        return [.. kept.Select(Inside).Where(touch => touch.Site.Gap <= pair.Snap || touch.Order > 0)];
    }

    private Foot At(double along) => pair.A.OnLine(probe.FixedAxis, probe.Level, along);

    private Touch Inside(Touch touch)
    {
        Foot onA = At(Math.Clamp(touch.Site.A[1 - probe.FixedAxis], probe.Range.Lo, probe.Range.Hi));
        return touch with { Site = new Site(onA, pair.B.Nearest(onA.Point, touch.Site.B)) };
    }

    private void Scan(double middle, double half)
    {
        Budget.Charge(3000);
        Point3 center = At(middle).Point;
        double radius = 1.3 * Math.Max(At(middle - half).Point.DistanceTo(center), At(middle + half).Point.DistanceTo(center));
        if (half <= 0.5 && pair.B.Patch.Box.IsApartFrom(Box3.Around(center, radius + pair.Snap)))
            return;
        if (half <= 0.3)
        {
            Foot foot = pair.B.Nearest(center);
            if (foot.Point.DistanceTo(center) > radius + pair.Snap || TryJet(middle, half, foot))
                return;
            if (radius < Math.Max(1e-5 * pair.Size, pair.Near) || --_piecesLeft < 0)
            {
                // The gap has no jet at a pole of the other face, and that pole is looked at by itself.
                if (!pair.B.Poles.Any(pole => pole.DistanceTo(center) < 16 * radius) || _piecesLeft < 0)
                    doubts.Add(new Doubt(center, Doubt.NotSmooth));
                return;
            }
        }

        Scan(middle - half / 2, half / 2);
        Scan(middle + half / 2, half / 2);
    }

    private bool TryJet(double middle, double half, Foot foot)
    {
        Span<double> values = stackalloc double[Nodes];
        Span<Foot> feet = stackalloc Foot[Nodes];
        feet[Nodes / 2] = foot;
        foreach (int node in LineJet.Outward)
        {
            feet[node] = feet[LineJet.Before(node)];
            values[node] = pair.Height(At(middle + Overlap * half * Chebyshev.FitNodes[node]).Point, ref feet[node]);
            if (double.IsNaN(values[node]))
                return false;
        }

        if (LineJet.Fit(values, pair.Snap, pair.Noise) is not { } jet)
            return false;
        if (!jet.IsFlat(pair.Snap))
        {
            Add(jet, isAtSide: false);
            return true;
        }

        if (Math.Abs(jet.Mean) > jet.Variation + pair.Snap)
            return true;
        _touches.Add(new Touch(new Site(At(middle), foot), 0, 0));
        foreach (Side side in Sides.All)
        {
            double speed = feet[Nodes / 2].Tangent(side.FixedAxis()).Length;
            for (int node = 0; node < Nodes; node++)
                values[node] = speed * (feet[node][side.FixedAxis()] - pair.B.Domain.Level(side));
            if (LineJet.Fit(values, pair.Snap, 8 * pair.Noise) is not { } inset)
                return false;
            if (!inset.IsFlat(pair.Snap))
                Add(inset, isAtSide: true);
        }

        return true;

        void Add(LineJet gap, bool isAtSide)
        {
            foreach (Zero zero in gap.Zeros(pair.Snap).Where(zero => Math.Abs(zero.At) * Overlap <= 1.05))
            {
                Foot onA = At(middle + Overlap * half * zero.At);
                double blur = zero.Blur * Overlap * half * onA.Tangent(1 - probe.FixedAxis).Length;
                if (pair.B.TryProject(onA.Point, foot, out Foot onB) && (!isAtSide || pair.B.Inset(onB) > -pair.Near - blur))
                    _touches.Add(new Touch(new Site(onA, onB), zero.Order, blur) { IsAtSide = isAtSide });
            }
        }
    }
}
