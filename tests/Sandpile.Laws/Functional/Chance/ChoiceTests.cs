using System.Numerics;
using Fractions;
using Sandpile.Facade;

namespace Sandpile.Laws;

public class ChoiceTests
{
    private static readonly Rand<int> Loaded =
        Rand.Weighted((1, new Fraction(1, 3)), (2, 0), (3, 2), (4, new Fraction(2, 3)), (1, 1));

    [Fact]
    public void Dice_letters_and_piles_read_as_they_are_said()
    {
        Rand<int> die = Rand.OneOf(Enumerable.Range(1, 6));
        Rand<char> letter = Rand.Weighted(('a', 1), ('b', 3)).Map(char.ToUpperInvariant);
        Rand<int> first = from a in die from b in die where a + b == 9 select a;

        Distribution<StableConfiguration> ends = Sandpiles.StabiliseExactly(Configuration.Parse("(2,1;0,2)"), 0.5);
        double chance = ends.ProbabilityThat(c => c.Level == 1).ToNearestDouble();
        Rand<StableConfiguration> end = Rand.From(ends);

        Assert.Equal([('B', new(3, 4)), ('A', new(1, 4))], letter.Exactly().OrThrow().ToArray());
        Assert.Equal("{3: 1/4, 4: 1/4, 5: 1/4, 6: 1/4}", $"{first.Exactly().OrThrow()}");
        Assert.Equal(19.0 / 35, chance);
        Assert.Equal(ends, end.Exactly().OrThrow());
    }

    [Fact]
    public void OneOf_chooses_among_the_items_as_they_were_and_agrees_with_Choose()
    {
        List<int> items = [5, 6, 7];
        Rand<int> choice = Rand.OneOf(items);
        Assert.Same(items, Rand.Choose(items).Sample(Seed).OrThrow());
        items.Clear();
        Assert.Equal<int>(Rand.Choose(5, 6, 7).Times(50), choice.Times(50));
        Assert.Equal(Rand.OneOf(5, 6, 7).Exactly().OrThrow(), choice.Exactly().OrThrow());
        Assert.Equal(7, choice.Replay(Coins("11,10")).OrThrow());
        Refused(Rand.OneOf(items).Sample(Seed), Condition.NonEmpty, "nothing to choose");
    }

    [Fact]
    public void A_weighted_choice_has_one_meaning_under_all_four_interpreters()
    {
        Distribution<int> exact = Loaded.Exactly().OrThrow();
        Assert.Equal("{3: 1/2, 1: 1/3, 4: 1/6}", $"{exact}");
        Assert.True(ChiSquared.Fits(Loaded.Times(3000), exact));
        Assert.Equal(1.0 / 3, Loaded.Numerically().OrThrow().ProbabilityOf(1), 1e-15);
        Assert.Equal([1, 3, 4, 1], ((string[])["00", "01", "10", "11"]).Select(text => Sandpiles.Replay(Loaded, text)));
    }

    [Fact]
    public void Each_value_has_its_share_of_the_weight_and_From_undoes_Exactly()
    {
        Rand<Fraction> weight =
            from top in Rand.Below(4) from bottom in Rand.Below(9) select new Fraction(top, bottom + 1);
        Rand<ImmutableArray<Fraction>> lists = Rand.Below(12).Bind(n => Rand.Sequence(Enumerable.Repeat(weight, n)));
        foreach (ImmutableArray<Fraction> weights in lists.Times(40).Select(list => list.Add(1)))
        {
            Distribution<int> exact = Rand.Weighted(weights.Index()).Exactly().OrThrow();
            Fraction total = weights.Aggregate((sum, more) => sum + more);
            Assert.All(weights.Index(), entry => Assert.Equal(entry.Item / total, exact.ProbabilityOf(entry.Index)));
            Assert.Equal(exact, Rand.From(exact).Exactly().OrThrow());
        }
    }

    [Fact]
    public void Weights_of_a_thousand_digits_are_drawn_and_solved_exactly()
    {
        Fraction third = new(BigInteger.Pow(10, 1000) + 1, 3 * BigInteger.Pow(10, 1000));
        Rand<bool> choice = Rand.Weighted((true, third), (false, 1 - third));
        Assert.Equal(third, choice.Exactly().OrThrow().ProbabilityOf(true));
        Assert.InRange(choice.Times(3000).Count(heads => heads), 900, 1100);
    }

