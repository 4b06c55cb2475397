using System.Text;
using System.Text.Json;

namespace Ssi.Formats;

/// <summary>Two surfaces or parts to intersect, as a problem file gives them.</summary>
/// <param name="A">The first surface.</param>
/// <param name="B">The second surface.</param>
/// <param name="Options">The tolerance, bounds and snap distance.</param>
/// <param name="Name">A title for pictures; may be empty.</param>
public sealed record Problem(Surface A, Surface B, IntersectionOptions Options = default, string Name = "")
{
    /// <summary>Reads a problem file in any Unicode encoding.</summary>
    /// <exception cref="ArgumentException">It is no valid problem. The message names the place and the cause.</exception>
    public static Problem Read(Stream stream) => Read(InputText.Read(stream, InputText.MaxModelMegabytes));

    /// <summary>Reads the text of a problem file.</summary>
    /// <exception cref="ArgumentException">It is no valid problem. The message names the place and the cause.</exception>
    public static Problem Parse(string json) => Read(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    /// <summary>Intersects the two surfaces.</summary>
    /// <exception cref="ArgumentException">The curve is unbounded, or doubles cannot deliver the tolerance.</exception>
    public Intersection Solve(CancellationToken cancellationToken = default) => Intersection.Of(A, B, Options, cancellationToken);

    private static Problem Read(ReadOnlyMemory<byte> text)
    {
        using JsonDocument document = JsonSyntax.Parse(text);
        var root = new Value(document.RootElement);
        root.AllowOnly("a", "b", "tolerance", "bounds", "snap");
        (Value a, Value b) = (Side("a"), Side("b"));
        IntersectionOptions options = ReadOptions(root);
        var reader = new SurfaceReader();
        return new Problem(reader.Read(a), reader.Read(b), options, root.Optional("name")?.Text() ?? "");

        Value Side(string key) =>
            root.Optional(key) ?? throw root.Error($"the surface '{key}' is missing; a problem needs both 'a' and 'b'.");
    }

    private static IntersectionOptions ReadOptions(Value root)
    {
        IntersectionOptions options = default;
        if (root.Optional("tolerance") is { } tolerance)
            options = options with { Tolerance = tolerance.Number().ToDouble() };
        if (root.Optional("snap") is { } snap)
            options = options with { Snap = snap.Number().ToDouble() };
        if (root.Optional("bounds")?.List(2, "2 corners [[xmin, ymin, zmin], [xmax, ymax, zmax]]") is [var min, var max])
            options = options with { Bounds = (min.Coordinates(), max.Coordinates()) };
        options.Validate();
        return options;
    }
}
