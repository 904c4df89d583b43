namespace Sandpile.Pure;

/// <summary>Estimates a stabilisation or a run of the chain before it starts, in O(m+n).</summary>
internal static class TopplingCost
{
    private const double MostCoins = 1e12;
    private const double MostHeights = 1e10;

    /// <summary>However low the degree, a toppling costs about as much as this many coins.</summary>
    private const int LeastCoinsOfAToppling = 256;

    /// <summary>What a toppling of a trace costs besides its new configuration, in heights.</summary>
    private const double TraceOverhead = 200;

    /// <summary>What a step of the chain costs besides its new configuration, in heights.</summary>
    private const double StepOverhead = 100;

    private const double CoinsForAHeight = 100;
    public const string RunOfTheChain = "this run of the Markov chain";

    /// <summary>The kernel pays by the coin. At p = 1 it is the abelian closed form, and pays nothing.</summary>
    public static Violation? CheckKernel(Configuration c, Probability p, Budget budget)
    {
        if (p == Probability.One)
            return null;
        (double top, double bottom) = Topplings(c, p);
        return budget.Check("this stochastic stabilisation", Coins(c.M, c.N, top, bottom), MostCoins, "coins");
    }

    /// <summary>A trace pays for a new configuration at each toppling.</summary>
    public static Violation? CheckTrace(Configuration c, Probability p, Budget budget)
    {
        (double top, double bottom) = Topplings(c, p);
        double mostTopplings = MostHeights / (c.M + c.N + TraceOverhead);
        return budget.Check("toppling one vertex at a time", top + bottom, mostTopplings, "topplings");
    }

    /// <summary>A chain pays for a new configuration at each step.</summary>
    public static Violation? CheckChain(StableConfiguration start, Probability p, double steps, Budget budget) =>
        CheckRun(start, p, steps, CoinsForAHeight * (start.M + start.N + StepOverhead), budget);

    // Each grain that is added or above level 0 may leave by the sink, after 1/p bottom topplings and m/n times
    // as many on top.
    public static Violation? CheckRun(
        StableConfiguration start, Probability p, double steps, double coinsForAStep, Budget budget)
    {
        double leaving = p == Probability.One ? 0 : steps + Math.Max(0, start.Level);
        double tossed = leaving * Coins(start.M, start.N, (double)start.M / start.N, 1) / p.Roughly;
        return budget.Check(RunOfTheChain, (steps * coinsForAStep) + tossed, MostCoins, "coins' worth of work");
    }

    private static double Coins(int m, int n, double topTopplings, double bottomTopplings)
    {
        double top = topTopplings * Math.Max(n, LeastCoinsOfAToppling);
        double bottom = bottomTopplings * Math.Max(m + 1, LeastCoinsOfAToppling);
        return top + bottom;
    }

    // Coins slow the abelian avalanche by 1/p. They can also carry it further, but hardly below level 0,
    // where recurrence ends; and each further grain takes 1/p bottom topplings to reach the sink.
    private static (double Top, double Bottom) Topplings(Configuration c, Probability p)
    {
        if (c.IsStable)
            return (0, 0);
        Stabilisation abelian = Abelian.Stabilise(c);
        double further = p == Probability.One ? 0 : Math.Max(0, abelian.Configuration.Level);
        double bottom = abelian.Topplings.Bottom.Total();
        double top = (double)abelian.Topplings.Total - bottom;
        return ((top + (further * c.M / c.N)) / p.Roughly, (bottom + further) / p.Roughly);
    }
}
