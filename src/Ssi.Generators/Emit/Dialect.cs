namespace Ssi.Generators;

/// <summary>
/// How a body spells its arithmetic: through <c>IArithmetic</c>, or directly on doubles or vectors of one width.
/// </summary>
/// <remarks>
/// The JIT stops inlining after a few hundred calls in a method, and each operation on lanes would then be a call. So a large
/// body is repeated for each width, on the processor's own types.
/// </remarks>
/// <param name="Type">The type of a value.</param>
/// <param name="Lanes">The lanes that wrap that type, or null for the generic dialect.</param>
/// <param name="Create">The method that broadcasts a double.</param>
/// <param name="MultiplyAdd">The method for a·b + c.</param>
internal sealed record Dialect(string Type, string? Lanes, string Create, string MultiplyAdd)
{
    public const string Number = "TNumber";
    public const string Interval = "global::Ssi.Intervals.Interval";
    public const string Constraint = $"where {Number} : unmanaged, global::Ssi.Intervals.IArithmetic<{Number}>";

    public static Dialect Generic { get; } = new(Number, null, $"{Number}.Broadcast", $"{Number}.MultiplyAdd");

    public static Dialect Scalar { get; } = new("double", "global::Ssi.Intervals.Lanes1", "", "double.MultiplyAddEstimate");

    public static IReadOnlyList<Dialect> Direct { get; } = [Vector(512), Vector(256), Vector(128), Scalar];

    public string Square(string value) => Lanes is null ? $"{Number}.Square({value})" : $"{value} * {value}";

    /// <summary>A number that may be no double: intervals take its enclosure, and points the guess.</summary>
    public string Inexact(string guess, string enclosure) =>
        Lanes is null ? $"{Create}({guess}, {enclosure})" : $"{Create}({guess})";

    private static Dialect Vector(int bits)
    {
        string vector = $"global::System.Runtime.Intrinsics.Vector{bits}";
        return new(
            $"{vector}<double>", $"global::Ssi.Intervals.Lanes{bits}", $"{vector}.Create", $"{vector}.MultiplyAddEstimate");
    }
}
