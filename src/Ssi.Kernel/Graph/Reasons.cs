namespace Ssi.Graph;

/// <summary>Why a box is unresolved, in words for the user.</summary>
internal static class Reasons
{
    public const string OutOfBudget = "the limit on steps or time was reached, or the call was cancelled";
    public const string ExactForbidden =
        "a tangency, singular point or border contact needs exact arithmetic, which was not allowed";
    public const string Crowded = "branches cross a border closer together than doubles can tell apart";
    public const string NotSeparated = "the surface could not be shown not to meet itself on the curve";
    public const string FacesNotJoined = "the curves on two faces end at one place, but the faces could not be shown to share it";
    public const string NoCheapEquation =
        "two free-form surfaces touch or cross at too small an angle here; set snap to accept the contact, or move one of them";
    public const string NoRationalChart = "exact arithmetic is needed here, and the surface has no rational parametrization";
    public const string Dangling = "an arc could not be continued across a border";
    public const string NotEmbedded = "the polylines could not be kept apart in doubles; try a larger tolerance";
    public const string NoProjection = "no direction was found along which the surfaces can be told apart here";
    public const string TooFine = "the curve could not be approximated this closely in doubles; try a larger tolerance";
}