    [Fact]
    public void Weights_need_not_be_in_lowest_terms_and_may_come_in_the_pairs_of_F_sharp()
    {
        Rand<int>[] alike =
        [
            Rand.Weighted((0, new Fraction(-2, -2, false)), (1, new Fraction(6, 2, false))),
            Rand.Weighted([Tuple.Create(0, 1), Tuple.Create(1, 3)]),
            Rand.Weighted([Tuple.Create(0, new Fraction(1, 3)), Tuple.Create(1, Fraction.One)]),
        ];
        Assert.All(alike, choice => Assert.Equal("{1: 3/4, 0: 1/4}", $"{choice.Exactly().OrThrow()}"));
    }

    [Fact]
    public void Weights_that_make_no_distribution_are_refused_by_every_interpreter()
    {
        Everywhere(Rand.Weighted((1, 2), (2, -1)), Condition.InRange, "weight 2 is negative");
        Everywhere(Rand.Weighted((1, Fraction.NaN)), Condition.InRange, "weight 1 is not a finite number");
        Everywhere(Rand.Weighted((1, 1), (2, Fraction.PositiveInfinity)), Condition.InRange, "not a finite number");
        Everywhere(Rand.Weighted((1, 0), (2, default)), Condition.NonEmpty, "all zero");
        Everywhere(Rand.Weighted<int>(), Condition.NonEmpty, "nothing to choose");

        static void Everywhere(Rand<int> program, Condition condition, string cause)
        {
            Refused(program.Sample(Seed), condition, cause);
            Refused(program.Replay(default), condition, cause);
            Refused(program.Exactly(), condition, cause);
            Refused(program.Numerically(), condition, cause);
        }
    }

    [Fact]
    public void A_distribution_is_a_collection_of_pairs_whose_Select_still_maps_values()
    {
        Distribution<int> exact = Loaded.Exactly().OrThrow();
        Assert.Equal(3, exact.Count);
        Assert.Equal([3, 1], from outcome in exact where outcome.Probability > new Fraction(1, 4) select outcome.Value);
        Assert.Equal("{1: 5/6, 0: 1/6}", $"{from value in exact select value % 2}");
        Assert.Equal(new Fraction(2, 3), exact.ProbabilityThat(value => value > 1));
        NumericDistribution<int> numeric = Loaded.Numerically().OrThrow();
        Assert.Equal(exact.Support, numeric.Select(outcome => outcome.Value));
        Assert.Equal(2.0 / 3, numeric.ProbabilityThat(value => value > 1), 1e-15);
    }

    [Fact]
    public void Distributions_that_list_their_ties_in_different_orders_are_one_outcome()
    {
        Distribution<int>[] both = [Rand.OneOf(1, 2).Exactly().OrThrow(), Rand.OneOf(2, 1).Exactly().OrThrow()];
        Assert.Equal("{{1: 1/2, 2: 1/2}: 1}", $"{Rand.OneOf(both).Exactly().OrThrow()}");
    }

    [Fact]
    public void A_probability_whose_terms_are_too_long_for_a_double_still_gives_a_number()
    {
        Distribution<StableConfiguration> ends = Sandpiles.StabiliseExactly(Pile("(9,0;0,7)"), 0.001);
        NumericDistribution<StableConfiguration> numeric = Sandpiles.StabiliseNumerically(Pile("(9,0;0,7)"), 0.001);
        Assert.Contains(ends, end => double.IsNaN(end.Probability.ToDouble()));
        Assert.All(ends, x => Assert.Equal(numeric.ProbabilityOf(x.Value), x.Probability.ToNearestDouble(), 1e-14));
    }

    // The runtime reads a decimal of any length correctly rounded.
    [Theory]
    [InlineData("1", -1)]
    [InlineData("-3", -1)]
    [InlineData("0", 0)]
    [InlineData("9007199254740993", 0)]
    [InlineData("9007199254740995", 0)]
    [InlineData("90071992547409930000000000000000000001", -22)]
    [InlineData("24703282292062327", -340)]
    [InlineData("24703282292062328", -340)]
    [InlineData("22250738585072011", -324)]
    [InlineData("17976931348623158", 292)]
    [InlineData("17976931348623159", 292)]
    [InlineData("7", -2000)]
    public void ToNearestDouble_rounds_as_the_runtime_reads(string digits, int exponent)
    {
        Fraction fraction = BigInteger.Parse(digits, null) * Fraction.Pow(10, exponent);
        string written = FormattableString.Invariant($"{digits}e{exponent}");
        Assert.Equal(double.Parse(written, null), fraction.ToNearestDouble());
    }

    [Fact]
    public void ToNearestDouble_keeps_what_is_not_a_number() => Assert.Equal(
        [double.NaN, double.NegativeInfinity],
        [Fraction.NaN.ToNearestDouble(), Fraction.NegativeInfinity.ToNearestDouble()]);
}
