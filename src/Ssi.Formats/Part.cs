using System.Text.Json;

namespace Ssi.Formats;

/// <summary>A part, as a file gives it.</summary>
/// <param name="Surface">All its faces together.</param>
/// <param name="Name">A title for pictures and programs; may be empty.</param>
public sealed record Part(Surface Surface, string Name = "")
{
    /// <summary>
    /// Reads JSON (<c>{"surfaces": [ … ]}</c>, or one surface) or Bézier patches (<c>.bpt</c>), whichever it finds.
    /// </summary>
    /// <exception cref="ArgumentException">It is no valid part. The message names the place and the cause.</exception>
    public static Part Read(Stream stream)
    {
        ReadOnlyMemory<byte> text = InputText.Read(stream, InputText.MaxModelMegabytes);
        if (BptReader.Recognizes(text.Span))
            return new Part(new BptReader(text).Read());
        using JsonDocument document = JsonSyntax.Parse(text);
        var root = new Value(document.RootElement);
        return root.Optional("a") is null
            ? new Part(new SurfaceReader().Read(root), root.Optional("name")?.Text() ?? "")
            : throw root.Error("this is a problem, but a part is needed: {\"surfaces\": [ … ]}.");
    }
}
