namespace Sandpile.Pure;

/// <summary>The statistics whose definitions count steps or pairs one by one, each in one pass.</summary>
internal static class StatisticKernels
{
    /// <summary>A step counts once for each north run so far, so each such run adds all the steps left.</summary>
    public static long Bounce(Polyomino p)
    {
        long bounce = 0;
        for (BounceWalk walk = new(p); walk.StepsLeft > 0; walk.RunEast())
        {
            bounce += walk.StepsLeft;
            walk.RunNorth();
        }
        return bounce;
    }

    /// <summary>A letter pairs with each earlier one that is one lower, so a tally of the letters will do.</summary>
    public static long Dinv(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan();
        using Scratch scratch = new(upper.Length + 2, stackalloc int[Scratch.Small]);
        Span<int> seenJustBelow = scratch.Span;
        long dinv = 0;
        int height = 0;
        for (int i = 0; i < 2 * upper.Length; i++)
        {
            int up = int.IsEvenInteger(i) ? upper[i / 2].NorthBit() : lower[i / 2].EastBit();
            dinv += up * seenJustBelow[height];
            seenJustBelow[height + 1] += up;
            height += (2 * up) - 1;
        }
        return dinv;
    }

    /// <summary>Likewise, a step up pairs with each earlier one from its height or the next.</summary>
    public static long DyckDinv(DyckWord word)
    {
        using Scratch scratch = new(word.M + word.N + 2, stackalloc int[Scratch.Small]);
        Span<int> seen = scratch.Span;
        long dinv = 0;
        int height = 0;
        foreach (bool letter in word.Letters)
        {
            int up = letter ? 1 : 0;
            dinv += up * (seen[height] + seen[height + 1]);
            seen[height] += up;
            height += (2 * up) - 1;
        }
        return dinv;
    }
}
