using System.Text.Json;

namespace Ssi.Formats;

/// <summary>Reads the surfaces of a part.</summary>
public static class PartFile
{
    /// <summary>Reads JSON (<c>{"surfaces": [ … ]}</c>, or one surface) or Bézier patches (<c>.bpt</c>), whichever it finds.</summary>
    /// <exception cref="ArgumentException">It is no valid part. The message names the place and the cause.</exception>
    public static Surface Read(Stream stream)
    {
        ReadOnlyMemory<byte> text = InputText.Read(stream, InputText.MaxModelMegabytes);
        if (BptReader.Recognizes(text.Span))
            return new BptReader(text).Read();
        using JsonDocument document = JsonSyntax.Parse(text);
        var root = new Value(document.RootElement);
        return root.Optional("a") is null
            ? new SurfaceReader().Read(root)
            : throw root.Error("this is a problem, but a part is needed: {\"surfaces\": [ … ]}.");
    }
}
