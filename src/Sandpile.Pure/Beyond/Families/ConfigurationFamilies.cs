namespace Sandpile.Pure;

/// <summary>Lists configurations: one block for each top, holding the bottoms that go with it.</summary>
internal static class ConfigurationFamilies
{
    public static FamilyRules<StableConfiguration> Stable(bool sorted) => new(
        Contains: (m, n, c) => Membership.IsStable(m, n, c, sorted),
        Blocks: (m, n) =>
            from top in new RowSet(m, n - 1, sorted)
            select new RowSet(n, m, sorted).Select(bottom => new StableConfiguration(top, bottom)),
        Estimate: (m, n) => Totals.EstimateStable(m, n, sorted),
        Count: (m, n, budget) => Totals.Stable(m, n, sorted, budget),
        Sample: (m, n, _) => Samplers.Stable(m, n, sorted));

    /// <summary>The recurrent configurations as values of a type that may promise more than stability.</summary>
    public static FamilyRules<T> Recurrent<TModel, T>(
        bool sorted, Func<StableConfiguration, T> narrow, Func<T, StableConfiguration> widen)
        where TModel : IModel
    {
        FamilyRules<T> rules = new(
            Contains: (m, n, c) => Membership.IsRecurrent<TModel>(m, n, widen(c), sorted),
            Blocks: (m, n) => Blocks<TModel, T>(m, n, sorted, level: null, narrow),
            Estimate: (m, n) => Totals.EstimateRecurrent<TModel>(m, n, sorted),
            Count: (m, n, budget) => Totals.Recurrent<TModel>(m, n, sorted, budget),
            Sample: (m, n, _) => Samplers.Recurrent<TModel>(m, n, sorted).Select(narrow));
        return sorted && !TModel.CarriesSurplus ? rules.RankedBy(new ConfigurationRanks<T>(narrow, widen)) : rules;
    }

    /// <summary>The recurrent configurations, or only those of one level.</summary>
    public static IEnumerable<IEnumerable<T>> Blocks<TModel, T>(
        int m, int n, bool sorted, long? level, Func<StableConfiguration, T> narrow)
        where TModel : IModel
    {
        if (level < 0 || level > m * (n - 1L))
            return [];
        RowSet tops = new(m, n - 1, sorted) { MinSum = level ?? 0 };
        if (sorted && level is null && !TModel.CarriesSurplus)
            return tops.Select(top => ListingKernel.SortedAbelian(top, n, narrow));
        return tops.Select(top => Bottoms<TModel>(top, n, sorted, level).Select(bottom => narrow(new(top, bottom))));
    }

    /// <summary>The bottoms that are recurrent under a top. A level fixes their number of grains.</summary>
    public static RowSet Bottoms<TModel>(ImmutableArray<int> top, int n, bool sorted, long? level)
        where TModel : IModel
    {
        int m = top.Length;
        long? grains = level + ((long)m * n) - top.Total();
        return new(n, m, sorted)
        {
            MinSum = grains ?? 0,
            MaxSum = grains ?? long.MaxValue,
            Floor = sorted
                ? Shortfall.Floor<TModel>(Counting.AtMost(top.AsSpan(), n).Freeze())
                : (prefix, _) => ListingKernel.LeastNextHeight(top.AsSpan(), prefix, n, TModel.CarriesSurplus),
        };
    }
}
