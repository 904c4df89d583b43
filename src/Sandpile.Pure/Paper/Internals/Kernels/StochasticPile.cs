namespace Sandpile.Pure;

/// <summary>A configuration that topples in place under seeded coins.</summary>
/// <remarks>
/// Coins are addressed by (vertex, its toppling number, neighbour), so the order is free. No edge joins
/// two vertices of a side, so a whole side can topple until it is stable before the other is told what it got.
/// </remarks>
internal sealed class StochasticPile : IPile<long>
{
    private readonly int m;

    /// <summary>The grains in the sink, and then the excess of each vertex.</summary>
    private readonly long[] cells;
    private readonly Side top;
    private readonly Side bottom;

    public StochasticPile(Configuration c, Probability p, Budget watched)
    {
        m = c.M;
        cells = new long[1 + c.M + c.N];
        Excesses.Fill(Excess, c);
        ArraySegment<long> sinkAndTop = new(cells, 0, 1 + c.M);
        ArraySegment<long> bottomCells = new(cells, 1 + c.M, c.N);
        top = new(sinkAndTop[1..], new CoinTally(p, bottomCells, watched), firstLane: 0);
        bottom = new(bottomCells, new CoinTally(p, sinkAndTop, watched), firstLane: c.M);
    }

    public Span<long> Excess => cells.AsSpan(1);

    /// <summary>Stabilises any configuration. The pile is of no use afterwards.</summary>
    public Stabilisation Stabilise(ulong key)
    {
        top.Sweep(key);
        Alternate(bottom, top, key);
        return new(Excesses.ToStable<long>(Excess, m), new(top.Topplings, bottom.Topplings));
    }

    public (long Topplings, long ToSink) Avalanche(int vertex, ulong key)
    {
        Side own = vertex < m ? top : bottom;
        Side other = vertex < m ? bottom : top;
        int first = vertex < m ? vertex : vertex - m;
        cells[0] = 0;
        long alone = own.ToppleAlone(first, key);
        long setOff = Alternate(other, own, key);

        // The next avalanche has a new key, and numbers its topplings from 0 again.
        own.Topplings[first] = 0;
        if (setOff > 0)
        {
            Array.Clear(own.Topplings);
            Array.Clear(other.Topplings);
        }
        return (alone + setOff, cells[0]);
    }

    /// <summary>Sweeps the sides in turn, from one while the other is stable, and counts the topplings.</summary>
    private static long Alternate(Side next, Side stable, ulong key)
    {
        long total = 0;
        for (long toppled = next.Sweep(key); toppled > 0; toppled = next.Sweep(key))
        {
            total += toppled;
            (next, stable) = (stable, next);
        }
        return total;
    }

    private sealed class Side(ArraySegment<long> excess, CoinTally neighbours, int firstLane)
    {
        public long[] Topplings { get; } = new long[excess.Count];

        public long ToppleAlone(int v, ulong key)
        {
            long toppled = Topple(v, key);
            neighbours.Deliver();
            return toppled;
        }

        public long Sweep(ulong key)
        {
            ReadOnlySpan<long> side = excess;
            long toppled = 0;
            for (int v = 0; v < side.Length; v++)
            {
                if (side[v] >= 0)
                    toppled += Topple(v, key);
            }
            neighbours.Deliver();
            return toppled;
        }

        private long Topple(int v, ulong key)
        {
            long before = Topplings[v];
            long count = before;
            long left = excess[v];
            for (; left >= 0; count++)
                left -= neighbours.Toss(CoinBits.Address(key, firstLane + v, count));
            excess[v] = left;
            Topplings[v] = count;
            return count - before;
        }
    }
}
