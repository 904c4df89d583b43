using System.Collections;

namespace Sandpile.Pure;

/// <summary>A block of a listing of the caller's own.</summary>
/// <param name="Members">What is left of it, after any tests.</param>
/// <param name="Listed">How many members were listed to make it. That is what a budget counts.</param>
/// <param name="Watches">If the members are as they were listed, the watch that has been on each since then.</param>
internal sealed record Batch<T>(IEnumerable<T> Members, int Listed, Watch<T>[]? Watches = null) : IEnumerable<T>
{
    public IEnumerator<T> GetEnumerator() => Members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Cuts a caller's listing into blocks.</summary>
internal static class Batches
{
    private const int Length = 256;

    public static IEnumerable<IEnumerable<T>> Cut<T>(string name, Func<IEnumerable<T>> list)
    {
        // Each member is watched from when it is given until its block is full, since blocks are read ahead.
        foreach (Watch<T>[] block in list().Select(member => new Watch<T>(member)).Chunk(Length))
        {
            if (Array.Exists(block, watch => watch.HasChanged))
                throw new ViolationException(Reused(name));
            yield return new Batch<T>(block.Select(watch => watch.Value), block.Length, block);
        }
    }

    /// <summary>The same members, with a refusal if making one changes an earlier one.</summary>
    public static IEnumerable<T> Steady<T>(string name, IEnumerable<T> members) =>
        Frozen<T>.Always ? members : Cut(name, () => members).SelectMany(block => block);

    /// <summary>The same members, with a refusal if one is only another view of the one before.</summary>
    public static IEnumerable<T> Unshared<T>(string name, IEnumerable<T> members)
    {
        return Frozen<T>.Always ? members : Checked();

        IEnumerable<T> Checked()
        {
            object? before = null;
            foreach (T member in members)
            {
                yield return Aliases.Are(before, member) ? throw new ViolationException(Reused(name)) : member;
                before = member;
            }
        }
    }

    /// <summary>What was made from a block, at the cost of that block.</summary>
    public static IEnumerable<B> Becomes<T, B>(this IEnumerable<T> block, IEnumerable<B> members) =>
        block is Batch<T> batch ? new Batch<B>(members, batch.Listed) : members;

    /// <summary>The library's own blocks cost nothing here: their size was known, and allowed, beforehand.</summary>
    public static int Cost<T>(this IEnumerable<T> block) => block is Batch<T> batch ? batch.Listed : 0;

    private static Violation Reused(string name) => Violation.Of(
        Condition.Unchanged,
        name,
        $"listing the {name} changed a member or gave it twice, as a reused buffer does; give a copy each time");
}
