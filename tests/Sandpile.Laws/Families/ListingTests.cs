namespace Sandpile.Laws;

public class ListingTests
{
    [Fact]
    public void Listing_directly_gives_what_filtering_every_stable_configuration_gives() =>
        Assert.All(SizesUpTo(3, 3), size =>
        {
            StableConfiguration[] stable = [.. Literal.Stable(size.M, size.N)];
            Assert.Equal(stable, All(Families.Stable, size.M, size.N));
            Assert.Equal(stable.Where(c => Families.SortedStable.Contains(size.M, size.N, c)), All(Families.SortedStable, size.M, size.N));
            Assert.Equal(stable.Where(Literal.Burns), All(Families.Recurrent<Abelian>(), size.M, size.N).Select(c => c.Stable));
            Assert.Equal(stable.Where(Literal.IsStochasticallyRecurrent), All(Families.Recurrent<Stochastic>(), size.M, size.N).Select(c => c.Stable));
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Model_order_and_level_together_give_what_filtering_the_whole_list_gives(bool sorted) =>
        Assert.All(from size in SizesUpTo(3, 3) from level in Enumerable.Range(-1, 9) select (size.M, size.N, Level: level), x =>
        {
            StableConfiguration[] stable = [.. Literal.Stable(x.M, x.N).Where(c => c.Level == x.Level && (!sorted || c.IsSorted))];
            Assert.Equal(stable.Where(Abelian.IsRecurrent), ConfigurationFamilies.Blocks<Abelian, StableConfiguration>(x.M, x.N, sorted, x.Level, c => c).SelectMany(block => block));
            Assert.Equal(stable.Where(Stochastic.IsRecurrent), ConfigurationFamilies.Blocks<Stochastic, StableConfiguration>(x.M, x.N, sorted, x.Level, c => c).SelectMany(block => block));
        });

    // A list that searched through dead ends would not reach these members in a lifetime.
    [Fact]
    public void Listing_meets_no_dead_ends()
    {
        Assert.Equal(40 * 39, Assert.Single(AtLevel(40 * 39, sorted: false)).Level);
        Assert.Equal((0, 0), (AtLevel(40 * 40, sorted: false).Count(), AtLevel(-1, sorted: false).Count()));
        Assert.Equal(500, AtLevel(700, sorted: true).Take(500).Count(c => c.Level == 700));
        Assert.Equal([.. Enumerable.Repeat(0, 40)], new RowSet(40, 40, Sorted: true) { MaxSum = 0 }.Select(row => row).Single().ToArray());

        static IEnumerable<StableConfiguration> AtLevel(long level, bool sorted) =>
            ConfigurationFamilies.Blocks<Stochastic, StableConfiguration>(40, 40, sorted, level, c => c).SelectMany(block => block);
    }

    [Fact]
    public void No_block_is_started_that_cannot_be_finished()
    {
        Assert.All(Families.Polyominoes.Rules.Blocks(3, 3), Assert.NotEmpty);
        Assert.All(Families.MotzkinPaths.Rules.Blocks(3, 3), Assert.NotEmpty);
        Assert.All(ConfigurationFamilies.Blocks<Abelian, StableConfiguration>(3, 3, sorted: true, level: 4, c => c), Assert.NotEmpty);
    }

    [Fact]
    public void A_diagram_is_in_the_family_of_its_own_width_and_at_most_in_wider_ones()
    {
        FerrersDiagram diagram = FerrersDiagram.Parse("F(0,2)");
        Assert.Equal("False True False", Joined(Enumerable.Range(1, 3).Select(m => Families.FerrersDiagrams.Contains(m, 2, diagram))));
        Assert.Equal("False True True", Joined(Enumerable.Range(1, 3).Select(m => Families.FerrersDiagramsAtMost.Contains(m, 2, diagram))));
    }

    [Fact]
    public void A_product_of_families_holds_every_pair()
    {
        Family<(Polyomino, MotzkinPath)> pairs = new("pairs", Families.Polyominoes.Rules.Times(Families.MotzkinPaths.Rules));
        (Polyomino p, MotzkinPath w) = All(pairs, 1, 2)[0];
        Assert.Equal(9, All(pairs, 1, 2).Distinct().Count());
        Assert.Equal((true, false, false), (pairs.Contains(1, 2, (p, w)), pairs.Contains(1, 2, (p, default)), pairs.Contains(1, 2, (default, w))));
    }

    [Fact]
    public void Sorting_a_uniform_sample_is_not_uniform_so_the_chi_squared_test_can_fail() =>
        Assert.False(ChiSquared.IsUniform(Families.Recurrent<Abelian>().Sample(2, 3).Select(c => c.Sorted()).Times(600), All(Families.SortedRecurrent<Abelian>(), 2, 3)));

    [Fact]
    public void With_one_bottom_vertex_the_stochastic_sampler_need_not_search() =>
        Assert.Equal(100_000, Families.Recurrent<Stochastic>().Sample(100_000, 1).Sample(Seed).OrThrow().Bottom[0]);
}
