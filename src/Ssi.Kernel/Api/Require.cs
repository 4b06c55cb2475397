namespace Ssi;

/// <summary>Checks on input. Each message names the thing and the cause, and reads well on a command line.</summary>
internal static class Require
{
    /// <summary>Squares and fourth powers of coordinates must stay far from overflow.</summary>
    public const double LargestNumber = 1e30;

    public static void Finite(Number value, string what)
    {
        double nearest = value.ToDouble();
        if (!(Math.Abs(nearest) <= LargestNumber))
        {
            throw new ArgumentException(double.IsFinite(nearest)
                ? $"{what} is beyond the limit of 1e30."
                : $"{what} must be a finite number, not NaN or infinity.");
        }
    }

    public static void Finite(in Coordinates point, string what)
    {
        Finite(point.X, what);
        Finite(point.Y, what);
        Finite(point.Z, what);
    }

    public static void Direction(in Coordinates direction, string what)
    {
        Finite(direction, what);
        if (direction.IsZero)
            throw new ArgumentException($"{what} must not be the zero vector.");
    }

    public static void Positive(Number value, string what)
    {
        NotNegative(value, what);
        if (value.Sign == 0)
            throw new ArgumentException($"{what} must be positive, not zero.");
    }

    public static void NotNegative(Number value, string what)
    {
        Finite(value, what);
        if (value.Sign < 0)
            throw new ArgumentException(FormattableString.Invariant($"{what} must not be negative, but is {value.ToDouble()}."));
    }
}
