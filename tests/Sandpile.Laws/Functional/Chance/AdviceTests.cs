using Fractions;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>A program that cannot be run or solved names a way out, and that way works.</summary>
public class AdviceTests
{
    private static readonly Configuration Figure2 = Pile("(2,1;0,2)");

    [Fact]
    public void Counts_of_topplings_cannot_be_solved_and_point_to_Settle()
    {
        Rand<Int128> total = Stochastic.Stabilise(Figure2, default).Select(end => end.Topplings.Total);
        Violation refusal = Refused(total.Exactly(Budget.Unlimited), Condition.WithinBudget, "may be endless");
        Assert.Contains("Stochastic.Settle", refusal.Message);
        Assert.DoesNotContain("Budget.Times", refusal.Message);
        Assert.Equal(refusal, Refused(total.Numerically(), Condition.WithinBudget));
        Refused(Stochastic.Stabilise(Figure2, default, TopplingOrder.Last).Exactly(), Condition.WithinBudget, "Settle");
    }

    [Fact]
    public void Counts_that_have_a_bound_are_solved()
    {
        Assert.Equal(Abelian.Stabilise(Figure2), Stochastic.Stabilise(Figure2, 1).Exactly().OrThrow().Support.Single());
        Assert.Single(Stochastic.Stabilise(Pile("(1,1;0,2)"), default).Exactly().OrThrow().Support);
    }

    [Fact]
    public void A_loop_that_outgrows_its_budget_may_be_endless()
    {
        Rand<int> counter = Rand.Until(0, at => at < 0, at => Rand.Choose(-1, at + 1));
        Refused(counter.Exactly(Budget.Times(0.001)), Condition.WithinBudget, "may be endless");
        Refused(counter.Numerically(Budget.Times(0.001)), Condition.WithinBudget, "may be endless");
    }

    [Fact]
    public void A_null_result_names_the_calls_that_give_it()
    {
        Rand<string?> none = Rand.Return<string?>(null);
        Refused(none.Sample(1), Condition.NonEmpty, "Run(RandomSource.FromSeed(seed))");
        Refused(none.Replay(default), Condition.NonEmpty, "Sandpiles.Replay");
        Assert.Null(none.Run(RandomSource.FromSeed(1)).OrThrow().Value);
        Assert.Null(Sandpiles.Sample(none, 1));
        Assert.Null(Sandpiles.Replay(none, ""));
        Assert.Equal(Fraction.One, none.Exactly().OrThrow().ProbabilityOf(null));
    }

    [Fact]
    public void A_probability_that_is_too_long_is_called_so() =>
        Refused(Probability.Read($"0.{new string('3', 1800)}"), Condition.Notation, "1802 characters");

    [Theory]
    [InlineData(309)]
    [InlineData(900)]
    public void A_probability_with_many_digits_runs(int digits)
    {
        Probability p = P($"0.{new string('3', digits)}");
        Assert.Equal(Sandpiles.Stabilise(Figure2, P("1/3"), Seed), Sandpiles.Stabilise(Figure2, p, Seed));
        Assert.Equal(Sandpiles.Trace(Figure2, P("1/3"), Seed), Sandpiles.Trace(Figure2, p, Seed));
        Assert.Equal(50, Sandpiles.Simulate(Pile("(1,1;2,2)"), 50, Seed, Model.Stochastic, p).Count());
    }

    [Fact]
    public void A_probability_too_small_for_a_double_is_refused_with_an_estimate()
    {
        Refused(Stochastic.Settle(Figure2, P("1e-400")).Sample(1), Condition.WithinBudget, "more than 1e300 coins");
        Assert.Empty(Sandpiles.Simulate(default, 0, Seed, Model.Stochastic, P("1e-400")));
    }
}
