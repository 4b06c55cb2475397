namespace Ssi.Trust.Tests;

/// <summary>Problems on which the survey once failed.</summary>
public sealed class RegressionTests
{
    // The plane for the injectivity test came from one side of a crease, and the other side turned over in it.
    [Fact]
    public void A_curve_across_a_sharp_crease_is_separated()
    {
        IsCertified(new Recipe(Family.Random, 15, 0, 9559, 119, 84, 7733, 1, true));
        IsCertified(new Recipe(Family.Random, 40, -11, 576, 53, 72, 2855, 3, true));
        IsCertified(new Recipe(Family.Random, 45, 8, 5382, 73, 89, 3878, 3, true));
    }

    // Refining gave a loop below rounding size so many points that no nudge could part them all.
    [Fact]
    public void A_loop_of_rounding_size_at_a_node_is_embedded()
    {
        IsCertified(new Recipe(Family.Planted, 86, 13, 293, 23, 109, 0, 0, false));
        IsCertified(new Recipe(Family.Designed, 82, 9, 7661, 47, 95, 1478, 0, true));
    }

    // Intervals bounded two implicit surfaces by a huge box that rounding had made, and the tolerance was refused for that size.
    [Fact]
    public void A_useless_bound_on_an_implicit_pair_does_not_refuse_the_tolerance()
    {
        IsCertified(new Recipe(Family.Designed, 118, -10, 9219, 41, 29, 7320, 0, false));
        IsCertified(new Recipe(Family.Designed, 14, 0, 1497, 37, 62, 5037, 3, true));
    }

    private static void IsCertified(Recipe recipe)
    {
        var trial = new Trial(recipe);
        Intersection result = trial.Solve();
        Assert.Empty(result.Unresolved);
        Promises.Hold(trial, result);
    }
}
