using Fractions;

namespace Sandpile.Laws;

public class ChainTests
{
    private static readonly StableConfiguration Full = StableConfiguration.Parse("(1,1;2,2)");

    [Fact]
    public void Each_abelian_step_adds_a_grain_and_stabilises()
    {
        ChainStep[] steps = [.. Abelian.Chain(Full).Sample(Seed).Take(200)];
        Assert.Equal(4, steps.DistinctBy(step => step.Added).Count());
        Assert.All(steps, (step, i) =>
        {
            Configuration before = i == 0 ? Full : steps[i - 1].State;
            Configuration loaded = before.AddGrain(step.Added).OrThrow();
            Toppling[] trace = [.. Abelian.Trace(loaded)];
            Assert.Equal(trace.Length, step.Avalanche);
            Assert.Equal(trace.LastOrDefault()?.After ?? loaded, step.State);
        });
    }

    [Fact]
    public void A_chain_s_states_can_be_kept_and_are_the_same_each_time()
    {
        RandSequence<ChainStep> chain = Stochastic.Chain(Full, default).OrThrow();
        IEnumerable<ChainStep> steps = chain.Sample(Seed).Take(500);
        Assert.Equal(steps.ToList(), steps.ToList());
        Assert.Equal(steps, chain.Take(500).Sample(Seed).OrThrow());
        Assert.Equal(13, steps.ToList().DistinctBy(step => step.State).Count());
    }

    [Fact]
    public void The_stationary_law_at_2_2_is_the_one_found_by_brute_force()
    {
        Distribution<StableConfiguration> law = Stochastic.Stationary(2, 2, default, sorted: true).OrThrow();
        Assert.Equal(
            "(0,0;2,2) 13 (0,1;1,2) 52 (0,1;2,2) 178 (1,1;0,2) 26 (1,1;1,1) 26 (1,1;1,2) 288 (1,1;2,2) 425",
            Joined(law.Support.Select(c => $"{c} {law.ProbabilityOf(c) * 1008}").Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData(2, 2, "1/3")]
    [InlineData(1, 3, "1/2")]
    [InlineData(2, 2, "1")]
    [InlineData(2, 1, "1/2")]
    [InlineData(0, 2, "1/2")]
    public void One_step_of_the_chain_leaves_the_stationary_law_as_it_was(int m, int n, string p)
    {
        Distribution<StableConfiguration> law = Stochastic.Stationary(m, n, P(p)).OrThrow();
        var step = law.Support.ToDictionary(c => c, c => Step(c).Exactly().OrThrow());
        Assert.Equal(Fraction.One, law.Expectation(_ => 1));
        foreach ((StableConfiguration to, Fraction probability) in law)
            Assert.Equal(probability, law.Expectation(from => step[from].ProbabilityOf(to)));
        Assert.Equal(Stochastic.Stationary(m, n, P(p), sorted: true).OrThrow(), law.Select(c => c.Sorted()));

        Rand<StableConfiguration> Step(Configuration c) =>
            Rand.Below(m + n).Bind(index => Stochastic.Settle(c.WithGrain(Vertex.AtIndex(index, m)), P(p)));
    }

    [Fact]
    public void The_abelian_law_is_uniform_as_solving_the_chain_shows()
    {
        StationaryDistribution chain = new(2, 3, Probability.One, Sorted: true);
        Distribution<StableConfiguration> solved = chain.SolveOnOrbits(SolverBudget.Exact(default, "")).OrThrow();
        Assert.Equal(solved, Abelian.Stationary(2, 3, sorted: true).OrThrow());
        Distribution<StableConfiguration> law = Abelian.Stationary(2, 3).OrThrow();
        Assert.All(law.Support, c => Assert.Equal(new Fraction(1, 81), law.ProbabilityOf(c)));
    }

    [Fact]
    public void A_long_run_fits_the_stationary_law()
    {
        IEnumerable<ChainStep> run = Stochastic.Chain(Full, default).OrThrow().Sample(Seed);
        IEnumerable<StableConfiguration> thinned = run.Where((_, i) => i % 10 == 0).Select(step => step.State);
        Assert.True(ChiSquared.Fits(thinned.Take(2000), Stochastic.Stationary(2, 2, default).OrThrow()));
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void The_stationary_law_at_3_3_lives_on_the_70_sorted_recurrent_states() =>
        Assert.Equal(
            All(Families.SortedRecurrent<Stochastic>(), 3, 3).Select(c => c.Stable).ToHashSet(),
            Stochastic.Stationary(3, 3, default, sorted: true).OrThrow().Support.ToHashSet());

    [Fact]
    public void A_size_out_of_reach_is_refused_at_once_with_its_estimate()
    {
        Refused(Stochastic.Stationary(4, 4, default), Condition.WithinBudget, "about 20974 states");
        Refused(Abelian.Stationary(6, 6), Condition.WithinBudget, "about 9.4e9 heights");
        Refused(Abelian.Stationary(2, 0), Condition.InRange, "n is 0");
        Assert.Single(Stochastic.Stationary(5000, 1, default).OrThrow().Support);
        Assert.Single(Stochastic.Stationary(0, 50, default, budget: Budget.Times(1e-4)).OrThrow().Support);
    }
}
