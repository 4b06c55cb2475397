using Ssi.Algebra;
using Ssi.Geometry;
using Ssi.Surfaces;

namespace Ssi.Formats.Pictures;

/// <summary>Makes triangles of the part of a surface that lies in a box.</summary>
internal static class Tessellation
{
    private const int Quads = 20_000, FinestGrid = 64;
    private const long SquareFreeSteps = 200_000_000;

    /// <summary>
    /// The six tetrahedra around a cube's diagonal from corner 0 to corner 7; a corner's bits are its x, y and z.
    /// </summary>
    private static readonly int[][] Tetrahedra =
        [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]];

    public static List<Corner> Of(Surface surface, Box3 region) =>
        [.. surface.Shapes.SelectMany(shape => Of(shape, region).Corners)];

    private static Mesh Of(Shape shape, Box3 region)
    {
        IEnumerable<SpaceFunction> trims =
            shape.Equation?.Conditions.Skip(shape.Atlas is null ? 0 : shape.Equation.ConditionsOfDomain) ?? [];
        var mesh = new Mesh(
        [
            .. Enumerable.Range(0, 3).SelectMany(
                axis => (Func<Point3, double>[])[p => p[axis] - region[axis].Lo, p => region[axis].Hi - p[axis]]),
            .. trims.Select(Evaluator),
        ]);
        if (shape.Atlas is { } atlas)
        {
            Patch[] near = [.. atlas.Patches.Where(patch => !patch.Box.IsApartFrom(region))];
            int cells = Math.Clamp((int)Math.Sqrt(Quads / (near.Length + 1.0)), 1, 2 * FinestGrid);
            foreach (Patch patch in near)
                AddPatch(mesh, patch, cells, patch.IsBounded ? double.PositiveInfinity : region.Radius);
        }
        else
        {
            SpaceFunction f = shape.Equation!.F;
            int cells = f.Degree == 1 && shape.Equation.Conditions.Count == 0 ? 1 : f.Degree <= 8 ? FinestGrid : FinestGrid / 3;
            AddZeros(mesh, Evaluator(WithoutSquares(f)), region, cells);
        }

        return mesh;
    }

    private static Func<Point3, double> Evaluator(SpaceFunction f) => point => f.SignOn(point).Mid;

    /// <summary>A squared factor never changes sign, so a grid would not find it.</summary>
    private static SpaceFunction WithoutSquares(SpaceFunction f)
    {
        SpaceFunction simple = f;
        if (f.Degree > 1)
            Budget.TryWithin(SquareFreeSteps, () => simple = new PolynomialFunction(f.Exact.SquareFreePart(), f.Center));
        return simple;
    }

    /// <summary>Leaves out a cell longer than the given length, which on an unbounded patch straddles a pole.</summary>
    private static void AddPatch(Mesh mesh, Patch patch, int cells, double longest)
    {
        var grid = new Corner[cells + 1, cells + 1];
        for (int i = 0; i <= cells; i++)
        {
            for (int j = 0; j <= cells; j++)
            {
                // Just inside the square, a collapsed side still has a normal.
                (double x, double y) = (2.0 * i / cells - 1, 2.0 * j / cells - 1);
                (_, Point3 dx, Point3 dy) = patch.At(0.9999 * x, 0.9999 * y);
                grid[i, j] = new Corner(patch.At(x, y).Point, Unit(dx.Cross(dy)));
                if (i > 0 && j > 0 && grid[i, j].Point.DistanceTo(grid[i - 1, j - 1].Point) < longest
                    && grid[i - 1, j].Point.DistanceTo(grid[i, j - 1].Point) < longest)
                {
                    mesh.Add(grid[i - 1, j - 1], grid[i, j - 1], grid[i, j]);
                    mesh.Add(grid[i - 1, j - 1], grid[i, j], grid[i - 1, j]);
                }
            }
        }
    }

    /// <summary>Marching tetrahedra.</summary>
    private static void AddZeros(Mesh mesh, Func<Point3, double> f, Box3 region, int cells)
    {
        int side = cells + 1;
        Point3 step = 1.0 / cells * (region.Max - region.Min);
        double[] values = [.. Enumerable.Range(0, side * side * side).Select(node => f(Position(node)))];
        var crossings = new Dictionary<(int, int), Corner>();
        int[] offsets =
            [.. Enumerable.Range(0, 8).Select(bits => (bits & 1) + (bits >> 1 & 1) * side + (bits >> 2) * side * side)];
        for (int node = 0; node < side * side * cells; node++)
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
            region.Min + new Point3(node % side * step.X, node / side % side * step.Y, node / side / side * step.Z);

        Corner Crossing(int inner, int outer) => crossings.TryGetValue((inner, outer), out Corner known) ? known
            : crossings[(inner, outer)] = Zero(
                f, Position(inner), values[inner], Position(outer), values[outer], 1e-4 * step.Length);
    }

    private static Corner Zero(Func<Point3, double> f, Point3 inner, double below, Point3 outer, double above, double h)
    {
        for (int i = 0; i < 3; i++)
        {
            Point3 middle = 0.5 * (inner + outer);
            double value = f(middle);
            (inner, below, outer, above) = value < 0 ? (middle, value, outer, above) : (inner, below, middle, value);
        }

        Point3 p = inner + below / (below - above) * (outer - inner);
        var ahead = new Point3(f(p with { X = p.X + h }), f(p with { Y = p.Y + h }), f(p with { Z = p.Z + h }));
        return new Corner(p, Unit(ahead - f(p) * new Point3(1, 1, 1)));
    }

    public static Point3 Unit(Point3 v) => v.Length > 0 ? 1 / v.Length * v : default;
}
