namespace Sandpile.Pure;

/// <summary>
/// The recurrence test without a sort, an allocation or a branch on the data. The laws
/// <c>abelian-recurrence</c> and <c>stochastic-recurrence</c> tie it to <see cref="Recurrence"/>.
/// </summary>
internal static class BurningKernel
{
    /// <summary>Whether the heights are stable and recurrent. A negative height gives false.</summary>
    /// <remarks>
    /// The sorted bottom is the conjugate of its cumulative histogram, so it rises by one at each row
    /// that a running sum of that histogram lands on; k rises by one for each top height. Hence
    /// <c>step[j]</c> is the change in (sorted bottom - k) at row j. Its running sum is the gap of
    /// Theorem 4.1, the running sum of the gaps is the surplus of Theorem 2.2, and each model asks
    /// that its own never goes negative. The histograms' bounds checks are the stability test.
    /// </remarks>
    public static bool IsRecurrent(ReadOnlySpan<int> top, ReadOnlySpan<int> bottom, bool carriesSurplus)
    {
        using Scratch scratch = new(top.Length + bottom.Length + 2);
        Span<int> histogram = scratch.Span[..(top.Length + 1)];
        Span<int> step = scratch.Span[(top.Length + 1)..];
        if (!Tally(bottom, histogram, 1) || !Tally(top, step[..^1], -1))
            return false;
        int row = 0;
        foreach (int count in histogram)
            step[row += count]++;
        (long gap, long surplus, long gapSigns, long surplusSigns) = (0, 0, 0, 0);
        foreach (int change in step[..^1])
        {
            gapSigns |= gap += change;
            surplusSigns |= surplus += gap;
        }
        return (carriesSurplus ? surplusSigns : gapSigns) >= 0;
    }

    private static bool Tally(ReadOnlySpan<int> heights, Span<int> histogram, int weight)
    {
        foreach (int height in heights)
        {
            if ((uint)height >= (uint)histogram.Length)
                return false;
            histogram[height] += weight;
        }
        return true;
    }
}
