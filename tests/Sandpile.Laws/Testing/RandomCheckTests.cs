namespace Sandpile.Laws;

/// <summary>A random check does a bounded amount of listing, and then answers or names the way out.</summary>
public class RandomCheckTests
{
    private static readonly Family<SortedRecurrent<Abelian>> LevelZero =
        Families.SortedRecurrent<Abelian>().Where("configurations of level 0", c => c.Level == 0);

    [Fact]
    [Trait(Slow, Slow)]
    public void A_narrowed_family_is_not_listed_at_its_large_sizes()
    {
        long tested = 0;
        Family<SortedRecurrent<Abelian>> counted =
            Families.SortedRecurrent<Abelian>().Where("level 0", c => ++tested > 0 && c.Level == 0);
        Law.That("level 0", (SortedRecurrent<Abelian> c) => c.Level == 0).Over(counted).ShouldHoldAtRandom(10, Seed);
        Assert.InRange(tested, 1, 25_000_000);
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void Trees_that_are_too_many_to_list_are_refused_with_both_ways_out()
    {
        Claim claim = Law.That("any", (Tree _) => true).Over(Family.Create("binary trees", Tree.All));
        string message = Assert.Throws<ViolationException>(() => claim.ShouldHoldAtRandom(30, Seed)).Message;
        Assert.Contains("lower maxSide, which is 30, or give the family a sampler with SampledBy", message);
        claim.ShouldHoldAtRandom(4, Seed);
    }

    [Fact]
    public void A_generator_refuses_an_endless_listing_too()
    {
        Family<string> endless = Family.Create("words", (int _) => Enumerable.Repeat("w", int.MaxValue));
        Law<string> law = Law.That("any", (string _) => true);
        string message = Assert.Throws<ViolationException>(() => law.ShouldHold(Gens.Members(endless), Seed)).Message;
        Assert.Contains("SampledBy", message);
    }

    [Fact]
    public void A_joined_family_is_sampled_where_its_parts_are_too_slow_to_count()
    {
        Claim small = Law.That("small", (Polyomino p) => p.M + p.N < 30_000).Over(Families.Polyominoes.BySize());
        Assert.NotNull(small.TryOne!(20_000, 20_000, new QuickSampling()).Run(default).OrThrow().Value);
    }

    [Fact]
    public void The_clock_for_a_slow_listing_runs_out_only_at_its_limit()
    {
        WorkClock none = new(TimeSpan.Zero);
        WorkClock plenty = new(TimeSpan.FromDays(1));
        Assert.True(none.Charge(() => SpinWait.SpinUntil(() => none.HasRunOut, TimeSpan.FromMinutes(1))));
        Assert.False(plenty.Charge(() => plenty.HasRunOut));
    }

    [Fact]
    public void A_counterexample_is_kept_where_a_smaller_size_cannot_be_sampled()
    {
        Family<int> odd =
            Family.Create<int>("numbers", size => size == 1 ? throw new NotSupportedException() : [size]);
        Claim claim = Law.That("one", (int x) => x == 1).Over(odd);
        string message = Assert.Throws<LawException>(() => claim.ShouldHoldAtRandom(1000, Seed)).Message;
        Assert.Contains("one: fails at size", message);
    }

    // These are what release 1.1.0 gives.
    [Fact]
    public void Seeds_that_gave_a_member_still_give_it()
    {
        Assert.Equal("(1,2,3,3,4,5;0,1,2,4,5,6)", $"{LevelZero.Sample(6, 6).Sample(1).OrThrow()}");
        Assert.Equal("NENEEEEENE|EENEEEEENN", $"{Families.Polyominoes.BySize().Sample(0, 9).Sample(1).OrThrow()}");
        Family<Polyomino> even = Families.Polyominoes.Where("even", p => p.Area % 2 == 0).BySize();
        Assert.StartsWith("NNNNNNENENNENNNEENEEENNNEENEEEENNNEEEENEE|", $"{even.Sample(0, 40).Sample(1).OrThrow()}");

        Claim low = Law.That("low", (SortedRecurrent<Abelian> c) => c.M < 4 || c.N < 4).Over(LevelZero);
        Assert.Contains(
            "for (0,1,1,1;1,4,4,4): the statement is false (shrunk from random case 3;",
            Assert.Throws<LawException>(() => low.ShouldHoldAtRandom(5, seed: 1)).Message);
    }
}
