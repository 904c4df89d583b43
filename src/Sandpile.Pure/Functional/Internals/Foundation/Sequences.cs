namespace Sandpile.Pure;

/// <summary>Two of F#'s sequence functions that LINQ lacks. With them a definition needs no loop.</summary>
internal static class Sequences
{
    /// <summary>Every state of a fold, the first included: 1, 2, 3 scanned by + from 0 is 0, 1, 3, 6.</summary>
    public static IEnumerable<S> Running<T, S>(this IEnumerable<T> items, S start, Func<S, T, S> next)
    {
        S state = start;
        yield return state;
        foreach (T item in items)
        {
            state = next(state, item);
            yield return state;
        }
    }

    /// <summary>The start, the state after it, and so on without end.</summary>
    public static IEnumerable<S> Iterate<S>(S start, Func<S, S> next)
    {
        for (S state = start; ; state = next(state))
            yield return state;
    }
}
