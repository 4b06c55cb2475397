namespace Ssi.Subdivision;

/// <summary>
/// A patch on a box of its parameters, expanded anew so that the box is the square. Composing an equation with it gives a G whose
/// rounding errors have the scale of that box. It is overwritten for each box, without allocating.
/// </summary>
internal sealed class Zoom : RoundedMap
{
    private readonly Series _moved = new();

    public Zoom Load(Patch patch, in Box2 box)
    {
        W.SetZoom(patch.W, box);
        for (int axis = 0; axis < 3; axis++)
            Map[axis].SetZoom(patch.Map[axis], box);
        Origin = patch.Origin + 1 / W.Coefficients[0] * new Point3(
            Map[0].Coefficients[0], Map[1].Coefficients[0], Map[2].Coefficients[0]);
        for (int axis = 0; axis < 3; axis++)
        {
            _moved.Clear(0, 0).Add(1, Map[axis]).Add((Interval)patch.Origin[axis] - Origin[axis], W).Settle();
            Map[axis].Clear(0, 0).Add(1, _moved);
        }

        MapMajorant.SetMajorant(Map[0]).Dominate(Map[1]).Dominate(Map[2]);
        WMajorant.SetMajorant(W);
        return this;
    }

    /// <summary>Turns a trace in the square into one on the patch that was zoomed.</summary>
    public static void Restore(ref Trace trace, Patch patch, in Box2 box)
    {
        double rounding = Restore(trace.X, box.X) + Restore(trace.Y, box.Y);
        (trace.Patch, trace.Radius) = (patch, Rounding.Up(trace.Radius * Math.Max(box.X.Radius, box.Y.Radius) + rounding));

        static double Restore(Span<double> model, Interval range)
        {
            Rows.Affine(model, (range.Hi - range.Lo) / 2, 0, model);
            model[0] += range.Mid;
            return 8 * Rounding.Unit * (1 + Rows.AbsSum(model));
        }
    }
}
