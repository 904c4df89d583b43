namespace Sandpile.Pure;

/// <summary>Lists configurations: one block for each top, holding the bottoms that go with it.</summary>
internal static class ConfigurationFamilies
{
    public static FamilyRules<StableConfiguration> Stable(bool sorted) => new(
        (m, n, c) => (c.M, c.N) == (m, n) && (!sorted || c.IsSorted),
        (m, n) => new RowSet(m, n - 1, sorted).Select(top => new RowSet(n, m, sorted).Select(bottom => new StableConfiguration(top, bottom))),
        (m, n) => Math.Pow(10, Totals.LogStable(m, n, sorted)),
        (m, n, budget) => Totals.Stable(m, n, sorted, budget),
        (m, n) => Samplers.Stable(m, n, sorted));

    public static FamilyRules<T> Recurrent<TModel, T>(bool sorted, Func<StableConfiguration, T> narrow, Func<T, StableConfiguration> widen)
        where TModel : IModel => new(
            (m, n, c) => (widen(c).M, widen(c).N) == (m, n),
            (m, n) => Blocks<TModel, T>(m, n, sorted, level: null, narrow),
            (m, n) => Totals.EstimateRecurrent<TModel>(m, n, sorted),
            (m, n, budget) => Totals.Recurrent<TModel>(m, n, sorted, budget),
            (m, n) => Samplers.Recurrent<TModel>(m, n, sorted).Select(narrow));

    /// <summary>The recurrent configurations, or only those of one level. A level fixes the number of grains.</summary>
    public static IEnumerable<IEnumerable<T>> Blocks<TModel, T>(int m, int n, bool sorted, long? level, Func<StableConfiguration, T> narrow)
        where TModel : IModel
    {
        if (level < 0 || level > m * (n - 1L))
            return [];
        return new RowSet(m, n - 1, sorted) { MinSum = level ?? 0 }.Select(top =>
        {
            long? bottomSum = level + ((long)m * n) - top.Total();
            RowSet bottoms = new(n, m, sorted)
            {
                MinSum = bottomSum ?? 0,
                MaxSum = bottomSum ?? long.MaxValue,
                Floor = sorted ? Shortfall.Floor<TModel>(Counting.AtMost(top.AsSpan(), n).Freeze()) : UnsortedFloor<TModel>(top, n),
            };
            return bottoms.Select(bottom => narrow(new(top, bottom)));
        });
    }

    // More grains never spoil recurrence. So a height will do if it does with all later vertices full,
    // and the least such height can be found by bisection.
    private static RowSet.LowerBound UnsortedFloor<TModel>(ImmutableArray<int> top, int n)
        where TModel : IModel => (prefix, _) =>
        {
            using Scratch scratch = new(n, stackalloc int[Scratch.Small]);
            Span<int> bottom = scratch.Span;
            bottom.Fill(top.Length);
            prefix.CopyTo(bottom);
            (int low, int high) = (0, top.Length);
            while (low < high)
            {
                int middle = bottom[prefix.Length] = (low + high) / 2;
                (low, high) = BurningKernel.IsRecurrent(top.AsSpan(), bottom, TModel.CarriesSurplus) ? (low, middle) : (middle + 1, high);
            }
            return low;
        };
}
