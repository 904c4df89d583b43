namespace Sandpile.Pure;

/// <summary>Line breaking, for scenes and for blocks of text alike.</summary>
internal static class Wrapping
{
    /// <summary>The items in order, in runs that fit the room. An item that is too wide has a run to itself.</summary>
    public static IEnumerable<List<T>> Wrapped<T>(this IEnumerable<T> items, Func<T, double> width, double room)
    {
        List<T> run = [];
        double used = 0;
        foreach (T item in items)
        {
            if (run.Count > 0 && used + width(item) > room)
            {
                yield return run;
                run = [];
                used = 0;
            }
            run.Add(item);
            used += width(item);
        }
        if (run.Count > 0)
            yield return run;
    }
}
