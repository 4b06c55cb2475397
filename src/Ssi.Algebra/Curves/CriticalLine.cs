namespace Ssi.Algebra;

/// <summary>A line v = α at which a sweep stops, with the reasons for which it does.</summary>
internal sealed class CriticalLine(RealAlgebraic v)
{
    public RealAlgebraic V { get; } = v;

    /// <summary>It is the left or right side of the box.</summary>
    public bool IsSide { get; private set; }

    /// <summary>The component may meet the bottom or top of the box on it.</summary>
    public bool MeetsBorder { get; private set; }

    /// <summary>The component may have a multiple root on it.</summary>
    public bool IsDiscriminantRoot { get; private set; }

    /// <summary>The polynomials that may meet the component on it.</summary>
    public List<BiPolynomial> Cutters { get; } = [];

    /// <summary>The given points of the component that lie on it.</summary>
    public List<PlanePoint> Stops { get; } = [];

    /// <summary>
    /// Step 1 of the algorithm: the real roots of d(v), from left to right. Ours also has the lines under horizontal tangents,
    /// which make every branch monotone, and those of cutters and stops. Each factor is solved by itself.
    /// </summary>
    public static List<CriticalLine> Of(
        CurveComponent component, RationalBox box, BiPolynomial[] cutters, PlanePoint[] stops, Eliminants eliminants,
        ICriticalPointFinder? finder)
    {
        List<CriticalLine> lines = [new(box.MinV) { IsSide = true }, new(box.MaxV) { IsSide = true }];
        BiPolynomial f = component.Factor;

        // Horizontal lines have no events of their own. One of them may lie along the box, which would make d zero.
        if (!component.IsHorizontal)
        {
            AddRoots(f.AtT(box.MinT), line => line.MeetsBorder = true);
            AddRoots(f.AtT(box.MaxT), line => line.MeetsBorder = true);
            AddRoots(UnderZerosOfDerivative(1), line => line.IsDiscriminantRoot = true);
            AddRoots(UnderZerosOfDerivative(0), _ => { });
        }
        foreach (BiPolynomial cutter in cutters)
            AddRoots(eliminants.Projection(f, cutter), line => line.Cutters.Add(cutter));
        foreach (PlanePoint stop in stops)
            LineAt(lines, stop.V).Stops.Add(stop);
        return lines;

        UniPolynomial UnderZerosOfDerivative(int axis) => finder?.TryLinesUnderZerosOfDerivative(axis) is { } found
            ? found.Aggregate(UniPolynomial.One, (product, v) => product * UniPolynomial.WithRoot(v))
            : eliminants.Projection(f, axis == 0 ? f.DerivativeV() : f.DerivativeT());

        void AddRoots(UniPolynomial factor, Action<CriticalLine> note)
        {
            foreach (RealAlgebraic root in RealRoots.Isolate(factor, box.MinV, box.MaxV))
                note(LineAt(lines, root));
        }
    }

    /// <summary>The index of the line at v, or the complement of the index at which it would stand.</summary>
    public static int Find(List<CriticalLine> lines, RealAlgebraic v) => Ordering.Find(lines, line => v.CompareTo(line.V));

    private static CriticalLine LineAt(List<CriticalLine> lines, RealAlgebraic v)
    {
        int index = Find(lines, v);
        if (index < 0)
            lines.Insert(index = ~index, new(v));
        return lines[index];
    }
}
