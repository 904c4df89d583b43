using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// The recurrence test without a sort, an allocation or a branch on the data. The laws
/// <c>abelian-recurrence</c> and <c>stochastic-recurrence</c> tie it to <see cref="Recurrence"/>.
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
    /// <summary>Whether the heights are stable and recurrent. A negative height gives false.</summary>
    public static bool IsRecurrent(ReadOnlySpan<int> top, ReadOnlySpan<int> bottom, bool carriesSurplus)
    {
        using Scratch histogram = new(top.Length + 1, stackalloc int[Scratch.Small]);
        if (!Counting.TryTally(bottom, histogram.Span))
            return false;

        // Rented only now, so that each histogram has the cache to itself.
        using Scratch fall = new(bottom.Length + 1, stackalloc int[Scratch.Small]);
        MarkRises(histogram.Span, fall.Span);
        return Counting.TryTally(top, fall.Span[..^1]) && NeverNegative(fall.Span[..^1], carriesSurplus);
    }

    // Each loop is a function of its own, which keeps its variables in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MarkRises(ReadOnlySpan<int> histogram, Span<int> fall)
    {
        int row = 0;
        foreach (int count in histogram)
            fall[row += count]--;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool NeverNegative(ReadOnlySpan<int> falls, bool carriesSurplus)
    {
        (long gap, long surplus, long signs) = (0, 0, 0);
        if (carriesSurplus)
        {
            foreach (int fall in falls)
                signs |= surplus += gap -= fall;
        }
        else
        {
            foreach (int fall in falls)
                signs |= gap -= fall;
        }

        return signs >= 0;
    }
}
