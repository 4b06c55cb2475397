using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using Ssi.Geometry;
using Gltf = SharpGLTF.Schema2;
using static Ssi.Formats.Pictures.Figures;

namespace Ssi.Formats.Pictures;

/// <summary>Writes a scene as binary glTF. Curves are tubes, since viewers draw lines one pixel wide.</summary>
internal sealed class GlbWriter
{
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
            writer.Add(edges.Key.Label, edges.Key.Colour, opacity: 1, edges.SelectMany(Tube));
        foreach (var vertices in scene.Result.Vertices.GroupBy(Palette.Of))
        {
            if (vertices.Key is var (label, colour))
                writer.Add(label, colour, opacity: 1, vertices.SelectMany(vertex => Block(vertex.Point, 2.5)));
        }

        foreach (var marks in scene.Marks.GroupBy(mark => (mark.Label, mark.Colour)))
            writer.Add(marks.Key.Label, marks.Key.Colour, opacity: 0.45f, marks.SelectMany(mark => Block(mark.Box, 4)));
        stream.Write(writer._model.WriteGLB());

        List<Corner> Tube(Edge edge) => Solids.Tube(edge.Polyline.Points, thickness);

        List<Corner> Block(Box3 box, double margin) => Solids.Block(box.Widen(margin * thickness));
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
        Gltf.BufferView view = View<uint>([.. indices], Gltf.BufferMode.ELEMENT_ARRAY_BUFFER);
        order.SetIndexData(view, 0, indices.Count, Gltf.IndexEncodingType.UNSIGNED_INT);
        primitive.SetIndexAccessor(order);
        primitive.Material = Material(name, colour, opacity);
        _root.CreateNode(name).Mesh = mesh;

        uint Number(Corner corner)
        {
            Vector3 normal = corner.Normal.Length > 0 ? (Vector3)Unit(corner.Normal) : Vector3.UnitZ;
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
        accessor.SetVertexData(View(values, Gltf.BufferMode.ARRAY_BUFFER), 0, values.Length, AttributeFormat.Float3);
        return accessor;
    }

    private Gltf.BufferView View<T>(T[] values, Gltf.BufferMode mode)
        where T : struct =>
        _model.UseBufferView(MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: mode);
}
