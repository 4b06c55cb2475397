namespace Ssi.Formats.Reading;

/// <summary>Turns the JSON objects of one file into surfaces and parts.</summary>
internal sealed class SurfaceReader
{
    /// <summary>Of all the surfaces of a file together.</summary>
    public const int MaxControlPoints = 250_000;

    public const int MaxFaces = 20_000;

    private const int MaxInequalities = 100;

    /// <summary>
    /// The keys of each type, and its reader. That only reads: the function that it returns calls the kernel, whose refusals
    /// do not know their place in the file.
    /// </summary>
    private static readonly (string Name, string[] Keys, Func<SurfaceReader, Value, Func<Surface>> Read)[] Types =
    [
        ("plane", ["point", "normal"], (_, value) => Plane(value)),
        ("sphere", ["center", "radius"], (_, value) => Sphere(value)),
        ("cylinder", ["base", "top", "radius"], (_, value) => Cylinder(value)),
        ("cone", ["base", "top", "baseRadius", "topRadius"], (_, value) => Cone(value)),
        ("torus", ["center", "axis", "majorRadius", "minorRadius"], (_, value) => Torus(value)),
        ("implicit", ["equation", "where"], (_, value) => Implicit(value)),
        ("parametric", ["x", "y", "z", "domain"], (_, value) => Parametric(value)),
        ("nurbs", ["degree", "knots", "points", "weights"], (reader, value) => reader.Nurbs(value)),
    ];

    private int _controlPoints;
    private int _faces;

    /// <summary>A surface, or a part: <c>{"surfaces": [ … ]}</c>.</summary>
    public Surface Read(Value value)
    {
        Func<Surface> build = value.Optional("surfaces") is { } faces ? Part(value, faces) : Face(value);
        Surface surface = value.Build(build);
        if (value.Optional("transform") is not { } transform)
            return surface;
        Number[] rows =
        [
            .. transform.List(3, "3 rows [m1, m2, m3, shift]")
                .SelectMany(row => Numbers(row.List(4, "4 numbers [m1, m2, m3, shift]"))),
        ];
        return transform.Build(() => surface.Transform(rows));
    }

    private Func<Surface> Part(Value part, Value list)
    {
        part.AllowOnly("surfaces", "transform");
        if ((_faces += list.Count) > MaxFaces)
            throw list.Error(Invariant($"the file has more surfaces than the limit of {MaxFaces}."));
        Surface[] faces = [.. list.Items.Select(Read)];
        return () => Surface.Part(faces);
    }

    private Func<Surface> Face(Value value)
    {
        if (value.Optional("type") is null)
            value.AllowOnly(["type", "surfaces", "transform", .. Types.SelectMany(type => type.Keys).Distinct()]);
        var (_, keys, read) = Types[value.Required("type").Choice("type", [.. Types.Select(type => type.Name)])];
        value.AllowOnly(["type", .. keys, "transform"]);
        return read(this, value);
    }

    private static Func<Surface> Plane(Value value)
    {
        (Coordinates point, Coordinates normal) = (value.Required("point").Coordinates(), value.Required("normal").Coordinates());
        return () => Surface.Plane(point, normal);
    }

    private static Func<Surface> Sphere(Value value)
    {
        (Coordinates center, Number radius) = (value.Required("center").Coordinates(), value.Required("radius").Number());
        return () => Surface.Sphere(center, radius);
    }

    private static Func<Surface> Cylinder(Value value)
    {
        (Coordinates from, Coordinates to) = (value.Required("base").Coordinates(), value.Required("top").Coordinates());
        Number radius = value.Required("radius").Number();
        return () => Surface.Cylinder(from, to, radius);
    }

    private static Func<Surface> Cone(Value value)
    {
        (Coordinates from, Coordinates to) = (value.Required("base").Coordinates(), value.Required("top").Coordinates());
        (Number fromRadius, Number toRadius) = (value.Required("baseRadius").Number(), value.Required("topRadius").Number());
        return () => Surface.Cone(from, to, fromRadius, toRadius);
    }

    private static Func<Surface> Torus(Value value)
    {
        (Coordinates center, Coordinates axis) = (value.Required("center").Coordinates(), value.Required("axis").Coordinates());
        (Number major, Number minor) = (value.Required("majorRadius").Number(), value.Required("minorRadius").Number());
        return () => Surface.Torus(center, axis, major, minor);
    }

    private static Func<Surface> Implicit(Value value)
    {
        string equation = value.Required("equation").Text();
        string[] where = value.Optional("where") switch
        {
            null => [],
            { IsText: true } one => [one.Text()],
            { Count: > MaxInequalities } list =>
                throw list.Error(Invariant($"there are more inequalities than the limit of {MaxInequalities}.")),
            var list => [.. list.Items.Select(item => item.Text())],
        };
        return () => Surface.Implicit(equation, where);
    }

    private static Func<Surface> Parametric(Value value)
    {
        (string x, string y, string z) = (value.Required("x").Text(), value.Required("y").Text(), value.Required("z").Text());
        Value domain = value.Required("domain");
        Parameter[] parameters = [.. domain.Members.Take(3).Select(member => ReadParameter(member.Key.Trim(), member.Value))];
        return parameters is [var u, var v]
            ? () => Surface.Parametric(x, y, z, u, v)
            : throw domain.Error("expected two parameters, such as {\"u\": [0, 1], \"v\": \"closed\"}.");
    }

    private static Parameter ReadParameter(string name, Value extent)
    {
        if (name.Length == 0)
            throw extent.Error("a parameter needs a name.");
        if (extent.IsText && extent.Choice("domain", ["closed"]) == 0)
            return extent.Build(() => Parameter.Closed(name));
        Number[] ends = Numbers(extent.List(2, "[low, high] or \"closed\""));
        return extent.Build(() => Parameter.Range(name, ends[0], ends[1]));
    }

    private Func<Surface> Nurbs(Value value)
    {
        Value net = value.Required("points");
        (int rows, int columns) = (net.Count, net.Items.FirstOrDefault()?.Count ?? 0);
        if (rows * Math.Max(columns, 1L) > MaxControlPoints - _controlPoints)
            throw net.Error(Invariant($"the file has more control points than the limit of {MaxControlPoints}."));
        _controlPoints += rows * columns;

        int[] degree =
            [.. value.Required("degree").List(2, "2 degrees [p, q]").Select(item => item.Integer(1, int.MaxValue / 2))];
        Value[] knots = value.Required("knots").List(2, "2 knot vectors");
        (Number[] knotsU, Number[] knotsV) = (Knots(knots[0], rows, degree[0]), Knots(knots[1], columns, degree[1]));
        Coordinates[] points = [.. Grid(net, "points").Select(point => point.Coordinates())];
        Number[] weights = value.Optional("weights") is { } grid ? Numbers(Grid(grid, "weights")) : [];
        return () => Surface.Nurbs(degree[0], degree[1], knotsU, knotsV, points, weights);

        IEnumerable<Value> Grid(Value grid, string what) =>
            grid.List(rows, Invariant($"{rows} rows of {what}"))
                .SelectMany(row => row.List(columns, Invariant($"{columns} {what}")));
    }

    private static Number[] Knots(Value list, int count, int degree) => count > degree
        ? Numbers(list.List(count + degree + 1, Invariant($"{count + degree + 1} knots ({count} points + degree {degree} + 1)")))
        : throw list.Error(Invariant($"degree {degree} needs at least {degree + 1} points this way, but there are {count}."));

    private static Number[] Numbers(IEnumerable<Value> values) => [.. values.Select(value => value.Number())];
}
