using System.Text.Json;
using Ssi.Algebra;

namespace Ssi.Formats.Reading;

/// <summary>
/// A JSON value that knows its place in the file, such as <c>a.points[2][0]</c>, so that each error can name it.
/// </summary>
internal sealed class Value(JsonElement element, Value? parent = null, string? key = null, int index = 0)
{
    private const int MaxKeys = 100;

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public bool IsText => element.ValueKind == JsonValueKind.String;

    public bool IsNull => element.ValueKind == JsonValueKind.Null;

    /// <summary>The number of entries of a list.</summary>
    public int Count => Expect(JsonValueKind.Array, "a list in [ ]").GetArrayLength();

    /// <summary>The keys and values of an object, in the order of the file.</summary>
    public IEnumerable<(string Key, Value Value)> Members =>
        Expect(JsonValueKind.Object, "an object in { }").GetPropertyCount() <= MaxKeys
            ? element.EnumerateObject().Select(Member)
            : throw Error(Invariant($"the object has more keys than the limit of {MaxKeys}."));

    public IEnumerable<Value> Items =>
        Expect(JsonValueKind.Array, "a list in [ ]").EnumerateArray().Select((item, i) => new Value(item, this, index: i));

    private string Place => parent is null ? ""
        : key is null ? Invariant($"{parent.Place}[{index}]")
        : $"{parent.Place}.{Excerpt.Quote(key)[1..^1]}".TrimStart('.');

    public ArgumentException Error(string cause, Exception? inner = null) =>
        new(parent is null ? char.ToUpperInvariant(cause[0]) + cause[1..] : $"{Place}: {cause}", inner);

    /// <summary>The value of a key in any letter case; null where it is absent or JSON's <c>null</c>.</summary>
    public Value? Optional(string name)
    {
        Value? found = null;
        foreach ((string candidate, Value value) in Members)
        {
            if (Spelling.IndexOf(candidate, [name]) == 0)
                found = found is null ? value : throw Error($"the key '{name}' is given twice.");
        }

        return found is { IsNull: false } ? found : null;
    }

    public Value Required(string name) => Optional(name) ?? throw Error($"the key '{name}' is missing.");

    /// <summary>Refuses every other key, since a misspelt optional one would silently change the answer.</summary>
    public void AllowOnly(params string[] keys)
    {
        foreach ((string name, _) in Members)
        {
            if (Spelling.IndexOf(name, [.. keys, "name", "note", "$schema"]) < 0)
                throw Error(Spelling.Unknown("key", name, [.. keys, "name", "note"]));
        }
    }

    /// <summary>The entries of a list that must have a given length.</summary>
    public Value[] List(int count, string what)
    {
        if (IsList && Count == count)
            return [.. Items];
        bool mayHaveDecimalComma = IsList && Count > count && Count <= 2 * count && !Items.First().IsList;
        throw Error($"expected {what}, but found {Description()}" + (mayHaveDecimalComma ? "; is one a decimal comma?" : "."));
    }

    /// <summary>A text. A bare number counts as one, because it is a formula too.</summary>
    public string Text() => element.ValueKind == JsonValueKind.Number
        ? element.GetRawText()
        : Decode(() => Expect(JsonValueKind.String, "a text in quotes").GetString()!);

    /// <summary>The index of this text among some words.</summary>
    public int Choice(string what, string[] words) =>
        Spelling.IndexOf(Text(), words) is >= 0 and int found ? found : throw Error(Spelling.Unknown(what, Text(), words));

    /// <summary>The number exactly as written: 0.1 is one tenth.</summary>
    public Number Number()
    {
        if (!IsText && Expect(JsonValueKind.Number, "a number").TryGetInt32(out int whole))
            return whole;
        return ExactNumber.TryRead(Text(), out Number number, out string cause) ? number : throw Error(cause);
    }

    /// <summary>A number that was written from a double.</summary>
    public double Double() => Expect(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
        ? value
        : throw Error("the number is too large.");

    public int Integer(int min, int max) =>
        Number().ToDouble() is var value && double.IsInteger(value) && value >= min && value <= max
            ? (int)value
            : throw Error(Invariant($"expected a whole number from {min} to {max}, but found {Description()}."));

    public Coordinates Coordinates()
    {
        Value[] xyz = List(3, "3 numbers [x, y, z]");
        return new Coordinates(xyz[0].Number(), xyz[1].Number(), xyz[2].Number());
    }

    /// <summary>Runs a part of the kernel on what was read here, and adds this place to its refusal.</summary>
    public T Build<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (ArgumentException error)
        {
            throw Error(error.Message, error);
        }
    }

    private (string, Value) Member(JsonProperty member)
    {
        string name = Decode(() => member.Name);
        return (name, new Value(member.Value, this, name));
    }

    private JsonElement Expect(JsonValueKind kind, string what) =>
        element.ValueKind == kind ? element : throw Error($"expected {what}, but found {Description()}.");

    private string Decode(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException error)
        {
            throw Error("a text has a \\u escape that is no character.", error);
        }
    }

    private string Description() => element.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => Invariant($"a list of {Count}"),
        _ => Excerpt.Quote(element.GetRawText().Trim('"')),
    };
}
