namespace Sandpile.Laws;

public class ListingTests
{
    [Fact]
    public void Listing_directly_gives_what_filtering_every_stable_configuration_gives()
    {
        foreach ((int m, int n) in SizesUpTo(3, 3))
        {
            StableConfiguration[] stable = [.. Literal.Stable(m, n)];
            Assert.Equal(stable, All(Families.Stable, m, n));
            Assert.Equal(stable.Where(c => Families.SortedStable.Contains(m, n, c)), All(Families.SortedStable, m, n));
            Assert.Equal(stable.Where(Literal.Burns), Recurrent<Abelian>(m, n));
            Assert.Equal(stable.Where(Literal.IsStochasticallyRecurrent), Recurrent<Stochastic>(m, n));
        }

        static IEnumerable<StableConfiguration> Recurrent<TModel>(int m, int n)
            where TModel : IModel => All(Families.Recurrent<TModel>(), m, n).Select(c => c.Stable);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Model_order_and_level_together_give_what_filtering_the_whole_list_gives(bool sorted)
    {
        foreach ((int m, int n) in SizesUpTo(3, 3))
        {
            ILookup<long, StableConfiguration> stable =
                Literal.Stable(m, n).Where(c => !sorted || c.IsSorted).ToLookup(c => c.Level);
            Assert.All(Enumerable.Range(-1, 9), level =>
            {
                Assert.Equal(stable[level].Where(Abelian.IsRecurrent), AtLevel<Abelian>(m, n, sorted, level));
                Assert.Equal(stable[level].Where(Stochastic.IsRecurrent), AtLevel<Stochastic>(m, n, sorted, level));
            });
        }
    }

    // A list that searched through dead ends would not reach these members in a lifetime.
    [Fact]
    public void Listing_meets_no_dead_ends()
    {
        Assert.Equal(40 * 39, Assert.Single(AtLevel<Stochastic>(40, 40, sorted: false, level: 40 * 39)).Level);
        Assert.Empty(AtLevel<Stochastic>(40, 40, sorted: false, level: 40 * 40));
        Assert.Empty(AtLevel<Stochastic>(40, 40, sorted: false, level: -1));
        Assert.Equal(500, AtLevel<Stochastic>(40, 40, sorted: true, level: 700).Take(500).Count(c => c.Level == 700));
        RowSet empty = new(40, 40, Sorted: true) { MaxSum = 0 };
        Assert.Equal(new int[40], empty.Select(row => row.ToArray()).Single());
    }

    [Fact]
    public void No_block_is_started_that_cannot_be_finished()
    {
        Assert.All(Families.Polyominoes.Rules.Blocks(3, 3), Assert.NotEmpty);
        Assert.All(Families.MotzkinPaths.Rules.Blocks(3, 3), Assert.NotEmpty);
        Assert.All(Blocks<Abelian>(3, 3, sorted: true, level: 4), Assert.NotEmpty);
    }

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(2, true, true)]
    [InlineData(3, false, true)]
    public void A_diagram_is_in_the_family_of_its_own_width_and_at_most_in_wider_ones(int m, bool exactly, bool atMost)
    {
        FerrersDiagram diagram = FerrersDiagram.Parse("F(0,2)");
        Assert.Equal(exactly, Families.FerrersDiagrams.Contains(m, 2, diagram));
        Assert.Equal(atMost, Families.FerrersDiagramsAtMost.Contains(m, 2, diagram));
    }

    [Fact]
    public void A_product_of_families_holds_every_pair()
    {
        Family<(Polyomino, Polyomino)> pairs = Families.Polyominoes.Pairs();
        (Polyomino p, Polyomino w) = All(pairs, 1, 2)[0];
        Assert.Equal(9, All(pairs, 1, 2).Distinct().Count());
        Assert.True(pairs.Contains(1, 2, (p, w)));
        Assert.False(pairs.Contains(1, 2, (p, default)));
        Assert.False(pairs.Contains(1, 2, (default, w)));
    }

    [Fact]
    public void Sorting_a_uniform_sample_is_not_uniform_so_the_chi_squared_test_can_fail()
    {
        Rand<SortedRecurrent<Abelian>> sortedAfterwards =
            Families.Recurrent<Abelian>().Sample(2, 3).Select(c => c.Sorted());
        Assert.False(ChiSquared.IsUniform(sortedAfterwards.Times(600), All(Families.SortedRecurrent<Abelian>(), 2, 3)));
    }

    [Fact]
    public void With_one_bottom_vertex_the_stochastic_sampler_need_not_search() =>
        Assert.Equal(100_000, Families.Recurrent<Stochastic>().Sample(100_000, 1).Sample(Seed).OrThrow().Bottom[0]);

    private static IEnumerable<IEnumerable<StableConfiguration>> Blocks<TModel>(int m, int n, bool sorted, long level)
        where TModel : IModel => ConfigurationFamilies.Blocks<TModel, StableConfiguration>(m, n, sorted, level, c => c);

    private static IEnumerable<StableConfiguration> AtLevel<TModel>(int m, int n, bool sorted, long level)
        where TModel : IModel => Blocks<TModel>(m, n, sorted, level).SelectMany(block => block);
}
