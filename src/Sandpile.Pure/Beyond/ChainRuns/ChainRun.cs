namespace Sandpile.Pure;

/// <summary>A run of the Markov chain: some steps to warm up, and then the steps that count.</summary>
internal sealed record ChainRun(StableConfiguration Start, long WarmUp, long Steps)
{
    /// <summary>The summary as it is defined, on the steps of a model's chain.</summary>
    public Rand<ChainSummary> Summary<TModel>(RandSequence<ChainStep> chain)
        where TModel : IModel =>
        from all in chain.Take(int.CreateSaturating(WarmUp + Steps))
        let warm = WarmUp == 0 ? Start : all[(int)WarmUp - 1].State
        let counted = all[(int)WarmUp..]
        select ChainSummary.Of(
            beganRecurrent: Recurrence.Holds<TModel>(warm),
            last: counted.IsEmpty ? warm : counted[^1].State,
            levels: Measure([.. counted.Select(step => step.State.Level)]),
            avalanches: Measure([.. counted.Select(step => step.Avalanche)]));

    private static ChainSummary.Measurements Measure(long[] values)
    {
        long[] lengths = ChainMean.BatchLengths(values.Length);
        IEnumerable<int> starts = lengths.Running(0, (start, length) => start + (int)length);
        IEnumerable<long[]> batches = starts.Zip(starts.Skip(1), (start, end) => values[start..end]);
        return new(
            Counts: [.. values.Order().CountBy(value => value).Select(n => KeyValuePair.Create(n.Key, (long)n.Value))],
            BatchMeans: [.. batches.Select(batch => (double)batch.Sum() / batch.Length)]);
    }
}
