using Counts = System.Collections.Immutable.ImmutableArray<System.Collections.Generic.KeyValuePair<long, long>>;

namespace Sandpile.Pure;

/// <summary>What a run of the Markov chain comes to. The steps of its warm-up are left out.</summary>
public sealed partial record ChainSummary
{
    internal ChainSummary(
        bool beganRecurrent,
        StableConfiguration last,
        Counts levels,
        Counts avalanches,
        ChainMean? meanLevel,
        ChainMean? meanAvalanche,
        long? advisedWarmUp,
        long? advisedSteps)
    {
        BeganRecurrent = beganRecurrent;
        Last = last;
        Levels = levels;
        Avalanches = avalanches;
        MeanLevel = meanLevel;
        MeanAvalanche = meanAvalanche;
        AdvisedWarmUp = advisedWarmUp;
        AdvisedSteps = advisedSteps;
    }

    /// <summary>The number of steps that were counted.</summary>
    public long Steps => Avalanches.Sum(size => size.Value);

    /// <summary>Whether the state after the warm-up was recurrent. If not, the means mix in transient states.</summary>
    public bool BeganRecurrent { get; }

    /// <summary>The state at the end.</summary>
    public StableConfiguration Last { get; }

    /// <summary>Each level that a step ended on, from the lowest, with the number of such steps.</summary>
    public Counts Levels { get; }

    /// <summary>Each number of topplings that a step set off, from the least, with the number of such steps.</summary>
    public Counts Avalanches { get; }

    /// <summary>The mean level after a step, or null if there were no steps.</summary>
    public ChainMean? MeanLevel { get; }

    /// <summary>
    /// The mean number of topplings in a step, or null if there were no steps. In the abelian model its standard error
    /// errs on the safe side, often several times over.
    /// </summary>
    public ChainMean? MeanAvalanche { get; }

    /// <summary>The most topplings in one step.</summary>
    public long LargestAvalanche => Avalanches.LastOrDefault().Key;

    /// <summary>Whether the run was too short to trust its means and their standard errors.</summary>
    public bool IsTooShort => MeanLevel is not { Drifts: false } || MeanAvalanche is not { Drifts: false };

    /// <summary>
    /// A warm-up that is long enough for this start and p. It is null only in a summary that was stored without it.
    /// </summary>
    public long? AdvisedWarmUp { get; }

    /// <summary>
    /// A number of steps that is enough to trust, after <see cref="AdvisedWarmUp"/>. It is null only in a summary
    /// that was stored without it.
    /// </summary>
    public long? AdvisedSteps { get; }

    /// <summary>A standard error that cannot be trusted is not printed without saying so.</summary>
    private string Warning => IsTooShort && MeanLevel?.StandardError is not null ? " (too short to trust)" : "";

    /// <inheritdoc/>
    public bool Equals(ChainSummary? other) =>
        other is not null
        && BeganRecurrent == other.BeganRecurrent
        && Last == other.Last
        && Levels.SameAs(other.Levels)
        && Avalanches.SameAs(other.Avalanches)
        && MeanLevel == other.MeanLevel
        && MeanAvalanche == other.MeanAvalanche
        && AdvisedWarmUp == other.AdvisedWarmUp
        && AdvisedSteps == other.AdvisedSteps;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Last, MeanLevel, MeanAvalanche);

    /// <summary>
    /// Such as <c>4 steps to (1,0;1,2), mean level -1.5 ± 1, mean avalanche 0.25 ± 0.25 (too short to trust)</c>.
    /// </summary>
    public override string ToString() => MeanLevel is null
        ? $"0 steps to {Last}"
        : $"{Steps} steps to {Last}, mean level {MeanLevel}, mean avalanche {MeanAvalanche}{Warning}";

    internal static ChainSummary Of(
        ChainRun run, bool beganRecurrent, StableConfiguration last, Measurements levels, Measurements avalanches) =>
        new(
            beganRecurrent,
            last,
            levels.Counts,
            avalanches.Counts,
            levels.Mean(run.IsTooShort),
            avalanches.Mean(run.IsTooShort),
            run.Advised.WarmUp,
            run.Advised.Steps);

    /// <summary>One quantity over a run: how often it had each value, and its mean in each batch.</summary>
    internal sealed record Measurements(Counts Counts, double[] BatchMeans)
    {
        private double Total => Counts.Sum(count => (double)count.Key * count.Value);

        private long Steps => Counts.Sum(count => count.Value);

        public ChainMean? Mean(bool isTooShort) =>
            Counts.IsEmpty ? null : ChainMean.Of(Total / Steps, BatchMeans, isTooShort);
    }
}
