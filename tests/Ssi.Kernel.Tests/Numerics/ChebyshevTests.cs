using Ssi.Algebra;
using Ssi.Numerics;

namespace Ssi.Kernel.Tests.Numerics;

/// <summary>The constants that every tube's proof rests on.</summary>
[Trait("Width", "Every")]
public sealed class ChebyshevTests
{
    [Fact]
    public void Every_table_entry_is_within_its_stated_error()
    {
        var polynomials = new List<UniPolynomial> { UniPolynomial.One, UniPolynomial.X };
        while (polynomials.Count <= Chebyshev.Checks)
            polynomials.Add(2 * UniPolynomial.X * polynomials[^1] - polynomials[^2]);
        RealAlgebraic[] nodes = RealRoots.Isolate(polynomials[Chebyshev.Checks]);
        Assert.Equal(Chebyshev.Checks, nodes.Length);
        for (int j = 0; j < Chebyshev.Checks; j++)
        {
            // T_k has a slope of at most 225, so at this point it is within 2^-70 of its value at the node.
            Rational node = nodes[j].Enclose(80).Lo;
            Rational allowed = Rational.FromDouble(Chebyshev.TableError) - Rational.Dyadic(1, -70);
            for (int k = 0; k < Chebyshev.Order; k++)
                Assert.True(
                    (polynomials[k].Evaluate(node) - Rational.FromDouble(Chebyshev.ValuesAtChecks[k * Chebyshev.Checks + j]))
                    .Abs() <= allowed);
        }
    }

    [Fact]
    public void The_Lebesgue_constant_covers_the_worst_point_which_is_an_end()
    {
        double[] nodes = Chebyshev.CheckNodes;
        double sum = nodes.Sum(
            node => Math.Abs(nodes.Where(other => other != node).Aggregate(1.0, (p, other) => p * (1 - other) / (node - other))));
        Assert.InRange(sum, 3.1, Chebyshev.Lebesgue);
    }

    [SeededProperty]
    public void The_least_magnitude_and_the_range_hold_between_the_nodes(int seed)
    {
        var random = new Random(seed);
        double[] model = [.. Enumerable.Range(0, Chebyshev.Order).Select(k => (2 * random.NextDouble() - 1) * Math.Pow(0.6, k))];
        double[] values = new double[Chebyshev.Checks];
        Chebyshev.AtChecks(model, values);
        double low = 2 * random.NextDouble() - 1, high = low + (1 - low) * random.NextDouble();
        for (int i = 0; i <= 200; i++)
        {
            Assert.True(Math.Abs(Direct(i / 100.0 - 1)) >= Chebyshev.LeastMagnitude(values));
            Assert.True(Chebyshev.Range(model, new(low, high)).Contains(Direct(Math.Min(high, low + (high - low) * i / 200))));
        }

        double Direct(double x) => model.Select((c, k) => c * Math.Cos(k * Math.Acos(x))).Sum();
    }
}
