using System.Text.Json;

namespace Ssi.Formats.Writing;

/// <summary>Writes an intersection as JSON, with every double in the shortest form that reads back as itself.</summary>
internal static class ResultWriter
{
    public static void Write(Stream stream, Intersection result, double? seconds) =>
        JsonOutput.Write(stream, result.Status, result.Tolerance, json =>
        {
            if (seconds is { } time)
                json.WriteNumber("seconds", time);
            json.WriteObjects("vertices", result.Vertices, vertex => WriteVertex(json, vertex));
            json.WriteObjects("edges", result.Edges, edge => WriteEdge(json, edge));
            json.WriteObjects("overlaps", result.Overlaps, overlap =>
            {
                json.WritePoint("point", overlap.Point);
                json.WritePropertyName("outline");
                json.WriteNumbers([.. overlap.Outline]);
            });
            json.WriteUnresolved(result.Unresolved);
            json.WriteSnaps(result.Snaps);
            json.WriteNumber("exactBoxes", result.ExactBoxCount);
        });

    private static void WriteSpline(Utf8JsonWriter json, Spline spline)
    {
        json.WriteNumber("degree", 3);
        json.WritePropertyName("knots");
        json.WriteNumbers(spline.Knots);
        json.WritePoints("points", spline.Points);
        json.WriteNumber("errorBound", spline.ErrorBound);
    }

    private static void WriteVertex(Utf8JsonWriter json, Vertex vertex)
    {
        json.WritePoint("point", vertex.Point);
        json.WriteStartArray("kinds");
        foreach (string kind in Words.Of(vertex.Kinds))
            json.WriteStringValue(kind);
        json.WriteEndArray();
    }

    private static void WriteEdge(Utf8JsonWriter json, Edge edge)
    {
        json.WriteNumber("from", edge.From);
        json.WriteNumber("to", edge.To);
        json.WriteString("contact", Words.Contacts[(int)edge.Contact]);
        json.WriteStartObject("polyline");
        json.WritePoints("points", edge.Polyline.Points);
        WriteParameters(json, "a", edge.Polyline.OnA);
        WriteParameters(json, "b", edge.Polyline.OnB);
        json.WriteNumber("errorBound", edge.Polyline.ErrorBound);
        json.WriteEndObject();
        json.WriteStartObject("spline");
        WriteSpline(json, edge.Spline);
        json.WriteEndObject();
    }

    private static void WriteParameters(Utf8JsonWriter json, string name, ReadOnlySpan<ParameterPoint> parameters)
    {
        if (parameters.IsEmpty)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (ParameterPoint pair in parameters)
            json.WriteNumbers([pair.U, pair.V]);
        json.WriteEndArray();
    }
}
