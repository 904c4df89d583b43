namespace Sandpile.Pure;

/// <summary>The rows of <paramref name="Length"/> numbers from 0 to <paramref name="Max"/>, narrowed by the optional bounds.</summary>
internal sealed record RowSet(int Length, int Max, bool Sorted)
{
    /// <summary>The least entry that may follow a prefix with the given sum. Every larger one may too.</summary>
    public delegate long LowerBound(ReadOnlySpan<int> prefix, long sum);

    public long MinSum { get; init; }

    public long MaxSum { get; init; } = long.MaxValue;

    public LowerBound Floor { get; init; } = (_, _) => 0;

    /// <summary>The rows in lexicographic order, each made into a value.</summary>
    public IEnumerable<T> Select<T>(Func<ImmutableArray<int>, T> make)
    {
        foreach (int[] row in Words.All(Length, 0L, Least, (sum, entry) => sum + entry))
            yield return make(ImmutableArray.Create(row));
    }

    private int Least(long sum, ReadOnlySpan<int> prefix, int atLeast)
    {
        long rest = Length - prefix.Length - 1;
        long entry = atLeast;
        if (atLeast == 0)
        {
            // Only a first try needs the lower bounds: a later one is above an entry that met them.
            long previous = Sorted && !prefix.IsEmpty ? prefix[^1] : 0;
            entry = Math.Max(Math.Max(previous, MinSum - sum - (rest * Max)), Floor(prefix, sum));
        }
        return entry <= Max && sum + entry + (Sorted ? rest * entry : 0) <= MaxSum ? (int)entry : Words.None;
    }
}
