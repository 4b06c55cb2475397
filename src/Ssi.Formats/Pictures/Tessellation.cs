using Ssi.Algebra;
using Ssi.Geometry;
using Ssi.Surfaces;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>Makes triangles of the part of a surface that lies in a box.</summary>
internal static class Tessellation
{
    private const int Quads = 20_000, FinestGrid = 64;
    private const long SquareFreeSteps = 200_000_000;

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
            MarchingTetrahedra.AddZeros(mesh, Evaluator(WithoutSquares(f)), region, cells);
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
}
