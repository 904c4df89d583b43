using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// The two tests of <see cref="Recurrence"/> without a sort, an allocation or a branch on the data.
/// </summary>
/// <remarks>
/// The sorted bottom is the conjugate of its cumulative histogram, so it rises by one at each row
/// that a running sum of that histogram lands on; k rises by one for each top height. Hence
/// <c>fall[j]</c> is how far (sorted bottom - k) falls at row j. Taking the falls off in turn gives the
/// gap of Theorem 4.1, the running sum of the gaps is the surplus of Theorem 2.2, and each model asks
/// that its own never goes negative. The histograms' bounds checks are the stability test.
/// </remarks>
internal static class BurningKernel
{
    public static bool IsAbelianRecurrent(StableConfiguration c) =>
        IsRecurrent(c.Top.AsSpan(), c.Bottom.AsSpan(), carriesSurplus: false);

    public static bool IsStochasticallyRecurrent(StableConfiguration c) =>
        IsRecurrent(c.Top.AsSpan(), c.Bottom.AsSpan(), carriesSurplus: true);

    /// <summary>Whether the heights are stable and recurrent. A negative height gives false.</summary>
    public static bool IsRecurrent(ReadOnlySpan<int> top, ReadOnlySpan<int> bottom, bool carriesSurplus)
    {
        using Scratch histogram = new(top.Length + 1, stackalloc int[Scratch.Small]);
        if (!Counting.TryTally(bottom, histogram.Span))
            return false;

        // Rented only now, so that each histogram has the cache to itself.
        using Scratch fall = new(bottom.Length + 1, stackalloc int[Scratch.Small]);
        MarkRises(histogram.Span, fall.Span);
        Span<int> falls = fall.Span[..^1];
        return Counting.TryTally(top, falls) && (carriesSurplus ? NoSurplusIsNegative(falls) : NoGapIsNegative(falls));
    }

    // Each loop is a function of its own, which keeps its variables in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MarkRises(ReadOnlySpan<int> histogram, Span<int> fall)
    {
        int row = 0;
        foreach (int count in histogram)
        {
            row += count;
            fall[row]--;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool NoGapIsNegative(ReadOnlySpan<int> falls)
    {
        long gap = 0;
        long signs = 0;
        foreach (int fall in falls)
        {
            gap -= fall;
            signs |= gap;
        }
        return signs >= 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool NoSurplusIsNegative(ReadOnlySpan<int> falls)
    {
        long gap = 0;
        long surplus = 0;
        long signs = 0;
        foreach (int fall in falls)
        {
            gap -= fall;
            surplus += gap;
            signs |= surplus;
        }
        return signs >= 0;
    }
}
