namespace Sandpile.Pure;

/// <summary>
/// The rows of <paramref name="Length"/> numbers from 0 to <paramref name="Max"/>, narrowed by the optional bounds.
/// </summary>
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
        int[] row = new int[Length];
        for (bool found = Advance(row, at: 0, atLeast: 0); found; found = Next(row))
            yield return make(row.AsSpan().ToArray().Freeze());
    }

    private bool Next(int[] row) => row is [.., int last] && Advance(row, at: Length - 1, atLeast: last + 1);

    // The search of Words.All without its delegates: the least row that agrees with this one before a place.
    private bool Advance(Span<int> row, int at, int atLeast)
    {
        long sum = 0;
        foreach (int entry in row[..at])
            sum += entry;
        while (at < row.Length)
        {
            if (Least(sum, row[..at], atLeast) is int entry and not Words.None)
            {
                row[at] = entry;
                sum += entry;
                at++;
                atLeast = 0;
                continue;
            }
            if (at == 0)
                return false;
            at--;
            sum -= row[at];
            atLeast = row[at] + 1;
        }
        return true;
    }

    private int Least(long sum, ReadOnlySpan<int> prefix, int atLeast)
    {
        long entriesAfter = Length - prefix.Length - 1;

        // Only a first try needs the lower bounds: a later one is above an entry that met them.
        long entry = atLeast == 0 ? FirstTry(sum, prefix, entriesAfter) : atLeast;
        long leastAfter = Sorted ? entriesAfter * entry : 0;
        return entry <= Max && sum + entry + leastAfter <= MaxSum ? (int)entry : Words.None;
    }

    private long FirstTry(long sum, ReadOnlySpan<int> prefix, long entriesAfter)
    {
        long toStaySorted = Sorted && !prefix.IsEmpty ? prefix[^1] : 0;
        long toReachMinSum = MinSum - sum - (entriesAfter * Max);
        return Math.Max(Math.Max(toStaySorted, toReachMinSum), Floor(prefix, sum));
    }
}
