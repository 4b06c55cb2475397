namespace Ssi.Snapping;

/// <summary>Cuts a network by one condition K ≥ 0: of the bounds, or of a clipped primitive.</summary>
internal sealed class Trimmer(Network network, SpaceFunction condition)
{
    /// <summary>
    /// A restricted model is off by at most this times the sum of its varying terms: values by PointRounding and by 256 times the
    /// 4u of their nodes, which interpolation multiplies by less than 3, and 16 coefficients by 40u each.
    /// </summary>
    private const double RestrictionRounding = 6000 * Rounding.Unit;

    public void Run()
    {
        // The part of an outline that runs along the cut is not known.
        if (!network.FlatPairs.All(pair => IsWhole(pair.A) || IsWhole(pair.B)))
            network.Doubts.AddRange(network.Regions.Select(region => new Doubt(region.Point.Point, Doubt.CutOverlap)));

        Strand[] strands = [.. network.Strands];
        network.Strands.Clear();
        foreach (Strand strand in strands)
            Cut(strand);
        network.Junctions.RemoveAll(junction => !Keeps(junction.Pair, junction.Point)
            && !network.Strands.Exists(strand => strand.From == junction || strand.To == junction));
    }

    private static Tube Restrict(Tube tube, double low, double high)
    {
        if (low == -1 && high == 1)
            return tube;
        double error = new Point3(Restrict(tube.X, low, high), Restrict(tube.Y, low, high), Restrict(tube.Z, low, high)).Length;
        tube.First.Radius += Math.Max(Restrict(tube.First.X, low, high), Restrict(tube.First.Y, low, high));
        tube.Second.Radius += Math.Max(Restrict(tube.Second.X, low, high), Restrict(tube.Second.Y, low, high));
        return tube with { Radius = Rounding.Up(tube.Radius + error) };
    }

    private static double Restrict(Span<double> model, double low, double high)
    {
        Span<double> values = stackalloc double[Chebyshev.Order];
        double constant = model[0];
        model[0] = 0;
        double size = Rows.AbsSum(model);
        for (int node = 0; node < values.Length; node++)
            values[node] = Chebyshev.Evaluate(model, (low + high) / 2 + (high - low) / 2 * Chebyshev.FitNodes[node]);
        Chebyshev.Fit(values, model);
        model[0] += constant;
        return RestrictionRounding * size + 2 * Rounding.Unit * Math.Abs(model[0]);
    }

    private bool IsWhole(Face face) => condition.SignOn(face.Patch.Box).IsPositive;

    private double Value(Point3 point) => condition.SignOn(point).Mid;

    /// <summary>About the length of the gradient, which turns a value into a distance.</summary>
    private double Slope(FacePair pair, Point3 point)
    {
        double step = 1e-4 * pair.Size;
        return new Point3(Rise(new(step, 0, 0)), Rise(new(0, step, 0)), Rise(new(0, 0, step))).Length / step;

        double Rise(Point3 move) => Value(point + move) - Value(point);
    }

    private bool Keeps(FacePair pair, Point3 point) => Value(point) >= -pair.Snap * Slope(pair, point);

    private void Cut(Strand strand)
    {
        if (condition.SignOn(strand.Box.Widen(strand.Pair.Near)).IsPositive)
        {
            network.Strands.Add(strand);
            return;
        }

        (Junction from, List<Tube> tubes) = (strand.From, []);
        foreach (Tube tube in strand.Tubes)
        {
            double low = -1;
            foreach ((Zero zero, double blur) in Zeros(strand.Pair, tube))
            {
                Point3 point = tube.At(zero.At).Point;
                Junction[] ends = [from, strand.To];
                if (Array.Find(ends, end => end.Point.DistanceTo(point) <= 2 * blur + strand.Pair.Snap) is { } known)
                {
                    known.Kinds |= VertexKinds.Boundary;
                    known.IsSpecial |= known == strand.From || known == strand.To;
                    continue;
                }

                var site = new Site(strand.Pair.A.Nearest(point), strand.Pair.B.Nearest(point));
                var cut =
                    new Junction(strand.Pair, site) { Point = point, Kinds = VertexKinds.Boundary, IsSpecial = zero.Order > 1 };
                network.Junctions.Add(cut);
                if (zero.At > low)
                    tubes.Add(Restrict(tube, low, zero.At));
                Close(cut);
                low = zero.At;
            }

            if (low < 1)
                tubes.Add(Restrict(tube, low, 1));
        }

        Close(strand.To);

        void Close(Junction to)
        {
            var part = new Strand(strand.Pair, from, to, [.. tubes], strand.Gap, strand.Order) { Contact = strand.Contact };
            if (Keeps(strand.Pair, part.Middle.Point))
                network.Strands.Add(part);
            from = to;
            tubes.Clear();
        }
    }

    /// <summary>
    /// The zeros along a tube in order, with their blur in space. The jet reaches a little past the tube's ends.
    /// </summary>
    private List<(Zero Zero, double Blur)> Zeros(FacePair pair, Tube tube)
    {
        const double Overlap = 1.001;
        (Point3 middle, Point3 velocity) = tube.At(0);
        double slope = Slope(pair, middle);
        double[] values = [.. Chebyshev.FitNodes.Select(node => Value(tube.At(Overlap * node).Point) / slope)];
        List<Zero> kept = [];
        if (LineJet.Fit(values, pair.Snap, Math.Max(pair.Noise, pair.Snap / 4)) is not { } jet)
        {
            network.Doubts.Add(new Doubt(middle, Doubt.NotSmooth));
        }
        else if (!jet.IsFlat(pair.Snap))
        {
            foreach (Zero zero in jet.Zeros(pair.Snap)
                .Where(zero => !kept.Exists(other => Math.Abs(other.At - zero.At) <= 2 * other.Blur)))
                kept.Add(zero);
        }

        return [.. kept.Where(zero => Math.Abs(Overlap * zero.At) <= 1 + zero.Blur).OrderBy(zero => zero.At)
            .Select(zero => (zero with { At = Math.Clamp(Overlap * zero.At, -1, 1) }, zero.Blur * velocity.Length))];
    }
}
