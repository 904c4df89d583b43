using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>Linear-time work on rows of small numbers, by counting instead of comparing.</summary>
internal static class Counting
{
    /// <summary>
    /// Entry j, from 0, is the number of values that are at most j. On a sorted row this conjugates a
    /// partition, so doing it twice sorts. Values run from 0 to <paramref name="length"/>.
    /// </summary>
    public static int[] AtMost(ReadOnlySpan<int> values, int length)
    {
        int[] counts = new int[length];
        AtMost(values, counts);
        return counts;
    }

    /// <summary>The same counts, into a buffer of zeros.</summary>
    public static void AtMost(ReadOnlySpan<int> values, Span<int> counts)
    {
        foreach (int value in values)
        {
            if ((uint)value < (uint)counts.Length)
                counts[value]++;
        }
        for (int j = 0, sum = 0; j < counts.Length; j++)
            counts[j] = sum += counts[j];
    }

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

    /// <summary>The values, each from 0 to <paramref name="max"/>, in rising order.</summary>
    public static int[] Sort(ReadOnlySpan<int> values, int max)
    {
        int[] sorted = new int[values.Length];
        Sort(values, max, sorted);
        return sorted;
    }

    /// <summary>The same sort, into a buffer of zeros.</summary>
    public static void Sort(ReadOnlySpan<int> values, int max, Span<int> sorted)
    {
        using Scratch conjugate = new(max, stackalloc int[Scratch.Small]);
        AtMost(values, conjugate.Span);
        AtMost(conjugate.Span, sorted);
    }

    /// <summary>The positions, from 1, of the values in rising order. Equal values keep their order.</summary>
    public static int[] Ranking(ReadOnlySpan<int> values, int max)
    {
        using Scratch scratch = new(max + 1, stackalloc int[Scratch.Small]);
        Span<int> next = scratch.Span;
        AtMost(values, next[1..]);
        int[] positions = new int[values.Length];
        for (int i = 0; i < values.Length; i++)
            positions[next[values[i]]++] = i + 1;
        return positions;
    }

    public static long Total<T>(this ImmutableArray<T> values)
        where T : IBinaryInteger<T>
    {
        long total = 0;
        foreach (T value in values)
            total += long.CreateTruncating(value);
        return total;
    }

    /// <summary>The same numbers at another width, which must hold them.</summary>
    public static ImmutableArray<B> As<A, B>(this ImmutableArray<A> values)
        where A : IBinaryInteger<A>
        where B : IBinaryInteger<B>
    {
        B[] resized = new B[values.Length];
        for (int i = 0; i < resized.Length; i++)
            resized[i] = B.CreateTruncating(values[i]);
        return resized.Freeze();
    }

    /// <summary>The first index whose value is below the one before it, or -1.</summary>
    public static int FirstDescent<T>(ReadOnlySpan<T> values)
        where T : IComparisonOperators<T, T, bool>
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] < values[i - 1])
                return i;
        }
        return -1;
    }
}
