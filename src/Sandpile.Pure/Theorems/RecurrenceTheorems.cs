namespace Sandpile.Pure;

/// <summary>Which configurations are recurrent (Sections 2 and 4.1).</summary>
internal static class RecurrenceTheorems
{
    public static Theorem[] All =>
    [
        new("stochastic-criterion", "Theorems 2.1, 2.2", Law
            .Agree<StableConfiguration, bool>("stochastically recurrent ⇔ no a top and b bottom vertices hold under a·b grains", Stochastic.IsRecurrent, NothingIsForbidden)
            .Over(Families.SortedStable)),
        new("abelian-criterion", "Theorem 4.1", Law
            .Agree<StableConfiguration, bool>("abelian recurrent ⇔ firing the sink and stabilising changes nothing", Abelian.IsRecurrent, c => Abelian.Stabilise(SinkFired(c)).Configuration == c)
            .Over(Families.SortedStable)),
        Kernel<Stochastic>("Algorithm 2"),
        Kernel<Abelian>("Theorem 4.1"),
        Evidence<Stochastic>("Theorems 2.1, 3.2", Stochastic.Explain),
        Evidence<Abelian>("Theorem 4.1", Abelian.Explain),
        new("abelian-is-stochastic", "Section 1", Law
            .That<SortedRecurrent<Abelian>>("abelian recurrent ⇒ stochastically recurrent", c => Stochastic.IsRecurrent(c.Stable))
            .Over(Families.SortedRecurrent<Abelian>())),
        new("level-formula", "Theorem 2.2", Law
            .Agree<SortedRecurrent<Stochastic>, long>("level = Σ bottom − Σ k", c => c.Level, c => c.Bottom.Total() - c.Stable.K().Total())
            .Over(Families.SortedRecurrent<Stochastic>())),
        new("level-bounds", "Section 1", Law
            .That<SortedRecurrent<Stochastic>>("0 ≤ level ≤ m(n − 1)", c => c.Level >= 0 && c.Level <= c.M * (c.N - 1L))
            .Over(Families.SortedRecurrent<Stochastic>())),
    ];

    private static Theorem Kernel<TModel>(string source)
        where TModel : IModel => new(
            $"{TModel.Name}-recurrence",
            source,
            Law.Agree<StableConfiguration, bool>("the burning kernel = sorting and comparing with k", Recurrence.Holds<TModel>, c => Recurrence.FirstShortfall<TModel>(c) is null)
                .Over(Families.Stable),
            Theorems.Many);

    private static Theorem Evidence<TModel>(string source, Func<Configuration, Verdict> explain)
        where TModel : IModel => new(
            $"{TModel.Name}-evidence",
            source,
            Law.That<StableConfiguration>("the evidence for each verdict checks out", c => Convinces<TModel>(explain(c), c)).Over(Families.Stable),
            Theorems.Few);

    // In a sorted configuration, the a and b vertices that hold the fewest grains are the first ones.
    private static bool NothingIsForbidden(StableConfiguration sorted)
    {
        for (long a = 0, inTop = 0; a < sorted.M;)
        {
            inTop += sorted.Top[(int)a++];
            for (long b = 0, inBottom = 0; b < sorted.N;)
            {
                inBottom += sorted.Bottom[(int)b++];
                if (inTop + inBottom < a * b)
                    return false;
            }
        }
        return true;
    }

    private static Configuration SinkFired(Configuration c) => new(c.Top, ImmutableArray.CreateRange(c.Bottom, height => height + 1));

    private static bool Convinces<TModel>(Verdict verdict, StableConfiguration c)
        where TModel : IModel => verdict switch
        {
            Verdict.Forbidden { Top: var a, Bottom: var b } => !b.IsEmpty && a.Distinct().Count() + b.Distinct().Count() == a.Length + b.Length && (TModel.CarriesSurplus
                ? a.Sum(i => (long)c.Top[i - 1]) + b.Sum(j => (long)c.Bottom[j - 1]) < (long)a.Length * b.Length
                : a.All(i => c.Top[i - 1] < b.Length) && b.All(j => c.Bottom[j - 1] < a.Length)),
            Verdict.Burns burns => burns.Order.Aggregate(SinkFired(c), (now, vertex) => Abelian.Topple(now, vertex).OrThrow().After) == c,
            Verdict.Reaches reaches => reaches.Pair.First.Rows.SameAs(c.K()) && FerrersTheorems.AfterMoves(reaches.Pair).Rows.SameAs(c.Bottom.Sort()),
            _ => false,
        };
}
