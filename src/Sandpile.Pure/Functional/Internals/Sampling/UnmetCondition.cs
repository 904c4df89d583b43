namespace Sandpile.Pure;

/// <summary>What the interpreters say about a condition that they cannot meet.</summary>
internal static class UnmetCondition
{
    private const double MostRejections = 1e6;

    public static Violation Impossible => Violation.Of(
        Condition.NonEmpty,
        "where",
        $"the condition is impossible: it holds for no result of the program before it");

    /// <summary>A sampler cannot tell an impossible condition from a rare one, and so says neither.</summary>
    public static Violation? CheckRejections(long rejections, Budget budget)
    {
        if (budget.Allows(rejections, MostRejections))
            return null;
        string tries = Budget.Rough(MostRejections * budget.Factor);
        string failed = $"the condition is impossible or rare: {tries} tries failed";
        string more = FormattableString.Invariant($"Where(condition, Budget.Times({10 * budget.Factor}))");
        return Violation.Of(Condition.WithinBudget, "where", $"{failed}; Exactly tells which, and {more} tries longer");
    }
}
