using Fractions;
using Sandpile.Facade;

namespace Sandpile.Laws;

public class NumericTests
{
    private const double Tolerance = 1e-12;

    [Theory]
    [InlineData(2, 2, "1/2", false)]
    [InlineData(2, 3, "1/3", true)]
    [InlineData(3, 2, "1/100", true)]
    [InlineData(2, 2, "99/100", false)]
    [InlineData(1, 4, "1e-9", true)]
    [InlineData(1, 2, "1e-400", true)]
    [InlineData(4, 2, "1/2", true)]
    [InlineData(2, 3, "1", true)]
    [InlineData(3, 1, "1/2", false)]
    public void The_stationary_distribution_is_the_exact_one(int m, int n, string p, bool sorted) => Agree(
        Stochastic.Stationary(m, n, P(p), sorted).OrThrow(),
        Stochastic.StationaryNumerically(m, n, P(p), sorted).OrThrow());

    [Theory]
    [InlineData("(2,1;0,2)", "1/2")]
    [InlineData("(3,2;3,3)", "1/100")]
    [InlineData("(7;0,1,2)", "0.3")]
    [InlineData("(2,1;0,2)", "1")]
    [InlineData("(1,1;0,2)", "1/2")]
    public void The_distribution_of_a_stabilisation_is_the_exact_one(string pile, string p) =>
        Agree(Sandpiles.StabiliseExactly(Pile(pile), P(p)), Sandpiles.StabiliseNumerically(Pile(pile), P(p)));

    [Fact]
    public void Loops_within_loops_and_binds_give_the_exact_distribution()
    {
        Rand<int> program =
            from start in Rand.Below(4)
            from end in Rand.Until(start, at => Math.Abs(at) > 4, at => Ruin(5).Select(x => x == 0 ? at - 1 : at + 1))
            select end + start;
        Agree(program.Exactly().OrThrow(), program.Numerically().OrThrow());
    }

    [Fact]
    public void A_loop_that_has_not_converged_is_refused_with_its_residual()
    {
        Refused(Ruin(200).Numerically(Budget.Times(1e-3)), Condition.WithinBudget, "not converge, and its residual");
        Assert.Equal(0.01, Ruin(200).Numerically().OrThrow().ProbabilityOf(200), Tolerance);
    }

    [Fact]
    public void A_loop_that_never_ends_is_refused() =>
        Refused(Rand.Until(0, _ => false, at => Rand.Return(1 - at)).Numerically(), Condition.Terminates);

    [Theory]
    [InlineData("(0,0,1;1,1,3)", "1/3")]
    [InlineData("(0,2,3;0,0,2)", "1/3")]
    [InlineData("(0,1,1,2;2,2,5)", "9/10")]
    [InlineData("(1,1;3,3)", "1")]
    public void A_step_between_orbits_is_a_step_of_the_chain_sorted(string pile, string p)
    {
        Configuration c = Pile(pile);
        Rand<Configuration> literal = c.FirstUnstable is { } vertex
            ? Stochastic.Topple(c, vertex, P(p)).Map(toppling => toppling.After)
            : MarkovChain.UniformVertex(c.M, c.N).Map(c.WithGrain);
        Assert.Equal(
            literal.Map(next => next.Sorted()).Exactly().OrThrow(),
            Distribution<Configuration>.Of(new OrbitSteps<Fraction>(P(p), new ExactArithmetic()).From(c)));
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void A_lopsided_chain_is_solved() => Assert.Equal(
        All(Families.SortedRecurrent<Stochastic>(), 12, 2).Select(c => c.Stable).ToHashSet(),
        Sandpiles.StationaryNumerically(12, 2, Model.Stochastic, sorted: true).Support.ToHashSet());

    [Fact]
    public void An_exact_refusal_points_to_floating_point_where_that_can_help()
    {
        Refused(Stochastic.Stationary(4, 4, default), Condition.WithinBudget, "StationaryNumerically, or --numeric");
        Throws(
            () => Sandpiles.StabiliseExactly(Pile("(3,2;3,3)"), budget: Budget.Times(1e-3)),
            Condition.WithinBudget,
            "StabiliseNumerically");
        Assert.DoesNotContain("numeric", Refused(Stochastic.Stationary(9, 9, default), Condition.WithinBudget).Message);
        Assert.DoesNotContain("numeric", Refused(Abelian.Stationary(6, 6), Condition.WithinBudget).Message);
    }

    [Fact]
    public void A_distribution_has_a_mean_and_lists_its_outcomes_likeliest_first()
    {
        NumericDistribution<bool> coin = Rand.Coin(0.75).Numerically().OrThrow();
        Assert.Equal("{true: 0.75, false: 0.25}", $"{coin}");
        Assert.Equal([(true, 0.75), (false, 0.25)], [.. coin]);
        Assert.Equal(1.5, coin.Expectation(heads => heads ? 2 : 0));
        Assert.Equal(0, coin.Residual);
        ComparesByContent(() => Rand.Coin(0.75).Numerically().OrThrow(), Rand.Coin().Numerically().OrThrow());
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void The_distribution_at_4_4_lives_on_the_sorted_recurrent_states() => Assert.Equal(
        All(Families.SortedRecurrent<Stochastic>(), 4, 4).Select(c => c.Stable).ToHashSet(),
        Stochastic.StationaryNumerically(4, 4, default, sorted: true).OrThrow().Support.ToHashSet());

    private static Rand<int> Ruin(int goal) =>
        Rand.Until(2, purse => purse == 0 || purse == goal, purse => Rand.Choose(purse - 1, purse + 1));

    private static void Agree<T>(Distribution<T> exact, NumericDistribution<T> numeric)
    {
        Assert.Equal(exact.Support.Length, numeric.Support.Length);
        Assert.InRange(numeric.Residual, 0, 1e-13);
        foreach ((T value, Fraction probability) in exact)
            Assert.Equal(probability.ToNearestDouble(), numeric.ProbabilityOf(value), Tolerance);
    }
}
