using System.Diagnostics;

namespace Ssi.Algebra;

/// <summary>
/// Bounds the work of one call by a count of steps, a deadline and a cancellation token. A step is about one
/// multiplication of machine words, so counts repeat from run to run and a billion of them take about a second.
/// </summary>
/// <remarks>
/// Arithmetic operators take no arguments to spare, so exact algebra charges the budget that is active on its thread.
/// </remarks>
internal sealed class Budget
{
    /// <summary>
    /// Reading the clock costs as much as 30 steps; this keeps it cheap and an overrun far below a millisecond.
    /// </summary>
    private const long StepsBetweenClockReadings = 8192;

    [ThreadStatic]
    private static Budget? _active;

    private long _limit;
    private long _nextCheck;
    private long _deadline;
    private CancellationToken _cancellation;

    public Budget(long steps = long.MaxValue, TimeSpan? time = null, CancellationToken cancellation = default) =>
        Reset(steps, time, cancellation);

    public long Spent { get; private set; }

    public long Remaining => Math.Max(0, _limit - Spent);

    /// <summary>What ran out. Once something has, every further request fails.</summary>
    public BudgetLimit Exceeded { get; private set; }

    /// <summary>The steps spent from the budget that is active on this thread, or 0 if there is none.</summary>
    public static long SpentOnActive => _active?.Spent ?? 0;

    /// <summary>Spends from the budget that is active on this thread, if there is one.</summary>
    public static void Charge(long steps) => _active?.Spend(steps);

    /// <summary>Charges <paramref name="count"/> big-integer products of factors with the given numbers of bits.</summary>
    public static void ChargeProducts(long count, long leftBits, long rightBits) =>
        Charge((long)Math.Min(1e17, count * (40 + (leftBits / 32 + 1.0) * (rightBits / 32 + 1.0))));

    /// <summary>Gives up at once on work that is sure to take at least this many steps, if the active budget has fewer.</summary>
    public static void Expect(double steps)
    {
        if (_active is { _limit: < long.MaxValue } budget && steps > budget.Remaining)
            budget.Spend(budget.Remaining + 1);
    }

    public void Reset(long steps = long.MaxValue, TimeSpan? time = null, CancellationToken cancellation = default)
    {
        _limit = steps;
        _nextCheck = 0;
        _cancellation = cancellation;
        _deadline = time is { } span
            ? Stopwatch.GetTimestamp() + (long)Math.Min(span.TotalSeconds * Stopwatch.Frequency, 4e18)
            : long.MaxValue;
        Spent = 0;
        Exceeded = BudgetLimit.None;
    }

    /// <summary>Makes this the budget that <see cref="Charge"/> spends from, until the scope is disposed.</summary>
    public Scope Activate()
    {
        var scope = new Scope(_active);
        _active = this;
        return scope;
    }

    public bool TrySpend(long steps)
    {
        Spent += steps;
        return Spent < _nextCheck || IsWithinLimits();
    }

    public void Spend(long steps)
    {
        if (!TrySpend(steps))
            throw new BudgetExceededException(Exceeded);
    }

    /// <summary>
    /// Runs <paramref name="work"/> on at most <paramref name="steps"/> of the active budget. False means that this share
    /// ran out; if the active budget itself does, its exception passes.
    /// </summary>
    public static bool TryWithin(long steps, Action work)
    {
        Budget? outer = _active;
        var share = new Budget(Math.Min(steps, outer?.Remaining ?? steps), null, outer?._cancellation ?? default)
        {
            _deadline = outer?._deadline ?? long.MaxValue,
        };
        try
        {
            using Scope scope = share.Activate();
            work();
        }
        catch (BudgetExceededException exceeded)
        {
            share.Exceeded = exceeded.Limit;

            // The outer budget must look at its own clock and token now.
            outer?._nextCheck = 0;
        }
        // Work that was refused was never done.
        outer?.Spend(Math.Min(share.Spent, share._limit) + 1);
        return share.Exceeded == BudgetLimit.None;
    }

    private bool IsWithinLimits()
    {
        if (Exceeded == BudgetLimit.None)
        {
            Exceeded = _cancellation.IsCancellationRequested ? BudgetLimit.Cancellation
                : Spent > _limit ? BudgetLimit.Steps
                : _deadline != long.MaxValue && Stopwatch.GetTimestamp() > _deadline ? BudgetLimit.Deadline
                : BudgetLimit.None;
        }
        _nextCheck = Exceeded == BudgetLimit.None ? Math.Min(Spent + StepsBetweenClockReadings, _limit) : long.MinValue;
        return Exceeded == BudgetLimit.None;
    }

    /// <summary>Restores the budget that was active before.</summary>
    public readonly struct Scope(Budget? previous) : IDisposable
    {
        public void Dispose() => _active = previous;
    }
}

internal enum BudgetLimit
{
    None,
    Steps,
    Deadline,
    Cancellation,
}

internal sealed class BudgetExceededException(BudgetLimit limit) : Exception(limit switch
{
    BudgetLimit.Deadline => "The time limit was reached.",
    BudgetLimit.Cancellation => "The call was cancelled.",
    _ => "The step budget was used up.",
})
{
    public BudgetLimit Limit { get; } = limit;
}
