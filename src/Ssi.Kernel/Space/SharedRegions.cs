namespace Ssi.Space;

/// <summary>
/// The regions that two surfaces on one carrier share. An arc with a shared face on one side is part of an outline, and one
/// with a shared face on each side is inside a region.
/// </summary>
internal sealed class SharedRegions
{
    private const string CoveredTwice = "the surfaces share a region that one of them may cover more than once";
    private const string EitherSide = "two faces that share a border may lie on either side of it";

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
            _ => CoverOneBank([.. arc.Where(link => link.Faces.Length > 0)]) ? Contact.Overlap : null,
        };
    }

    public void AddOutline(Link[] arc, int index) => _outlines.Add((arc.SelectMany(link => link.Faces).First(), index));

    /// <summary>Writes the regions, once all arcs have been classified.</summary>
    public void WriteTo(CurveGraph graph)
    {
        foreach (var sheet in _space.Boxes.Where(box => box.SharedFaces.Length > 0).GroupBy(box => box.Patch.Sheet))
        {
            if (IsWholeAndClosed(sheet.Key, [.. sheet]))
                Join([.. sheet.SelectMany(box => box.SharedFaces)]);
            else if (!sheet.Key.IsInjective && sheet.SelectMany(box => box.Links).Any(MayHideSecondCover))
                graph.AddUnresolved(sheet.Select(box => box.Patch.Box).Aggregate((a, b) => a.Hull(b)), CoveredTwice);
            if (!sheet.Key.IsInjective)
                GiveUpPierced(sheet.Key, [.. sheet], graph);
        }

        var faces = _space.Boxes.SelectMany(box => box.SharedFaces, (box, face) => (box.Curve.Map, Face: face));
        foreach ((SurfaceMap map, Face face) in faces.DistinctBy(entry => _regions.Find(entry.Face)))
        {
            int[] outline = [.. _outlines.Where(entry => _regions.AreJoined(entry.Face, face)).Select(entry => entry.Arc)];
            graph.Overlaps.Add((SpacePoint.Image(map, face.Sample).Place.Mid, outline));
        }
    }

    /// <summary>
    /// Where a sheet passes through its own shared region, the curve of another patch is inside the region, and would appear
    /// twice. An arc meets an outline only at a node, so one of its points that is off a shared box puts all of it outside.
    /// </summary>
    private void GiveUpPierced(Sheet sheet, BoxGraph[] shared, CurveGraph graph)
    {
        HashSet<Patch?> others =
            [.. sheet.Patches.Except(_space.Boxes.Where(box => box.Curve.SharesCarrier).Select(box => box.Patch))];
        Box3[][] samples =
        [
            .. from arc in graph.Arcs.ToArray()
               let tubes = graph.Tubes.Slice(arc.FirstTube, arc.TubeCount).ToArray()
               where arc.Contact != Contact.Overlap && others.Contains(tubes[0].First.Patch)
               select Array.ConvertAll(tubes, tube => tube.Enclose(0)),
            .. from node in graph.Nodes.ToArray() where others.Contains(node.Patch) select new[] { node.Place },
        ];
        foreach (BoxGraph box in shared)
        {
            if (!Array.TrueForAll(samples, points => Array.Exists(points, point => IsOff(point, box))))
                graph.AddUnresolved(box.Box.Enclosure, Reasons.NotSeparated);
        }

        static bool IsOff(Box3 point, BoxGraph box) =>
            Exclusion.Covers(box.Box.Box, part => box.Patch.Enclose(part).IsApartFrom(point));
    }

    /// <summary>
    /// Whether the faces of different sheets that end on one arc all lie on one side of it, as where two solids are stacked.
    /// They lie on one surface, so the arc's tangent crossed with the way into each is its normal, up or down.
    /// </summary>
    private static bool CoverOneBank(Link[] links)
    {
        if (links.DistinctBy(link => link.Owner.Patch.Sheet).Count() < links.Sum(link => link.Faces.Length))
            return false;
        SpacePoint point = SpacePoint.Image(links[0].Owner.Curve.Map, links[0].Edge.Sample);
        (Box3 tangent, Box3 inward) = Frame(links[0], point);
        return links.Skip(1).All(link => tangent.Cross(inward).Dot(tangent.Cross(Frame(link, point).Inward)) switch
        {
            { IsPositive: true } => true,
            { IsNegative: true } => false,
            _ => throw new UndecidedException(EitherSide),
        });
    }

    /// <summary>The tangents at an inner point of a link that runs along a side of its patch.</summary>
    private static (Box3 Along, Box3 Inward) Frame(Link link, SpacePoint point)
    {
        (BoxGraph box, Patch patch) = (link.Owner, link.Owner.Patch);
        if (link.Edge.Sample.SidesOfSquare().ToArray() is not [var side])
            throw new UndecidedException(CoveredTwice);
        Box2 at = Fibre.On(box.Curve.Map, side.Line(), point, box.Box.Box)
            .FirstOrDefault(preimage => box.LinkThrough(preimage) == link)?.Enclosure()
            ?? throw new UndecidedException(EitherSide);
        Interval inward = side.IsHigh() ? -1 : 1;
        return (patch.Tangents(1 - side.FixedAxis(), at), inward * patch.Tangents(side.FixedAxis(), at));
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
