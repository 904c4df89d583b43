namespace Sandpile.Pure;

/// <summary>Estimates a stabilisation before it runs, in O(m+n).</summary>
internal static class TopplingCost
{
    private const double MostCoins = 1e12;
    private const double MostHeights = 1e10;

    /// <summary>The kernel pays by the coin. At p = 1 it is the abelian closed form, and pays nothing.</summary>
    public static Violation? CheckKernel(Configuration c, Probability p, Budget budget) =>
        p == Probability.One ? null : budget.Check("this stochastic stabilisation", Coins(c, p), MostCoins, "coins");

    /// <summary>A trace pays for a new configuration at each toppling, and about 200 heights' worth besides.</summary>
    public static Violation? CheckTrace(Configuration c, Probability p, Budget budget)
    {
        (double top, double bottom) = Topplings(c, p);
        return budget.Check("toppling one vertex at a time", top + bottom, MostHeights / (c.M + c.N + 200.0), "topplings");
    }

    /// <summary>In the long run each added grain leaves by the sink, after 1/p bottom topplings and as many coins again on top.</summary>
    public static Violation? CheckChain(StableConfiguration start, Probability p, double steps, Budget budget)
    {
        (int m, int n) = (start.M, start.N);
        double perStep = (100.0 * (m + n + 100)) + (p == Probability.One ? 0 : Coins(m, n, (double)m / n, 1) / (double)p.Value);
        double toDrain = p == Probability.One ? 0 : Math.Max(0, start.Level) * Coins(m, n, (double)m / n, 1) / (double)p.Value;
        return budget.Check("this run of the Markov chain", (steps * perStep) + toDrain, MostCoins, "coins' worth of work");
    }

    private static double Coins(Configuration c, Probability p)
    {
        (double top, double bottom) = Topplings(c, p);
        return Coins(c.M, c.N, top, bottom);
    }

    // However low the degree, a toppling costs about as much as 256 coins.
    private static double Coins(int m, int n, double topTopplings, double bottomTopplings) =>
        (topTopplings * Math.Max(n, 256)) + (bottomTopplings * Math.Max(m + 1, 256));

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
        double chance = Math.Max((double)p.Value, double.Epsilon);
        return ((top + (further * c.M / c.N)) / chance, (bottom + further) / chance);
    }
}
