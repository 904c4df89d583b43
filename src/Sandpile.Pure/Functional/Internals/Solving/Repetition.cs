namespace Sandpile.Pure;

/// <summary>
/// Catches a step that changes a variable which it has captured. No watch can see that variable, but after the other
/// paths have been through the step, the first path no longer gives what it gave.
/// </summary>
internal sealed class Repetition<W>(object? input)
{
    private (ulong Value, W Weight)[]? atFirst;

    /// <summary>The value that the first path gave to the step.</summary>
    public object? Input => input;

    /// <summary>Notes the outcomes of a path, if it is the first.</summary>
    public void Note(IEnumerable<(object? Value, W Weight)> outcomes) => atFirst ??= Digested(outcomes);

    public Violation? Compare(IEnumerable<(object? Value, W Weight)> again) => Digested(again).SequenceEqual(atFirst!)
        ? null
        : Violation.Of(
            Condition.Unchanged,
            "program",
            $"a step gave two results for one value, as it does if it changes a captured variable; work on a copy");

    private static (ulong, W)[] Digested(IEnumerable<(object? Value, W Weight)> outcomes) =>
        [.. outcomes.Select(outcome => (Digest.AtRest(outcome.Value), outcome.Weight))];
}
