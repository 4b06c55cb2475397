namespace Ssi.Generators;

/// <summary>The attributes of one struct, as texts that are not yet checked. It holds no symbol and no place.</summary>
internal sealed record Declaration(
    TargetType Type,
    EquatableArray<Argument> Parameters,
    EquatableArray<EquatableArray<Argument>> Polynomials,
    EquatableArray<EquatableArray<Argument>> ImplicitSurfaces,
    EquatableArray<EquatableArray<Argument>> ParametricSurfaces);

/// <summary>A string passed to an attribute, numbered among those of its declaration.</summary>
internal sealed record Argument(string Text, int Index);

/// <summary>The struct to complete.</summary>
/// <param name="HintName">A file name that no other struct has.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">"partial class Outer" and so on, down to the struct itself.</param>
/// <param name="Name">As written in C#.</param>
/// <param name="Obstacle">Why members cannot be added to it, or null.</param>
internal sealed record TargetType(
    string HintName, string? Namespace, EquatableArray<string> Headers, string Name, string? Obstacle);

/// <summary>A declaration, and the place of each <see cref="Argument"/> by its index.</summary>
internal sealed record LocatedDeclaration(Declaration Declaration, EquatableArray<Place> Places);
