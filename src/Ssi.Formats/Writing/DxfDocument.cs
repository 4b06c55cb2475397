using System.Globalization;
using System.Text;

namespace Ssi.Formats.Writing;

/// <summary>
/// A drawing in DXF R2000, the oldest version with splines and long layer names, with the tables that it requires.
/// </summary>
internal sealed class DxfDocument(Units units)
{
    private const string ModelSpace = "1", PaperSpace = "2", Root = "3", Groups = "4", PlotStyles = "5", NormalStyle = "6";

    private readonly List<(string Name, int Colour)> _layers = [("0", 7)];
    private readonly StringBuilder _entities = new();
    private StringBuilder? _frame;
    private int _handles = 0x10;
    private string _layer = "0";

    /// <summary>Chooses the layer of the entities that follow. Names are the program's own, never a user's text.</summary>
    public void UseLayer(string name, int colour)
    {
        _layer = name;
        if (!_layers.Exists(layer => layer.Name == name))
            _layers.Add((name, colour));
    }

    public void AddPoint(Point3 point)
    {
        Entity("POINT", "AcDbPoint");
        Put(10, point);
    }

    public void AddLine(Point3 from, Point3 to)
    {
        Entity("LINE", "AcDbLine");
        Put(10, from);
        Put(11, to);
    }

    /// <summary>An arc always runs counter-clockwise.</summary>
    public void AddArc(Point3 center, Point3 from, Point3 to)
    {
        Entity("ARC", "AcDbCircle");
        Put(10, center);
        Put((40, center.DistanceTo(from)), (100, "AcDbArc"), (50, Degrees(from - center)), (51, Degrees(to - center)));

        static double Degrees(Point3 v) => (180 * double.Atan2Pi(v.Y, v.X) + 360) % 360;
    }

    public void AddSpline(ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points)
    {
        Entity("SPLINE", "AcDbSpline");
        Put((70, 0), (71, 3), (72, knots.Length), (73, points.Length), (74, 0));
        foreach (double knot in knots)
            Put((40, knot));
        foreach (Point3 point in points)
            Put(10, point);
    }

    public void AddPolyline(IReadOnlyList<Point3> points)
    {
        Entity("LWPOLYLINE", "AcDbPolyline");
        Put((90, points.Count), (70, 0));
        foreach (Point3 point in points)
            Put((10, point.X), (20, point.Y));
    }

    public void Save(Stream stream)
    {
        // The header states the next free handle, so all else is made first.
        StringBuilder body = _frame = new StringBuilder();
        Section("CLASSES", () => { });
        Section("TABLES", Tables);
        Section("BLOCKS", Blocks);
        Section("ENTITIES", () => body.Append(_entities));
        Section("OBJECTS", Objects);
        Put((0, "EOF"));
        StringBuilder header = _frame = new StringBuilder();
        bool isMetric = units == Units.Millimeters;
        Section("HEADER", () => Put(
            (9, "$ACADVER"), (1, "AC1015"), (9, "$HANDSEED"), (5, NewHandle()),
            (9, "$INSUNITS"), (70, isMetric ? 4 : 1), (9, "$MEASUREMENT"), (70, isMetric ? 1 : 0)));
        using var writer = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(header);
        writer.Write(body);
        _frame = null;
    }

    private void Tables()
    {
        Table("VPORT", "Viewport", []);
        (int, object)[] solid = [(3, ""), (72, 65), (73, 0), (40, 0)];
        Table("LTYPE", "Linetype", [("ByBlock", solid), ("ByLayer", solid), ("Continuous", solid)]);
        Table("LAYER", "Layer",
            [.. _layers.Select(l => (l.Name, ((int, object)[])[(62, l.Colour), (6, "Continuous"), (390, NormalStyle)]))]);
        Table("STYLE", "TextStyle", [("Standard", [(40, 0), (41, 1), (50, 0), (71, 0), (42, 1), (3, "txt"), (4, "")])]);
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", [("ACAD", [])]);
        Table("DIMSTYLE", "DimStyle", []);
        Table("BLOCK_RECORD", "Block", [("*Model_Space", []), ("*Paper_Space", [])]);
    }

    private void Table(string type, string subclass, (string Name, (int, object)[] Fields)[] records)
    {
        string table = NewHandle();
        Put((0, "TABLE"), (2, type), (5, table), (330, 0), (100, "AcDbSymbolTable"), (70, records.Length));
        if (type == "DIMSTYLE")
            Put((100, "AcDbDimStyleTable"));
        foreach ((string name, (int, object)[] fields) in records)
        {
            string handle = name switch { "*Model_Space" => ModelSpace, "*Paper_Space" => PaperSpace, _ => NewHandle() };
            Put((0, type), (5, handle), (330, table), (100, "AcDbSymbolTableRecord"),
                (100, $"AcDb{subclass}TableRecord"), (2, name));
            Put(type == "BLOCK_RECORD" ? fields : [(70, 0), .. fields]);
        }

        Put((0, "ENDTAB"));
    }

    private void Blocks()
    {
        foreach ((string name, string owner) in new[] { ("*Model_Space", ModelSpace), ("*Paper_Space", PaperSpace) })
        {
            Put((0, "BLOCK"), (5, NewHandle()), (330, owner), (100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name));
            Put((70, 0), (10, 0), (20, 0), (30, 0), (3, name), (1, ""));
            Put((0, "ENDBLK"), (5, NewHandle()), (330, owner), (100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd"));
        }
    }

    private void Objects()
    {
        Put((0, "DICTIONARY"), (5, Root), (330, 0), (100, "AcDbDictionary"));
        Put((3, "ACAD_GROUP"), (350, Groups), (3, "ACAD_PLOTSTYLENAME"), (350, PlotStyles));
        Put((0, "DICTIONARY"), (5, Groups), (330, Root), (100, "AcDbDictionary"));
        Put((0, "ACDBDICTIONARYWDFLT"), (5, PlotStyles), (330, Root), (100, "AcDbDictionary"), (3, "Normal"), (350, NormalStyle));
        Put((100, "AcDbDictionaryWithDefault"), (340, NormalStyle), (0, "ACDBPLACEHOLDER"), (5, NormalStyle), (330, PlotStyles));
    }

    private void Section(string name, Action contents)
    {
        Put((0, "SECTION"), (2, name));
        contents();
        Put((0, "ENDSEC"));
    }

    private void Entity(string type, string subclass) =>
        Put((0, type), (5, NewHandle()), (330, ModelSpace), (100, "AcDbEntity"), (8, _layer), (100, subclass));

    private string NewHandle() => (_handles++).ToString("X", CultureInfo.InvariantCulture);

    private void Put(int code, Point3 point) => Put((code, point.X), (code + 10, point.Y), (code + 20, point.Z));

    private void Put(params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach ((int code, object value) in groups)
            (_frame ?? _entities).Append(CultureInfo.InvariantCulture, $"{code,3}\n{value}\n");
    }
}
