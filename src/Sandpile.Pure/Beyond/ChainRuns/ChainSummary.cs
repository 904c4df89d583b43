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
        ChainMean? meanAvalanche)
    {
        BeganRecurrent = beganRecurrent;
        Last = last;
        Levels = levels;
        Avalanches = avalanches;
        MeanLevel = meanLevel;
        MeanAvalanche = meanAvalanche;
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

    /// <summary>The mean number of topplings in a step, or null if there were no steps.</summary>
    public ChainMean? MeanAvalanche { get; }

    /// <summary>The most topplings in one step.</summary>
    public long LargestAvalanche => Avalanches.LastOrDefault().Key;

    /// <inheritdoc/>
    public bool Equals(ChainSummary? other) =>
        other is not null
        && BeganRecurrent == other.BeganRecurrent
        && Last == other.Last
        && Levels.SameAs(other.Levels)
        && Avalanches.SameAs(other.Avalanches)
        && MeanLevel == other.MeanLevel
        && MeanAvalanche == other.MeanAvalanche;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Last, MeanLevel, MeanAvalanche);

    /// <summary>Such as <c>4 steps to (1,0;1,2), mean level -1.5 ± 1, mean avalanche 0.25 ± 0.25</c>.</summary>
    public override string ToString() => MeanLevel is null
        ? $"0 steps to {Last}"
        : $"{Steps} steps to {Last}, mean level {MeanLevel}, mean avalanche {MeanAvalanche}";

    internal static ChainSummary Of(
        bool beganRecurrent, StableConfiguration last, Measurements levels, Measurements avalanches) =>
        new(beganRecurrent, last, levels.Counts, avalanches.Counts, levels.Mean, avalanches.Mean);

    /// <summary>One quantity over a run: how often it had each value, and its mean in each batch.</summary>
    internal sealed record Measurements(Counts Counts, double[] BatchMeans)
    {
        public ChainMean? Mean => Counts.IsEmpty ? null : ChainMean.Of(Total / Steps, BatchMeans);

        private double Total => Counts.Sum(count => (double)count.Key * count.Value);

        private long Steps => Counts.Sum(count => count.Value);
    }
}
