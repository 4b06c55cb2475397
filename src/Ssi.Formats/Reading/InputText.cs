using System.Text;
using System.Text.Unicode;

namespace Ssi.Formats.Reading;

/// <summary>The one place where the bytes of a file become text, however an editor saved them.</summary>
internal static class InputText
{
    /// <summary>A problem or part of this size has several hundred thousand control points.</summary>
    public const int MaxModelMegabytes = 32;

    public const int MaxResultMegabytes = 256;

    /// <summary>The rest of a stream as valid UTF-8, without a byte-order mark.</summary>
    public static ReadOnlyMemory<byte> Read(Stream stream, int maxMegabytes)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0; bytes.Write(block, 0, count))
        {
            if (bytes.Length + count > (long)maxMegabytes << 20)
                throw new ArgumentException(Invariant($"The file is larger than the limit of {maxMegabytes} MB."));
        }

        ReadOnlyMemory<byte> text = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        if (OtherEncoding(text.Span) is { } encoding)
            text = Encoding.UTF8.GetBytes(encoding.GetString(text.Span));
        while (text.Span.StartsWith("\uFEFF"u8))
            text = text["\uFEFF"u8.Length..];
        return text;
    }

    /// <summary>Null for UTF-8. Every file starts with an ASCII character, so zero bytes give a wider encoding away.</summary>
    private static Encoding? OtherEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? null : Western(bytes),
    };

    /// <summary>
    /// Windows-1252, unless the bytes tell of another code page, which cannot be guessed. Numbers and keys are ASCII in every
    /// page, so one that passes for Western can spoil only a name.
    /// </summary>
    private static Encoding Western(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            if (IsFromAnotherPage(bytes[i..]))
            {
                int line = bytes[..i].Count((byte)'\n') + 1;
                throw new ArgumentException(Invariant(
                    $"Line {line}: the text is in a legacy encoding such as Shift-JIS or GBK; save the file as UTF-8."));
            }
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    private static bool IsFromAnotherPage(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0x81 or 0x83 or 0x8D or 0x8F or 0x90 or 0x9D, ..] => true, // Unassigned, or the ƒ with which each katakana starts.
        [>= 0x80, >= 0x80, >= 0x80, ..] => true, // Western words have their accents between ASCII letters.
        [>= 0x80, (byte)'\\', not ((byte)'n' or (byte)'r' or (byte)'t'), ..] => true, // Half a character, not an escape.
        _ => false,
    };
}
