namespace Sandpile.Pure;

/// <summary>A piece of a check, which one thread or shard takes whole.</summary>
/// <param name="Check">Checks its cases in order, and stops at a counterexample.</param>
/// <param name="Cost">How many members of a caller's own were listed to make it.</param>
internal sealed record Block(Func<Outcome> Check, int Cost = 0);

/// <summary>The number of cases that held, or the first that did not.</summary>
internal readonly record struct Outcome(long Cases, Counterexample? Failure = null)
{
    public static implicit operator Outcome(Counterexample failure) => new(0, failure);
}

/// <summary>Lets a check be cancelled, and stops one whose size could not be known beforehand.</summary>
internal sealed record CheckBudget(Budget Budget, string Job, int Shards)
{
    private const int CasesBetweenPolls = 64;

    public void Poll(long cases)
    {
        if (cases % CasesBetweenPolls == 1)
            Budget.Poll();
    }

    public Violation? Refusal(long listed) =>
        Budget.CheckSpent(Job, (double)listed / Shards, Planning.MostCases, Planning.Unit);

    /// <summary>The members of a whole size.</summary>
    public IEnumerable<T> Members<T>(Family<T> family, int m, int n)
    {
        long listed = 0;
        long cases = 0;
        foreach (IEnumerable<T> block in family.Rules.Blocks(m, n))
        {
            foreach (T member in block)
            {
                Poll(++cases);
                yield return member;
            }
            Budget.Poll();
            listed += block.Cost();
            if (Refusal(listed) is { } refusal)
                throw new ViolationException(refusal);
        }
    }
}
