using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Peers;

/// <summary>A smooth piece of a problem's surface, in the forms that the peers take.</summary>
/// <param name="Net">As a NURBS surface.</param>
/// <param name="Analytic">As a plane, quadric or torus in the drivers' protocol, if it is one.</param>
/// <param name="Trims">
/// Functions that are negative where the forms exceed the surface. They are applied untimed, to the output.
/// </param>
internal sealed record Face(Net Net, string? Analytic, Func<Vec, double>[] Trims)
{
    private static readonly string[] Space = ["x", "y", "z"];

    /// <summary>
    /// Both surfaces of a problem. One that is unbounded is cut to a ball around the other, or around the bounds.
    /// </summary>
    /// <exception cref="NotSupportedException">This comparison cannot put a surface into a form that the peers take.</exception>
    public static (Face[] A, Face[] B) ReadPair(JsonElement problem)
    {
        JsonElement[] surfaces = [problem.GetProperty("a"), problem.GetProperty("b")];
        Vec[]? bounds = problem.Find("bounds")?.Map(corner => corner.Vec());
        Vec[] extent = surfaces.Where(surface => Kind(surface) is not ("plane" or "implicit"))
            .Select(surface => Read(surface, default).SelectMany(face => face.Net.Points).ToArray())
            .FirstOrDefault() ?? bounds ?? throw new NotSupportedException("both surfaces are unbounded");
        Vec low = Vec.Of(axis => extent.Min(p => p[axis])), high = Vec.Of(axis => extent.Max(p => p[axis]));
        (Vec, double) ball = (0.5 * (low + high), 0.55 * (high - low).Length);
        Func<Vec, double>[] walls = bounds is null
            ? []
            : [p => Enumerable.Range(0, 3).Min(axis => Math.Min(p[axis] - bounds[0][axis], bounds[1][axis] - p[axis]))];
        return (
            [.. Read(surfaces[0], ball).Select(face => face with { Trims = [.. face.Trims, .. walls] })],
            Read(surfaces[1], ball));
    }

    private static string Kind(JsonElement surface) => surface.GetProperty("type").GetString()!;

    private static Face[] Read(JsonElement surface, (Vec Center, double Radius) ball)
    {
        Vec[]? columns = surface.Find("transform") is JsonElement rows
            ? [.. Enumerable.Range(0, 4).Select(j => Vec.Of(i => rows[i][j].Number()))]
            : null;
        Affine map = columns is null ? Affine.Identity : new(columns[0], columns[1], columns[2], columns[3]);
        return Kind(surface) switch
        {
            "nurbs" => [.. ReadNet(surface).Moved(map).SmoothPieces().Select(net => new Face(net, null, []))],
            "parametric" => [Parametric(surface, map, ball)],
            "implicit" => [Implicit(surface, map, ball)],
            "plane" => [Plane(surface.GetProperty("point").Vec(), surface.GetProperty("normal").Vec(), map, ball)],
            _ => [Round(surface, map)],
        };
    }

    private static Net ReadNet(JsonElement surface)
    {
        double[][] knots = surface.GetProperty("knots").Map(side => side.Map(knot => knot.Number()));
        double[][]? weights = surface.Find("weights")?.Map(row => row.Map(weight => weight.Number()));
        Vec[][] points = surface.GetProperty("points").Map(row => row.Map(point => point.Vec()));
        return new(
            knots[0], knots[1],
            [.. points.Select((row, i) => row.Select((p, j) => new Control(p, weights?[i][j] ?? 1)).ToArray())]);
    }

    private static Face Plane(Vec point, Vec normal, Affine map, (Vec Center, double Radius) ball)
    {
        (Vec first, Vec second) = normal.Perpendiculars();
        normal = map.Turn(first).Cross(map.Turn(second)).Unit;
        (first, second) = normal.Perpendiculars();
        Vec middle = ball.Center - normal.Dot(ball.Center - map.Apply(point)) * normal;
        double[] ends = [-ball.Radius, ball.Radius], knots = [ends[0], .. ends, ends[1]];
        Control[][] corners = [.. ends.Select(u => ends.Select(v => new Control(middle + u * first + v * second, 1)).ToArray())];
        return new(new(knots, knots, corners), $"plane {middle} {normal} {ball.Radius} 0 0", []);
    }

