using Ssi.Algebra;

namespace Ssi.Trust.Tests;

/// <summary>
/// Tries to make the kernel return a false <c>certified</c>. A partial answer is honest; <see cref="Survey"/> counts those.
/// </summary>
[FsCheck.Xunit.Properties(Arbitrary = [typeof(Recipe)])]
public sealed class HomeomorphismProperties
{
    [SeededProperty(150)]
    public void The_planted_topology_the_error_bounds_and_the_embedding_hold(Recipe recipe)
    {
        var trial = new Trial(recipe);
        Promises.Hold(trial, trial.Solve());
    }

    [SeededProperty(60)]
    public void The_type_does_not_depend_on_order_affine_map_parametrization_or_tolerance(Recipe recipe) =>
        AreHomeomorphic(new Trial(recipe.Plain).Solve(), new Trial(recipe).Solve());

    /// <summary>
    /// For two NURBS or parametric surfaces, this sets the route through an implicit equation against the one without.
    /// </summary>
    [SeededProperty(60)]
    public void The_exact_path_on_the_whole_domain_agrees(Recipe recipe)
    {
        var trial = new Trial(recipe);
        Intersection exact = trial.Solve(options => options with { ForceExact = true, MaxSteps = 300_000_000 });
        Promises.Hold(trial, exact);
        AreHomeomorphic(trial.Solve(), exact);
    }

    [SeededProperty(80)]
    public void A_result_cut_short_agrees_outside_its_unresolved_boxes(Recipe recipe, byte steps)
    {
        var trial = new Trial(recipe);
        Intersection full = trial.Solve(), cut = trial.Solve(options => steps % 4 == 0
            ? options with { IntervalsOnly = true }
            : options with { MaxSteps = (long)Math.Pow(1.15, 40 + steps % 80) });
        Promises.Hold(trial, cut);
        foreach ((Intersection one, Intersection other) in new[] { (full, cut), (cut, full) })
        {
            foreach (Vertex vertex in one.Vertices.Where(
                v => v.Degree != 2 && !Promises.IsUnresolved(cut, v.Point) && !Promises.IsUnresolved(full, v.Point)))
                Assert.Contains(other.Vertices, twin => twin.Degree == vertex.Degree
                    && twin.Point.DistanceTo(vertex.Point) <= 2 * full.Tolerance);
        }
    }

    [SeededProperty(40)]
    public void The_graphs_of_a_surface_cut_in_two_glue_to_the_whole(Recipe recipe)
    {
        // The cut meets every figure transversally, at points far enough apart to be matched by their distance.
        recipe = recipe with { Family = Family.Planted, Offset = 3 * Math.Sign(recipe.Offset), Move = 0, Fineness = 3 };
        var cut = new Rational(-13, 37);
        Intersection left = new Trial(recipe, PlantedScene.Make(recipe, -1, cut)).Solve();
        Intersection right = new Trial(recipe, PlantedScene.Make(recipe, cut, 1)).Solve();
        if (left.Status == IntersectionStatus.Partial || right.Status == IntersectionStatus.Partial)
            return;
        Point3[] points = [.. left.Vertices.Concat(right.Vertices).Select(vertex => vertex.Point)];
        int[] glued = [.. points.Select(p => Array.FindIndex(points, q => q.DistanceTo(p) <= 2 * left.Tolerance))];
        (int, int)[] edges =
        [
            .. left.Edges.Select(edge => (glued[edge.From], glued[edge.To])),
            .. right.Edges.Select(edge => (glued[left.Vertices.Count + edge.From], glued[left.Vertices.Count + edge.To])),
        ];
        Assert.Equal(recipe.Scene.Expected, Signature.Of(points.Length, edges, glued.Distinct()));
    }

    [SeededProperty(40)]
    public void The_same_call_gives_the_same_bits_whatever_came_before(Recipe recipe, Recipe before)
    {
        (Trial trial, Trial earlier, var used) = (new Trial(recipe), new Trial(before), new Intersector());
        Intersection fresh = trial.Solve();
        used.Intersect(earlier.Problem.A, earlier.Problem.B, earlier.Problem.Options);
        Assert.Equal(Bits(fresh), Bits(used.Intersect(trial.Problem.A, trial.Problem.B, trial.Problem.Options)));

        static byte[] Bits(Intersection result)
        {
            using var stream = new MemoryStream();
            Formats.ResultFile.WriteJson(stream, result);
            return stream.ToArray();
        }
    }

    private static void AreHomeomorphic(Intersection a, Intersection b)
    {
        if (a.Status == IntersectionStatus.Partial || b.Status == IntersectionStatus.Partial)
            return;
        Assert.Equal(Signature.Of(a), Signature.Of(b));
        Assert.True(a.IsHomeomorphicTo(b));
    }
}
