namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>Abelian stabilisation, in O(m+n) whatever the number of grains.</summary>
    public static Stabilisation Stabilise(ReadOnlySpan<long> top, ReadOnlySpan<long> bottom) =>
        Stabilise(Create(top, bottom));

    /// <inheritdoc cref="Stabilise(ReadOnlySpan{long}, ReadOnlySpan{long})"/>
    public static Stabilisation Stabilise(Configuration configuration) => Abelian.Stabilise(configuration);

    /// <inheritdoc cref="Stabilise(Configuration, Probability, long, Budget, CancellationToken)"/>
    public static Stabilisation Stabilise(
        ReadOnlySpan<long> top,
        ReadOnlySpan<long> bottom,
        Probability p,
        long seed,
        Budget budget = default,
        CancellationToken cancellationToken = default) =>
        Stabilise(Create(top, bottom), p, seed, budget, cancellationToken);

    /// <summary>Stochastic stabilisation. One seed gives one result, on every machine and in every release.</summary>
    public static Stabilisation Stabilise(
        Configuration configuration,
        Probability p,
        long seed,
        Budget budget = default,
        CancellationToken cancellationToken = default) =>
        Sample(Stochastic.Stabilise(configuration, p, budget), seed, cancellationToken);

    /// <summary>
    /// Stochastic stabilisation on a script: a group of coins for each toppling of the first unstable vertex.
    /// </summary>
    public static Stabilisation Stabilise(Configuration configuration, string coins, Probability p = default) =>
        Replay(Stochastic.Stabilise(configuration, p, TopplingOrder.First, Budget.Unlimited), coins);

    /// <summary>The abelian topplings one by one, lazily.</summary>
    public static IEnumerable<Toppling> Trace(
        Configuration configuration,
        TopplingOrder? order = null,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        TopplingCost.CheckTrace(configuration, Probability.One, budget).Throw();
        return Abelian.Trace(configuration, order).Until(cancellationToken);
    }

    /// <summary>
    /// The stochastic topplings one by one, lazily. In any order they end where <c>Stabilise</c> does with the
    /// same seed.
    /// </summary>
    public static IEnumerable<Toppling> Trace(
        Configuration configuration,
        Probability p,
        long seed,
        TopplingOrder? order = null,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        TopplingCost.CheckTrace(configuration, p, budget).Throw();
        return Stochastic.Trace(configuration, p, order).Sample(seed).Until(cancellationToken);
    }

    /// <summary>The stochastic topplings of a script of coins.</summary>
    public static IEnumerable<Toppling> Trace(Configuration configuration, string coins, Probability p = default) =>
        Replay(Stochastic.Trace(configuration, p).Take(int.MaxValue), coins);

    /// <summary>The exact distribution of a stochastic stabilisation.</summary>
    public static Distribution<StableConfiguration> StabiliseExactly(
        Configuration configuration,
        Probability p = default,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        const string NumericCall = $"{nameof(StabiliseNumerically)}, or --numeric in place of --exact in the tool";
        SolverBudget limits = SolverBudget.Exact(budget.Until(cancellationToken), NumericCall);
        return Stochastic.Settle(configuration, p, Budget.Unlimited).Exactly(limits).OrThrow();
    }

    /// <summary>The distribution of a stochastic stabilisation in floating point, for larger piles.</summary>
    public static NumericDistribution<StableConfiguration> StabiliseNumerically(
        Configuration configuration,
        Probability p = default,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        SolverBudget limits = SolverBudget.Numeric(budget.Until(cancellationToken));
        return Stochastic.Settle(configuration, p, Budget.Unlimited).Numerically(limits).OrThrow();
    }
}
