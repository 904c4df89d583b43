namespace Sandpile.Pure;

/// <summary>The rounds of <see cref="Burning"/> as plain loops, which cost little to compile or to run.</summary>
internal static class BurningRoundsKernel
{
    public static long Delay(StableConfiguration c)
    {
        long delay = 0;
        for (Fire fire = new(c); fire.IsAlight; fire.Spread())
            delay += fire.Tops + fire.Bottoms;
        return delay;
    }

    public static ImmutableArray<Vertex> Order(StableConfiguration c)
    {
        int[] tops = Counting.Ranking(c.Top.AsSpan(), c.N - 1);
        int[] bottoms = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        Vertex[] order = new Vertex[c.M + c.N];
        int top = c.M;
        int bottom = c.N;
        int burnt = 0;
        for (Fire fire = new(c); fire.IsAlight;)
        {
            fire.Spread();
            while (bottom > fire.Bottoms)
                order[burnt++] = Vertex.Bottom(bottoms[--bottom]);
            while (top > fire.Tops)
                order[burnt++] = Vertex.Top(tops[--top]);
        }
        return order.Freeze();
    }

    /// <summary>How many vertices of each side are unburnt.</summary>
    private struct Fire(StableConfiguration c)
    {
        private readonly int[] topsAtMost = Counting.AtMost(c.Top.AsSpan(), c.N);
        private readonly int[] bottomsAtMost = Counting.AtMost(c.Bottom.AsSpan(), c.M);

        // A recurrent configuration needs no more, and the bound stops any other from running for ever.
        private int roundsLeft = c.N;

        public int Tops { get; private set; } = c.M;

        public int Bottoms { get; private set; } = c.N;

        public readonly bool IsAlight => Bottoms > 0 && roundsLeft > 0;

        public void Spread()
        {
            Bottoms = Tops == 0 ? 0 : bottomsAtMost[Tops - 1];
            Tops = Bottoms == 0 ? 0 : topsAtMost[Bottoms - 1];
            roundsLeft--;
        }
    }
}
