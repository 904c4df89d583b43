namespace Sandpile.Pure;

// The door to StochasticToppling.cs: each call checks its input and its cost, and attaches the kernel.
public sealed partial class Stochastic
{
    private const string CountsHaveNoBound =
        "a toppling may move no grain, so the counts of topplings have no bound and the states may be endless";

    private static Violation SolveSettleInstead => Violation.Of(
        Condition.WithinBudget,
        "this distribution",
        $"no budget is enough: {CountsHaveNoBound}; solve Stochastic.Settle, which leaves the counts out");

    /// <summary>Topples one vertex, if it is unstable.</summary>
    public static Rand<Toppling> Topple(Configuration configuration, Vertex vertex, Probability p) =>
        Toppling.CheckCanTopple(configuration, vertex) is { } violation
            ? Rand.Refuse<Toppling>(violation)
            : TossForEachNeighbour(configuration, vertex, p).InFreshLanes();

    /// <summary>The end of the trace, with the topplings counted. For one seed, every order gives the same.</summary>
    public static Rand<Stabilisation> Stabilise(
        Configuration configuration, Probability p, TopplingOrder order, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckTrace(configuration, p, budget), Counted(configuration, p, order));

    /// <summary>Stabilises a pile, and counts the topplings. Seed for seed, it agrees with every order.</summary>
    public static Rand<Stabilisation> Stabilise(Configuration configuration, Probability p, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckKernel(configuration, p, budget), StabiliseUnchecked(configuration, p));

    /// <summary>
    /// Stabilisation without the counts of topplings. Those have no bound, since a toppling may move no
    /// grain, so this is the program to solve with <see cref="Rand{A}.Exactly(Budget)"/>.
    /// </summary>
    public static Rand<StableConfiguration> Settle(
        Configuration configuration, Probability p, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckKernel(configuration, p, budget), SettleUnchecked(configuration, p));

    internal static Rand<Stabilisation> StabiliseUnchecked(Configuration c, Probability p) => Rand
        .Delay(() => Counted(c, p, TopplingOrder.First))
        .TunedBy((source, watched) => StochasticKernel.Stabilise(c, p, source, watched));

    private static Rand<StableConfiguration> SettleUnchecked(Configuration c, Probability p) =>
        EndOfTrace(c, p).TunedBy((source, watched) => StochasticKernel.Settle(c, p, source, watched));

    private static Rand<Stabilisation> Counted(Configuration c, Probability p, TopplingOrder order) =>
        c.IsStable || p == Probability.One
            ? CountedTrace(c, p, order)
            : CountedTrace(c, p, order).Endless(SolveSettleInstead);

    /// <summary>Where the trace ends.</summary>
    private static Rand<StableConfiguration> EndOfTrace(Configuration c, Probability p) =>
        from end in Trace(c, p).Fold(c, (_, toppling) => toppling.After)
        select StableConfiguration.Trusted(end);

    /// <summary>Where the trace ends, and how often each vertex toppled on the way.</summary>
    private static Rand<Stabilisation> CountedTrace(Configuration c, Probability p, TopplingOrder order) =>
        from end in Trace(c, p, order).Fold(
            (Pile: c, Counts: TopplingCounts.None(c)),
            (soFar, toppling) => (toppling.After, soFar.Counts.After(toppling)))
        select new Stabilisation(StableConfiguration.Trusted(end.Pile), end.Counts);
}
