using Ssi.Geometry;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>What the pictures of an intersection show: the surfaces as triangles, cut to a region around the curve.</summary>
internal sealed class Scene
{
    /// <summary>A large surface is cut off this many radii away from the smaller one, so that the curve stays large.</summary>
    private const double Surroundings = 2.5;

    /// <summary>How far an unbounded surface is drawn beyond the rest, in radii of the rest.</summary>
    private const double Overhang = 0.15;

    public Scene(Problem problem, Intersection result)
    {
        Result = result;
        Surface[] surfaces = [problem.A, problem.B];
        List<Corner>?[] whole =
            [.. surfaces.Select(s => double.IsFinite(s.Extent.Max.Z) ? Tessellation.Of(s, Box3.Entire) : null)];
        Box3[] sizes = [.. whole.Select(mesh => Around(mesh?.Select(corner => corner.Point) ?? []))
            .OfType<Box3>().OrderBy(box => box.Radius)];
        Box3? curve = Around(
            result.Vertices.Select(v => v.Point).Concat(result.Edges.SelectMany(edge => edge.Polyline.Points.ToArray())));
        Region = Choose(sizes, curve, problem.Options.Bounds);
        Meshes = [.. surfaces.Select(surface => Tessellation.Of(surface, Region))];
        Marks =
        [
            .. result.Unresolved.Select(box => ("unresolved", Palette.Unresolved, Visible(box.Min, box.Max))).Distinct(),
            .. result.Snaps.Select(box => ("snapped", Palette.Snapped, Visible(box.Min, box.Max))),
        ];

        Box3 Visible(Point3 min, Point3 max) => Box(min, max).IsApartFrom(Region) ? Region : Box(min, max).Meet(Region);
    }

    public Intersection Result { get; }

    public Box3 Region { get; }

    /// <summary>The triangles of the two surfaces.</summary>
    public List<Corner>[] Meshes { get; }

    /// <summary>The unresolved and the snapped places, cut to the region.</summary>
    public (string Label, string Colour, Box3 Box)[] Marks { get; }

    private static Box3 Choose(Box3[] sizes, Box3? curve, (Coordinates Min, Coordinates Max)? bounds)
    {
        if (sizes is [var smaller, ..])
        {
            Box3 focus = curve?.Hull(smaller) ?? smaller, all = sizes[^1].Hull(focus);
            return (curve is null ? all : all.Meet(focus.Widen(Surroundings * focus.Radius))).Widen(Overhang * focus.Radius);
        }

        if (bounds is var (min, max))
            return Box(min.Nearest, max.Nearest);
        Box3 middle = curve ?? default;
        return middle.Widen(middle.Radius > 1e-9 * (1 + middle.Magnitude) ? 4 * Overhang * middle.Radius : 2);
    }
}
