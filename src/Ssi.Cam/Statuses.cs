namespace Ssi.Cam;

internal static class Statuses
{
    /// <summary>The status of two results taken together.</summary>
    public static IntersectionStatus Weaker(IntersectionStatus a, IntersectionStatus b) =>
        a == IntersectionStatus.Certified || b == IntersectionStatus.Partial ? b : a;
}
