namespace Sandpile.Pure;

/// <summary>Refuses a function that changes its input: what is said of that input afterwards means nothing.</summary>
internal static class Unchanged
{
    public static Func<A, B> By<A, B>(Func<A, B> function) => Frozen<A>.Always ? function : input =>
    {
        Watch<A> watch = new(input);
        B result = function(input);
        Require(watch, input);
        return result;
    };

    public static void Require<T>(Watch<T> watch, T input)
    {
        if (watch.HasChanged)
            throw new ViolationException(Changed(Excerpt.Of(ByContent.Print(input))));
    }

    private static Violation Changed(string now) => Violation.Of(
        Condition.Unchanged,
        "input",
        $"a function changed its input, which is now {now}; let it work on a copy, or keep a cache in a Lazy");
}
