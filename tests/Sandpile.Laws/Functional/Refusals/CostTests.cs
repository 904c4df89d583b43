using System.Numerics;
using Fractions;
using LanguageExt;

namespace Sandpile.Laws;

/// <summary>Long jobs watch their budget while they run.</summary>
[Trait(Core, Core)]
public class CostTests
{
    [Fact]
    public void A_long_job_polls_all_the_way_so_that_it_can_be_cancelled()
    {
        // A listing polls for its blocks as well as its members: here 10 and 50.
        Assert.Equal(60, Polls(budget => Families.Polyominoes.Tally(3, 3, p => p.Area, budget)));
        Rand<int> loop = Rand.Until(0, at => at == 99, at => Rand.Return(at + 1));
        Assert.InRange(Polls(budget => loop.Sample(Seed, budget)), 100, 100);
        Assert.InRange(Polls(budget => Stochastic.Stabilise(Pile("(;2550)"), 0.5).Sample(Seed, budget)), 19, 22);
        Assert.InRange(Polls(budget => Stochastic.CountByLevel(3, 3, sorted: true, budget)), 48, 48);
        Claim all = Law.That<int>("all", _ => true).Over(Family.Create("numbers", (_, _) => Enumerable.Range(0, 640)));
        Assert.Equal(14, Polls(budget => all.CheckUpTo(0, 1, default, budget)));
        Rand<int> binds = Rand.Coin().Bind(_ => Rand.Return(0).Select(x => x + 1));
        Assert.InRange(Polls(budget => binds.Exactly(budget)), 10, 20);

        static int Polls(Func<Budget, object> job)
        {
            int polls = 0;
            job(default(Budget).WatchedBy(() => polls++));
            return polls;
        }
    }

    [Fact]
    public void A_chain_is_refused_for_its_fill_in_before_any_arithmetic_and_then_for_its_arithmetic()
    {
        // Taking a state out of a complete graph on 12 states updates each other state's steps.
        Refused(Solved(12, 1e-5), Condition.WithinBudget, "updates of fractions");
        Refused(Solved(4, 1e-6), Condition.WithinBudget, "operations on words");
        Assert.Equal(12, Solved(12, 1e-2).OrThrow().Count());

        static Either<Violation, Mixture<Fraction>> Solved(int states, double factor)
        {
            LoopGraph<Fraction> graph = new(0);
            for (int from = 0; from < states; from++)
                graph.AddRow(Enumerable.Range(0, states).Select(StepTo));
            SolverBudget limits = SolverBudget.Exact(Budget.Times(factor), "Numerically");
            return new StateGraph<Fraction>(graph, new ExactArithmetic(), limits).Stationary();
        }

        static (object?, Fraction) StepTo(int state) => (state, new Fraction(1, BigInteger.Pow(3, 2000 + state)));
    }

    // A step costs 100·(m + n + 100). Each grain that must leave, added or above level 0, costs (2m + 1)/p coins.
    [Theory]
    [InlineData(false, "1", 1000, "about 8e7")]
    [InlineData(true, "1", 1000, "about 8e7")]
    [InlineData(false, "1/100", 1000, "about 1.4e8")]
    [InlineData(true, "1/100", 1000, "about 7.3e9")]
    public void A_run_is_estimated_from_its_steps_and_its_start(bool full, string p, int steps, string estimate)
    {
        StableConfiguration fullest = StableConfiguration.Fullest(300, 400);
        StableConfiguration start = full ? fullest : StableConfiguration.Empty(300, 400).OrThrow();
        Assert.Contains(estimate, TopplingCost.CheckChain(start, P(p), steps, Budget.Times(1e-9))?.Message);
    }

    // Each of the five vertices topples once, and level 4 is left. Under coins those grains may leave too, for
    // 1 + 2/3 topplings each.
    [Theory]
    [InlineData("1", "about 5 topplings")]
    [InlineData("1/300", "about 3500 topplings")]
    public void A_stabilisation_is_estimated_from_the_abelian_one(string p, string estimate) =>
        Assert.Contains(estimate, TopplingCost.CheckTrace(Pile("(2,2;3,3,3)"), P(p), Budget.Times(1e-9))?.Message);
}
