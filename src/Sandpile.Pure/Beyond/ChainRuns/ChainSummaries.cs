namespace Sandpile.Pure;

// The door to ChainRun.cs: each call checks its input and its cost, and attaches the kernel.

public sealed partial class Abelian
{
    /// <summary>
    /// The summary of some steps of <see cref="Chain"/>, after a warm-up. It agrees with the chain seed for seed,
    /// but works in place, at a few nanoseconds a step.
    /// </summary>
    public static Rand<ChainSummary> Summarise(
        StableConfiguration start, long steps, long warmUp = 0, Budget budget = default)
    {
        ChainRun run = new(start, Probability.One, warmUp, steps);
        Rand<ChainSummary> summary = run
            .Summary<Abelian>(Chain(start))
            .TunedBy((source, watched) => ChainKernel.Abelian(run, source, watched));
        return Rand.Unless(SummaryCost.Check(run, budget), summary);
    }
}

public sealed partial class Stochastic
{
    /// <summary>
    /// The summary of some steps of <see cref="Chain"/>, after a warm-up. It agrees with the chain seed for seed,
    /// but works in place.
    /// </summary>
    public static Rand<ChainSummary> Summarise(
        StableConfiguration start, Probability p, long steps, long warmUp = 0, Budget budget = default)
    {
        ChainRun run = new(start, p, warmUp, steps);
        Rand<ChainSummary> summary = run
            .Summary<Stochastic>(ChainUnchecked(start, p))
            .TunedBy((source, watched) => ChainKernel.Stochastic(run, source, watched));
        return Rand.Unless(SummaryCost.Check(run, budget), summary);
    }
}
