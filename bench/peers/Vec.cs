using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Peers;

/// <summary>A point or direction in doubles, which is all that the peers take.</summary>
internal readonly record struct Vec(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Vec Unit => 1 / Length * this;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vec Of(Func<int, double> coordinate) => new(coordinate(0), coordinate(1), coordinate(2));

    public static Vec Axis(int axis) => Of(k => k == axis ? 1 : 0);

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec operator *(double scale, Vec a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    public double Dot(Vec b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vec Cross(Vec b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>Two unit vectors that complete this direction to a right-handed frame.</summary>
    public (Vec First, Vec Second) Perpendiculars()
    {
        Vec second = Cross(Axis(Math.Abs(Unit.X) < 0.7 ? 0 : 1)).Unit;
        return (second.Cross(Unit), second);
    }

    public override string ToString() => $"{X} {Y} {Z}";
}

/// <summary>The affine map p ↦ p.X·I + p.Y·J + p.Z·K + Shift.</summary>
internal sealed record Affine(Vec I, Vec J, Vec K, Vec Shift)
{
    public static Affine Identity { get; } = new(Vec.Axis(0), Vec.Axis(1), Vec.Axis(2), default);

    /// <summary>The factor by which all lengths grow, or null if the map distorts.</summary>
    public double? Scale =>
        ((double[])[I.Dot(J), J.Dot(K), K.Dot(I), J.Dot(J) - I.Dot(I), K.Dot(K) - I.Dot(I)]).Max(Math.Abs) < 1e-13 * I.Dot(I)
            ? I.Length
            : null;

    public Vec Turn(Vec direction) => direction.X * I + direction.Y * J + direction.Z * K;

    public Vec Apply(Vec point) => Turn(point) + Shift;

    public Vec Undo(Vec point) =>
        1 / I.Dot(J.Cross(K))
            * new Vec(J.Cross(K).Dot(point - Shift), K.Cross(I).Dot(point - Shift), I.Cross(J).Dot(point - Shift));
}

/// <summary>Reads the numbers of a problem file, rounded to doubles.</summary>
internal static class JsonNumbers
{
    public static double Number(this JsonElement json) => Rational.Parse(json.ToString()).ToDouble();

    public static Vec Vec(this JsonElement json) => Peers.Vec.Of(axis => json[axis].Number());

    public static T[] Map<T>(this JsonElement json, Func<JsonElement, T> read) => [.. json.EnumerateArray().Select(read)];

    public static JsonElement? Find(this JsonElement json, string key) => json.TryGetProperty(key, out var value) ? value : null;
}
