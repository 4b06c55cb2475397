namespace Ssi.Snapping;

/// <summary>A place that snapping could not settle, and why, in words for the user.</summary>
internal readonly record struct Doubt(Point3 Place, string Reason)
{
    public const string NotSmooth = "a surface is too irregular here for snap to measure the gap";
    public const string NotFollowed =
        "the surfaces are within snap here, but not along a curve or all over a region; try another snap";
    public const string Unbalanced = "the branches that were found at a snapped point do not add up; try another snap";
    public const string GapNotProved =
        "a border runs along the other surface, but its gap could not be proved; try a larger snap";
    public const string NotApart = "the surfaces come close, but neither within snap nor provably apart; try a larger snap";
    public const string SelfCrossing = "a surface passes through itself on the curve, which snap does not settle";
    public const string CutOverlap = "the bounds or a clip may cut a region that the surfaces nearly share";

    /// <summary>Whether the trouble is with one surface, so that no other snap distance would help.</summary>
    public bool IsBeyondSnap => Reason is NotSmooth or SelfCrossing;
}
