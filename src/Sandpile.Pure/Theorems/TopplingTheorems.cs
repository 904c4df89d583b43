namespace Sandpile.Pure;

/// <summary>Stabilisation in both models (Section 1).</summary>
internal static class TopplingTheorems
{
    public static Theorem[] All =>
    [
        About("abelian-stabilisation", "beyond the paper", "the closed form = toppling one vertex at a time", Abelian.Stabilise, c => Count(c, Abelian.Trace(c))),
        About("abelian-order", "Section 1", "the order of topplings changes nothing", c => Count(c, Abelian.Trace(c)), c => Count(c, Abelian.Trace(c, TopplingOrder.Last))),
        About("stochastic-order", "Section 1", "for one seed, the order of topplings changes nothing", c => Shake(c, TopplingOrder.First), c => Shake(c, TopplingOrder.Last)),
        About("stochastic-kernel", "beyond the paper", "for one seed, the kernel = the Rand program", c => Stochastic.Stabilise(c, BiasFor(c)).Sample(SeedFor(c)).OrThrow(), c => Shake(c, TopplingOrder.First)),
        About("stochastic-at-one", "Section 1", "at p = 1 the stochastic model is the abelian one", c => Stochastic.Stabilise(c, Probability.One, TopplingOrder.First).Sample(SeedFor(c)).OrThrow(), Abelian.Stabilise),
        About("conservation", "Section 1", "grains are conserved, counting the sink's", c => c.Grains, GrainsAfter),
    ];

    /// <summary>Sorted configurations in which no vertex holds twice its degree.</summary>
    private static Family<Configuration> Piles => new("piles", new(
        (m, n, c) => (c.M, c.N) == (m, n) && c.IsSorted && c.Top.All(height => height < 2 * n) && c.Bottom.All(height => height < 2 * (m + 1)),
        (m, n) => new RowSet(m, (2 * n) - 1, Sorted: true).Select(top => new RowSet(n, (2 * m) + 1, Sorted: true).Select(bottom => Pile(top, bottom))),
        (m, n) => Math.Pow(10, Totals.LogRows(m, (2 * n) - 1, sorted: true) + Totals.LogRows(n, (2 * m) + 1, sorted: true)),
        Sample: (m, n) => from top in Samplers.Row(m, (2 * n) - 1, sorted: true) from bottom in Samplers.Row(n, (2 * m) + 1, sorted: true) select Pile(top, bottom)));

    private static Theorem About<T>(string id, string source, string name, Func<Configuration, T> left, Func<Configuration, T> right) =>
        new(id, source, Law.Agree(name, left, right).Over(Piles), Theorems.Few);

    private static Configuration Pile(ImmutableArray<int> top, ImmutableArray<int> bottom) => new([.. top], [.. bottom]);

    private static Stabilisation Count(Configuration start, IEnumerable<Toppling> trace)
    {
        (Configuration end, TopplingCounts counts) = trace.Aggregate(
            (start, Counts: new TopplingCounts(new long[start.M], new long[start.N])),
            (sum, toppling) => (toppling.After, sum.Counts.After(toppling)));
        return new(StableConfiguration.Of(end).OrThrow(), counts);
    }

    private static Stabilisation Shake(Configuration c, TopplingOrder order) => Stochastic.Stabilise(c, BiasFor(c), order).Sample(SeedFor(c)).OrThrow();

    private static long GrainsAfter(Configuration c)
    {
        Toppling[] trace = [.. Stochastic.Trace(c, BiasFor(c)).Sample(SeedFor(c))];
        return Count(c, trace).Configuration.ToConfiguration().Grains + trace.Count(toppling => !toppling.Vertex.IsTop && toppling.Sent[0]);
    }

    // Each pile brings its own seed and p, so a counterexample is all that it takes to repeat a failure.
    private static long SeedFor(Configuration c) => c.Top.Concat(c.Bottom).Aggregate((long)c.M, (seed, height) => unchecked((31 * seed) + height));

    private static Probability BiasFor(Configuration c) => Probability.Of(3 + (c.Grains % 3), 6).OrThrow();
}