    private static Face Round(JsonElement surface, Affine map)
    {
        string kind = Kind(surface);
        Vec origin = (surface.Find("center") ?? surface.GetProperty("base")).Vec();
        Vec axis = surface.Find("axis")?.Vec() ?? surface.Find("top")?.Vec() - origin ?? Vec.Axis(2);
        double radius = (surface.Find("radius") ?? surface.Find("baseRadius") ?? surface.GetProperty("majorRadius")).Number();
        double other = (surface.Find("topRadius") ?? surface.Find("minorRadius"))?.Number() ?? radius;
        Net net = kind switch
        {
            "sphere" => Net.Revolve(
                origin, axis, 2, Net.Circle().Take(5).Select(c => (radius * c.Sin, -radius * c.Cos, c.Weight))),
            "torus" => Net.Revolve(origin, axis, 2, Net.Circle().Select(c => (radius + other * c.Cos, other * c.Sin, c.Weight))),
            _ => Net.Revolve(origin, axis, 1, [(radius, 0, 1), (other, axis.Length, 1)]),
        };
        if (map.Scale is not double scale)
            return new(net.Moved(map), null, []);
        (origin, axis) = (map.Apply(origin), map.Turn(axis));
        Func<Vec, double>[] ends = kind is "cylinder" or "cone"
            ? [p => axis.Unit.Dot(p - origin), p => axis.Unit.Dot(origin + axis - p)]
            : [];
        kind = kind == "cone" && radius == other ? "cylinder" : kind;
        return new(net.Moved(map), $"{kind} {origin} {axis.Unit} {scale * radius} {scale * other} {axis.Length}", ends);
    }

    private static Face Parametric(JsonElement surface, Affine map, (Vec Center, double Radius) ball)
    {
        JsonProperty[] domain = [.. surface.GetProperty("domain").EnumerateObject()];
        RationalFunction[] point =
            [.. Space.Select(key => Formula.Parse(surface.GetProperty(key).ToString(), [domain[0].Name, domain[1].Name]))];
        Net net = Net.Of(point, Range(domain[0].Value), Range(domain[1].Value)).Moved(map);
        if (!point.All(coordinate => coordinate.IsPolynomial && coordinate.Numerator.TotalDegree <= 1) || ball.Radius == 0)
            return new(net, null, []);

        // A parallelogram is a plane to the peers, who are much faster with one.
        Vec[] corners = [net.Rows[0][0].Point, net.Rows[1][0].Point, net.Rows[1][1].Point, net.Rows[0][1].Point];
        Vec normal = (corners[1] - corners[0]).Cross(corners[3] - corners[0]);
        return Plane(corners[0], normal, Affine.Identity, ball) with
        {
            Trims = [p => corners.Select((corner, k) => normal.Cross(corners[(k + 1) % 4] - corner).Unit.Dot(p - corner)).Min()],
        };

        static (double, double)? Range(JsonElement range) =>
            range.ValueKind == JsonValueKind.Array ? (range[0].Number(), range[1].Number()) : null;
    }

    /// <summary>A plane, or the graph of a polynomial over two of the coordinates.</summary>
    private static Face Implicit(JsonElement surface, Affine map, (Vec Center, double Radius) ball)
    {
        Polynomial f = Formula.ParseEquation(surface.GetProperty("equation").GetString()!, Space);
        int up = Array.FindLastIndex([0, 1, 2], axis => f.Derivative(axis) is { IsConstant: true, IsZero: false });
        if (up < 0)
            throw new NotSupportedException("an implicit surface is neither a plane nor a graph");
        Func<Vec, double>[] trims =
        [
            .. (surface.Find("where")?.Map(text => text.GetString()!) ?? [])
                .SelectMany(text => Formula.ParseInequality(text, Space))
                .Select(p => (Func<Vec, double>)(point => Evaluate(p, map.Undo(point)))),
        ];
        if (f.TotalDegree == 1)
        {
            var normal = Vec.Of(axis => (double)f.Derivative(axis).ConstantTerm);
            return Plane(-(double)f.ConstantTerm / normal[up] * Vec.Axis(up), normal, map, ball) with { Trims = trims };
        }

        int[] variableOf = [.. Enumerable.Range(0, 3).Select(axis => (axis + 2 - up) % 3)];
        Polynomial[] parts = f.Coefficients(up);
        RationalFunction height = new(-parts[0].Rename(2, variableOf), Polynomial.Constant(2, parts[1].ConstantTerm));
        RationalFunction[] graph =
            [.. variableOf.Select(variable => variable == 2 ? height : RationalFunction.Variable(2, variable))];
        return new(Net.Of(graph, Range((up + 1) % 3), Range((up + 2) % 3)).Moved(map), null, trims);

        (double, double) Range(int axis)
        {
            double middle = map.Undo(ball.Center)[axis];
            double reach = ball.Radius * Vec.Of(k => map.Undo(ball.Center + Vec.Axis(k))[axis] - middle).Length;
            return (middle - reach, middle + reach);
        }

        static double Evaluate(Polynomial p, Vec at) =>
            p.Terms.Sum(term =>
                (double)term.Coefficient * Math.Pow(at.X, term[0]) * Math.Pow(at.Y, term[1]) * Math.Pow(at.Z, term[2]));
    }
}
