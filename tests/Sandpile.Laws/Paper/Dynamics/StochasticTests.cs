using CsCheck;
using Fractions;

namespace Sandpile.Laws;

public class StochasticTests
{
    private static readonly Configuration Figure2 = Pile("(2,1;0,2)");

    [Fact]
    public void Figure_2_replays_from_its_coins()
    {
        CoinScript coins = Coins("01,101,11");
        ImmutableArray<Toppling> trace = Stochastic.Trace(Figure2, default).Take(99).Replay(coins).OrThrow();
        Assert.Equal("(1,1;0,3) (1,2;0,1) (1,0;1,2)", Joined(trace.Select(toppling => toppling.After)));
        Stabilisation end = Stochastic.Stabilise(Figure2, default).Replay(coins).OrThrow();
        Assert.Equal("(1,0;1,2) after topplings (1,1;0,1)", $"{end}");
    }

    [Fact]
    public void A_trace_follows_the_order_given()
    {
        RandSequence<Toppling> trace = Stochastic.Trace(Pile("(2,2;3,3)"), default, TopplingOrder.Last);
        Assert.Equal(Vertex.Bottom(2), trace.Sample(Seed).First().Vertex);
    }

    [Fact]
    public void A_stable_vertex_does_not_topple() =>
        Refused(Stochastic.Topple(Figure2, Vertex.Top(2), default).Sample(1), Condition.Unstable);

    [Fact]
    public void For_one_seed_every_order_gives_the_same_end_and_the_same_topplings()
    {
        Law.Agree<(Configuration C, Probability P, int Seed), Stabilisation>(
            "order",
            x => Stochastic.Stabilise(x.C, x.P, Scrambled(x.Seed)).Sample(x.Seed).OrThrow(),
            x => Stochastic.Stabilise(x.C, x.P, TopplingOrder.Last).Sample(x.Seed).OrThrow())
            .ShouldHold(Gen.Select(Gens.Configuration(6), Gens.Probability(), Gen.Int), Seed, 100);

        static TopplingOrder Scrambled(long salt) => TopplingOrder.By((c, v) => (c.Grains + (salt * v.Number)) % 7);
    }

    // The sizes straddle a word of coins, a vector of them, and the 255 tosses that a byte can count.
    [Theory]
    [Trait(Vectors, Vectors)]
    [InlineData(0, 1, 300, "1/2")]
    [InlineData(1, 2, 900, "9/10")]
    [InlineData(2, 64, 150, "1/2")]
    [InlineData(63, 65, 66, "3/4")]
    [InlineData(3, 257, 900, "3/10")]
    [InlineData(256, 3, 4, "1/3")]
    [InlineData(1, 1100, 3000, "1/2")]
    [InlineData(1, 600, 2000, "7/10")]
    [InlineData(1, 70, 30000, "99/100")]
    public void The_kernel_gives_the_result_of_the_Rand_program(int m, int n, long height, string p)
    {
        Configuration c = new([.. Enumerable.Repeat(height, m)], [Math.Max(height, m + 1), .. new long[n - 1]]);
        Stabilisation literal = Stochastic.Stabilise(c, P(p), TopplingOrder.First).Sample(Seed).OrThrow();
        Assert.Equal(literal, Stochastic.Stabilise(c, P(p)).Sample(Seed).OrThrow());
        Assert.Equal(literal.Configuration, Stochastic.Settle(c, P(p)).Sample(Seed).OrThrow());
    }

    [Fact]
    public void A_program_goes_on_the_same_way_after_the_kernel_as_after_the_trace() =>
        Assert.Equal(
            Stochastic.Stabilise(Figure2, default, TopplingOrder.Last).Times(20).ToArray(),
            Stochastic.Stabilise(Figure2, default).Times(20).ToArray());

    [Fact]
    public void The_exact_law_of_Figure_2_is_the_one_found_by_brute_force()
    {
        Distribution<StableConfiguration> law = Stochastic.Settle(Figure2, default).Exactly().OrThrow();
        Assert.Equal(
            [
                "16/35 (1,1;1,2)", "13/105 (1,1;1,1)", "2/21 (0,1;1,2) (1,1;0,2)",
                "1/35 (0,0;2,2) (0,1;2,1) (0,1;2,2) (1,0;1,2) (1,0;2,1) (1,0;2,2) (1,1;2,0) (1,1;2,1)",
            ],
            from same in law.Support.GroupBy(law.ProbabilityOf, c => $"{c}")
            select $"{same.Key} {Joined(same.Order(StringComparer.Ordinal))}");
    }

    [Theory]
    [InlineData("1/2")]
    [InlineData("0.3")]
    public void Sampled_frequencies_fit_the_exact_law(string p)
    {
        Rand<StableConfiguration> settle = Stochastic.Settle(Figure2, P(p));
        Assert.True(ChiSquared.Fits(settle.Times(5000), settle.Exactly().OrThrow()));
        Assert.False(ChiSquared.Fits(Stochastic.Settle(Figure2, P("0.7")).Times(5000), settle.Exactly().OrThrow()));
    }

    [Fact]
    public void At_p_equal_to_1_the_exact_law_is_the_abelian_result()
    {
        Distribution<StableConfiguration> law = Stochastic.Settle(Figure2, 1).Exactly().OrThrow();
        Assert.Equal(Fraction.One, law.ProbabilityOf(Abelian.Stabilise(Figure2).Configuration));
    }

    [Fact]
    public void At_p_equal_to_1_a_huge_pile_costs_nothing()
    {
        Configuration huge = Pile("(1000000000000000000,0;0,0)");
        Assert.Equal(Abelian.Stabilise(huge), Stochastic.Stabilise(huge, 1).Sample(Seed).OrThrow());
    }

    [Fact]
    public void A_run_of_hours_is_refused_at_once_with_its_estimate()
    {
        Refused(Stochastic.Stabilise(Figure2, 1e-12).Sample(1), Condition.WithinBudget, "about 7.7e14 coins");
        Rand<StableConfiguration> byKernel = Stochastic.Settle(Pile("(1000000000000,0;0,0)"), default);
        Refused(byKernel.Sample(1), Condition.WithinBudget, "about 1.3e15 coins");
        Rand<Stabilisation> byTrace = Stochastic.Stabilise(Pile("(100000000,0;0,0)"), 1, TopplingOrder.Last);
        Refused(byTrace.Sample(1), Condition.WithinBudget, "about 2.5e8 topplings, and the budget allows 4.9e7");
        Refused(Stochastic.Chain(default, 1e-12), Condition.WithinBudget, "Markov chain");
        Assert.Equal(default, Stochastic.Settle(default, 1e-300).Sample(1).OrThrow());
    }

    [Theory]
    [InlineData(300, 400, 0.5)]
    [InlineData(500, 260, 0.3)]
    public void The_estimate_of_the_coins_errs_on_the_safe_side_by_a_small_factor(int m, int n, double p)
    {
        Configuration c = new([.. Enumerable.Repeat(n + 0L, m)], [.. Enumerable.Repeat(m + 0L, n)]);
        TopplingCounts counts = Stochastic.Stabilise(c, p).Sample(Seed).OrThrow().Topplings;
        double share = ((counts.Top.Sum() * n) + (counts.Bottom.Sum() * (m + 1.0))) / 1e12;
        Assert.Null(TopplingCost.CheckKernel(c, p, Budget.Times(4 * share)));
        Assert.NotNull(TopplingCost.CheckKernel(c, p, Budget.Times(share)));
    }
}
