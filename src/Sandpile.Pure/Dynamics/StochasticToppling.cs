namespace Sandpile.Pure;

public sealed partial class Stochastic
{
    /// <summary>Topples one vertex, if it is unstable.</summary>
    public static Rand<Toppling> Topple(Configuration configuration, Vertex vertex, Probability p) =>
        Toppling.CheckCanTopple(configuration, vertex) is { } violation
            ? Rand.Refuse<Toppling>(violation)
            : TossForEachNeighbour(configuration, vertex, p).InFreshLanes();

    /// <summary>
    /// The model itself (Section 1, Figure 2): while some vertex is unstable, choose one, toss a coin for each
    /// of its neighbours, and send a grain on each head. The order defaults to <see cref="TopplingOrder.First"/>.
    /// </summary>
    public static RandSequence<Toppling> Trace(Configuration configuration, Probability p, TopplingOrder? order = null) =>
        RandSequence<Toppling>.Unfold(
            start: configuration,
            done: c => c.IsStable,
            step: c => TossForEachNeighbour(c, (order ?? TopplingOrder.First).Next(c), p),
            next: toppling => toppling.After);

    /// <summary>The end of the trace in a given order, with the topplings counted. For one seed, every order gives the same.</summary>
    public static Rand<Stabilisation> Stabilise(Configuration configuration, Probability p, TopplingOrder order, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckTrace(configuration, p, budget), Count(configuration, p, order));

    /// <summary>The same result as in any order, seed for seed, but from a kernel that tosses 64 coins at a time.</summary>
    public static Rand<Stabilisation> Stabilise(Configuration configuration, Probability p, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckKernel(configuration, p, budget), StabiliseUnchecked(configuration, p));

    /// <summary>
    /// Stabilisation without the counts of topplings. Those have no bound, since a toppling may move no
    /// grain, so this is the program to solve with <see cref="Rand{A}.Exactly"/>.
    /// </summary>
    public static Rand<StableConfiguration> Settle(Configuration configuration, Probability p, Budget budget = default) =>
        Rand.Unless(TopplingCost.CheckKernel(configuration, p, budget), SettleUnchecked(configuration, p));

    internal static Rand<StableConfiguration> SettleUnchecked(Configuration c, Probability p) => Trace(c, p)
        .Fold(c, (_, toppling) => toppling.After)
        .Select(StableConfiguration.Trusted)
        .TunedBy((key, watched) => StochasticKernel.Stabilise(c, p, key, watched).Configuration);

    internal static Rand<Stabilisation> StabiliseUnchecked(Configuration c, Probability p) =>
        Rand.Return(c).Bind(start => Count(start, p, TopplingOrder.First)).TunedBy((key, watched) => StochasticKernel.Stabilise(c, p, key, watched));

    // Each vertex has a lane of its own, so its k-th toppling meets the same coins in every order.
    internal static Rand<Toppling> TossForEachNeighbour(Configuration c, Vertex vertex, Probability p) =>
        from heads in Rand.CoinsInLane(vertex.Index(c.M), c.Degree(vertex), p)
        select new Toppling(c, vertex, heads);

    private static Rand<Stabilisation> Count(Configuration c, Probability p, TopplingOrder order) =>
        from end in Trace(c, p, order).Fold(
            (Now: c, Counts: new TopplingCounts(new long[c.M], new long[c.N])),
            (sum, toppling) => (toppling.After, sum.Counts.After(toppling)))
        select new Stabilisation(StableConfiguration.Trusted(end.Now), end.Counts);
}
