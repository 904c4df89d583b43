using System.Numerics;

namespace Sandpile.Pure;

/// <summary>A configuration that topples in place. Vertices are numbered from 0, the top ones first.</summary>
internal interface IPile<T>
{
    /// <summary>Each height less its vertex's degree. On either side, a vertex is unstable from 0 up.</summary>
    Span<T> Excess { get; }

    /// <summary>Stabilises when just one vertex is unstable, and that only just. The key names the coins.</summary>
    (long Topplings, long ToSink) Avalanche(int vertex, ulong key);
}

/// <summary>From heights to the excesses of an <see cref="IPile{T}"/>, and back.</summary>
internal static class Excesses
{
    public static void Fill<T>(Span<T> excess, Configuration c)
        where T : IBinaryInteger<T>
    {
        Subtract(c.Top.AsSpan(), degree: c.N, excess[..c.M]);
        Subtract(c.Bottom.AsSpan(), degree: c.M + 1, excess[c.M..]);
    }

    public static StableConfiguration ToStable<T>(ReadOnlySpan<T> excess, int m)
        where T : IBinaryInteger<T> =>
        new(Heights(excess[..m], degree: excess.Length - m), Heights(excess[m..], degree: m + 1));

    private static void Subtract<T>(ReadOnlySpan<long> heights, int degree, Span<T> excess)
        where T : IBinaryInteger<T>
    {
        for (int v = 0; v < heights.Length; v++)
            excess[v] = T.CreateTruncating(heights[v] - degree);
    }

    private static ImmutableArray<int> Heights<T>(ReadOnlySpan<T> excess, int degree)
        where T : IBinaryInteger<T>
    {
        int[] heights = new int[excess.Length];
        for (int v = 0; v < heights.Length; v++)
            heights[v] = int.CreateTruncating(excess[v]) + degree;
        return heights.Freeze();
    }
}
