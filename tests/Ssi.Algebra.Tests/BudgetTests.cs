namespace Ssi.Algebra.Tests;

public class BudgetTests
{
    private static readonly BiPolynomial Large = BiPolynomial.From(Samples.Parse("(3x + 5y + 7)^40 + (x - 11y + 2)^39 + x*y"));

    [Fact]
    public void Each_limit_stops_a_long_computation()
    {
        Assert.Equal(BudgetLimit.Steps, Stop(new Budget(100_000)));
        Assert.Equal(BudgetLimit.Deadline, Stop(new Budget(time: TimeSpan.FromMilliseconds(1))));
        Assert.Equal(BudgetLimit.Cancellation, Stop(new Budget(cancellation: new CancellationToken(true))));
    }

    [Fact]
    public void A_share_can_run_out_while_the_whole_goes_on()
    {
        var budget = new Budget(1_000_000);
        using Budget.Scope scope = budget.Activate();
        Assert.False(Budget.TryWithin(400_000, LongComputation));
        Assert.True(Budget.TryWithin(400_000, () => Budget.Charge(100)));
        Assert.InRange(budget.Spent, 400_100, 400_200);
        Assert.Throws<BudgetExceededException>(() => Budget.TryWithin(700_000, LongComputation));
    }

    [Fact]
    public void An_exhausted_budget_stays_so_until_it_is_reset()
    {
        var budget = new Budget(10);
        Assert.Equal([true, false, false], new[] { budget.TrySpend(10), budget.TrySpend(1), budget.TrySpend(0) });
        budget.Reset(10);
        Assert.True(budget.TrySpend(10));
    }

    [Fact]
    public void A_hopeless_resultant_is_refused_before_it_starts()
    {
        BiPolynomial huge = BiPolynomial.From(Samples.Parse("x^200 + 1e900*x*y + y^200 + 1"));
        using Budget.Scope scope = new Budget(1_000_000_000_000, TimeSpan.FromSeconds(60)).Activate();
        Assert.Equal(BudgetLimit.Steps,
            Assert.Throws<BudgetExceededException>(() => BiPolynomial.Resultant(huge, huge + BiPolynomial.T)).Limit);
    }

    private static void LongComputation() => BiPolynomial.Resultant(Large, Large.DerivativeT());

    private static BudgetLimit Stop(Budget budget)
    {
        using Budget.Scope scope = budget.Activate();
        return Assert.Throws<BudgetExceededException>(LongComputation).Limit;
    }
}
