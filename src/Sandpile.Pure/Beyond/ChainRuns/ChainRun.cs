namespace Sandpile.Pure;

/// <summary>A run of the Markov chain: some steps to warm up, and then the steps that count.</summary>
/// <remarks>The abelian model has p = 1.</remarks>
internal sealed record ChainRun(StableConfiguration Start, Probability P, long WarmUp, long Steps)
{
    /// <summary>The run from the same start that is long enough to trust.</summary>
    public ChainRun Advised =>
        this with { WarmUp = ChainMixing.WarmUp(Start, P), Steps = ChainMixing.Steps(Start.M, Start.N, P) };

    /// <summary>
    /// The first batch counts towards the warm-up: one odd batch adds as much to the standard error as it does to
    /// the mean.
    /// </summary>
    public bool IsTooShort => Steps < Advised.Steps || WarmUp + (Steps / ChainMean.MostBatches) < Advised.WarmUp;

    /// <summary>The summary as it is defined, on the steps of a model's chain.</summary>
    public Rand<ChainSummary> Summary<TModel>(RandSequence<ChainStep> chain)
        where TModel : IModel =>
        from all in chain.Take(int.CreateSaturating(WarmUp + Steps))
        let warm = WarmUp == 0 ? Start : all[(int)WarmUp - 1].State
        let counted = all[(int)WarmUp..]
        select ChainSummary.Of(
            run: this,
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
