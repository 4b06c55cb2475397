namespace Ssi.Algebra;

/// <summary>
/// A quicker way than a resultant to the critical points of one square-free polynomial f in one box. It may fail.
/// </summary>
internal interface ICriticalPointFinder
{
    /// <summary>
    /// Values of v in the box, among which are those of all common zeros there of f and its derivative in v (axis 0) or in t
    /// (axis 1); or null.
    /// </summary>
    Rational[]? TryLinesUnderZerosOfDerivative(int axis);
}
