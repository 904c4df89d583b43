namespace Sandpile.Laws;

public class BudgetTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_factor_must_be_above_zero(double factor) =>
        Throws(() => Budget.Times(factor), Condition.InRange, "must be above 0");

    [Fact]
    public void Once_the_default_is_the_default() =>
        Assert.Equal((default(Budget), 1, 2.5), (Budget.Times(1), default(Budget).Factor, Budget.Times(2.5).Factor));

    [Fact]
    public void A_job_may_use_the_whole_limit()
    {
        Assert.Null(Budget.Times(3).Check("job", 30, 10, "steps"));
        Assert.Null(Budget.Times(3).CheckSpent("job", 30, 10, "steps"));
        Assert.Null(Budget.Unlimited.Check("job", 1e305, 10, "steps"));
    }

    [Theory]
    [InlineData(31, "about 31", "Budget.Times(4), or --budget 4")]
    [InlineData(1e6, "about 1e6", "Budget.Times(100000), or --budget 100000")]
    [InlineData(2.5e20, "about 2.5e20", "Budget.Unlimited, or --budget unlimited")]
    [InlineData(double.PositiveInfinity, "more than 1e300", "Budget.Unlimited, or --budget unlimited")]
    public void A_refusal_gives_the_estimate_and_a_budget_that_is_enough(double estimate, string size, string how) =>
        Assert.Equal(
            $"the job takes {size} steps, and the budget allows 30; raise it with {how} in the tool",
            Budget.Times(3).Check("the job", estimate, 10, "steps")?.Message);

    [Fact]
    public void A_job_that_is_stopped_part_way_suggests_ten_times_what_it_spent() =>
        Assert.Contains(
            "at least 12 steps, and the budget allows 10; raise it with Budget.Times(12)",
            default(Budget).CheckSpent("job", 12, 10, "steps")?.Message);

    [Fact]
    public void A_number_of_millions_of_digits_is_refused() =>
        Refused(
            Families.Recurrent<Abelian>().Count(1_000_000, 1_000_000),
            Condition.WithinBudget,
            "about 1.2e7 digits");

    [Theory]
    [InlineData(10, 5)]
    [InlineData(40, 1)]
    [InlineData(100, 70)]
    [InlineData(7, 7)]
    [InlineData(7, 0)]
    public void The_estimate_of_a_binomial_is_within_a_fifth(int n, int k) =>
        Assert.InRange(Math.Pow(10, Combinatorics.LogBinomial(n, k)) / (double)Combinatorics.Binomial(n, k), 1, 1.2);
}
