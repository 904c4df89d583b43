using Sandpile.Facade;
using static Sandpile.Pure.StableConfiguration;

namespace Sandpile.Laws;

public class SummaryTests
{
    // The sizes straddle a vector of heights, a word of coins and a vector of them. A null p is the abelian model.
    [Theory]
    [Trait(Vectors, Vectors)]
    [InlineData(0, 3, null)]
    [InlineData(9, 1, null)]
    [InlineData(19, 8, null)]
    [InlineData(33, 70, null)]
    [InlineData(0, 2, "1/3")]
    [InlineData(4, 1, "1/2")]
    [InlineData(9, 17, "1")]
    [InlineData(7, 5, "1/10")]
    [InlineData(64, 65, "1/2")]
    [InlineData(2, 300, "3/4")]
    public void The_kernel_gives_the_summary_of_the_chain_seed_for_seed(int m, int n, string? p)
    {
        ChainRun run = new(Fullest(m, n), P(p ?? "1"), WarmUp: 37, Steps: 1100);
        Rand<ChainSummary> literal = p is null
            ? run.Summary<Abelian>(Abelian.Chain(run.Start))
            : run.Summary<Stochastic>(Stochastic.Chain(run.Start, P(p)).OrThrow());
        RandomSource source = RandomSource.FromSeed(Seed);
        Assert.Equal(literal.Run(source).OrThrow(), Summarise(run, p).Run(source).OrThrow());
    }

    [Fact]
    public void A_climb_longer_than_the_gap_between_polls_is_counted_once()
    {
        ChainSummary summary = Sandpiles.Summarise(StableConfiguration.Empty(2000, 2000).OrThrow(), 3_000_000, Seed);
        Assert.Equal(3_000_000, summary.Levels.Length);
        Assert.Equal(-4_000_000 + 1_500_000.5, summary.MeanLevel!.Value.Value);
        Assert.True(summary.MeanLevel.Value.Drifts);
        Assert.False(summary.BeganRecurrent);
    }

    // Count the grains that cross each side in the long run.
    [Theory]
    [InlineData(5, 5, null)]
    [InlineData(30, 11, null)]
    [InlineData(4, 9, "1/2")]
    [InlineData(12, 3, "1/5")]
    public void The_mean_avalanche_is_the_closed_form(int m, int n, string? p)
    {
        double closedForm = (1 + (m * (m + n + 1.0) / (n * (m + n)))) / (p is null ? 1 : (double)P(p).Value);
        ChainRun run = new(Fullest(m, n), P(p ?? "1"), WarmUp: 10_000, Steps: 400_000);
        ChainSummary summary = Summarise(run, p).Sample(Seed).OrThrow();
        ChainMean mean = summary.MeanAvalanche!.Value;
        Assert.InRange(mean.StandardError!.Value, 1e-5, closedForm / 200);
        Assert.Equal(closedForm, mean.Value, 4 * mean.StandardError.Value);
        Assert.True(summary.BeganRecurrent && !mean.Drifts);
    }

    [Fact]
    public void The_standard_error_is_the_spread_of_the_mean_over_independent_runs()
    {
        Rand<ChainSummary> run = Abelian.Summarise(Fullest(10, 10), steps: 20_000, warmUp: 2000);
        ChainMean[] means = [.. run.Times(100).Select(summary => summary.MeanLevel!.Value)];
        double centre = means.Average(mean => mean.Value);
        double spread = Math.Sqrt(means.Average(mean => Math.Pow(mean.Value - centre, 2)));
        Assert.InRange(means.Average(mean => mean.StandardError!.Value) / spread, 0.8, 1.25);
    }

    [Fact]
    public void A_summary_counts_the_steps_that_Simulate_gives_after_the_warm_up()
    {
        ChainStep[] steps = [.. Sandpiles.Simulate(Fullest(3, 4), 250, Seed, Model.Stochastic).Skip(50)];
        ChainSummary summary = Sandpiles.Summarise(Fullest(3, 4), 200, Seed, Model.Stochastic, warmUp: 50);
        Assert.Equal(200, summary.Steps);
        Assert.Equal(steps[^1].State, summary.Last);
        Assert.Equal(steps.Max(step => step.Avalanche), summary.LargestAvalanche);
        Assert.Equal(steps.Average(step => step.State.Level), summary.MeanLevel!.Value.Value);
        Assert.Equal(steps.Count(step => step.Avalanche == 0), summary.Avalanches[0].Value);
    }

    [Fact]
    public void A_short_run_has_no_error_and_an_empty_one_no_mean()
    {
        Assert.Equal("0 steps to (1,1;2,2)", $"{Sandpiles.Summarise(Fullest(2, 2), 0, Seed)}");
        Assert.Equal("3 steps to (;0), mean level 0, mean avalanche 1", $"{Sandpiles.Summarise(default, 3, Seed)}");
        Assert.Equal("1 ± 0", $"{Sandpiles.Summarise(default, 4, Seed).MeanAvalanche}");
        ComparesByContent(() => Sandpiles.Summarise(Fullest(2, 2), 9, 1), Sandpiles.Summarise(Fullest(2, 2), 9, 2));
    }

    [Fact]
    public void A_summary_is_a_random_program_like_any_other()
    {
        Rand<long> largest = Abelian.Summarise(Fullest(1, 1), steps: 1).Select(summary => summary.LargestAvalanche);
        Assert.Equal("{3: 1/2, 2: 1/2}", $"{largest.Exactly().OrThrow()}");
        Assert.Equal(2, largest.Replay(Coins("1")).OrThrow());
    }

    [Fact]
    public void A_bad_or_endless_run_is_refused_and_a_long_one_can_be_cancelled()
    {
        Throws(() => Sandpiles.Summarise(default, -1, Seed), Condition.InRange, "the number of steps is -1");
        Throws(() => Sandpiles.Summarise(default, 1, Seed, warmUp: -1), Condition.InRange, "the warm-up is -1");
        Throws(() => Sandpiles.Summarise(default, 1, Seed, warmUp: 1L << 50), Condition.WithinBudget, "Markov chain");
        Throws(() => Sandpiles.Summarise(Fullest(9999, 9999), 1 << 30, Seed), Condition.WithinBudget, "levels");
        Throws(() => Sandpiles.Summarise(Fullest(99_999, 1), 1 << 30, Seed), Condition.WithinBudget, "about 1.1e14");
        Budget cancelled = default(Budget).WatchedBy(() => throw new OperationCanceledException());
        Rand<ChainSummary> endless = Abelian.Summarise(Fullest(9, 9), long.MaxValue, budget: Budget.Unlimited);
        Assert.Throws<OperationCanceledException>(() => endless.Sample(Seed, cancelled));
    }

    private static Rand<ChainSummary> Summarise(ChainRun run, string? p) => p is null
        ? Abelian.Summarise(run.Start, run.Steps, run.WarmUp)
        : Stochastic.Summarise(run.Start, P(p), run.Steps, run.WarmUp);
}
