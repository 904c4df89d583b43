using Fractions;

namespace Sandpile.Laws;

public class InterpreterTests
{
    private static readonly Rand<int> TwoDice = from a in Rand.Below(6) from b in Rand.Below(6) select a + b + 2;

    [Fact]
    public void A_distribution_has_probabilities_support_and_expectation()
    {
        Distribution<int> law = TwoDice.Exactly().OrThrow();
        Assert.Equal(new Fraction(1, 6), law.ProbabilityOf(7));
        Assert.Equal(Fraction.Zero, law.ProbabilityOf(1));
        Assert.Equal(new Fraction(7), law.Expectation(sum => sum));
        Assert.Equal((11, 7), (law.Support.Length, law.Support[0]));
        Assert.Equal("{false: 5/6, true: 1/6}", $"{law.Select(sum => sum == 7)}");
    }

    [Fact]
    public void A_distribution_is_walked_by_foreach_and_a_query_over_it_is_still_a_distribution()
    {
        Distribution<bool> law = from sum in TwoDice.Exactly().OrThrow() select sum == 7;
        List<string> seen = [];
        foreach ((bool value, Fraction probability) in law)
            seen.Add($"{value} {probability}");
        Assert.Equal(["False 5/6", "True 1/6"], seen);
    }

    [Fact]
    public void Distributions_compare_by_content()
    {
        ComparesByContent(() => Coin("2/3"), Coin("1/2"), Coin("1"));
        Assert.NotEqual(Rand.Choose(1, 2).Exactly().OrThrow(), Rand.Choose(1, 3).Exactly().OrThrow());
        Assert.False(TwoDice.Exactly().OrThrow().Equals(null));

        static Distribution<bool> Coin(string p) => Rand.Coin(P(p)).Exactly().OrThrow();
    }

    [Fact]
    public void A_loop_with_no_longest_run_is_solved_exactly()
    {
        // Gambler's ruin from 2 of 5, winning a round with chance 1/3: (2^2 - 1)/(2^5 - 1).
        Rand<int> gain = Rand.Coin(P("1/3")).Select(won => won ? 1 : -1);
        Rand<int> ruin = Rand.Until(2, purse => purse is 0 or 5, purse => gain.Select(change => purse + change));
        Assert.Equal("{0: 28/31, 5: 3/31}", $"{ruin.Exactly().OrThrow()}");
        Assert.True(ChiSquared.Fits(ruin.Times(3000), ruin.Exactly().OrThrow()));
    }

    [Fact]
    public void A_loop_that_may_never_end_is_refused()
    {
        Rand<int> trap = Rand.Until(0, at => at == 9, at => at == 0 ? Rand.Choose(1, 9) : Rand.Return(3 - at));
        Refused(trap.Exactly(), Condition.Terminates, "never ends");
    }

    [Fact]
    public void An_exact_law_that_is_too_large_is_refused_and_never_wrong()
    {
        Refused(Rand.Coins(40).Exactly(), Condition.WithinBudget, "about 1.1e12 outcomes of one draw");
        Refused(Rand.Subset(10, 3).Exactly(), Condition.WithinBudget, "about 3.6e6 outcomes of one draw");
        Rand<int> counter = Rand.Until(0, at => at < 0, at => Rand.Choose(-1, at + 1));
        Refused(counter.Exactly(Budget.Times(0.001)), Condition.WithinBudget, "at least 102 transitions");
        Rand<ImmutableArray<bool>> coins = Rand.Sequence(Enumerable.Repeat(Rand.Coin(), 30));
        Refused(coins.Exactly(Budget.Times(1e-4)), Condition.WithinBudget, "outcomes, and the budget allows 2000");
        Assert.Single(Rand.Coins(40, 1).Exactly().OrThrow().Support);
    }

    [Fact]
    public void Equal_arrays_are_one_outcome() =>
        Assert.Equal("{[1,1]: 1}", $"{Rand.Coin().Select(_ => Enumerable.Repeat(1, 2).ToArray()).Exactly().OrThrow()}");

