using System.Text.Json;

namespace Ssi.Formats;

/// <summary>Saves an <see cref="Intersection"/> and reads it back.</summary>
public static class ResultFile
{
    /// <summary>Writes one line of JSON, from which <see cref="Read"/> gets the same doubles.</summary>
    /// <param name="stream">It stays open.</param>
    /// <param name="result">What to write.</param>
    /// <param name="seconds">A measured time to record with it.</param>
    public static void WriteJson(Stream stream, Intersection result, double? seconds = null) =>
        ResultWriter.Write(stream, result, seconds);

    /// <summary>Reads what <see cref="WriteJson"/> wrote. The status is the file's word: nothing is proved again.</summary>
    /// <exception cref="ArgumentException">It is no valid result. The message names the place and the cause.</exception>
    public static Intersection Read(Stream stream)
    {
        using JsonDocument document = JsonSyntax.Parse(InputText.Read(stream, InputText.MaxResultMegabytes));
        return ResultReader.Read(new Value(document.RootElement));
    }
}
