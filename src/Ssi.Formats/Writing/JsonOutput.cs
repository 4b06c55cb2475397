using System.Text.Json;

namespace Ssi.Formats.Writing;

/// <summary>What the JSON files share.</summary>
internal static class JsonOutput
{
    public const int Format = 1;

    /// <summary>Passing the text on in pieces keeps memory flat, however long a curve is.</summary>
    private const int FlushBytes = 1 << 16;

    /// <summary>Writes one object on one line, starting with its format, status and tolerance.</summary>
    public static void Write(Stream stream, IntersectionStatus status, double tolerance, Action<Utf8JsonWriter> members)
    {
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { SkipValidation = true }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("status", Words.Statuses[(int)status]);
            json.WriteNumber("tolerance", tolerance);
            members(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>JSON has no infinity, so a box without a bound reaches to the largest double.</summary>
    public static void WriteBox(this Utf8JsonWriter json, Point3 min, Point3 max)
    {
        json.WritePoint("min", Finite(min, double.MinValue));
        json.WritePoint("max", Finite(max, double.MaxValue));

        static Point3 Finite(Point3 p, double far) =>
            new(double.IsFinite(p.X) ? p.X : far, double.IsFinite(p.Y) ? p.Y : far, double.IsFinite(p.Z) ? p.Z : far);
    }

    public static void WriteUnresolved(this Utf8JsonWriter json, IEnumerable<UnresolvedBox> boxes) =>
        json.WriteObjects("unresolved", boxes, box =>
        {
            json.WriteBox(box.Min, box.Max);
            json.WriteString("reason", box.Reason);
        });

    public static void WriteSnaps(this Utf8JsonWriter json, IEnumerable<SnappedBox> boxes) =>
        json.WriteObjects("snaps", boxes, box =>
        {
            json.WriteBox(box.Min, box.Max);
            json.WriteNumber("gap", box.Gap);
        });

    public static void WritePoint(this Utf8JsonWriter json, string name, Point3 point)
    {
        json.WritePropertyName(name);
        json.WriteNumbers([point.X, point.Y, point.Z]);
    }

    public static void WritePoints(this Utf8JsonWriter json, string name, ReadOnlySpan<Point3> points)
    {
        json.WriteStartArray(name);
        foreach (Point3 point in points)
            json.WriteNumbers([point.X, point.Y, point.Z]);
        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, ReadOnlySpan<double> numbers)
    {
        json.WriteStartArray();
        foreach (double number in numbers)
            json.WriteNumberValue(number + 0.0); // Adding zero turns -0 into 0.
        json.WriteEndArray();
        if (json.BytesPending > FlushBytes)
            json.Flush();
    }
}