    [Theory]
    [InlineData("1/2")]
    [InlineData("3/8")]
    [InlineData("1/3")]
    [InlineData("0.93")]
    public void Seeded_coins_have_their_bias_and_are_independent_across_words(string p)
    {
        Rand<(bool, bool, bool)> apart = Rand.Coins(130, P(p)).Select(coins => (coins[0], coins[64], coins[129]));
        Rand<(bool, bool, bool)> three = Rand.Coins(3, P(p)).Select(coins => (coins[0], coins[1], coins[2]));
        Assert.True(ChiSquared.Fits(apart.Times(6000), three.Exactly().OrThrow()));
    }

    [Fact]
    public void Seeded_choices_are_uniform() =>
        Assert.True(ChiSquared.Fits(TwoDice.Times(4000), TwoDice.Exactly().OrThrow()));

    [Fact]
    public void The_source_is_SplitMix64()
    {
        // The first two outputs of Vigna's splitmix64.c from state 0.
        (ulong first, RandomSource next) = RandomSource.FromSeed(0).Draw();
        Assert.Equal((0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4UL), (first, next.Draw().Word));
    }

    [Fact]
    public void A_source_is_a_value_and_a_run_gives_the_one_to_go_on_with()
    {
        Rand<int> draw = Rand.Below(int.MaxValue);
        (int first, RandomSource next) = draw.Run(RandomSource.FromSeed(Seed)).OrThrow();
        Assert.Equal([first, draw.Run(next).OrThrow().Value], draw.Times(2).ToArray());
        Assert.NotEqual(first, draw.Run(next).OrThrow().Value);
    }

    [Fact]
    public void A_script_gives_coins_in_order_and_numbers_in_binary()
    {
        Rand<ImmutableArray<bool>> three = Rand.Sequence([Rand.Coin(), Rand.Coin(), Rand.Coin()]);
        Assert.Equal("True False True", Joined(three.Replay(Coins("101")).OrThrow()));
        Assert.Equal(5 + 1 + 2, TwoDice.Replay(Coins("101 110 001")).OrThrow());
        Assert.Equal((0, 3), (Rand.Below(1).Replay(default).OrThrow(), Rand.Below(4).Replay(Coins("11")).OrThrow()));
        Assert.Equal("False True True", Joined(Rand.Subset(3, 2).Replay(Coins("10,0")).OrThrow()));
        Assert.Equal(("01,1", ""), ($"{Coins(" 01 , 1 ")}", $"{Coins("")}"));
        Assert.Equal(default, Coins(" "));
    }

    [Theory]
    [InlineData("", "toss 1", "too few coins: toss 1 takes 3, and the script has 0 left")]
    [InlineData("1010", "toss 2", "too few coins: toss 2 takes 3, and the script has 1 left")]
    [InlineData("111,101", "toss 3", "too few coins: toss 3 takes 3")]
    [InlineData("1010011", "coin 7", "too many coins: the script has 7, and the run ends after 6")]
    [InlineData("101,00", "toss 2", "too few coins: group 2 has 2, and its toss takes 3")]
    [InlineData("1010,01", "toss 1", "too many coins: group 1 has 4")]
    public void A_script_must_hold_exactly_the_coins_that_are_tossed(string coins, string place, string cause) =>
        Assert.Equal(place, Refused(TwoDice.Replay(Coins(coins)), Condition.Script, cause).Place);

    [Fact]
    public void An_impossible_or_misspelt_script_is_refused()
    {
        Refused(Rand.Coins(2, 1).Replay(Coins("10")), Condition.Script, "cannot happen at p = 1");
        Assert.True(Rand.Coin(1).Replay(Coins("1")).OrThrow());
        Refused(CoinScript.Read("01,2"), Condition.Notation, "character 4 of the coins is '2'");
        Refused(CoinScript.Read("01,,1"), Condition.Notation, "empty group");
    }

    [Fact]
    public void A_refusal_inside_a_program_reaches_every_interpreter()
    {
        Rand<int> program = Rand.Coin(1).Bind(_ => Rand.Below(0));
        Refused(program.Sample(Seed), Condition.InRange, "the bound is 0");
        Refused(program.Replay(Coins("1")), Condition.InRange, "the bound is 0");
        Refused(program.Exactly(), Condition.InRange, "the bound is 0");
        Refused(Rand.Choose<int>().Sample(Seed), Condition.NonEmpty, "nothing to choose from");
        Refused(Rand.Coins(-1).Sample(Seed), Condition.InRange, "the number of coins is -1");
        Refused(Rand.Return<string?>(null).Sample(Seed), Condition.NonEmpty, "gave null");
    }
}
