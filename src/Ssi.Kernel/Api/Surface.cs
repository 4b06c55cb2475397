using System.Numerics;

namespace Ssi;

/// <summary>
/// A closed set of points in space, its boundary included. A surface never changes, so threads can share it, and it holds
/// what is worth computing once: build it outside a loop.
/// </summary>
/// <remarks>Every method throws an <see cref="ArgumentException"/> that names the cause for input that is no surface.</remarks>
public sealed partial class Surface
{
    private const int MaxImplicitDegree = 64;
    private const int MaxParametricDegree = 64;

    internal Surface(params Shape[] shapes)
    {
        Shapes = shapes;

        // A surface with no equation always plays the parametric role, so its patches are made now and not in the first call.
        foreach (Shape shape in shapes.Where(shape => shape.Equation is null))
        {
            if (shape.Atlas!.Sheets.Any(IsDegenerate))
                throw new ArgumentException("The surface is only a curve or a point: it has no area.");
        }
    }

    /// <summary>
    /// A box that holds the surface, though not the smallest. It is infinite for a plane, an implicit surface, and a formula
    /// whose denominator may vanish.
    /// </summary>
    public (Point3 Min, Point3 Max) Extent
    {
        get
        {
            Box3 box = Shapes.Select(shape => shape.Atlas?.Box ?? Box3.Entire).Aggregate((a, b) => a.Hull(b));
            return box.IsFinite ? (box.Min, box.Max) : (Box3.Entire.Min, Box3.Entire.Max);
        }
    }

    /// <summary>One, but for a part with faces that cannot join the others in one atlas.</summary>
    internal Shape[] Shapes { get; }

    /// <summary>The atlas, where users know its parameters.</summary>
    internal Atlas? ParametrizedAtlas => Shapes is [{ HasParameters: true } shape] ? shape.Atlas : null;

    /// <summary>The surface that a primitive is.</summary>
    public static Surface Of(in Primitive primitive) => new(Shape.Of(primitive));

    /// <inheritdoc cref="Primitive.Plane"/>
    public static Surface Plane(Coordinates point, Coordinates normal) => Of(Primitive.Plane(point, normal));

    /// <inheritdoc cref="Primitive.Sphere"/>
    public static Surface Sphere(Coordinates center, Number radius) => Of(Primitive.Sphere(center, radius));

    /// <inheritdoc cref="Primitive.Cylinder"/>
    public static Surface Cylinder(Coordinates from, Coordinates to, Number radius) => Of(Primitive.Cylinder(from, to, radius));

    /// <inheritdoc cref="Primitive.Cone"/>
    public static Surface Cone(Coordinates from, Coordinates to, Number fromRadius, Number toRadius) =>
        Of(Primitive.Cone(from, to, fromRadius, toRadius));

    /// <inheritdoc cref="Primitive.Torus"/>
    public static Surface Torus(Coordinates center, Coordinates axis, Number majorRadius, Number minorRadius) =>
        Of(Primitive.Torus(center, axis, majorRadius, minorRadius));

    /// <summary>The real zeros of a polynomial in x, y and z that satisfy every inequality.</summary>
    /// <param name="equation">Such as <c>x^2 + y^2 = z^2</c>, or <c>x^2 + y^2 - z^2</c>.</param>
    /// <param name="where">Such as <c>z &gt;= 0</c>.</param>
    public static Surface Implicit(string equation, params IEnumerable<string> where)
    {
        ArgumentNullException.ThrowIfNull(where);
        Polynomial f = Parse(equation, "the equation", text => Formula.ParseEquation(text, SpaceFormula.Names));
        if (f.IsConstant)
            throw new ArgumentException("The equation does not depend on x, y or z, so it is no surface.");
        Equation implicitForm = new Equation().Set(Function(f));
        foreach (string inequality in where)
        {
            var sides = Parse(inequality, "an inequality", text => Formula.ParseInequality(text, SpaceFormula.Names));
            implicitForm.Conditions.AddRange(sides.Select(Function));
        }

        return new Surface(new Shape(() => [], implicitForm));

        static PolynomialFunction Function(Polynomial p) => p.TotalDegree <= MaxImplicitDegree
            ? new PolynomialFunction(p)
            : throw new ArgumentException(
                $"A formula in x, y and z has degree {p.TotalDegree}; the limit is {MaxImplicitDegree}.");
    }

    /// <summary>The image of a domain under three rational functions of two parameters.</summary>
    /// <param name="x">A formula with <c>+ - * / ^</c>, parentheses, exact numbers and the names of the parameters.</param>
    /// <param name="y">Likewise.</param>
    /// <param name="z">Likewise.</param>
    /// <param name="u">The first parameter.</param>
    /// <param name="v">The second parameter.</param>
    public static Surface Parametric(string x, string y, string z, Parameter u, Parameter v)
    {
        ArgumentNullException.ThrowIfNull(u);
        ArgumentNullException.ThrowIfNull(v);
        if (u.Name == v.Name)
            throw new ArgumentException($"Both parameters are called '{u.Name}'.");
        return Parametric([Coordinate(x, "x"), Coordinate(y, "y"), Coordinate(z, "z")], u, v);

        RationalFunction Coordinate(string formula, string name) =>
            Parse(formula, $"the formula for {name}", text => Formula.Parse(text, [u.Name, v.Name]));
    }

