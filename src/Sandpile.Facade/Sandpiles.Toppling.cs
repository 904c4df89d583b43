namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>Abelian stabilisation, in O(m+n) whatever the number of grains.</summary>
    public static Stabilisation Stabilise(ReadOnlySpan<long> top, ReadOnlySpan<long> bottom) => Stabilise(Create(top, bottom));

    /// <inheritdoc cref="Stabilise(ReadOnlySpan{long}, ReadOnlySpan{long})"/>
    public static Stabilisation Stabilise(Configuration configuration) => Abelian.Stabilise(configuration);

    /// <summary>Stochastic stabilisation. One seed gives one result, on every machine and in every release.</summary>
    public static Stabilisation Stabilise(
        ReadOnlySpan<long> top, ReadOnlySpan<long> bottom, Probability p, long seed, Budget budget = default, CancellationToken cancellationToken = default) =>
        Stabilise(Create(top, bottom), p, seed, budget, cancellationToken);

    /// <inheritdoc cref="Stabilise(ReadOnlySpan{long}, ReadOnlySpan{long}, Probability, long, Budget, CancellationToken)"/>
    public static Stabilisation Stabilise(Configuration configuration, Probability p, long seed, Budget budget = default, CancellationToken cancellationToken = default) =>
        Sample(Stochastic.Stabilise(configuration, p, budget), seed, cancellationToken);

    /// <summary>Stochastic stabilisation on a script: a group of coins for each toppling of the first unstable vertex.</summary>
    public static Stabilisation Stabilise(Configuration configuration, string coins, Probability p = default) =>
        Replay(Stochastic.Stabilise(configuration, p, TopplingOrder.First, Budget.Unlimited), coins);

    /// <summary>The abelian topplings one by one, lazily.</summary>
    public static IEnumerable<Toppling> Trace(Configuration configuration, TopplingOrder? order = null, Budget budget = default, CancellationToken cancellationToken = default)
    {
        TopplingCost.CheckTrace(configuration, Probability.One, budget).Throw();
        return Abelian.Trace(configuration, order).Until(cancellationToken);
    }

    /// <summary>The stochastic topplings one by one, lazily. In any order they end where <c>Stabilise</c> does with the same seed.</summary>
    public static IEnumerable<Toppling> Trace(
        Configuration configuration, Probability p, long seed, TopplingOrder? order = null, Budget budget = default, CancellationToken cancellationToken = default)
    {
        TopplingCost.CheckTrace(configuration, p, budget).Throw();
        return Stochastic.Trace(configuration, p, order).Sample(seed).Until(cancellationToken);
    }

    /// <summary>The stochastic topplings of a script of coins.</summary>
    public static IEnumerable<Toppling> Trace(Configuration configuration, string coins, Probability p = default) =>
        Replay(Stochastic.Trace(configuration, p).Take(int.MaxValue), coins);

    /// <summary>The exact law of a stochastic stabilisation.</summary>
    public static Distribution<StableConfiguration> StabiliseExactly(
        Configuration configuration, Probability p = default, Budget budget = default, CancellationToken cancellationToken = default) =>
        Exactly(Stochastic.Settle(configuration, p, Budget.Unlimited), budget, cancellationToken);

    /// <summary>Steps of the Markov chain from a stable configuration, lazily and in constant memory. p is for the stochastic model, and defaults to 1/2.</summary>
    public static IEnumerable<ChainStep> Simulate(
        Configuration start, long steps, long seed, Model model = Model.Abelian, Probability? p = null, Budget budget = default, CancellationToken cancellationToken = default)
    {
        StableConfiguration stable = StableConfiguration.Of(start).OrThrow();
        Limits.CheckRange("the number of steps", steps, 0, long.MaxValue).Throw(nameof(steps));
        Probability bias = model.Bias(p);
        TopplingCost.CheckChain(stable, bias, steps, budget).Throw();
        RandSequence<ChainStep> chain = model.IsStochastic() ? Stochastic.Chain(stable, bias, Budget.Unlimited).OrThrow() : Abelian.Chain(stable);
        return First(steps, chain.Sample(seed, budget.Until(cancellationToken))).Until(cancellationToken);
    }

    /// <summary>The exact stationary law of the Markov chain; if sorted, summed over each orbit. p is for the stochastic model, and defaults to 1/2.</summary>
    public static Distribution<StableConfiguration> Stationary(
        int m, int n, Model model = Model.Abelian, Probability? p = null, bool sorted = false, Budget budget = default, CancellationToken cancellationToken = default) =>
        Stochastic.Stationary(m, n, model.Bias(p), sorted, budget.Until(cancellationToken)).OrThrow();

    private static IEnumerable<T> First<T>(long count, IEnumerable<T> endless)
    {
        using IEnumerator<T> items = endless.GetEnumerator();
        for (long taken = 0; taken < count && items.MoveNext(); taken++)
            yield return items.Current;
    }
}
