namespace Sandpile.Pure;

/// <summary>
/// Lists a block by going from each member to the next: raise the last part that can be raised, and make all that
/// follows it as small as it may be. The laws <c>*-listing</c> tie the result to the ranks.
/// </summary>
internal static class ListingKernel
{
    /// <summary>The sorted bottoms that are at least k in every row (Theorem 4.1), under one top.</summary>
    public static IEnumerable<T> SortedAbelian<T>(ImmutableArray<int> top, int n, Func<StableConfiguration, T> narrow)
    {
        int[] k = Counting.AtMost(top.AsSpan(), n);
        for (int[]? bottom = k; bottom is not null; bottom = NextBottom(bottom, k))
            yield return narrow(new(top, bottom.Freeze()));
    }

    /// <summary>The polyominoes with one upper path.</summary>
    public static IEnumerable<Polyomino> Polyominoes(LatticeStep[] upper, int m)
    {
        int[] leastEasts = LeastEasts(upper, m);
        LatticeStep[] first = new LatticeStep[upper.Length];
        HugUpperPath(first, start: 0, easts: 0, leastEasts);
        for (LatticeStep[]? lower = first; lower is not null; lower = NextLower(lower, leastEasts))
            yield return new Polyomino(upper, lower, m);
    }

    /// <summary>The least height with which some recurrent configuration goes on from a part of its bottom.</summary>
    /// <remarks>
    /// More grains never spoil recurrence. So a height will do if it does with all later vertices full,
    /// and the least such height can be found by bisection.
    /// </remarks>
    public static int LeastNextHeight(ReadOnlySpan<int> top, ReadOnlySpan<int> prefix, int n, bool carriesSurplus)
    {
        if (top.IsEmpty)
            return 0;
        using Scratch scratch = new(n, stackalloc int[Scratch.Small]);
        Span<int> bottom = scratch.Span;
        bottom.Fill(top.Length);
        prefix.CopyTo(bottom);
        int low = 0;
        int high = top.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            bottom[prefix.Length] = middle;
            if (BurningKernel.IsRecurrent(top, bottom, carriesSurplus))
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }

    // The last entry of k is m, which no height may pass.
    private static int[]? NextBottom(int[] bottom, int[] k)
    {
        int m = k[^1];
        int row = bottom.Length - 1;
        while (row >= 0 && bottom[row] == m)
            row--;
        if (row < 0)
            return null;
        int[] next = new int[bottom.Length];
        bottom.AsSpan(0, row).CopyTo(next);
        int raised = bottom[row] + 1;
        for (int j = row; j < next.Length; j++)
            next[j] = Math.Max(raised, k[j]);
        return next;
    }

    // How far east the lower path must be after each step: past the upper one, until they meet at the end.
    private static int[] LeastEasts(LatticeStep[] upper, int m)
    {
        int[] least = new int[upper.Length];
        int easts = 0;
        for (int i = 0; i < least.Length; i++)
        {
            easts += (int)upper[i];
            least[i] = Math.Min(easts, m) + 1;
        }
        return least;
    }

    // The step to raise is the last N that has an E after it.
    private static LatticeStep[]? NextLower(LatticeStep[] lower, int[] leastEasts)
    {
        int at = lower.Length - 1;
        while (lower[at] == LatticeStep.North)
            at--;
        int easts = leastEasts[^1];
        for (; at >= 0 && lower[at] == LatticeStep.East; at--)
            easts--;
        if (at < 0)
            return null;
        LatticeStep[] next = new LatticeStep[lower.Length];
        lower.AsSpan(0, at).CopyTo(next);
        next[at] = LatticeStep.East;
        HugUpperPath(next, at + 1, easts + 1, leastEasts);
        return next;
    }

    private static void HugUpperPath(LatticeStep[] lower, int start, int easts, int[] leastEasts)
    {
        for (int i = start; i < lower.Length; i++)
        {
            int east = easts < leastEasts[i] ? 1 : 0;
            lower[i] = (LatticeStep)east;
            easts += east;
        }
    }
}
