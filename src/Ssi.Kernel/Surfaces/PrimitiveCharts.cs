using System.Numerics;

namespace Ssi.Surfaces;

/// <summary>Rational charts of the primitives, with seams and poles at dull places.</summary>
internal static class PrimitiveCharts
{
    private const int FrameBits = 128;

    private static readonly RationalFunction First = RationalFunction.Variable(2, 0), Second = RationalFunction.Variable(2, 1);

    /// <summary>The chart of all of a primitive, before any clipping. A plane has none.</summary>
    public static Chart? Of(in Primitive shape) => shape.Kind switch
    {
        PrimitiveKind.Plane => null,
        PrimitiveKind.Disc => OfPlane(
            SpaceFormula.Numerator(SpaceFormula.Height(shape.Origin.Exact, shape.ExactAxis)),
            shape.Origin.Enclosure.Widen(shape.Radius.Enclosure.Hi)),
        PrimitiveKind.Sphere => OfSphere(shape.Origin.Exact, shape.Radius.Exact),
        _ => OfRevolution(shape),
    };

    /// <summary>A rectangle of the plane f = 0 that holds, well inside, all of that plane's points in the box.</summary>
    public static Chart OfPlane(Polynomial f, in Box3 box)
    {
        BigInteger[] normal = [.. Enumerable.Range(0, 3).Select(axis => f.Derivative(axis).ConstantTerm)];
        int up = Enumerable.Range(0, 3).MaxBy(axis => BigInteger.Abs(normal[axis])), u = (up + 1) % 3, v = (up + 2) % 3;
        var xyz = new RationalFunction[3];
        (xyz[u], xyz[v]) = (First, Second);
        xyz[up] = new Rational(-1, normal[up]) * ((Rational)normal[u] * First + (Rational)normal[v] * Second + f.ConstantTerm);
        double margin = Math.Max(box.Radius / 16, 1e-12 * box.Magnitude);
        return Chart.OfFormulas(xyz, Around(box[u]), Around(box[v])) with { IsEmbedded = true };

        (Rational, Rational) Around(Interval range) =>
            (Simplest(range.Lo - 2 * margin, range.Lo - margin), Simplest(range.Hi + 2 * margin, range.Hi + 3 * margin));

        static Rational Simplest(double low, double high) =>
            Rational.Simplest(Rational.FromDouble(low), Rational.FromDouble(high));
    }

    private static Chart OfSphere(RationalVector center, Rational radius)
    {
        (RationalFunction cos, RationalFunction sin) = Circle(First, 1);
        (RationalFunction across, RationalFunction up) = Circle(Second, 1);
        Rational ninth = radius / 9;
        RationalFunction[] xyz = Combine(
            center, (ninth * new RationalVector(1, 4, 8), across * cos), (ninth * new RationalVector(8, -4, 1), across * sin),
            (ninth * new RationalVector(4, 7, -4), up));
        return Chart.OfFormulas(xyz, null, (-1, 1)) with { IsEmbedded = true };
    }

    private static Chart OfRevolution(in Primitive shape)
    {
        // Scaled by a rational, the axis has a squared length near 1, so the quarter turns come out even.
        RationalVector axis = shape.ExactAxis, unit = 1 / NearLength(axis) * axis;
        Rational stretch = unit.Dot(unit), first = shape.Radius.Exact, second = shape.SecondRadius.Exact;
        (RationalVector radial, bool isExact) = Perpendicular(unit);
        (RationalFunction cos, RationalFunction sin) = Circle(First, stretch);
        (RationalFunction outward, RationalFunction up) = Circle(Second, stretch);
        bool isCone = shape.Kind == PrimitiveKind.Cone;
        RationalFunction radius = isCone ? (second - first) * Second + first : second * outward + first;
        RationalFunction[] xyz = Combine(
            shape.Origin.Exact, (radial, radius * cos), (unit.Cross(radial), radius * sin),
            isCone ? (axis, Second) : (second * unit, up));
        return Chart.OfFormulas(xyz, null, isCone ? (0, 1) : null) with
        {
            IsEmbedded = isCone || first > second,

            // The map is linear in the radial vector, with factors whose norm is far below 2^28 times the radii and that of W.
            Perturbation = isExact ? 0 : Rounding.Up(Math.ScaleB((first + second).ToDouble(), 28 - FrameBits)),
        };
    }

    /// <summary>(cos, sin/√stretch) of an angle, so that with vectors of lengths 1 and √stretch it makes a unit circle.</summary>
    private static (RationalFunction Cos, RationalFunction Sin) Circle(RationalFunction u, Rational stretch) =>
        ((-stretch * u * u + 1) / (stretch * u * u + 1), (Rational)2 * u / (stretch * u * u + 1));

    private static RationalFunction[] Combine(
        RationalVector origin, params (RationalVector Vector, RationalFunction Factor)[] terms) =>
        [.. Enumerable.Range(0, 3).Select(
            axis => terms.Select(t => t.Vector[axis] * t.Factor).Aggregate((a, b) => a + b) + origin[axis])];

    private static Rational NearLength(RationalVector vector)
    {
        Rational squared = vector.Dot(vector);
        if (squared.TrySqrt(out Rational length))
            return length;

        // Relative to one coordinate, so that the scaled vector has small numbers whatever the size of this one.
        Rational largest = Rational.Max(vector.X.Abs(), Rational.Max(vector.Y.Abs(), vector.Z.Abs()));
        return squared < 2 * largest * largest ? largest : new Rational(3, 2) * largest;
    }

    /// <summary>
    /// A unit vector at right angles to the axis: rational if a simple one exists, otherwise to <see cref="FrameBits"/>.
    /// </summary>
    private static (RationalVector Vector, bool IsExact) Perpendicular(RationalVector axis)
    {
        RationalVector[] across =
            [.. Enumerable.Range(0, 3).Select(i => axis.Cross(RationalVector.Unit(i))).OrderByDescending(v => v.Dot(v))];
        foreach (RationalVector candidate in Enumerable.Range(0, 3).Select(RationalVector.Unit).Where(v => v.Dot(axis).IsZero)
            .Concat(across))
        {
            if (candidate.Dot(candidate).TrySqrt(out Rational length) && !length.IsZero)
                return (1 / length * candidate, true);
        }

        if (axis.Dot(axis) == 1)
        {
            // The reflection that takes the z axis to this one takes the x axis to a perpendicular.
            RationalVector mirror = axis - RationalVector.Unit(2);
            return (RationalVector.Unit(0) - 2 * mirror.X / mirror.Dot(mirror) * mirror, true);
        }

        BigInteger scaled = Integers.Sqrt(((Rational)(BigInteger.One << 2 * FrameBits) / across[0].Dot(across[0])).Floor());
        return (Rational.Dyadic(scaled, -FrameBits) * across[0], false);
    }
}
