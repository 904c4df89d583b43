using System.Text.Json;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>A mean is within two standard errors of the truth nine times in ten, or its run is flagged.</summary>
public class CoverageTests
{
    private const int Runs = 20;

    // A null p is the abelian model.
    private static readonly (int M, int N, string? P)[] Grid =
    [
        (2, 2, null), (6, 6, null), (12, 2, null), (12, 3, null), (1, 10, null), (3, 10, null),
        (5, 2, "999/1000"), (6, 2, "9/10"), (1, 6, "99/100"), (2, 2, "1/2"), (1, 2, "1/10"),
    ];

    [Fact]
    public void The_advised_run_is_not_flagged_and_covers_the_exact_mean()
    {
        int[] covered = [.. Grid.Select(size => AdvisedRunsThatCover(size.M, size.N, size.P))];
        Assert.InRange(covered.Sum(), 0.9 * Runs * Grid.Length, Runs * Grid.Length);

        // At a true rate of 19 in 20, fewer than 16 of 20 has a chance of 1 in 400.
        Assert.All(covered, count => Assert.InRange(count, 16, Runs));
    }

    // With the test above, this leaves no shorter run that could fail to cover unflagged.
    [Fact]
    public void A_run_of_fewer_steps_than_advised_is_flagged_after_any_warm_up() =>
        Assert.All(Grid, size =>
        {
            StableConfiguration start = StableConfiguration.Empty(size.M, size.N).OrThrow();
            long advised = Summarise(start, size.P, steps: 0, warmUp: 0, Seed).AdvisedSteps!.Value;
            ChainSummary summary = Summarise(start, size.P, advised - 1, warmUp: advised, Seed);
            Assert.True(summary is { IsTooShort: true, MeanLevel.Drifts: true, MeanAvalanche.Drifts: true });
        });

    [Fact]
    public void A_run_from_a_sample_or_from_the_fullest_state_needs_no_warm_up()
    {
        double truth = ExactMeanLevel(12, 3, null);
        StableConfiguration[] samples = [.. Sandpiles.Sample(12, 3, Runs, Seed)];
        StableConfiguration[] fullest = [.. Enumerable.Repeat(StableConfiguration.Fullest(12, 3), Runs)];
        long steps = Summarise(fullest[0], null, steps: 0, warmUp: 0, Seed).AdvisedSteps!.Value;
        foreach (StableConfiguration[] starts in (StableConfiguration[][])[samples, fullest])
        {
            ChainSummary[] runs = [.. starts.Select((start, seed) => Summarise(start, null, steps, warmUp: 0, seed))];
            Assert.DoesNotContain(runs, run => run.IsTooShort);
            Assert.InRange(runs.Count(run => Covers(run.MeanLevel, truth)), 16, Runs);
        }
    }

    [Fact]
    public void A_run_that_spends_more_than_a_batch_on_filling_up_is_flagged()
    {
        StableConfiguration empty = StableConfiguration.Empty(20, 20).OrThrow();
        long steps = Summarise(empty, "1/2", steps: 0, warmUp: 0, Seed).AdvisedSteps!.Value;
        Assert.True(Summarise(empty, "1/2", steps, warmUp: 0, Seed).IsTooShort);
    }

    [Fact]
    public void A_lopsided_run_that_looks_settled_is_flagged_and_the_tool_s_advice_gives_the_mean()
    {
        ToolRun run = ToolRun.Of("simulate 100 3 --steps 10000 --warm-up 10000 --seed 5");
        Assert.Contains("too short to trust", run.Out);
        string advice = run.Lines[^1].Replace("This would do: ", "");
        JsonElement json = JsonElement.Parse(ToolRun.Of($"simulate 100 3 {advice} --seed 5 --json").Out);
        Assert.False(json.GetProperty("drifts").GetBoolean());
        Assert.Equal(44.554455, ExactMeanLevel(100, 3, null), 1e-6);
        double error = json.GetProperty("meanLevelError").GetDouble();
        Assert.Equal(44.554455, json.GetProperty("meanLevel").GetDouble(), 2 * error);
    }

    [Fact]
    public void Advice_that_is_over_the_budget_lifts_it() =>
        Assert.EndsWith("--budget unlimited", ToolRun.Of("simulate 100000 3 --steps 10 --seed 1").Lines[^1]);

    [Fact]
    public void A_flagged_summary_says_so_when_it_is_printed()
    {
        Assert.EndsWith("(too short to trust)", $"{Sandpiles.Summarise(Pile("(1,1;2,2)"), 100, Seed)}");
        Assert.DoesNotContain("short", $"{Sandpiles.Summarise(Pile("(1,1;2,2)"), 2000, Seed)}");
    }

    [Fact]
    public void A_summary_that_was_stored_without_advice_reads_back()
    {
        const string Json = """
            {"Steps":1,"BeganRecurrent":true,"Last":"(;0)","Levels":[{"Key":0,"Value":1}],
            "Avalanches":[{"Key":1,"Value":1}],"MeanLevel":{"Value":0,"StandardError":null,"Drifts":false},
            "MeanAvalanche":{"Value":1,"StandardError":null,"Drifts":true}}
            """;
        ChainSummary summary = JsonSerializer.Deserialize<ChainSummary>(Json)!;
        Assert.True(summary is { Steps: 1, AdvisedSteps: null, MeanLevel.Drifts: false, IsTooShort: true });
    }

    private static int AdvisedRunsThatCover(int m, int n, string? p)
    {
        StableConfiguration start = StableConfiguration.Empty(m, n).OrThrow();
        ChainSummary advice = Summarise(start, p, steps: 0, warmUp: 0, Seed);
        ChainSummary[] runs =
        [
            .. from seed in Enumerable.Range(1, Runs)
            select Summarise(start, p, advice.AdvisedSteps!.Value, advice.AdvisedWarmUp!.Value, seed),
        ];
        Assert.DoesNotContain(runs, run => run.IsTooShort);
        double meanAvalanche = (1 + (m * (m + n + 1.0) / (n * (m + n)))) / (double)P(p ?? "1").Value;
        Assert.InRange(runs.Count(run => Covers(run.MeanAvalanche, meanAvalanche)), 16, Runs);
        double meanLevel = ExactMeanLevel(m, n, p);
        return runs.Count(run => Covers(run.MeanLevel, meanLevel));
    }

    private static bool Covers(ChainMean? mean, double truth) =>
        Math.Abs(mean!.Value.Value - truth) <= 2 * mean.Value.StandardError;

    // The abelian chain is uniform on the recurrent configurations.
    private static double ExactMeanLevel(int m, int n, string? p)
    {
        if (p is not null)
        {
            NumericDistribution<StableConfiguration> states =
                Sandpiles.StationaryNumerically(m, n, Model.Stochastic, P(p), sorted: true);
            return states.Support.Sum(c => c.Level * states.ProbabilityOf(c));
        }
        double[] counts = [.. Sandpiles.CountByLevel(m, n).Select(count => (double)count)];
        return counts.Select((count, level) => count * level).Sum() / counts.Sum();
    }

    private static ChainSummary Summarise(StableConfiguration start, string? p, long steps, long warmUp, long seed) =>
        p is null
            ? Sandpiles.Summarise(start, steps, seed, warmUp: warmUp)
            : Sandpiles.Summarise(start, steps, seed, Model.Stochastic, P(p), warmUp);
}
