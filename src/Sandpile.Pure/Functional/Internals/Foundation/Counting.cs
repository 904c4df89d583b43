using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Linear-time work on rows of small numbers, by counting instead of comparing.</summary>
internal static partial class Counting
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
        int sum = 0;
        for (int j = 0; j < counts.Length; j++)
        {
            sum += counts[j];
            counts[j] = sum;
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
        {
            ref int place = ref next[values[i]];
            positions[place] = i + 1;
            place++;
        }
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
