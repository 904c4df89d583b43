namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>Steps of the Markov chain from a stable configuration, lazily and in constant memory.</summary>
    /// <remarks>p is for the stochastic model, and defaults to 1/2.</remarks>
    public static IEnumerable<ChainStep> Simulate(
        Configuration start,
        long steps,
        long seed,
        Model model = Model.Abelian,
        Probability? p = null,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        StableConfiguration stable = StableConfiguration.Of(start).OrThrow();
        Limits.CheckRange("the number of steps", steps, 0, long.MaxValue).Throw(nameof(steps));
        Probability bias = model.Bias(p);
        TopplingCost.CheckChain(stable, bias, steps, budget).Throw();
        RandSequence<ChainStep> chain =
            model.IsStochastic() ? Stochastic.ChainUnchecked(stable, bias) : Abelian.Chain(stable);
        return First(steps, chain.Sample(seed, budget.Until(cancellationToken))).Until(cancellationToken);
    }

    /// <summary>
    /// The summary of the steps that <see cref="Simulate"/> gives for the same seed, after a warm-up. It works in
    /// place, and is far quicker than they are. See <see cref="ChainSummary.IsTooShort"/> before you use its means.
    /// </summary>
    public static ChainSummary Summarise(
        Configuration start,
        long steps,
        long seed,
        Model model = Model.Abelian,
        Probability? p = null,
        long warmUp = 0,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        StableConfiguration stable = StableConfiguration.Of(start).OrThrow();
        Probability bias = model.Bias(p);
        Rand<ChainSummary> summary = model.IsStochastic()
            ? Stochastic.Summarise(stable, bias, steps, warmUp, budget)
            : Abelian.Summarise(stable, steps, warmUp, budget);
        return Sample(summary, seed, cancellationToken);
    }

    /// <summary>The exact stationary distribution of the Markov chain; if sorted, summed over each orbit.</summary>
    /// <remarks>p is for the stochastic model, and defaults to 1/2.</remarks>
    public static Distribution<StableConfiguration> Stationary(
        int m,
        int n,
        Model model = Model.Abelian,
        Probability? p = null,
        bool sorted = false,
        Budget budget = default,
        CancellationToken cancellationToken = default) =>
        Stochastic.Stationary(m, n, model.Bias(p), sorted, budget.Until(cancellationToken)).OrThrow();

    /// <summary>
    /// The stationary distribution of the Markov chain in floating point, which reaches larger sizes than
    /// <see cref="Stationary"/>; if sorted, summed over each orbit.
    /// </summary>
    public static NumericDistribution<StableConfiguration> StationaryNumerically(
        int m,
        int n,
        Model model = Model.Abelian,
        Probability? p = null,
        bool sorted = false,
        Budget budget = default,
        CancellationToken cancellationToken = default) =>
        Stochastic.StationaryNumerically(m, n, model.Bias(p), sorted, budget.Until(cancellationToken)).OrThrow();

    internal static bool IsAdvisedRunOverBudget(Configuration start, Probability p, Budget budget)
    {
        ChainRun run = new(StableConfiguration.Of(start).OrThrow(), p, WarmUp: 0, Steps: 0);
        return SummaryCost.Check(run.Advised, budget) is not null;
    }

    private static IEnumerable<T> First<T>(long count, IEnumerable<T> endless)
    {
        using IEnumerator<T> items = endless.GetEnumerator();
        for (long taken = 0; taken < count && items.MoveNext(); taken++)
            yield return items.Current;
    }
}
