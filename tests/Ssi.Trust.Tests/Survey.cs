using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using Xunit.Abstractions;

namespace Ssi.Trust.Tests;

/// <summary>Many problems on all cores, each held to its promises, with the partial answers counted by reason.</summary>
[Trait("Width", "Every")]
public sealed class Survey(ITestOutputHelper output)
{
    private const int Problems = 400, Shown = 40;

    [Fact]
    public void No_answer_is_wrong_and_few_are_partial()
    {
        var settings = new SeededPropertyAttribute(Problems);
        Recipe[] recipes = Recipe.Generator.Sample(settings.MaxTest, new Rnd((ulong)settings.Seed), 0);
        var wrong = new ConcurrentQueue<string>();
        var partial = new ConcurrentQueue<(string Reason, Recipe Recipe)>();
        var times = new ConcurrentQueue<(double Seconds, Recipe Recipe)>();
        Parallel.ForEach(recipes, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, recipe =>
        {
            try
            {
                var trial = new Trial(recipe);
                long start = Stopwatch.GetTimestamp();
                Intersection result = trial.Solve();
                times.Enqueue((Stopwatch.GetElapsedTime(start).TotalSeconds, recipe));
                Promises.Hold(trial, result);
                if (result.Status == IntersectionStatus.Partial)
                    partial.Enqueue((result.Unresolved[0].Reason, recipe));
            }
            catch (Exception error)
            {
                wrong.Enqueue($"{recipe.Name}: {(error is Xunit.Sdk.XunitException ? error.Message : error.ToString())}");
            }
        });

        Report($"{recipes.Length} problems, {recipes.Count(recipe => recipe.Family != Family.Random)} constructed: {wrong.Count} wrong, {partial.Count} partial");
        foreach (var reason in partial.GroupBy(answer => answer.Reason))
            Report($"{reason.Count()} partial: {reason.Key}\n{string.Join('\n', reason.Take(Shown).Select(answer => answer.Recipe.Name))}");
        foreach ((double seconds, Recipe recipe) in times.OrderByDescending(time => time.Seconds).Take(10))
            Report($"slow, {seconds:F2} s: {recipe.Name}");
        Assert.True(wrong.IsEmpty, string.Join('\n', wrong.Take(Shown)));
        Assert.InRange(partial.Count, 0, recipes.Length / 100);
    }

    private void Report(FormattableString line) => output.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
