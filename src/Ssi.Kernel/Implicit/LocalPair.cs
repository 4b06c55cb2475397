namespace Ssi.Implicit;

/// <summary>
/// Two equations f = g = 0 on one box of their cube, which may be flat. Over a base axis they are recombined into p and q, of
/// which each is nearly free of one other coordinate. That keeps the tests sharp where the surfaces meet at a small angle.
/// </summary>
internal sealed class LocalPair
{
    private const int NewtonSteps = 10;

    private readonly SpaceSeries _localF = new(), _localG = new(), _p = new(), _q = new();
    private SpaceSeries _f = null!, _g = null!;
    private Point3 _radius;
    private (double F, double G) _inP, _inQ;
    private Box3 _slopesP, _slopesQ;
    private Interval _determinant;

    public int Axis { get; private set; }

    /// <summary>
    /// True proves that the Jacobian across the base is regular for any choice of a point for each row. By the mean value theorem
    /// the box then has at most one solution over each value of the base.
    /// </summary>
    public bool IsRegular => _determinant.IsPositive;

    /// <summary>Whether p or q is lost in its rounding errors, so that smaller boxes would show no more.</summary>
    public bool IsNoise { get; private set; }

    public long Cost => 400 + 8L * (_f.TermCount + _g.TermCount) * (_f.Degree + 2);

    /// <summary>In a regular box that is not flat, encloses the derivatives of the coordinates along the base.</summary>
    public Box4 Slopes => Offsets(_slopesP[Axis] / _radius[Axis], _slopesQ[Axis] / _radius[Axis]).With(Axis, 1);

    private int First => (Axis + 1) % 3;

    private int Second => (Axis + 2) % 3;

    public void Load(SpaceSeries f, SpaceSeries g) => (_f, _g) = f.Degree >= g.Degree ? (f, g) : (g, f);

    /// <summary>
    /// Examines a box over the given base, or over the axis that suits it best. False proves that it has no solution.
    /// </summary>
    public bool MayHaveSolution(in Box4 box, int? axis = null)
    {
        _radius = new Point3(box[0].Radius, box[1].Radius, box[2].Radius);
        if (_localG.SetExpansion(_g, box).Range().Mignitude > 0 || _localF.SetExpansion(_f, box).Range().Mignitude > 0)
            return false;
        (Point3 f, Point3 g) = (_localF.Linear, _localG.Linear);
        Axis = axis ?? Steepest(f.Cross(g));
        (_inP, _inQ) = ((g[Second], -f[Second]), (-g[First], f[First]));
        Interval p = _p.SetCombination(_inP.F, _localF, _inP.G, _localG).Range();
        Interval q = _q.SetCombination(_inQ.F, _localF, _inQ.G, _localG).Range();
        if (p.Mignitude > 0 || q.Mignitude > 0)
            return false;
        (_slopesP, _slopesQ) = (_p.Gradient(), _q.Gradient());
        _determinant = _slopesP[First] * _slopesQ[Second] - _slopesP[Second] * _slopesQ[First];
        IsNoise = !(p.Magnitude > 16 * _p.Error || q.Magnitude > 16 * _q.Error);
        return true;
    }

    /// <summary>
    /// Interval Newton in a regular box, from the best point that plain Newton finds. The result holds any solution that the box
    /// has at this level of the base. If it lies inside the box, there is one.
    /// </summary>
    public Box4 Solve(double level, in Box4 box, in Box4 near)
    {
        (Interval rangeA, Interval rangeB) = (box[First], box[Second]);
        (double a, double b) = (Clamp(near[First].Mid, rangeA), Clamp(near[Second].Mid, rangeB));
        for (int step = 0; ; step++)
        {
            Point3 point = Axis == 0 ? new(level, a, b) : Axis == 1 ? new(b, level, a) : new(a, b, level);
            ((Interval f, Point3 df), (Interval g, Point3 dg)) = (_f.At(point), _g.At(point));
            double determinant = df.Cross(dg)[Axis];
            double nextA = a - (f.Mid * dg[Second] - g.Mid * df[Second]) / determinant;
            double nextB = b - (g.Mid * df[First] - f.Mid * dg[First]) / determinant;
            bool isOutside = !(nextA >= rangeA.Lo && nextA <= rangeA.Hi && nextB >= rangeB.Lo && nextB <= rangeB.Hi);
            if ((f.Contains(0) && g.Contains(0)) || step == NewtonSteps || (isOutside && step > 1))
            {
                Box4 offsets = Offsets(_inP.F * f + _inP.G * g, _inQ.F * f + _inQ.G * g);
                return box.With(Axis, level).With(First, a + offsets[First]).With(Second, b + offsets[Second]);
            }

            (a, b) = (Clamp(nextA, rangeA), Clamp(nextB, rangeB));
        }

        static double Clamp(double x, Interval range) => x > range.Lo ? Math.Min(x, range.Hi) : range.Lo;
    }

    /// <summary>The largest component of the tangent, which the box's own coordinates scale by the two other radii.</summary>
    private int Steepest(Point3 tangent)
    {
        double x = Math.Abs(tangent.X * _radius.X), y = Math.Abs(tangent.Y * _radius.Y), z = Math.Abs(tangent.Z * _radius.Z);
        return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
    }

    /// <summary>Encloses the move across the base that cancels these changes of p and q, by Cramer's rule.</summary>
    private Box4 Offsets(Interval p, Interval q) => default(Box4)
        .With(First, (q * _slopesP[Second] - p * _slopesQ[Second]) / _determinant * _radius[First])
        .With(Second, (p * _slopesQ[First] - q * _slopesP[First]) / _determinant * _radius[Second]);
}
