namespace Ssi.Subdivision;

/// <summary>Two patches, and the equations H = A(p) − B(q) = 0 at single points.</summary>
/// <param name="A">The first patch.</param>
/// <param name="B">The second.</param>
/// <param name="Snap">Nothing counts as apart, or as clear of a border, that a move of this size could bring there.</param>
internal readonly record struct PatchPair(Patch A, Patch B, double Snap = 0)
{
    private const int NewtonSteps = 8;

    public Patch this[int side] => side == 0 ? A : B;

    /// <summary>Newton's method with one axis fixed, kept inside a box. The result is a guess, with no width.</summary>
    public Box4 Approach(int axis, in Box4 box, in Box4 start)
    {
        Box4 point = default;
        for (int k = 0; k < 4; k++)
            point[k] = Math.Clamp(start[k].Mid, box[k].Lo, box[k].Hi);
        int own = axis / 2, first = 2 - 2 * own;
        for (int step = 0, held = 0; step < NewtonSteps && held < 2; step++)
        {
            (Point3 here, Point3 dx, Point3 dy) = this[own].LocalAt(point[2 * own].Lo, point[2 * own + 1].Lo);
            (Point3 there, Point3 u, Point3 v) = this[1 - own].LocalAt(point[first].Lo, point[first + 1].Lo);
            Point3 miss = here - there + (this[own].Origin - this[1 - own].Origin);
            Point3 column = axis % 2 == 0 ? dy : dx;
            Point3 normal = u.Cross(v);
            double inverse = 1 / column.Dot(normal);
            (double a, double b, double c) =
                (miss.Dot(normal) * inverse, miss.Dot(column.Cross(v)) * inverse, miss.Dot(u.Cross(column)) * inverse);
            double change = Math.Abs(a) + Math.Abs(b) + Math.Abs(c);
            if (!double.IsFinite(change))
                break;
            held += Move(ref point[axis ^ 1], a, box[axis ^ 1]) | Move(ref point[first], b, box[first]) | Move(
                ref point[first + 1], c, box[first + 1]);
            if (change < 1e-8)
                break;
        }

        return point;

        static int Move(ref Interval coordinate, double back, Interval range)
        {
            double free = coordinate.Lo - back;
            coordinate = Math.Clamp(free, range.Lo, range.Hi);
            return coordinate.Lo == free ? 0 : 1;
        }
    }

    /// <summary>
    /// The interval Newton step from a point of a box on which the Jacobian is enclosed and regular. It holds every root in that
    /// box that has the point's value on the axis; and if it lies inside the box, there is one.
    /// </summary>
    public Box4 NewtonStep(int axis, Box4 point, in PairJacobian jacobian)
    {
        Box4 back = jacobian.Solve(axis, A.LocalNear(point.On(0)) - B.LocalNear(point.On(1)) + ((Box3)A.Origin - B.Origin));
        for (int k = 0; k < 4; k++)
            point[k] = k == axis ? point[k] : point[k] - back[k];
        return point;
    }
}
