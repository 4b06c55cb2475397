using FsCheck;
using FsCheck.Fluent;

namespace Ssi.Trust.Tests.Scenes;

public enum Family
{
    /// <summary>A plane figure of known topology, lifted onto a curved surface.</summary>
    Planted,

    /// <summary>Two primitives in a special position.</summary>
    Designed,

    /// <summary>A random NURBS height field, against a random primitive or another one.</summary>
    Random,
}

/// <summary>
/// A few small integers that name a problem. The first four fix the point sets but for an affine map; the rest only say how the
/// problem is written. Zero is the plainest choice for each, and shrinking goes toward it.
/// </summary>
/// <param name="Family">The kind of scene.</param>
/// <param name="Figure">Which scene of that kind.</param>
/// <param name="Offset">The special position is missed by ±10^−|Offset|, or hit if it is 0.</param>
/// <param name="Seed">For the scene's other numbers.</param>
/// <param name="FormA">How the first surface is written: formula, NURBS with more knots and degree, equation.</param>
/// <param name="FormB">The same for the second.</param>
/// <param name="Move">The seed of the affine map, or 0 for none.</param>
/// <param name="Fineness">The tolerance is 10^−(2 + Fineness), times the scale.</param>
/// <param name="IsSwapped">Whether the second surface comes first.</param>
public sealed record Recipe(
    Family Family, int Figure, int Offset, int Seed, int FormA, int FormB, int Move, int Fineness, bool IsSwapped)
{
    public Scene Scene => Family switch
    {
        Family.Planted => PlantedScene.Make(this),
        Family.Designed => DesignedScene.Make(this),
        _ => RandomScene.Make(this),
    };

    /// <summary>The same point sets, written in the plainest way.</summary>
    public Recipe Plain => this with { FormA = 0, FormB = 0, Move = 0, Fineness = 0, IsSwapped = false };

    /// <summary>The distance from the special position, as text and as a number.</summary>
    public (string Text, double Value) Epsilon => Offset == 0 ? ("0", 0)
        : ($"({Math.Sign(Offset)}/10^{Math.Abs(Offset)})", Math.Sign(Offset) * Math.Pow(10, -Math.Abs(Offset)));

    /// <summary>Three in four are constructed, and a third of those exactly in their special position.</summary>
    public static Gen<Recipe> Generator =>
        from family in Gen.Elements(Family.Planted, Family.Planted, Family.Designed, Family.Random)
        from numbers in Gen.Choose(0, 9999).ArrayOf(5)
        from offset in Gen.Choose(3, 15)
        from side in Gen.Choose(-1, 1)
        from fineness in Gen.Choose(0, 3)
        from flags in Gen.Choose(0, 7)
        select new Recipe(
            family, numbers[0] % 120, side * offset, numbers[1], numbers[2] % 120, numbers[3] % 120, flags < 2 ? 0 : numbers[4],
            fineness, flags % 2 == 1);

    public static Arbitrary<Recipe> Recipes() =>
        Arb.From(Generator, recipe => recipe.Simpler().Where(simpler => simpler != recipe));

    /// <summary>The code that makes this recipe.</summary>
    public string Name =>
        $"new Recipe(Family.{Family}, {Figure}, {Offset}, {Seed}, {FormA}, {FormB}, {Move}, {Fineness}, {(IsSwapped ? "true" : "false")})";

    /// <summary>What a failure prints: the recipe, and a problem file for <c>ssi intersect</c>.</summary>
    public override string ToString() => $"{Name}\n{new Trial(this).Json}";

    private IEnumerable<Recipe> Simpler() =>
    [
        this with { Move = 0 }, this with { IsSwapped = false }, this with { FormA = 0 }, this with { FormB = 0 },
        this with { Seed = 0 }, this with { Fineness = 0 }, this with { Offset = 0 },
        this with { Offset = 3 * Math.Sign(Offset) },
    ];
}

/// <summary>Two surfaces as the members of a problem file without their braces, and what is known of their curve.</summary>
/// <param name="A">The first surface.</param>
/// <param name="B">The second.</param>
/// <param name="Truth">The true curve.</param>
/// <param name="Expected">Its <see cref="Signature"/>, where that is known.</param>
/// <param name="IsTangential">Whether it is tangential all along; otherwise it is nowhere so.</param>
public sealed record Scene(string A, string B, ITruth Truth, string? Expected, bool IsTangential = false);
