namespace Sandpile.Pure;

/// <summary>The cases for laws about toppling: sorted configurations where no vertex holds twice its degree.</summary>
internal static class Piles
{
    public static Family<Configuration> Family =>
        new("piles", new(Contains, Blocks, Estimate, Sample: (m, n, _) => Sample(m, n)));

    private static int MostOnTop(int n) => (2 * n) - 1;

    private static int MostOnBottom(int m) => (2 * m) + 1;

    private static bool Contains(int m, int n, Configuration c) =>
        (c.M, c.N) == (m, n) && c.IsSorted && c.Top.LastOrDefault() <= MostOnTop(n) && c.Bottom[^1] <= MostOnBottom(m);

    private static IEnumerable<IEnumerable<Configuration>> Blocks(int m, int n) =>
        from top in new RowSet(m, MostOnTop(n), Sorted: true)
        select new RowSet(n, MostOnBottom(m), Sorted: true).Select(bottom => Pile(top, bottom));

    private static double Estimate(int m, int n) =>
        Totals.EstimateRows(m, MostOnTop(n), sorted: true) * Totals.EstimateRows(n, MostOnBottom(m), sorted: true);

    private static Rand<Configuration> Sample(int m, int n) =>
        from top in Samplers.Row(m, MostOnTop(n), sorted: true)
        from bottom in Samplers.Row(n, MostOnBottom(m), sorted: true)
        select Pile(top, bottom);

    private static Configuration Pile(ImmutableArray<int> top, ImmutableArray<int> bottom) =>
        new([.. top], [.. bottom]);
}
