using System.Text.Json;

namespace Ssi.Formats;

/// <summary>Saves an <see cref="Intersection"/>, reads it back, and shows it. Streams stay open.</summary>
public static class ResultFile
{
    /// <summary>Writes one line of JSON, from which <see cref="Read"/> gets the same doubles.</summary>
    public static void WriteJson(Stream stream, Intersection result) => WriteJson(stream, result, seconds: null);

    /// <summary>The same, with the time that the command measured.</summary>
    internal static void WriteJson(Stream stream, Intersection result, double? seconds) =>
        ResultWriter.Write(stream, result, seconds);

    /// <summary>Writes a DXF drawing: a spline for each edge and a point for each isolated point, in layers by contact.</summary>
    public static void WriteDxf(Stream stream, Intersection result, Units units = Units.Millimeters) =>
        DxfDrawings.Of(result, units).Save(stream);

    /// <summary>Draws both surfaces, shaded, with the curve, beside the curve in their parameter planes.</summary>
    public static void WriteSvg(Stream stream, Problem problem, Intersection result) =>
        IntersectionPicture.Write(stream, problem, result);

    /// <summary>Writes both surfaces and the curve as binary glTF, for a 3D viewer.</summary>
    public static void WriteGlb(Stream stream, Problem problem, Intersection result) =>
        GlbWriter.Write(stream, new Scene(problem, result));

    /// <summary>Says in plain words what the curve is, such as "2 closed loops and 1 isolated point".</summary>
    public static string Describe(Intersection result) => Description.Of(result);

    /// <summary>Reads a result that was saved as JSON. The status is the file's word: nothing is proved again.</summary>
    /// <exception cref="ArgumentException">It is no valid result. The message names the place and the cause.</exception>
    public static Intersection Read(Stream stream)
    {
        using JsonDocument document = JsonSyntax.Parse(InputText.Read(stream, InputText.MaxResultMegabytes));
        return ResultReader.Read(new Value(document.RootElement));
    }
}
