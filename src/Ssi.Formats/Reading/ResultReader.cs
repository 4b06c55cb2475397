namespace Ssi.Formats.Reading;

/// <summary>Reads a saved intersection. It checks that the graph is well formed, and takes the proofs on trust.</summary>
internal static class ResultReader
{
    public static Intersection Read(Value root)
    {
        root.Required("format").Integer(JsonOutput.Format, JsonOutput.Format);
        var result = new Intersection { Tolerance = root.Required("tolerance").Double() };
        result.ExactBoxCount = root.Optional("exactBoxes")?.Integer(0, int.MaxValue) ?? 0;
        Value vertices = root.Required("vertices");
        int[] degrees = new int[vertices.Count];
        foreach (Value value in root.Required("edges").Items)
        {
            (int from, int to) = (Index(value.Required("from"), degrees.Length), Index(value.Required("to"), degrees.Length));
            degrees[from]++;
            degrees[to]++;
            ReadCurves(value, result.AddEdge(from, to, (Contact)value.Required("contact").Choice("contact", Words.Contacts)));
        }

        result.VertexList.AddRange(vertices.Items.Select((v, i) => new Vertex(Point(v.Required("point")), Kinds(v), degrees[i])));
        result.OverlapList.AddRange(Items(root, "overlaps").Select(v =>
            new Overlap(Point(v.Required("point")), [.. Items(v, "outline").Select(edge => Index(edge, result.Edges.Count))])));
        result.UnresolvedList.AddRange(Items(root, "unresolved").Select(v =>
            new UnresolvedBox(Point(v.Required("min")), Point(v.Required("max")), v.Required("reason").Text())));
        result.SnapList.AddRange(Items(root, "snaps").Select(v =>
            new SnappedBox(Point(v.Required("min")), Point(v.Required("max")), v.Required("gap").Double())));
        Value status = root.Required("status");
        return status.Choice("status", Words.Statuses) == (int)result.Status
            ? result
            : throw status.Error("it contradicts the lists 'unresolved' and 'snaps'.");
    }

    private static void ReadCurves(Value value, Edge edge)
    {
        (Value polyline, Value spline) = (value.Required("polyline"), value.Required("spline"));
        edge.Polyline.PointList.AddRange(Items(polyline, "points").Select(Point));
        edge.Polyline.AList.AddRange(Pairs("a"));
        edge.Polyline.BList.AddRange(Pairs("b"));
        edge.Polyline.ErrorBound = polyline.Required("errorBound").Double();

        spline.Required("degree").Integer(3, 3);
        edge.Spline.PointList.AddRange(Items(spline, "points").Select(Point));
        edge.Spline.KnotList.AddRange(Items(spline, "knots").Select(knot => knot.Double()));
        edge.Spline.ErrorBound = spline.Required("errorBound").Double();
        List<double> knots = edge.Spline.KnotList;
        int count = edge.Spline.Points.Length;
        bool isCubic = count >= 4 && knots.Count == count + 4 && knots.SequenceEqual(knots.Order()) && knots[3] < knots[count];
        if (count > 0 && !isCubic)
            throw spline.Error("a cubic spline needs 4 or more points, and 4 more knots than points, in rising order.");

        IEnumerable<ParameterPoint> Pairs(string key) =>
            (polyline.Optional(key)?.List(edge.Polyline.Points.Length, "a pair for each point") ?? [])
            .Select(pair => pair.List(2, "2 parameters")).Select(uv => new ParameterPoint(uv[0].Double(), uv[1].Double()));
    }

    private static IEnumerable<Value> Items(Value parent, string key) => parent.Optional(key)?.Items ?? [];

    private static int Index(Value value, int count) => value.Integer(0, count - 1);

    private static VertexKinds Kinds(Value vertex) =>
        (VertexKinds)Items(vertex, "kinds").Aggregate(0, (kinds, word) => kinds | 1 << word.Choice("kind", Words.Kinds));

    private static Point3 Point(Value value)
    {
        Value[] xyz = value.List(3, "3 numbers [x, y, z]");
        return new Point3(xyz[0].Double(), xyz[1].Double(), xyz[2].Double());
    }
}
