using Ssi.Geometry;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>Makes triangles of an implicit surface, from the signs of its function on a grid.</summary>
internal static class MarchingTetrahedra
{
    /// <summary>The six around a cube's diagonal from corner 0 to corner 7; a corner's bits are its x, y and z.</summary>
    private static readonly int[][] Tetrahedra =
        [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]];

    /// <summary>Adds the zeros of f in a region that has so many cells along each side.</summary>
    public static void AddZeros(Mesh mesh, Func<Point3, double> f, Box3 region, int cells)
    {
        int side = cells + 1, layer = side * side;
        Point3 step = 1.0 / cells * (region.Max - region.Min);
        double[] values = [.. Enumerable.Range(0, layer * side).Select(node => f(Position(node)))];
        var crossings = new Dictionary<(int, int), Corner>();
        int[] offsets = [0, 1, side, side + 1, layer, layer + 1, layer + side, layer + side + 1];
        for (int node = 0; node < layer * cells; node++)
        {
            if (node % side == cells || node / side % side == cells
                || Array.TrueForAll(offsets, o => values[node + o] < 0 == values[node] < 0))
                continue;
            foreach (int[] tetrahedron in Tetrahedra)
            {
                ILookup<bool, int> nodes = tetrahedron.Select(corner => node + offsets[corner]).ToLookup(n => values[n] < 0);
                List<Corner> polygon = [.. nodes[true].SelectMany(inner => nodes[false].Select(outer => Crossing(inner, outer)))];
                mesh.Add(polygon is [var a, var b, var c, var d] ? [a, b, d, c] : polygon);
            }
        }

        Point3 Position(int node) =>
            region.Min + new Point3(node % side * step.X, node / side % side * step.Y, node / layer * step.Z);

        Corner Crossing(int inner, int outer)
        {
            if (crossings.TryGetValue((inner, outer), out Corner known))
                return known;
            Point3 zero = Zero(f, Position(inner), values[inner], Position(outer), values[outer]);
            return crossings[(inner, outer)] = new Corner(zero, Normal(f, zero, 1e-4 * step.Length));
        }
    }

    private static Point3 Zero(Func<Point3, double> f, Point3 inner, double below, Point3 outer, double above)
    {
        for (int i = 0; i < 3; i++)
        {
            Point3 middle = 0.5 * (inner + outer);
            double value = f(middle);
            (inner, below, outer, above) = value < 0 ? (middle, value, outer, above) : (inner, below, middle, value);
        }

        return inner + below / (below - above) * (outer - inner);
    }

    private static Point3 Normal(Func<Point3, double> f, Point3 p, double h)
    {
        var ahead = new Point3(f(p with { X = p.X + h }), f(p with { Y = p.Y + h }), f(p with { Z = p.Z + h }));
        return Unit(ahead - f(p) * new Point3(1, 1, 1));
    }
}
