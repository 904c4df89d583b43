using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

// The inner loop of the burning kernel, whose laws test it.
internal static partial class Counting
{
    /// <summary>Counts each value into a histogram, or gives false at one that has no place in it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryTally(ReadOnlySpan<int> values, Span<int> counts)
    {
        // Four at a time, since the JIT does not unroll.
        for (; values is [int a, int b, int c, int d, ..]; values = values[4..])
        {
            if (!(TryCount(a, counts) && TryCount(b, counts) && TryCount(c, counts) && TryCount(d, counts)))
                return false;
        }

        foreach (int value in values)
        {
            if (!TryCount(value, counts))
                return false;
        }

        return true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static bool TryCount(int value, Span<int> counts)
        {
            if ((uint)value >= (uint)counts.Length)
                return false;
            counts[value]++;
            return true;
        }
    }
}
