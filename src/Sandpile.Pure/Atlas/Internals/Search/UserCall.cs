namespace Sandpile.Pure;

/// <summary>Calls a function that a user may have written.</summary>
internal static class UserCall
{
    /// <summary>The result, or the exception that says there is none.</summary>
    /// <exception cref="ViolationException">The function changed its input, so nothing seen can be trusted.</exception>
    public static (B Result, Exception? Thrown) Call<A, B>(string name, Func<A, B> function, A input)
    {
        Watch<A> watch = new(input);
        (B, Exception?) outcome = Catch(function, input);
        return watch.HasChanged ? throw Changed(name, "changed its input; let it work on a copy") : outcome;
    }

    public static ViolationException Changed(string name, string how) =>
        new(Violation.Of(Condition.Unchanged, name, $"{name} {how}"));

    /// <summary>The result or the exception, with no watch on the input.</summary>
    public static (B, Exception?) Catch<A, B>(Func<A, B> function, A input)
    {
        try
        {
            return (function(input), null);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            return (default!, thrown);
        }
    }
}
