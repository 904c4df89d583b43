namespace Sandpile.Pure;

/// <summary>
/// Takes a list of heights apart level by level, and builds it up again. Digamma and zeta both do this.
/// </summary>
internal static class Levels
{
    /// <summary>The entries k and k+1, from the last to the first.</summary>
    public static IEnumerable<int> Backwards(this IEnumerable<int> word, int k) =>
        word.Reverse().Where(entry => entry == k || entry == k + 1);

    /// <summary>For each marker, the length of the block of other entries that follows it.</summary>
    public static ImmutableArray<int> BlocksAfter<T>(this IEnumerable<T> word, T marker)
        where T : IEquatable<T>
    {
        ImmutableArray<T> entries = [.. word];
        int BlockAfter(int i) => entries.Skip(i + 1).TakeWhile(entry => !entry.Equals(marker)).Count();
        return [.. Enumerable.Range(0, entries.Length).Where(i => entries[i].Equals(marker)).Select(BlockAfter)];
    }

    /// <summary>Puts a block of k+1s straight after each k. The j-th block has the j-th length.</summary>
    public static ImmutableArray<int> WithBlocks(this ImmutableArray<int> word, int k, ImmutableArray<int> lengths)
    {
        IEnumerable<int> earlierKs = word.Running(0, (count, entry) => entry == k ? count + 1 : count);
        IEnumerable<int> Grown(int entry, int j) => entry == k ? [k, .. Enumerable.Repeat(k + 1, lengths[j])] : [entry];
        return [.. word.Zip(earlierKs, Grown).SelectMany(entries => entries)];
    }
}
