namespace Ssi.Space;

/// <summary>
/// The regions that two surfaces on one carrier share. An arc with a shared face on one side is part of an outline, and one
/// with a shared face on each side is inside a region.
/// </summary>
internal sealed class SharedRegions
{
    private const string CoveredTwice = "the surfaces share a region that one of them may cover more than once";

    private readonly DisjointSets<Face> _regions = new();
    private readonly List<(Face Face, int Arc)> _outlines = [];
    private readonly SpaceGraph _space;

    public SharedRegions(SpaceGraph space) => _space = space;

    /// <summary>The contact of an arc, or null if it lies inside a region, whose faces it then joins.</summary>
    public Contact? Classify(Link[] arc)
    {
        Face[] faces = [.. arc.SelectMany(link => link.Faces)];
        Join(faces);
        return faces.Length switch
        {
            0 => Array.TrueForAll(arc, link => link.Contact == Contact.Tangential) ? Contact.Tangential : Contact.Transversal,
            1 => Contact.Overlap,
            _ => null,
        };
    }

    public void AddOutline(Link[] arc, int index) => _outlines.Add((arc.SelectMany(link => link.Faces).Single(), index));

    /// <summary>Writes the regions, once all arcs have been classified.</summary>
    public void WriteTo(CurveGraph graph)
    {
        foreach (var sheet in _space.Boxes.Where(box => box.SharedFaces.Length > 0).GroupBy(box => box.Patch.Sheet))
        {
            if (IsWholeAndClosed(sheet.Key, [.. sheet]))
                Join([.. sheet.SelectMany(box => box.SharedFaces)]);
            else if (!sheet.Key.IsInjective && sheet.SelectMany(box => box.Links).Any(MayHideSecondCover))
                graph.AddUnresolved(sheet.Select(box => box.Patch.Box).Aggregate((a, b) => a.Hull(b)), CoveredTwice);
        }

        var faces = _space.Boxes.SelectMany(box => box.SharedFaces, (box, face) => (box.Curve.Map, Face: face));
        foreach ((SurfaceMap map, Face face) in faces.DistinctBy(entry => _regions.Find(entry.Face)))
        {
            int[] outline = [.. _outlines.Where(entry => _regions.AreJoined(entry.Face, face)).Select(entry => entry.Arc)];
            graph.Overlaps.Add((SpacePoint.Image(map, face.Sample).Place.Mid, outline));
        }
    }

    /// <summary>A closed surface that is shared entirely is one region without an outline, however often it is covered.</summary>
    private static bool IsWholeAndClosed(Sheet sheet, BoxGraph[] boxes) =>
        sheet.Chart is { U.IsTurn: true, V.IsTurn: true } && boxes.Length == sheet.Count(0) * sheet.Count(1)
        && Array.TrueForAll(boxes, box => box.IsSharedWithoutFold);

    private void Join(Face[] faces)
    {
        foreach (Face face in faces)
            _regions.Join(faces[0], face);
    }

    /// <summary>The number of covers changes only at folds and at outlines, so a second cover shows at one of those.</summary>
    private bool MayHideSecondCover(Link link) => link.Faces.Length > 0 && !_space.IsCoveredOnce(link);
}