    /// <summary>A NURBS surface, clamped or not.</summary>
    /// <param name="degreeU">The degree along the first parameter.</param>
    /// <param name="degreeV">The degree along the second.</param>
    /// <param name="knotsU">The full knot vector of the first parameter: count + degree + 1 entries.</param>
    /// <param name="knotsV">That of the second.</param>
    /// <param name="points">The control points, not multiplied by their weights. Point (i, j) is at i·countV + j.</param>
    /// <param name="weights">Positive, in the same order; or empty for a polynomial surface.</param>
    public static Surface Nurbs(
        int degreeU, int degreeV, ReadOnlySpan<Number> knotsU, ReadOnlySpan<Number> knotsV,
        ReadOnlySpan<Coordinates> points, ReadOnlySpan<Number> weights = default) =>
        Of(NurbsChart.Of(degreeU, degreeV, knotsU, knotsV, points, weights));

    /// <inheritdoc cref="Nurbs(int, int, ReadOnlySpan{Number}, ReadOnlySpan{Number}, ReadOnlySpan{Coordinates},
    ///     ReadOnlySpan{Number})"/>
    public static Surface Nurbs(
        int degreeU, int degreeV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default) =>
        Of(NurbsChart.Of(degreeU, degreeV, [.. knotsU], [.. knotsV], [.. points], [.. weights]));

    /// <summary>
    /// The faces of a part, taken together. A curve runs on from one face to the next across a border that they share;
    /// faces that merely pass through each other keep their own curves.
    /// </summary>
    public static Surface Part(params IEnumerable<Surface> faces)
    {
        ArgumentNullException.ThrowIfNull(faces);
        ILookup<bool, Shape> shapes = faces.SelectMany(face => face.Shapes)
            .ToLookup(shape => shape.Equation is not { HasTrims: true } && shape.Charts.Length > 0);
        if (shapes.Count == 0)
            throw new ArgumentException("The part has no surfaces.");
        Chart[] charts = [.. shapes[true].SelectMany(shape => shape.Charts)];
        return charts.Length == 0
            ? new Surface([.. shapes[false]])
            : new Surface([new Shape(() => charts, null), .. shapes[false]]);
    }

    /// <summary>The image under an invertible affine map.</summary>
    /// <param name="rows">Twelve numbers: for x, y and z in turn, three factors and a shift.</param>
    public Surface Transform(params ReadOnlySpan<Number> rows)
    {
        if (rows.Length != 12)
            throw new ArgumentException($"A transform has 3 rows of 4 numbers, but {rows.Length} numbers were given.");
        foreach (Number entry in rows)
            Require.Finite(entry, "An entry of the transform");
        var map = new AffineMap([.. rows.ToArray().Select(entry => entry.Exact)]);
        return new Surface([.. Shapes.Select(shape => shape.Transform(map))]);
    }

    /// <summary>The image under an invertible affine matrix, whose last row is the shift.</summary>
    /// <remarks>Each float is taken exactly, so a rotation is rigid only to about 1e-7.</remarks>
    public Surface Transform(Matrix4x4 matrix) => matrix is { M14: 0, M24: 0, M34: 0, M44: 1 }
        ? Transform([.. from column in Enumerable.Range(0, 3) from row in Enumerable.Range(0, 4) select matrix[row, column]])
        : throw new ArgumentException("The matrix is not affine: its last column must be 0, 0, 0, 1.");

    internal static Surface Parametric(RationalFunction[] xyz, Parameter u, Parameter v)
    {
        // The sum bounds the degree of the common denominator before any work goes into it.
        int degree = Enumerable.Range(0, 2).Max(i => xyz.Max(f => f.Numerator.Degree(i))
            + xyz.Select(f => f.Denominator).Distinct().Sum(denominator => denominator.Degree(i)));
        return degree <= MaxParametricDegree
            ? Of(Chart.OfFormulas(xyz, u.Extent, v.Extent) with { HasParameters = true })
            : throw new ArgumentException(
                $"The formulas reach degree {degree} in a parameter; the limit is {MaxParametricDegree}.");
    }

    private static Surface Of(Chart chart) => new(new Shape(() => [chart], null));

    private static T Parse<T>(string text, string what, Func<string, T> parse)
    {
        try
        {
            return parse(text ?? throw new ArgumentException($"There is no text for {what}."));
        }
        catch (FormulaException error)
        {
            throw new ArgumentException($"In {what}: {error.Message}", error);
        }
    }

    /// <summary>Whether the two partial derivatives are parallel everywhere.</summary>
    private static bool IsDegenerate(Sheet sheet)
    {
        var dull = new Box2(0.31, -0.43);
        return !sheet.Patches.Any(patch => patch.Tangents(0, dull).Cross(patch.Tangents(1, dull)).LengthSquared.IsPositive)
            && sheet.Patches.All(patch =>
            {
                BiPolynomial w = patch.Exact[3];
                BiPolynomial[] a = [.. patch.Exact[..3].Select(p => p.DerivativeV() * w - p * w.DerivativeV())];
                BiPolynomial[] b = [.. patch.Exact[..3].Select(p => p.DerivativeT() * w - p * w.DerivativeT())];
                return Enumerable.Range(0, 3).All(i => (a[i] * b[(i + 1) % 3]).Equals(b[i] * a[(i + 1) % 3]));
            });
    }
}
