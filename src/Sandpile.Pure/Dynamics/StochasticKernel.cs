namespace Sandpile.Pure;

/// <summary>
/// Stochastic stabilisation in place. The law <c>stochastic-kernel</c> ties it to <see cref="Stochastic.Trace"/>.
/// </summary>
/// <remarks>
/// Coins are addressed by (vertex, its toppling number, neighbour), so the order is free. No edge joins
/// two vertices of a side, so a whole side can topple until it is stable before the other is told what it got.
/// </remarks>
internal static class StochasticKernel
{
    public static Stabilisation Stabilise(Configuration c, Probability p, ulong key, Budget watched)
    {
        if (p == Probability.One || c.IsStable)
            return Abelian.Stabilise(c);
        (long[] sinkAndTop, long[] bottom) = ([0, .. c.Top], [.. c.Bottom]);
        (long[] topTopplings, long[] bottomTopplings) = (new long[c.M], new long[c.N]);
        (CoinTally toBottom, CoinTally toTop) = (new(p, bottom, watched), new(p, sinkAndTop, watched));
        do
        {
            Sweep(sinkAndTop.AsSpan(1), topTopplings, toBottom, key, firstLane: 0);
        }
        while (Sweep(bottom, bottomTopplings, toTop, key, firstLane: c.M));
        return new(StableConfiguration.Trusted(new([.. sinkAndTop.AsSpan(1)], bottom.Freeze())), new(topTopplings, bottomTopplings));
    }

    private static bool Sweep(Span<long> heights, long[] topplings, CoinTally neighbours, ulong key, int firstLane)
    {
        (int degree, bool toppled) = (neighbours.Degree, false);
        for (int v = 0; v < heights.Length; v++)
        {
            for (; heights[v] >= degree; toppled = true)
                heights[v] -= neighbours.Toss(CoinBits.Address(key, firstLane + v, topplings[v]++));
        }
        neighbours.Deliver();
        return toppled;
    }
}
