namespace Sandpile.Pure;

/// <summary>Estimates the summary of a run of the chain before it starts.</summary>
internal static class SummaryCost
{
    /// <summary>A summary holds a count for each level that it meets.</summary>
    private const double MostLevels = 2e7;

    private const double CoinsForAStepInPlace = 100;

    /// <summary>
    /// A summary works in place, where an abelian toppling costs about a coin, and a step has about m/n of them. The
    /// levels of stable configurations lie between -mn and mn.
    /// </summary>
    public static Violation? Check(ChainRun run, Budget budget)
    {
        double levels = Math.Min(run.Steps, (2.0 * run.Start.M * run.Start.N) + 1);
        double coinsForAStep = CoinsForAStepInPlace + ((double)run.Start.M / run.Start.N);
        return Limits.CheckRange("the number of steps", run.Steps, 0, long.MaxValue)
            ?? Limits.CheckRange("the warm-up", run.WarmUp, 0, long.MaxValue - run.Steps)
            ?? TopplingCost.CheckRun(run.Start, run.P, run.WarmUp + run.Steps, coinsForAStep, budget)
            ?? budget.Check(TopplingCost.RunOfTheChain, levels, MostLevels, "counts of levels");
    }
}
