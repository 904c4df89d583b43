namespace Sandpile.Pure;

/// <summary>What an exception from a caller's code means for a check.</summary>
internal static class Faults
{
    /// <summary>Whether it refutes the law. Being cancelled, refused or out of memory does not.</summary>
    public static bool Refutes(this Exception thrown) => thrown switch
    {
        OutOfMemoryException or OperationCanceledException or InsufficientExecutionStackException => false,
        ViolationException refused => !refused.IsRefusalToJudge(),
        _ => true,
    };

    /// <summary>Runs a step of a check. A law catches its own faults, so any other is in the listing.</summary>
    public static (T?, Violation?) Try<T>(Extent size, Func<T> step)
    {
        try
        {
            return (step(), null);
        }
        catch (Exception thrown) when (thrown is not (OutOfMemoryException or OperationCanceledException))
        {
            return (default, Explain(size, thrown));
        }
    }

    /// <summary>A budget that a law's own function ran out of is not the one that the check was given.</summary>
    public static ViolationException InsideLaw(ViolationException thrown, object? input)
    {
        string text = Excerpt.Of(ByContent.Print(input));
        string why = $"for {text}, a call inside the law was refused, and it has a budget of its own";
        Violation inner = thrown.Violation;
        return new(Violation.Of(inner.Condition, inner.Place, $"{why}: {inner.Message}") with { Cause = thrown });
    }

    public static string Describe(Exception thrown) => $"{thrown.GetType().Name}: {thrown.Message}";

    private static Violation Explain(Extent size, Exception thrown) => thrown switch
    {
        ViolationException { Violation: { Condition: Condition.WithinBudget or Condition.Member } refusal } => refusal,
        ViolationException { Violation: var refusal } refused when refused.IsRefusalToJudge() =>
            Violation.Of(refusal.Condition, refusal.Place, $"at {size}, {refusal.Message}"),
        InsufficientExecutionStackException => Violation.Of(
            Condition.Comparable,
            "value",
            $"at {size}, a value holds itself, or is nested too deeply to compare; give its type an Equals"),
        _ => Unlistable(size, thrown) with { Cause = thrown },
    };

    private static Violation Unlistable(Extent size, Exception thrown) =>
        Violation.Of(Condition.Listable, "family", $"listing the cases at {size} threw {Describe(thrown)}");
}
