using System.Text.Json;
using Ssi.Geometry;

namespace Ssi.Kernel.Tests.Snapping;

/// <summary>A designed position as a file would carry it: two NURBS surfaces, turned, sized, moved and rounded.</summary>
internal sealed class Export
{
    private readonly JsonElement _expected;
    private readonly Net _a, _b;
    private readonly Point3 _x, _y, _shift;
    private readonly double _scale, _extent;
    private readonly bool _isSwapped;
    private readonly string _name;

    /// <param name="path">A problem file, with its expected answer beside it.</param>
    /// <param name="seed">Decides all the rest.</param>
    public Export(string path, int seed)
    {
        _name = $"{Path.GetFileName(path)} with seed {seed}";
        var random = new Random(seed);
        var exporter = new Exporter(random);
        JsonElement problem = JsonElement.Parse(File.ReadAllText(path));
        _expected = JsonElement.Parse(File.ReadAllText(Path.ChangeExtension(path, ".expected.json")));
        _a = exporter.Export(problem.GetProperty("a"), []);
        _b = exporter.Export(problem.GetProperty("b"), _a.Points);
        (_x, _y) = (exporter.Direction(), exporter.Direction());
        _y = _x.Cross(_y).Unit();
        _extent = Math.Max(Extent(_a), Extent(_b));
        Size = Math.Pow(10, 7 * random.NextDouble() - 3);
        (_scale, _shift) = (Size / _extent, 2 * random.NextDouble() * Size * exporter.Direction());
        (Digits, _isSwapped) = (random.Next(12, 18), random.Next(2) == 0);

        // Rounding moves a coordinate by up to 5·10^−digits of its size. Snap is 10 to 300 times that, or what proofs need.
        Snap = Size * Math.Max(1e-11, 15 * Math.Pow(10, -Digits) * 10) * Math.Pow(10, 1.5 * random.NextDouble());
        Tolerance = 1e-5 * Size;

        static double Extent(Net net) => net.Points.Max(p => p.Length);
    }

    public double Size { get; }

    public int Digits { get; }

    public double Snap { get; }

    public double Tolerance { get; }

    /// <summary>Solves it, with the second surface moved by so many snaps, given in the design's axes.</summary>
    public Intersection Solve(Point3 snaps = default)
    {
        (Surface a, Surface b) = Surfaces(snaps);
        return Intersection.Of(a, b, new IntersectionOptions { Snap = Snap, Tolerance = Tolerance, MaxSteps = 1_000_000_000 });
    }

    public (Surface A, Surface B) Surfaces(Point3 snaps = default)
    {
        (Surface a, Surface b) = (_a.Map(Place).Written(Digits), _b.Map(p => Place(p + Snap / _scale * snaps)).Written(Digits));
        return _isSwapped ? (b, a) : (a, b);
    }

    /// <summary>How the graph of a result that is not partial differs from that of the design.</summary>
    public IEnumerable<string> Faults(Intersection result)
    {
        if (result.Snaps.Any(box => !(box.Gap <= Snap)))
            yield return "a gap is above snap";
        if (_expected.TryGetProperty("overlap", out _) != result.Overlaps.Count > 0 || result.Overlaps.Count > 1)
            yield return $"{result.Overlaps.Count} overlaps";
        if (_expected.TryGetProperty("overlap", out _))
            yield break;
        JsonElement[] nodes = [.. _expected.GetProperty("nodes").EnumerateArray()];
        if ((result.ComponentCount, result.CycleCount) != (Count("components"), Count("cycles"))
            || !result.Degrees.SequenceEqual(nodes.Select(node => node.GetProperty("degree").GetInt32()).Order()))
        {
            yield return $"{result.ComponentCount} components, {result.CycleCount} cycles, [{string.Join(' ', result.Degrees)}]";
        }

        int Count(string key) => _expected.GetProperty(key).GetInt32();
    }

    /// <summary>Where a result is farther than the tolerance from the design, which a small gap does not rule out.</summary>
    public IEnumerable<string> Displacements(Intersection result)
    {
        if (_expected.TryGetProperty("overlap", out _))
            yield break;
        foreach (JsonElement point in _expected.GetProperty("nodes").EnumerateArray().Select(node => node.GetProperty("point"))
            .Concat(_expected.GetProperty("corners").EnumerateArray()))
        {
            if (!result.Vertices.Any(vertex => vertex.Point.DistanceTo(Place(Exporter.Point(point))) <= Tolerance))
                yield return $"no vertex at {point}";
        }

        foreach (JsonElement point in _expected.GetProperty("witnesses").EnumerateArray())
        {
            if (!(result.DistanceTo(Place(Exporter.Point(point))) <= 2 * Tolerance))
                yield return $"no curve at {point}";
        }

        foreach (string key in new[] { "length", "tangentialLength" })
        {
            double length = result.Edges.Where(edge => key == "length" || edge.Contact == Contact.Tangential)
                .Sum(edge => edge.Polyline.Points.ToArray() is var points
                    ? points.Zip(points.Skip(1), (p, q) => p.DistanceTo(q)).Sum() : 0);
            if (Math.Abs(length - _scale * _expected.GetProperty(key).GetDouble()) > 100 * Tolerance * result.Edges.Count)
                yield return $"{key} {length / _scale}";
        }
    }

    public override string ToString() => _name;

    private Point3 Place(Point3 p) => _shift + _scale * (p.X * _x + p.Y * _y + p.Z * _x.Cross(_y));
}
