using System.Numerics;
using Ssi.Geometry;
using Gltf = SharpGLTF.Schema2;

namespace Ssi.Formats.Pictures;

/// <summary>Writes a scene as binary glTF. Curves are tubes, since viewers draw lines one pixel wide.</summary>
internal sealed class GlbWriter
{
    private const int TubeSides = 8;

    private readonly Gltf.ModelRoot _model = Gltf.ModelRoot.CreateModel();
    private readonly Gltf.Node _root;
    private readonly Point3 _origin;

    private GlbWriter(Point3 origin)
    {
        // glTF has y upward, and floats: points are stored from the middle of the scene, so that they keep their digits.
        _model.Asset.Generator = "Ssi";
        _model.DefaultScene = _model.UseScene("intersection");
        Gltf.Node upright = _model.DefaultScene.CreateNode("z up");
        upright.LocalTransform = Quaternion.CreateFromAxisAngle(Vector3.UnitX, -MathF.PI / 2);
        (_root, _origin) = (upright.CreateNode("model"), origin);
        _root.LocalTransform = upright.LocalTransform.WithRotation(Quaternion.Identity).WithTranslation((Vector3)origin);
    }

    public static void Write(Stream stream, Scene scene)
    {
        var writer = new GlbWriter(scene.Region.Mid);
        double thickness = scene.Region.Radius / 250;
        for (int i = 0; i < 2; i++)
            writer.Add($"surface {"ab"[i]}", Palette.Surfaces[i], opacity: 0.7f, scene.Meshes[i]);
        foreach (var edges in scene.Result.Edges.GroupBy(edge => Palette.Edges[(int)edge.Contact]))
            writer.Add(edges.Key.Label, edges.Key.Colour, 1, edges.SelectMany(edge => Tube(edge.Polyline.Points, thickness)));
        foreach (var vertices in scene.Result.Vertices.GroupBy(Palette.Of))
        {
            if (vertices.Key is var (label, colour))
                writer.Add(label, colour, 1, vertices.SelectMany(vertex => Block(Box3.Around(vertex.Point, 2.5 * thickness))));
        }

        foreach (var marks in scene.Marks.GroupBy(mark => (mark.Label, mark.Colour)))
            writer.Add(marks.Key.Label, marks.Key.Colour, 0.45f, marks.SelectMany(mark => Block(mark.Box.Widen(4 * thickness))));
        stream.Write(writer._model.WriteGLB());
    }

    private static List<Corner> Tube(ReadOnlySpan<Point3> polyline, double radius)
    {
        var points = new List<Point3>();
        for (int i = 0; i < polyline.Length; i++)
        {
            if (i == 0 || polyline[i].DistanceTo(points[^1]) > (i == polyline.Length - 1 ? 0 : radius))
                points.Add(polyline[i]);
        }

        var mesh = new Mesh();
        (Point3 across, Corner[] previous) = (new Point3(0.53, 0.31, 0.79), []);
        for (int i = 0; i < points.Count; i++)
        {
            Point3 center = points[i];
            Point3 along = Tessellation.Unit(points[Math.Min(i + 1, points.Count - 1)] - points[Math.Max(i - 1, 0)]);
            across = Tessellation.Unit(across - across.Dot(along) * along);
            Corner[] ring =
            [
                .. Enumerable.Range(0, TubeSides + 1).Select(k => double.SinCosPi(2.0 * k / TubeSides))
                    .Select(turn => turn.CosPi * across + turn.SinPi * along.Cross(across))
                    .Select(n => new Corner(center + radius * n, n)),
            ];
            for (int k = 1; k < previous.Length; k++)
                mesh.Add(previous[k - 1], previous[k], ring[k], ring[k - 1]);
            previous = ring;
        }

        return mesh.Corners;
    }

    private static List<Corner> Block(Box3 box)
    {
        Point3[] corners = Scene.Corners(box);
        var mesh = new Mesh();
        foreach (int[] face in (int[][])[[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]])
            mesh.Add([.. face.Select(i => new Corner(corners[i], 0.5 * (corners[face[0]] + corners[face[2]]) - box.Mid))]);
        return mesh.Corners;
    }

    private void Add(string name, string colour, float opacity, IEnumerable<Corner> corners)
    {
        var numbers = new Dictionary<(Vector3 Point, Vector3 Normal), uint>();
        var indices = new List<uint>();
        foreach (Corner[] triangle in corners.Chunk(3))
        {
            // Viewers light the back of a triangle by its winding, which must therefore agree with its normals.
            if ((triangle[1].Point - triangle[0].Point).Cross(triangle[2].Point - triangle[0].Point).Dot(triangle[0].Normal) < 0)
                Array.Reverse(triangle);
            uint[] three = Array.ConvertAll(triangle, Number);
            if (three.Distinct().Count() == 3)
                indices.AddRange(three);
        }

        if (indices.Count == 0)
            return;
        Gltf.Mesh mesh = _model.CreateMesh(name);
        Gltf.MeshPrimitive primitive = mesh.CreatePrimitive();
        (Vector3 Point, Vector3 Normal)[] vertices = [.. numbers.OrderBy(entry => entry.Value).Select(entry => entry.Key)];
        primitive.SetVertexAccessor("POSITION", Vectors([.. vertices.Select(vertex => vertex.Point)]));
        primitive.SetVertexAccessor("NORMAL", Vectors([.. vertices.Select(vertex => vertex.Normal)]));
        Gltf.Accessor order = _model.CreateAccessor();
        order.SetIndexData(View<uint>([.. indices], Gltf.BufferMode.ELEMENT_ARRAY_BUFFER), 0,
            indices.Count, Gltf.IndexEncodingType.UNSIGNED_INT);
        primitive.SetIndexAccessor(order);
        primitive.Material = Material(name, colour, opacity);
        _root.CreateNode(name).Mesh = mesh;

        uint Number(Corner corner)
        {
            Vector3 normal = corner.Normal.Length > 0 ? (Vector3)Tessellation.Unit(corner.Normal) : Vector3.UnitZ;
            var key = ((Vector3)(corner.Point - _origin), normal);
            numbers.TryAdd(key, (uint)numbers.Count);
            return numbers[key];
        }
    }

    private Gltf.Material Material(string name, string colour, float opacity)
    {
        Gltf.Material material = _model.CreateMaterial(name);
        material.InitializePBRMetallicRoughness();
        (material.DoubleSided, material.Alpha) = (true, opacity < 1 ? Gltf.AlphaMode.BLEND : Gltf.AlphaMode.OPAQUE);
        Gltf.MaterialChannel paint = material.FindChannel("BaseColor")!.Value;
        Gltf.MaterialChannel finish = material.FindChannel("MetallicRoughness")!.Value;
        paint.Color = new Vector4(Palette.Rgb(colour) * Palette.Rgb(colour), opacity); // Squaring is near enough to linear light.
        finish.SetFactor("MetallicFactor", 0);
        finish.SetFactor("RoughnessFactor", 0.6f);
        return material;
    }

    private Gltf.Accessor Vectors(Vector3[] values)
    {
        Gltf.Accessor accessor = _model.CreateAccessor();
        accessor.SetVertexData(
            View(values, Gltf.BufferMode.ARRAY_BUFFER), 0, values.Length, SharpGLTF.Memory.AttributeFormat.Float3);
        return accessor;
    }

    private Gltf.BufferView View<T>(T[] values, Gltf.BufferMode mode)
        where T : struct =>
        _model.UseBufferView(System.Runtime.InteropServices.MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: mode);
}
