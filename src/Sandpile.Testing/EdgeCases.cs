namespace Sandpile.Testing;

/// <summary>The configurations that a uniform sample of any size would almost never meet.</summary>
internal static class EdgeCases
{
    public static Rand<StableConfiguration> Recurrent<TModel>(int m, int n)
        where TModel : IModel => Rand.Below(8).Bind(kind => kind switch
        {
            0 => Rand.Return(new StableConfiguration([.. Enumerable.Repeat(n - 1, m)], [.. Enumerable.Repeat(m, n)])),
            1 => OverK(m, n, k => Rand.Return(k)),
            2 => Samplers.Recurrent<TModel>(m, n, sorted: true),
            _ => Samplers.Recurrent<TModel>(m, n, sorted: false),
        });

    /// <summary>The bottom follows k up to a row where k rises, is one grain short there, and has room to spare above.</summary>
    public static Rand<StableConfiguration> BarelyNonRecurrent(int m, int n) => OverK(m, n, k =>
        from row in Rand.Choose<int>([.. Enumerable.Range(0, n).Where(j => k[j] > (j > 0 ? k[j - 1] : 0))])
        from spare in Rand.Tuple(n, m + 1)
        select k.Select((needed, j) => j < row ? needed : j == row ? needed - 1 : Math.Max(needed, spare[j])).ToImmutableArray());

    /// <summary>A uniform top, and a bottom made from its vector k and shuffled. The bottom k itself gives level 0.</summary>
    private static Rand<StableConfiguration> OverK(int m, int n, Func<ImmutableArray<int>, Rand<ImmutableArray<int>>> bottomFrom) =>
        from top in Rand.Tuple(m, n)
        from bottom in bottomFrom(Content.Freeze(Counting.AtMost(top.AsSpan(), n)))
        from keys in Rand.Tuple(n, n)
        select new StableConfiguration(top, [.. Counting.Ranking(keys.AsSpan(), n).Select(place => bottom[place - 1])]);
}
