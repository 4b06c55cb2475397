namespace Ssi.Formats;

/// <summary>Writes the template of a pipe notch. Streams stay open.</summary>
public static class NotchFile
{
    /// <summary>Writes one line of JSON with the cuts as pairs of angle and length.</summary>
    public static void WriteJson(Stream stream, PipeNotch notch) =>
        JsonOutput.Write(stream, notch.Curve.Status, notch.Curve.Tolerance, json =>
        {
            json.WriteNumber("diameter", notch.Diameter);
            json.WriteNumber("mainDiameter", notch.MainDiameter);
            json.WriteNumber("angle", notch.Angle);
            json.WriteNumber("offset", notch.Offset);
            json.WriteObjects("cuts", notch.Cuts, cut =>
            {
                json.WriteStartArray("points");
                foreach (NotchPoint point in cut)
                    json.WriteNumbers([point.Angle, point.Length]);
                json.WriteEndArray();
            });
            json.WriteUnresolved(notch.Curve.Unresolved);
        });

    /// <summary>Draws the template at true scale, to print and wrap around the tube.</summary>
    public static void WriteSvg(Stream stream, PipeNotch notch, Units units = Units.Millimeters) =>
        NotchPicture.Write(stream, notch, units);

    /// <summary>Writes the template as a DXF drawing: x around the tube, y along it.</summary>
    public static void WriteDxf(Stream stream, PipeNotch notch, Units units = Units.Millimeters) =>
        DxfDrawings.Of(notch, units).Save(stream);
}
